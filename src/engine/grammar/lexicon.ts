import { atomOf } from '../lisp/spelling.ts';
import { printBrief } from '../lisp/printer.ts';
import { Cons, keyOf, Sym, type Value } from '../lisp/values.ts';
import { hasUnspacedScript, keyboardForm } from '../text/punctuation.ts';
import type { Span } from '../text/span.ts';
import type { Machine } from './machine.ts';
import type { Category } from './grammar.ts';
import type { Slot } from './lattice.ts';
import type { NotationOptions } from './options.ts';
import type { Sentence } from './sentence.ts';

export interface Feature {
  readonly name: string;
  readonly value: Value;
}

/** Keys are upper case. */
export type Features = ReadonlyMap<string, Feature>;

export const NO_FEATURES: Features = new Map();

export interface Sense {
  readonly category: string;
  readonly root: Value;
  readonly features: Features;
}

/** A word of a sentence, with all that the dictionary says of it. */
export interface Word {
  /** As typed. */
  readonly text: string;
  readonly key: string;
  readonly typed: Value;
  /** As the dictionary spells it. */
  readonly value: Value;
  readonly root: Value;
  readonly senses: readonly Sense[];
  readonly byCategory: readonly (readonly Sense[] | undefined)[];
  /** Those of all its senses; the first to give a feature wins. */
  readonly features: Features;
  readonly known: boolean;
  /** A `?` that stands for a word which was not recognised. */
  readonly isGap: boolean;
}

export interface Listing {
  readonly spelling: string;
  readonly senses: readonly Sense[];
  readonly features: Features;
  readonly span: Span | null;
  /** What its entry says besides senses. */
  readonly note?: string;
}

/** One way of giving words: entries, or the book's `types` function. */
export interface Dictionary {
  /** `value` is the word as arcs would see it. */
  find(key: string, value: Value): Listing | undefined;
  /** Whether the text itself names this word. A function may give categories to others too. */
  lists(key: string): boolean;
  spellings(): Iterable<string>;
  /** All that may be its words, where that is quicker to tell than `spellings`. */
  candidates?(): Iterable<string>;
  /** Where case tells entries apart: the spelling of the entry that this one finds. */
  spellingFor?(text: string): string | undefined;
  /** The categories that it can give, or null if that cannot be told. */
  categories(): Iterable<string> | null;
  features?(): Iterable<string>;
  /** The sentence with the other readings that it has for these words, or null if it has none. */
  reread?(lexicon: Lexicon, slots: readonly Slot[]): Sentence | null;
  /** What to add to the failure of a parse that got as far as the last of these words. */
  noteOnFailure?(words: readonly Word[]): string | undefined;
}

/** The key of a transmitted value that is no atom. Any other key is in upper case. */
export const NO_SPELLING = 'no spelling';

const NUMERAL = /^[+-]?(\d{1,15}(\.\d+)?|\.\d+)$/;
const MOST_CACHED = 20_000;
const LONGEST_UNSPACED = 64;
const ONLY_PLAIN_LETTERS = /^[a-z\d]*$/i;

/** Both are by the key of the keyboard form. */
interface UnusualSpellings {
  /** Those that have a mark which is not the keyboard's. */
  readonly typeset: Map<string, string>;
  /** Every beginning of a word in a script without spaces. */
  readonly beginnings: Set<string>;
}

export class Lexicon {
  /** Set when the categories of a word can change during a parse, so that each arc has to ask. */
  askEachTime: ((machine: Machine, word: Word, category: Category) => readonly Sense[] | undefined) | null =
    null;
  /** Whether an arc's test asks if the word is a number, so that a numeral need not be listed. */
  takesNumerals = false;
  /** Words that may stay whole, by the token as typed. The sentence splitter fills it. */
  readonly tokens = new Map<string, Word>();
  /** By the key of a first word: the most words in a spelling that begins with it. */
  readonly phraseLengths = new Map<string, number>();
  /** The dictionary that reads words as others, if there is one. */
  rereader: Dictionary | null = null;
  private readonly dictionaries: Dictionary[] = [];
  private readonly arcCategories = new Map<string, Category>();
  private readonly arcWords = new Map<string, string>();
  private readonly words = new Map<string, Word>();
  private unusual: UnusualSpellings | undefined;

