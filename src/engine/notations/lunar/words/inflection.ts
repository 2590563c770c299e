// The rules of MORPHTABLE. One is (ENDING RESTORED CATEGORY TEST FEATURE…), with its letters in lists.
import { spellingOf } from '../../../grammar/lexicon.ts';
import { Cons, elements, keyOf, list, type Value } from '../../../lisp/values.ts';

export interface Inflection {
  readonly ending: string;
  /** What the stem has in place of the ending. */
  readonly restored: string;
  /** The stem must have one of these as its value in the category. */
  readonly codes: readonly string[];
  readonly features: Value;
}

/** Empty for what is no word. */
export const keyOfValue = (value: Value | undefined): string => keyOf(spellingOf(value ?? null) ?? '');

const lettersOf = (letters: Value): string => elements(letters).map(keyOfValue).join('');

/** A test names one code, as its argument, or is an OR of such tests. */
function codesOf(test: Value): string[] {
  const [name, ...parts] = elements(test);
  return keyOfValue(name) === 'OR' ? parts.flatMap(codesOf) : parts.map(keyOfValue);
}

function inflectionOf(rule: Value): Inflection {
  const [ending = null, restored = null, , test = null, ...features] = elements(rule);
  return {
    ending: lettersOf(ending),
    restored: lettersOf(restored),
    codes: codesOf(test),
    features: list(features),
  };
}

/** By category, in the order written. */
export function readInflections(table: Value): Map<string, Inflection[]> {
  const groups = elements(table).filter((group) => group instanceof Cons);
  return new Map(groups.map(({ car, cdr }) => [keyOfValue(car), elements(cdr).map(inflectionOf)]));
}

export const stemOf = (key: string, { ending, restored }: Inflection): string | undefined =>
  key.length > ending.length && key.endsWith(ending)
    ? key.slice(0, key.length - ending.length) + restored
    : undefined;
