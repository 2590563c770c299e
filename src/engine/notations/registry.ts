import type { Diagnostic, Report } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { isTooLarge } from '../limits.ts';
import { readForms, type Reading as Forms } from '../lisp/reader.ts';
import { headKey, type Syntax } from '../lisp/syntax.ts';
import { carroll } from './carroll/notation.ts';
import { chosen, type Document } from './document/document.ts';
import { sortForms } from './document/sort-forms.ts';
import { lunar } from './lunar/notation.ts';
import { matuszek } from './matuszek/notation.ts';
import type { Notation, OwnReading, Reading } from './notation.ts';
import { onLisp } from './on-lisp/notation.ts';
import { sneps } from './sneps/notation.ts';
import { woods } from './woods/notation.ts';

/** Of those that recognise a text, the last is taken. So a notation comes after those that it refines. */
const NOTATIONS: readonly Notation[] = [onLisp, woods, carroll, matuszek, sneps, lunar];

export const NOTATION_TITLES: Grammar['notationTitles'] = Object.fromEntries(
  NOTATIONS.map(({ options, title }) => [options.name, title]),
);

export const NOTATION_NAMES: readonly string[] = Object.keys(NOTATION_TITLES);

export const notationNamed = (name: string | undefined): Notation | undefined =>
  NOTATIONS.find(({ options }) => options.name === name);

export const notationOf = ({ options }: Pick<Grammar, 'options'>): Notation => notationNamed(options.name)!;

/** By their forms, the texts that a notation read in its own way. */
const ownReadings = new WeakMap<readonly Syntax[], OwnReading>();

export const readingOf = (grammar: Pick<Grammar, 'options' | 'forms'>): Reading =>
  ownReadings.get(grammar.forms)?.reading ?? notationOf(grammar).reading;

/** A text's forms, sorted. A name in `(notation …)` that is unknown is taken to mean plain states. */
export function documentOf(source: Pick<Grammar, 'text' | 'forms'>, report: Report = () => {}): Document {
  const shapeNamed = (key: string | undefined) => notationNamed(key?.toLowerCase())?.stateShape ?? 'state';
  return ownReadings.get(source.forms)?.document ?? sortForms(source, shapeNamed, report);
}

function declaredNotation(document: Document, report: Report): Notation | undefined {
  return notationNamed(chosen(document, 'NOTATION', NOTATION_NAMES, report));
}

export interface SortedText extends Forms {
  readonly document: Document;
  readonly notation: Notation;
  readonly reading: Reading;
  /** The notation that it would have if it declared none. */
  readonly detect: () => Notation;
}

/** From a text to its sorted forms, in the notation that it declares or else seems to have. */
export function sortText(text: string, report: Report, anySize: boolean): SortedText {
  const special = isTooLarge(text) ? undefined : NOTATIONS.find(({ ownText }) => ownText?.mayBe(text));
  if (!special) return sortLisp(text, report, anySize);

  const [ofOwn, ofLisp]: [Diagnostic[], Diagnostic[]] = [[], []];
  const own = special.ownText!.read(text, (found) => void ofOwn.push(found));
  let lisp: SortedText | undefined;
  const asLisp = () => (lisp ??= sortLisp(text, (found) => void ofLisp.push(found), anySize));
  const lacksStates = ({ document }: SortedText) => document.states.length + document.nodes.length === 0;
  const detect = () =>
    own.signs === 'sure' || (own.signs === 'weak' && lacksStates(asLisp())) ? special : asLisp().detect();
  const notation = declaredNotation(own.document, (found) => void ofOwn.push(found)) ?? detect();
  if (notation !== special && asLisp().notation !== special) {
    ofLisp.forEach(report);
    return { ...asLisp(), detect };
  }
  ofOwn.forEach(report);
  ownReadings.set(own.forms, own);
  return { ...own, notation: special, detect };
}

function sortLisp(text: string, report: Report, anySize: boolean): SortedText {
  const read = readForms(text, report, anySize);
  const document = documentOf({ text, forms: read.forms }, report);
  let detected: Notation | undefined;
  const detect = () => (detected ??= detectNotation(document));
  const notation = declaredNotation(document, report) ?? detect();
  return { ...read, document, notation, reading: notation.reading, detect };
}

/** The shape of most of the states narrows the choice, and the signs in the text settle it. */
function detectNotation(document: Document): Notation {
  const { nodes, states, entries, marks } = document;
  const hasNodes =
    nodes.length > states.length ||
    (nodes.length === states.length && (nodes.length > 0 || entries.length === 0));
  const heads = new Set<string | undefined>(marks);
  const addHeads = (form: Syntax) => {
    if (form.kind === 'atom') return;
    heads.add(headKey(form));
    form.items.forEach(addHeads);
    if (form.tail) addHeads(form.tail);
  };
  for (const { body } of states) body.forEach(addHeads);
  const signs = { document, heads, entryStyles: new Set(entries.map(({ style }) => style)) };
  return NOTATIONS.findLast(
    ({ stateShape, recognises }) => stateShape === (hasNodes ? 'node' : 'state') && recognises(signs),
  )!;
}
