// A second entry is a second sense. But `(GETF f FORM)` asks a word, which has only one value for each feature,
// so what a second entry says of such a feature has to join the first's, or it is lost.
import type { Report } from '../../diagnostics/diagnostic.ts';
import { hiddenFeature } from '../../diagnostics/woods.ts';
import { slot } from '../../grammar/graph.ts';
import type { Feature, Features } from '../../grammar/lexicon.ts';
import type { Fact } from '../../lisp/facts.ts';
import { printBrief, printReadably } from '../../lisp/printer.ts';
import { Cons, elements, keyOf, list, type Value } from '../../lisp/values.ts';
import { contains } from '../../text/span.ts';
import type { Entry, Lexeme } from './entry.ts';

/** How the grammar reads features, by key. */
export class FeatureUses {
  readonly ofSense = new Set<string>();
  /** Those that it asks only of words. */
  readonly ofWord = new Set<string>();

  constructor(facts: readonly Fact[]) {
    facts.forEach(({ kind, name, span }, i) => {
      if (kind !== 'feature') return;
      // `(GETF f)` notes its feature, and then that it reads the sense.
      const next = facts[i + 1];
      const readsSense = next?.kind === 'reads-sense' && contains(next.span, span.start);
      (readsSense ? this.ofSense : this.ofWord).add(keyOf(name));
    });
    for (const key of this.ofSense) this.ofWord.delete(key);
  }
}

const textOf = (value: Value) => keyOf(printReadably(value));
const same = (a: Feature, b: Feature | undefined) => b !== undefined && textOf(a.value) === textOf(b.value);
const membersOf = (value: Value) => (value === null || value instanceof Cons ? elements(value) : [value]);

function newMembers(given: Feature, earlier: Feature | undefined): Value[] {
  const present = new Set(membersOf(earlier?.value ?? null).map(textOf));
  return membersOf(given.value).filter((member) => !present.has(textOf(member)));
}

/** Whether the feature with this key has a set of values. */
type IsSet = (key: string) => boolean;

/** Joins to a LEXICON entry each other one that only adds to it or repeats it, and gives those others. */
export function joinAdditions(lexemes: readonly Lexeme[], uses: FeatureUses, isSet: IsSet): Set<Lexeme> {
  const firsts = new Map<string, Lexeme>();
  const additions = new Set<Lexeme>();
  for (const later of lexemes) {
    const first = slot(firsts, keyOf(`${later.category} ${later.root}`), () => later);
    if (first === later || !isAddition(first, later, uses, isSet)) continue;
    additions.add(later);
    for (const [key, given] of later.shared) {
      const earlier = first.shared.get(key);
      const added = earlier && isSet(key) ? newMembers(given, earlier) : [];
      if (!earlier) first.shared.set(key, given);
      else if (added.length > 0)
        first.shared.set(key, { ...earlier, value: list([...membersOf(earlier.value), ...added]) });
    }
    for (const [key, variant] of later.variants) {
      const { features } = slot(first.variants, key, () => variant);
      for (const [name, wordClass] of variant.features) features.set(name, wordClass);
    }
  }
  return additions;
}

function isAddition(first: Lexeme, later: Lexeme, uses: FeatureUses, isSet: IsSet): boolean {
  const given = [...later.shared];
  if (
    given.some(
      ([key, feature]) => first.shared.has(key) && !isSet(key) && !same(feature, first.shared.get(key)),
    )
  )
    return false;
  const hasMore = (one: Lexeme, other: Lexeme) =>
    [...one.shared.keys()].some((key) => uses.ofSense.has(key) && !other.shared.has(key));
  if (hasMore(first, later) && hasMore(later, first)) return false;

  const ofWord = given.filter(([key]) => uses.ofWord.has(key));
  if (ofWord.some(([key, feature]) => newMembers(feature, first.shared.get(key)).length > 0)) return true;
  const formsAgree = [...later.variants].every(([key, { features }]) => {
    const old = first.variants.get(key)?.features ?? features;
    return hasAllOf(old, features) || hasAllOf(features, old);
  });
  // Part of a set is a repeat. Anything else that is left out may be what makes it another sense.
  const sameFeatures = first.shared.size === later.shared.size && hasAllOf(first.shared, later.shared);
  return formsAgree && (sameFeatures || ofWord.some(([key]) => isSet(key)));
}

const hasAllOf = (one: Features, other: Features) => [...other.keys()].every((key) => one.has(key));

/** Warns of a root's feature that an earlier entry in its category hides. */
export function reportHiddenFeatures(
  entries: readonly Entry[],
  uses: FeatureUses,
  exactCase: boolean,
  report: Report,
): void {
  if (uses.ofWord.size === 0) return;
  const givers = new Map<string, Entry>();
  for (const entry of entries) {
    const word = keyOf(entry.spelling);
    for (const [key, feature] of entry.features) {
      if (!uses.ofWord.has(key)) continue;
      const first = slot(givers, `${key} ${exactCase ? entry.spelling : word}`, () => entry);
      if (first.span === entry.span || keyOf(entry.root ?? word) !== word) continue;
      const answer = first.features.get(key)!;
      const alike =
        entry.categories.length === 0 ||
        entry.categories.some((name) => first.categories.map(keyOf).includes(keyOf(name)));
      if (alike && newMembers(feature, answer).length > 0)
        report(
          hiddenFeature(
            entry.spelling,
            feature.name,
            printBrief(answer.value, false, 60),
            entry.span,
            first.span,
          ),
        );
    }
  }
}