  constructor(private readonly options: NotationOptions) {}

  add(dictionary: Dictionary): void {
    this.dictionaries.push(dictionary);
    if (dictionary.reread) this.rereader = dictionary;
  }

  /** The category that arcs of this name take. */
  category(name: string): Category {
    let category = this.arcCategories.get(keyOf(name));
    if (!category) this.arcCategories.set(keyOf(name), (category = { name, index: this.arcCategories.size }));
    return category;
  }

  addArcWord(spelling: string): void {
    if (!this.arcWords.has(keyOf(spelling))) this.arcWords.set(keyOf(spelling), spelling);
    this.notePhrase(spelling);
  }

  notePhrase(spelling: string): void {
    if (!spelling.includes(' ')) return;
    const parts = keyOf(spelling).split(' ');
    this.phraseLengths.set(parts[0]!, Math.max(parts.length, this.phraseLengths.get(parts[0]!) ?? 0));
  }

  lists(text: string): boolean {
    const key = keyOf(text);
    return this.arcWords.has(key) || this.dictionaries.some((dictionary) => dictionary.lists(key));
  }

  /** `text` if it is listed, or else the listed word that differs only in its kind of hyphen, apostrophe or quote. */
  listedAs(text: string): string | undefined {
    if (this.lists(text)) return text;
    if (ONLY_PLAIN_LETTERS.test(text)) return undefined;
    const plain = keyboardForm(text);
    if (plain !== text && this.lists(plain)) return plain;
    const typeset = this.unusualSpellings().typeset.get(keyOf(plain));
    return typeset !== undefined && this.lists(typeset) ? typeset : undefined;
  }

  beginsUnspacedWord(text: string): boolean {
    return this.unusualSpellings().beginnings.has(keyOf(keyboardForm(text)));
  }

  /** Every word that the text names, once. */
  spellings(): string[] {
    return this.distinct(this.eachSpelling());
  }

  /** The last spelling of each word wins, so an entry's beats an arc's. */
  distinct(spellings: Iterable<string>): string[] {
    const all = new Map<string, string>();
    for (const spelling of spellings) all.set(this.identityOf(spelling), spelling);
    return [...all.values()];
  }

  /** The same for two spellings of one word. */
  identityOf(spelling: string): string {
    for (const dictionary of this.dictionaries) {
      const exact = dictionary.spellingFor?.(spelling);
      if (exact !== undefined) return exact;
    }
    return keyOf(spelling);
  }

  /** Lazy, since a `types` function runs for each word. A word may come more than once. */
  *eachSpelling(): Generator<string> {
    yield* this.arcWords.values();
    for (const dictionary of this.dictionaries) yield* dictionary.spellings();
  }

  /** By key; null if a function gives categories that cannot be listed. */
  givenCategories(): Map<string, string> | null {
    const all = new Map<string, string>();
    for (const dictionary of this.dictionaries) {
      const categories = dictionary.categories();
      if (!categories) return null;
      for (const name of categories) all.set(keyOf(name), name);
    }
    return all;
  }

  givenFeatures(): Map<string, string> {
    return new Map(
      this.dictionaries
        .flatMap((dictionary) => [...(dictionary.features?.() ?? [])])
        .map((name) => [keyOf(name), name]),
    );
  }

  listings(text: string): Listing[] {
    const key = this.keyFor(text);
    return this.dictionaries.flatMap((dictionary) => dictionary.find(key, this.valueOf(text)) ?? []);
  }

  /** Throws the fault of a `types` function, if it has one. */
  word(text: string): Word {
    let word = this.words.get(text);
    if (word) return word;
    if (this.words.size >= MOST_CACHED) {
      this.words.clear();
      this.tokens.clear();
    }
    this.words.set(text, (word = this.lookUp(text)));
    return word;
  }

