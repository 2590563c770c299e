import type { Report } from '../../diagnostics/diagnostic.ts';
import { malformedExample } from '../../diagnostics/grammar.ts';
import { nearest } from '../../diagnostics/suggest.ts';
import type { Example } from '../../grammar/example.ts';
import { spellingOf } from '../../grammar/lexicon.ts';
import {
  headKey,
  isList,
  isNil,
  symbolKey,
  toValue,
  unquoted,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { spanOf } from '../../text/span.ts';
import { nameOf } from './shapes.ts';

const stringOf = (form: Syntax | undefined) =>
  form?.kind === 'atom' && typeof form.value === 'string' ? form.value : undefined;

const countOf = (form: Syntax) =>
  form.kind === 'atom' && typeof form.value === 'number' && Number.isInteger(form.value) && form.value >= 0
    ? form.value
    : undefined;

function each<T>(form: Syntax, read: (item: Syntax) => T | undefined): T[] | undefined {
  if (isNil(form)) return [];
  const items = isList(form) ? form.items.map(read) : [undefined];
  return items.every((item) => item !== undefined) ? items : undefined;
}

const wordsOf = (form: Syntax | undefined) =>
  form &&
  each(unquoted(form), (item) =>
    item.kind === 'atom' ? (spellingOf(item.value) ?? 'nil') : undefined,
  )?.join(' ');

const KEYS = new Map<string, { field: keyof Example; needs: string; read: (form: Syntax) => unknown }>([
  [
    ':START',
    { field: 'start', needs: 'the name of a state', read: (form) => nameOf(form) ?? stringOf(form) },
  ],
  [
    ':STRATEGY',
    {
      field: 'strategy',
      needs: 'the name of a strategy',
      read: (form) => (nameOf(form) ?? stringOf(form))?.toLowerCase(),
    },
  ],
  [':ORDER', { field: 'order', needs: 'a list of ranks', read: (form) => each(form, countOf) }],
  [':PARSES', { field: 'parses', needs: 'a whole number', read: countOf }],
  [':GIVES', { field: 'gives', needs: 'a tree', read: toValue }],
  [':NOTE', { field: 'note', needs: 'a string', read: stringOf }],
]);

/** Reads an `example` or `with-parses` form. */
export function readExample(form: ListSyntax, report: Report): Example | undefined {
  const first = form.items[1];
  const rest = form.items.slice(2);
  const skip = (place: Syntax, cause: string): undefined => {
    report(malformedExample(place, cause));
  };
  const example: Record<keyof Example, unknown> = {
    start: null,
    strategy: null,
    order: null,
    parses: null,
    gives: undefined,
    note: null,
    span: spanOf(form),
    sentence: '',
  };

  if (headKey(form) === 'WITH-PARSES') {
    const start = nameOf(first);
    const sentence = wordsOf(rest[0]);
    if (start === undefined || sentence === undefined)
      return skip(form, "write (with-parses NODE '(WORD…) …)");
    return { ...(example as Example), sentence, start };
  }

  const sentence = stringOf(first) ?? wordsOf(first);
  if (sentence === undefined) return skip(form, 'its sentence must be a string, as in (example "spot runs")');
  for (let i = 0; i < rest.length; i += 2) {
    const key = rest[i]!;
    const value = rest[i + 1];
    const option = KEYS.get(symbolKey(key) ?? '');
    if (!option) {
      const names = [...KEYS.keys()].map((name) => name.toLowerCase());
      const guess = nearest(nameOf(key) ?? '', names);
      return skip(key, `this is not one of ${names.join(' ')}${guess ? ` (did you mean "${guess}"?)` : ''}`);
    }
    const read = value && option.read(unquoted(value));
    if (read === undefined) return skip(value ?? key, `${nameOf(key)} needs ${option.needs}`);
    example[option.field] = read;
  }
  example.sentence = sentence;
  return example as Example;
}
