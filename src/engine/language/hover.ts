import { sourceLine, type Grammar } from '../grammar/grammar.ts';
import type { Sense } from '../grammar/lexicon.ts';
import { LISP_CATALOGUE } from '../lisp/catalogue.ts';
import { printBrief } from '../lisp/printer.ts';
import { isList, symbolKey } from '../lisp/syntax.ts';
import { keyOf, type Value } from '../lisp/values.ts';
import { counted } from '../text/phrases.ts';
import { spanOf, contains, type Span } from '../text/span.ts';
import { cursorContextAt } from './cursor-context.ts';
import { formsAt, occurrenceAt, occurrencesOf, type Occurrence, type Source } from './names.ts';
import { wordAt } from './navigation.ts';
import { caseOf, EXAMPLE_OPTIONS, signatureOf, vocabularyOf } from './vocabulary.ts';
import { listingsOf, listingsWith } from './words.ts';

/** Plain text, and lines to be shown as code. */
export interface Help {
  readonly span: Span;
  readonly text: string;
  readonly code: readonly string[];
}

const MOST_LINES = 10;
const LINE_LENGTH = 90;

const firstFew = (lines: readonly string[]) =>
  lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES), `; and ${lines.length - MOST_LINES} more`]
    : lines;

export function helpAt(source: Source, offset: number): Help | null {
  const target = occurrenceAt(source, offset);
  if (!target) return termHelp(source.grammar, offset) ?? wordHelp(source, offset);
  const [text, code] = describe(source, target);
  return { span: target.span, text, code: firstFew(code) };
}

function describe(source: Source, target: Occurrence): [string, string[]] {
  const { grammar } = source;
  const { kind, key, name } = target;
  const line = (form: Span) => sourceLine(grammar.text, [form], LINE_LENGTH);
  if (kind === 'state') {
    const state = grammar.states.get(key);
    const noun = grammar.options.stateNoun;
    if (!state || state.missing) return [`The ${noun} "${name}" is not part of the network.`, []];
    const role = state === grammar.start ? 'start ' : '';
    const arcs = state.arcs.map(({ form }) => line(form));
    const stage = grammar.stages.findIndex(({ start }) => start === state) + 1;
    const begins = stage > 0 ? ` It begins stage ${stage} of the cascade.` : '';
    return [`The ${role}${noun} "${state.name}" has ${counted(arcs.length, 'arc')}.${begins}`, arcs];
  }
  if (kind === 'category' || kind === 'feature') {
    const words = [...new Set(listingsWith(grammar, target).map(({ spelling }) => spelling))];
    const isOfLater = grammar.stages
      .slice(1)
      .some(({ arcs }) => arcs.some(({ form }) => contains(form, target.span.start)));
    if (kind === 'category' && isOfLater && words.length === 0)
      return [
        `No word has the category "${name}". Here it matches a transmitted list that begins with ${name}.`,
        [],
      ];
    const shown = words.slice(0, 2 * MOST_LINES).join(', ') + (words.length > 2 * MOST_LINES ? ', …' : '');
    return [
      `The ${kind} "${name}" is listed for ${counted(words.length, 'word')}${shown ? `: ${shown}` : '.'}`,
      [],
    ];
  }
  const places = occurrencesOf(source, target).filter(({ defines }) => defines);
  const around = ({ span }: Occurrence) => line(formsAt(grammar.forms, span.start).findLast(isList) ?? span);
  if (kind !== 'register') return [`A ${kind} of this grammar.`, places.slice(-1).map(around)];
  const states = [...grammar.states.values()];
  const setters = places.slice(0, MOST_LINES).map((place) => {
    const state = states.find(({ span }) => contains(span, place.span.start));
    return around(place) + (state ? ` ; in ${state.name}` : '');
  });
  return [`The register "${name}" is set in ${counted(places.length, 'place')}.`, setters];
}

function termHelp(grammar: Grammar, offset: number): Help | null {
  const [atom, parent] = formsAt(grammar.forms, offset).toReversed();
  const key = symbolKey(atom);
  // The QUOTE that a quotation mark stands for has no name in the text.
  if (!atom || key === undefined || keyOf(grammar.text.slice(atom.start, atom.end)) !== key) return null;
  const isHead = isList(parent) && parent.items[0] === atom;
  const { slot } = cursorContextAt(grammar, atom.start);
  if (isHead && slot === 'top' && grammar.lexicon.lists(key) && isList(parent.items[1])) return null;
  if (isHead && slot === 'arc' && !grammar.arcs.some(({ form }) => contains(form, offset))) return null;
  if (slot === 'option' && EXAMPLE_OPTIONS.has(key))
    return { span: spanOf(atom), text: EXAMPLE_OPTIONS.get(key)!, code: [] };
  if (slot === 'data' && key !== '*') return null;

  const terms = vocabularyOf(grammar).filter(
    (term) => term.key === key && (term.role === 'variable') !== isHead,
  );
  const wanted = slot === 'action' ? ['end', 'lisp'] : [slot];
  const term = terms.find(({ role }) => wanted.includes(role));
  const lisp = isHead && LISP_CATALOGUE.find(({ name }) => keyOf(name) === key);
  const span = spanOf(atom);
  if (lisp && !term) return { span, text: lisp.help, code: [lisp.signature] };
  const shown = term ?? terms[0];
  return shown ? { span, text: shown.help, code: isHead ? [signatureOf(shown, caseOf(grammar))] : [] } : null;
}

function wordHelp(source: Source, offset: number): Help | null {
  const { grammar } = source;
  const found = wordAt(source, offset);
  const senses = found ? listingsOf(grammar, found.word).flatMap((listing) => listing.senses) : [];
  if (!found || senses.length === 0) return null;
  const print = (value: Value) => printBrief(value, false, 40);
  const show = ({ category, root, features }: Sense) =>
    [
      category,
      print(root),
      ...Array.from(features.values(), ({ name, value }) => `(${name} ${print(value)})`),
    ].join(' ');
  const text = `The word "${found.word}" has ${counted(senses.length, 'sense')}.`;
  return { span: found.span, text, code: firstFew(senses.map(show)) };
}