  /** A transmitted value as a word, which is its own root. The category of a list is its first element. */
  wordFor(value: Value): Word {
    const own = { typed: value, value, root: value };
    const spelling = value === null ? 'NIL' : spellingOf(value);
    if (spelling !== undefined) {
      const word = this.word(spelling);
      const rooted = (senses: readonly Sense[]) => senses.map((sense) => ({ ...sense, root: value }));
      return { ...word, ...own, byCategory: word.byCategory.map((senses) => senses && rooted(senses)) };
    }
    const category = value instanceof Cons ? spellingOf(value.car) : undefined;
    const senses = category === undefined ? [] : [{ category, root: value, features: NO_FEATURES }];
    const byCategory = [...this.arcCategories.keys()].map((key) =>
      category !== undefined && key === keyOf(category) ? senses : undefined,
    );
    const text = printBrief(value, this.options.upperCase, 60);
    return {
      text,
      key: NO_SPELLING,
      ...own,
      senses,
      byCategory,
      features: NO_FEATURES,
      known: true,
      isGap: false,
    };
  }

  /** A word of every category, with no features. */
  gap(): Word {
    const value = this.valueOf('?');
    const byCategory = [...this.arcCategories.values()].map(({ name }) => [
      { category: name, root: value, features: NO_FEATURES },
    ]);
    return {
      text: '?',
      key: '?',
      typed: value,
      value,
      root: value,
      senses: [],
      byCategory,
      features: NO_FEATURES,
      known: true,
      isGap: true,
    };
  }

  valueOf(spelling: string): Value {
    if (this.options.wordsAreStrings) return spelling;
    if (NUMERAL.test(spelling)) return Number(spelling);
    return keyOf(spelling) === 'NIL' ? null : new Sym(spelling);
  }

  /** The reader keeps only the value of a numeral, so an entry written `007` is listed as `7`. */
  private keyFor(text: string): string {
    const number = /^[+-]?\.?\d/.test(text) && atomOf(text);
    const byValue = typeof number === 'number' && !this.lists(text) && this.lists(String(number));
    return keyOf(byValue ? String(number) : text);
  }

  private unusualSpellings(): UnusualSpellings {
    if (this.unusual) return this.unusual;
    const { typeset, beginnings } = (this.unusual = { typeset: new Map(), beginnings: new Set() });
    const sources = this.dictionaries.map(
      (dictionary) => dictionary.candidates?.() ?? dictionary.spellings(),
    );
    for (const spellings of [this.arcWords.values(), ...sources])
      for (const spelling of spellings) {
        if (ONLY_PLAIN_LETTERS.test(spelling)) continue;
        const key = keyOf(keyboardForm(spelling));
        if (key !== keyOf(spelling)) typeset.set(key, spelling);
        if (hasUnspacedScript(key))
          for (let end = Math.min(key.length, LONGEST_UNSPACED); end > 0; end--)
            beginnings.add(key.slice(0, end));
      }
    return this.unusual;
  }

  private lookUp(text: string): Word {
    const key = this.keyFor(text);
    const listings = this.listings(text);
    const senses = listings.flatMap((listing) => listing.senses);
    const value = this.valueOf(listings[0]?.spelling ?? this.arcWords.get(key) ?? text);
    const byCategory = Array.from<unknown, Sense[] | undefined>(
      { length: this.arcCategories.size },
      () => undefined,
    );
    for (const sense of senses) {
      const index = this.arcCategories.get(keyOf(sense.category))?.index;
      if (index !== undefined && (this.options.eachSense || !byCategory[index]))
        (byCategory[index] ??= []).push(sense);
    }
    return {
      text,
      key,
      typed: this.valueOf(text),
      value,
      root: senses[0]?.root ?? value,
      senses,
      byCategory,
      features: new Map(listings.flatMap((listing) => [...listing.features]).toReversed()),
      known: senses.length > 0 || this.arcWords.has(key) || (this.takesNumerals && typeof value === 'number'),
      isGap: false,
    };
  }
}

/** The text of a value that can be a word. */
export function spellingOf(value: Value): string | undefined {
  if (value instanceof Sym) return value.name;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
