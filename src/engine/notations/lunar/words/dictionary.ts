// LUNAR's two dictionaries as one. A word has a list of properties, and a category is one of them.
import type { Slot } from '../../../grammar/lattice.ts';
import {
  NO_FEATURES,
  spellingOf,
  type Dictionary,
  type Lexicon,
  type Listing,
  type Sense,
  type Word,
} from '../../../grammar/lexicon.ts';
import type { Sentence } from '../../../grammar/sentence.ts';
import { headKey, isList, toValue, unquoted, walk, type ListSyntax } from '../../../lisp/syntax.ts';
import { Cons, elements, keyOf, list, Sym, type Value } from '../../../lisp/values.ts';
import { quoted } from '../../../text/phrases.ts';
import { senseOf } from '../senses.ts';
import type { LunarSource } from '../source.ts';
import { keyOfValue, readInflections, stemOf, type Inflection } from './inflection.ts';
import { describeEntry, otherReadingsOf } from './properties.ts';
import { withOtherReadings } from './readings.ts';

const featureList = (...features: string[][]): Value =>
  list(features.map((names) => list(names.map((name) => new Sym(name)))));

const SINGULAR = featureList(['NUMBER', 'SG']);
const BARE_VERB = featureList(['TNS', 'PRESENT'], ['PNCODE', 'X3SG'], ['UNTENSED']);
const NOUN_CODES = new Set(['REG', '-S', '-ES', '-IES', 'IRR', 'MASS']);
/** The categories that a word may have without an entry. */
const OPEN = ['N', 'V', 'ADJ', 'INTEGER', 'NPR'];
const SAMPLE_NUMBER = /^S[+-]?(\d+\.?|\d*\.\d+)$/;
const PUNCTUATION = /[.,:;?!'/]/;

const isHyphenated = (key: string): boolean =>
  key.includes('-') && /[^-]/.test(key) && !PUNCTUATION.test(key);

/** Each is a root followed by features. */
function sensesIn(word: Sym, category: string, value: Value): Value[] {
  if (value === null) return [];
  if (value instanceof Cons) return value.car instanceof Cons ? elements(value) : [value];
  if (category === 'N') return [new Cons(NOUN_CODES.has(keyOfValue(value)) ? word : value, SINGULAR)];
  if (category === 'V') return [new Cons(word, BARE_VERB)];
  return [list([category === 'ADJ' || keyOfValue(value) === '*' ? word : value])];
}

export class LunarDictionary implements Dictionary {
  /** By key. A later entry replaces single properties of an earlier one. */
  private readonly entries = new Map<string, ListSyntax[]>();
  private readonly properties = new Map<string, Map<string, Value>>();
  private readonly inflections: Map<string, Inflection[]>;
  /** Nothing marks a property as a category, so these are the ones that the grammar treats as such. */
  private readonly categoryKeys = new Set(OPEN);

  constructor(source: Pick<LunarSource, 'states' | 'functions' | 'variables' | 'firstEntries' | 'entries'>) {
    for (const entry of [...source.firstEntries, ...source.entries]) {
      const key = entry.items[0]?.kind === 'atom' ? keyOfValue(entry.items[0].value) : '';
      if (key !== '' && !this.entries.get(key)?.push(entry)) this.entries.set(key, [entry]);
    }
    const variable = (name: string) => {
      const form = source.variables.get(name);
      return form ? toValue(unquoted(form)) : null;
    };
    this.inflections = readInflections(variable('MORPHTABLE'));
    const named = elements(variable('CATEGORIES'));
    for (const form of [...source.states.map((state) => state.form), ...source.functions.values()])
      walk(form, (inner) => {
        const subject = isList(inner) && headKey(inner) === 'CAT' && inner.items[1];
        if (subject)
          for (const name of isList(subject) ? subject.items : [subject]) named.push(toValue(name));
      });
    for (const name of named) this.categoryKeys.add(keyOfValue(name));
  }

  /** What GET gives. The senses that a word has by its ending or its hyphen count as its property. */
  property(word: Value, name: string): Value {
    if (!(word instanceof Sym)) return null;
    const key = keyOf(name);
    return this.propertiesOf(word.key)?.get(key) ?? list(this.derived(word, key));
  }

  /** What DICTCHECK gives: nothing for a number. */
  senses(word: Value, category: string): Sense[] {
    if (!(word instanceof Sym)) return [];
    const key = keyOf(category);
    return sensesIn(word, key, this.property(word, key)).flatMap((sense) =>
      sense instanceof Cons ? senseOf(key, sense.car, sense.cdr) : [],
    );
  }

  /** What CATCHECK chooses from, and so a CAT arc or test: those, or else what the word's shape makes it. */
  sensesForCat(word: Value, category: string): Sense[] {
    const key = keyOf(category);
    const senses = this.senses(word, key);
    const fits =
      typeof word === 'number'
        ? key === 'INTEGER' || key === 'NPR'
        : key === 'NPR' && SAMPLE_NUMBER.test(keyOfValue(word));
    return senses.length === 0 && fits ? [senseOf(key, word, null)] : senses;
  }

  find(key: string, value: Value): Listing | undefined {
    const entry = this.entries.get(key)?.at(-1);
    const listed = [...(this.propertiesOf(key)?.keys() ?? [])].filter((name) => this.categoryKeys.has(name));
    const senses = [...new Set([...listed, ...OPEN])].flatMap((name) => this.sensesForCat(value, name));
    if (!entry && senses.length === 0) return undefined;
    const note = entry && describeEntry(key, this.propertiesOf(key)!);
    return {
      spelling: key,
      senses,
      features: NO_FEATURES,
      span: entry?.items[0] ?? null,
      ...(note && { note }),
    };
  }

  reread(lexicon: Lexicon, slots: readonly Slot[]): Sentence | null {
    return withOtherReadings(lexicon, slots, (key) => {
      const properties = this.propertiesOf(key);
      return properties && otherReadingsOf(properties);
    });
  }

  /** An arc of the grammar's own may have taken the conjunction, and the parse have failed just after it. */
  noteOnFailure(words: readonly Word[]): string | undefined {
    const word = words.findLast(({ value }) => this.property(value, 'CONJ') !== null);
    return (
      word &&
      `${quoted(word.text)} is a conjunction. LUNAR's own parser has a facility for those, SYSCONJ, which is not reproduced here.`
    );
  }

  lists(key: string): boolean {
    return this.entries.has(key);
  }

  spellings(): string[] {
    return Array.from(this.entries.values(), ([entry]) => spellingOf(toValue(entry!.items[0]!))!);
  }

  /** Any property may be named by an arc, and one that no word has is not a fault of the grammar. */
  categories(): null {
    return null;
  }

  private propertiesOf(key: string): Map<string, Value> | undefined {
    let properties = this.properties.get(key);
    const entries = this.entries.get(key);
    if (properties || !entries) return properties;
    this.properties.set(key, (properties = new Map()));
    for (const { items } of entries)
      for (let at = 1; at + 1 < items.length; at += 2)
        properties.set(keyOfValue(toValue(items[at]!)), toValue(items[at + 1]!));
    return properties;
  }

  private derived(word: Sym, category: string): Value[] {
    const senses = (this.inflections.get(category) ?? []).flatMap((rule) => {
      const stem = stemOf(word.key, rule);
      const code = stem === undefined ? '' : keyOfValue(this.propertiesOf(stem)?.get(category));
      return code !== '' && rule.codes.includes(code) ? [new Cons(new Sym(stem!), rule.features)] : [];
    });
    return category === 'ADJ' && isHyphenated(word.key) ? [...senses, list([word])] : senses;
  }
}
