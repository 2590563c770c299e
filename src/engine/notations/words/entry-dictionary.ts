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
import { keyOf, type Value } from '../../lisp/values.ts';
import { spanOf } from '../../text/span.ts';
import type { EntryIndex } from './entry-index.ts';
import type { Entry } from './entry.ts';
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

/** Of entries that differ in case: those spelt as `text` begins, or else those in lower case, or else the first's. */
function speltLike(entries: readonly Entry[], text: string): readonly Entry[] {
  if (entries.every(({ spelling }) => spelling === entries[0]!.spelling)) return entries;
  // An ending may change the last two letters of a stem, as in "tying".
  const beginsText = (spelling: string) =>
    keyOf(spelling) !== keyOf(text) && text.startsWith(spelling.slice(0, Math.max(1, spelling.length - 2)));
  const spellings = entries.map(({ spelling }) => spelling);
  const chosen =
    spellings.find((spelling) => spelling === text) ??
    spellings.find(beginsText) ??
    spellings.find((spelling) => spelling === spelling.toLowerCase()) ??
    spellings[0];
  return entries.filter(({ spelling }) => spelling === chosen);
}

export interface DictionaryRules {
  /** Whether the regular forms of listed nouns and verbs are recognised. */
  readonly morphology: boolean;
  /** Whether an entry gets the features of `SNEPS_DEFAULTS` that it leaves out. */
  readonly defaults: boolean;
  /** Whether entries that differ only in case are different words. */
  readonly exactCase: boolean;
}

export const PLAIN_DICTIONARY: DictionaryRules = { morphology: false, defaults: false, exactCase: false };

/** Words given by entries. Senses are worked out when a word is asked for, so a large dictionary loads quickly. */
export class EntryDictionary implements Dictionary {
  constructor(
    private readonly index: EntryIndex,
    private readonly lexicon: Lexicon,
    private readonly rules: DictionaryRules,
  ) {}

  find(key: string, value: Value): Listing | undefined {
    const entries = this.entriesOf(spellingOf(value) ?? key, key);
    if (entries.length === 0) return this.findInflected(key, value);
    const senses = entries.flatMap((entry) =>
      entry.categories.map((category) => this.senseOf(entry, category)),
    );
    const features = merged([...senses, ...entries].map((part) => part.features));
    return { spelling: entries[0]!.spelling, senses, features, span: spanOf(entries[0]!.span) };
  }

  lists(key: string): boolean {
    return this.index.of(key).length > 0 || this.findInflected(key, key) !== undefined;
  }

  spellings(): string[] {
    const firsts = new Map<string, string>();
    for (const { spelling } of this.index.all) {
      const key = this.rules.exactCase ? spelling : keyOf(spelling);
      if (!firsts.has(key)) firsts.set(key, spelling);
    }
    return [...firsts.values()];
  }

  spellingFor(text: string): string | undefined {
    return this.rules.exactCase ? this.entriesOf(text)[0]?.spelling : undefined;
  }

  categories(): Set<string> {
    const names = new Set<string>();
    for (const { categories } of this.index.all) for (const name of categories) names.add(name);
    return names;
  }

  features(): Set<string> {
    const names = new Set<string>();
    const all = [
      ...this.index.all.map((entry) => entry.features),
      ...(this.rules.morphology ? INFLECTED_FEATURES : []),
    ];
    for (const features of all) for (const { name } of features.values()) names.add(name);
    return names;
  }

  private entriesOf(text: string, key = keyOf(text)): readonly Entry[] {
    return this.inCaseOf(text, this.index.of(key));
  }

  private inCaseOf(text: string, entries: readonly Entry[]): readonly Entry[] {
    return this.rules.exactCase ? speltLike(entries, text) : entries;
  }

  private isOwnRoot(entry: Entry): boolean {
    if (entry.root === null) return true;
    if (this.rules.exactCase) return this.spellingFor(entry.root) === entry.spelling;
    return keyOf(entry.root) === keyOf(entry.spelling);
  }

  private senseOf(entry: Entry, category: string): Sense {
    const rootEntries = this.entriesOf(entry.root ?? entry.spelling);
    const uncategorised = (entries: readonly Entry[]) =>
      entries.filter((other) => other.categories.length === 0);
    const sources = [entry, ...uncategorised(this.entriesOf(entry.spelling))];
    if (!this.isOwnRoot(entry) && !entry.complete) {
      const alike = rootEntries.filter((other) =>
        other.categories.some((name) => keyOf(name) === keyOf(category)),
      );
      sources.push(...(alike.length > 0 ? [...alike, ...uncategorised(rootEntries)] : rootEntries));
    }
    const part = this.rules.defaults && partOfSpeech(category);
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
    if (!this.rules.morphology) return undefined;
    const senses: Sense[] = [];
    let stemEntry: Entry | undefined;
    for (const inflection of inflectionsOf(key)) {
      const inflects = (category: string) => partOfSpeech(category) === inflection.partOfSpeech;
      const stems = this.index
        .of(inflection.stem)
        .filter((entry) => this.isOwnRoot(entry) && entry.categories.some(inflects));
      for (const entry of this.inCaseOf(spellingOf(value)!, stems)) {
        for (const category of entry.categories.filter(inflects)) {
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
