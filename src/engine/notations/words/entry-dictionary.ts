import {
  NO_FEATURES,
  spellingOf,
  type Dictionary,
  type Feature,
  type Features,
  type Lexicon,
  type Listing,
  type Sense,
} from '../../grammar/lexicon.ts';
import { spanOf } from '../../lisp/syntax.ts';
import { keyOf, type Value } from '../../lisp/values.ts';
import type { Entry } from './entries.ts';
import { INFLECTED_FEATURES, inflectionsOf, partOfSpeech, SNEPS_DEFAULTS } from './morphology.ts';

/** The first to give a feature wins. */
function merged(all: readonly Features[]): Features {
  const some = all.filter((features) => features.size > 0);
  if (some.length < 2) return some[0] ?? NO_FEATURES;
  const result = new Map<string, Feature>();
  for (const features of some)
    for (const [key, feature] of features) if (!result.has(key)) result.set(key, feature);
  return result;
}

const isOwnRoot = (entry: Entry) => entry.root === null || keyOf(entry.root) === keyOf(entry.spelling);

/** Words given by entries. Senses are worked out when a word is asked for, so a large dictionary loads quickly. */
export class EntryDictionary implements Dictionary {
  private readonly byWord = new Map<string, Entry[]>();

  constructor(
    private readonly entries: readonly Entry[],
    private readonly lexicon: Lexicon,
    private readonly english: { readonly morphology: boolean; readonly defaults: boolean },
  ) {
    for (const entry of entries) {
      const key = keyOf(entry.spelling);
      const earlier = this.byWord.get(key);
      if (earlier) earlier.push(entry);
      else this.byWord.set(key, [entry]);
      lexicon.notePhrase(entry.spelling);
    }
  }

  find(key: string, value: Value): Listing | undefined {
    const entries = this.byWord.get(key);
    if (!entries) return this.findInflected(key, value);
    const senses = entries.flatMap((entry) =>
      entry.categories.map((category) => this.senseOf(entry, category)),
    );
    const features = merged([...senses, ...entries].map((part) => part.features));
    return { spelling: entries[0]!.spelling, senses, features, span: spanOf(entries[0]!.span) };
  }

  lists(key: string): boolean {
    return this.byWord.has(key) || this.findInflected(key, key) !== undefined;
  }

  spellings(): string[] {
    return Array.from(this.byWord.values(), (entries) => entries[0]!.spelling);
  }

  categories(): Set<string> {
    const names = new Set<string>();
    for (const { categories } of this.entries) for (const name of categories) names.add(name);
    return names;
  }

  features(): Set<string> {
    const names = new Set<string>();
    const all = [
      ...this.entries.map((entry) => entry.features),
      ...(this.english.morphology ? INFLECTED_FEATURES : []),
    ];
    for (const features of all) for (const { name } of features.values()) names.add(name);
    return names;
  }

  private senseOf(entry: Entry, category: string): Sense {
    const rootEntries = this.byWord.get(keyOf(entry.root ?? entry.spelling)) ?? [];
    const uncategorised = (entries: readonly Entry[]) =>
      entries.filter((other) => other.categories.length === 0);
    const sources = [entry, ...uncategorised(this.byWord.get(keyOf(entry.spelling))!)];
    if (!isOwnRoot(entry) && !entry.complete) {
      const alike = rootEntries.filter((other) =>
        other.categories.some((name) => keyOf(name) === keyOf(category)),
      );
      sources.push(...(alike.length > 0 ? [...alike, ...uncategorised(rootEntries)] : rootEntries));
    }
    const part = this.english.defaults && partOfSpeech(category);
    return {
      category,
      root: this.lexicon.valueOf(rootEntries[0]?.spelling ?? entry.root!),
      features: merged([
        ...sources.map((source) => source.features),
        part ? SNEPS_DEFAULTS[part] : NO_FEATURES,
      ]),
    };
  }

  private findInflected(key: string, value: Value): Listing | undefined {
    if (!this.english.morphology) return undefined;
    const senses: Sense[] = [];
    let stemEntry: Entry | undefined;
    for (const inflection of inflectionsOf(key)) {
      for (const entry of this.byWord.get(inflection.stem)?.filter(isOwnRoot) ?? []) {
        for (const category of entry.categories.filter(
          (name) => partOfSpeech(name) === inflection.partOfSpeech,
        )) {
          const plain = this.senseOf(entry, category);
          senses.push({ ...plain, features: merged([inflection.features, plain.features]) });
          stemEntry ??= entry;
        }
      }
    }
    return (
      stemEntry && {
        spelling: spellingOf(value)!,
        senses,
        features: merged(senses.map((sense) => sense.features)),
        span: spanOf(stemEntry.span),
      }
    );
  }
}
