// LUNAR keeps features as a list, such as ((TNS PAST) (PASTPART)), and its arcs copy that list into their trees.
import { spellingOf, type Feature, type Sense } from '../../grammar/lexicon.ts';
import { Cons, elements, keyOf, T, type Value } from '../../lisp/values.ts';

interface ListedSense extends Sense {
  readonly list: Value;
}

/** The first of two features with one name counts, and one with no value is true. */
export function senseOf(category: string, root: Value, list: Value): ListedSense {
  const features = new Map<string, Feature>();
  for (const feature of elements(list)) {
    if (!(feature instanceof Cons)) continue;
    const name = spellingOf(feature.car);
    if (name !== undefined && !features.has(keyOf(name)))
      features.set(keyOf(name), { name, value: feature.cdr instanceof Cons ? feature.cdr.car : T });
  }
  return { category, root, features, list };
}

export const featureListOf = (sense: (Sense & Partial<ListedSense>) | null): Value => sense?.list ?? null;

/** A sense as the original has it: its root, followed by its features. */
export const sensePair = (sense: Sense | null): Value => sense && new Cons(sense.root, featureListOf(sense));
