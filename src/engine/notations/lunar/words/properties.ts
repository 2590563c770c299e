// The properties of an entry that are not categories.
import { Cons, elements, type Value } from '../../../lisp/values.ts';
import { keyOfValue } from './inflection.ts';
import type { Compound, OtherReadings } from './readings.ts';

type Properties = ReadonlyMap<string, Value>;

/** Those that arcs ask about. The rest serve the semantics. */
const SHOWN = ['FEATURES', 'MARKERS', 'NPREPS', 'VPREPS', 'PARTICLES'];

/** A lone word counts as a list of one. */
const keysOf = (words: Value): string[] =>
  (words instanceof Cons ? elements(words) : [words]).map(keyOfValue).filter(Boolean);

/** A node that is no list matches nothing, as in the original. */
const compoundsOf = (nodes: readonly Value[]): Compound[] =>
  nodes
    .filter((node) => node instanceof Cons)
    .map((node) => {
      const [next, result, ...longer] = elements(node);
      return { key: keyOfValue(next), result: keyOfValue(result) || null, longer: compoundsOf(longer) };
    });

export const otherReadingsOf = (properties: Properties): OtherReadings => ({
  substitutes: elements(properties.get('SUBSTITUTE') ?? null).map(keysOf),
  compounds: compoundsOf(elements(properties.get('COMPOUNDS') ?? null)),
  isSkipped: (properties.get('LEXARCS') ?? null) !== null,
});

const phrasesOf = (start: string, compounds: readonly Compound[]): string[] =>
  compounds.flatMap(({ key, result, longer }) => [
    ...(result === null ? [] : [`${start} ${key} is ${result}`]),
    ...phrasesOf(`${start} ${key}`, longer),
  ]);

/** For the list of words. Empty if there is nothing to say. */
export function describeEntry(key: string, properties: Properties): string {
  const { substitutes, compounds, isSkipped } = otherReadingsOf(properties);
  return [
    ...(isSkipped ? ['always skipped'] : []),
    ...substitutes.map((keys) => `stands for ${keys.join(' ') || 'no word'}`),
    ...phrasesOf(key, compounds),
    ...SHOWN.flatMap((name) => {
      const keys = keysOf(properties.get(name) ?? null);
      return keys.length > 0 ? `${name.toLowerCase()} ${keys.join(' ')}` : [];
    }),
  ].join('; ');
}
