import { headKey, isList, walk, type Syntax } from '../lisp/syntax.ts';
import { keyOf } from '../lisp/values.ts';
import { LineIndex } from '../text/line-index.ts';
import { spanOf, contains, type Span } from '../text/span.ts';
import { formsAt, occurrenceAt, occurrencesOf, spelling, type Occurrence, type Source } from './names.ts';
import { listingsOf, listingsWith } from './words.ts';

/** The word at an offset: an atom, or one word of a string such as an example's sentence. */
export function wordAt({ grammar }: Source, offset: number): { word: string; span: Span } | undefined {
  const form = formsAt(grammar.forms, offset).at(-1);
  const word = spelling(form);
  if (!form || word === undefined) return undefined;
  if (!word.includes(' ') || grammar.lexicon.lists(word)) return { word, span: spanOf(form) };
  for (const match of grammar.text.slice(form.start, form.end).matchAll(/[^\s",.;:?!]+/g)) {
    const span = { start: form.start + match.index, end: form.start + match.index + match[0].length };
    if (contains(span, offset)) return { word: match[0], span };
  }
  return undefined;
}

/** For a register, each place that sets it; for a word, a category or a feature, the dictionary's entries. */
export function definitionsAt(source: Source, offset: number): Span[] {
  const { grammar } = source;
  const target = occurrenceAt(source, offset);
  if (!target)
    return listingsOf(grammar, wordAt(source, offset)?.word ?? '').flatMap(({ span }) => span ?? []);
  if (target.kind === 'category' || target.kind === 'feature')
    return listingsWith(grammar, target).flatMap(({ span }) => span ?? []);
  const places = occurrencesOf(source, target).flatMap(({ defines, span }) => (defines ? [span] : []));
  const state = target.kind === 'state' && grammar.states.get(target.key);
  if (state && !state.missing) return [state.nameSpan];
  return target.kind === 'register' ? places : places.slice(-1);
}

export function referencesAt(source: Source, offset: number): Pick<Occurrence, 'span' | 'defines'>[] {
  const target = occurrenceAt(source, offset);
  if (target) return occurrencesOf(source, target);
  const { grammar, occurrences } = source;
  const word = wordAt(source, offset)?.word;
  if (word === undefined || !grammar.lexicon.lists(word)) return [];
  const names = new Set(occurrences.map(({ span }) => span.start));
  const uses: Span[] = [];
  for (const top of grammar.forms)
    walk(top, (form) => {
      if (keyOf(spelling(form) ?? '') === keyOf(word) && !names.has(form.start)) uses.push(spanOf(form));
    });
  return uses.map((span) => ({ span, defines: false }));
}

export interface Heading {
  readonly kind: 'state' | 'function' | 'variable' | 'word' | 'example';
  readonly name: string;
  readonly span: Span;
  readonly nameSpan: Span;
}

/** All that the text defines, in its order. */
export function headingsOf({ document, grammar }: Source): Heading[] {
  const { nodes, states, definitions, entries, examples, own } = document;
  const heading = (kind: Heading['kind'], span: Span, name: Span | undefined): Heading[] =>
    name
      ? [{ kind, name: grammar.text.slice(name.start, name.end), span: spanOf(span), nameSpan: spanOf(name) }]
      : [];
  return [
    ...[...nodes, ...states].flatMap(({ form, nameSpan }) => heading('state', form, nameSpan)),
    ...definitions
      .concat(own?.functions ?? [])
      .flatMap((form) => heading(headKey(form) === 'DEFUN' ? 'function' : 'variable', form, form.items[1])),
    ...entries.flatMap(({ form }) => heading('word', form, form.items[0])),
    ...(own?.words ?? []).flatMap((form) => heading('word', form, form.items[0])),
    ...examples.map(({ sentence, span }): Heading => ({
      kind: 'example',
      name: `"${sentence}"`,
      span,
      nameSpan: span,
    })),
  ].toSorted((a, b) => a.span.start - b.span.start);
}

/** Lines, from 1. */
export interface Fold {
  readonly start: number;
  readonly end: number;
}

/** Each list and each run of comment lines that is longer than a line. Of lists that start on one line, the outermost. */
export function foldsOf({ grammar: { text, forms } }: Source): Fold[] {
  const lines = new LineIndex(text);
  const ends = new Map<number, number>();
  const add = (span: Span): boolean => {
    const [start, end] = [lines.placeOf(span.start).line, lines.placeOf(span.end).line];
    if (end > start && !ends.has(start)) ends.set(start, end);
    return end > start;
  };
  const visit = (form: Syntax): void => {
    if (isList(form) && add(form)) form.items.forEach(visit);
  };
  forms.forEach(visit);
  for (const { index, 0: run } of text.matchAll(/^;.*(?:\r?\n;.*)+/gm))
    add({ start: index, end: index + run.length });
  return Array.from(ends, ([start, end]) => ({ start, end })).toSorted((a, b) => a.start - b.start);
}
