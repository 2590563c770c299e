import type { Report } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { headKey, type Syntax } from '../lisp/syntax.ts';
import { carroll } from './carroll/notation.ts';
import { chosen, type Document } from './document/document.ts';
import { sortForms } from './document/sort-forms.ts';
import { matuszek } from './matuszek/notation.ts';
import type { Notation } from './notation.ts';
import { onLisp } from './on-lisp/notation.ts';
import { sneps } from './sneps/notation.ts';
import { woods } from './woods/notation.ts';

/** Of those that recognise a text, the last is taken. So a notation comes after those that it refines. */
const NOTATIONS: readonly Notation[] = [onLisp, woods, carroll, matuszek, sneps];

export const NOTATION_TITLES: Grammar['notationTitles'] = Object.fromEntries(
  NOTATIONS.map(({ options, title }) => [options.name, title]),
);

export const NOTATION_NAMES: readonly string[] = Object.keys(NOTATION_TITLES);

export const notationNamed = (name: string | undefined): Notation | undefined =>
  NOTATIONS.find(({ options }) => options.name === name);

export const notationOf = ({ options }: Pick<Grammar, 'options'>): Notation => notationNamed(options.name)!;

/** A text's forms, sorted. A name in `(notation …)` that is unknown is taken to mean plain states. */
export function documentOf(source: Pick<Grammar, 'text' | 'forms'>, report: Report = () => {}): Document {
  const shapeNamed = (key: string | undefined) => notationNamed(key?.toLowerCase())?.stateShape ?? 'state';
  return sortForms(source, shapeNamed, report);
}

export function declaredNotation(document: Document, report: Report): Notation | undefined {
  return notationNamed(chosen(document, 'NOTATION', NOTATION_NAMES, report));
}

/** The shape of most of the states narrows the choice, and the signs in the text settle it. */
export function detectNotation(document: Document): Notation {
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
