import { Fault } from '../../engine/diagnostics/diagnostic.ts';
import { shownName, type Grammar } from '../../engine/grammar/grammar.ts';
import { spellingOf, type Features, type Listing } from '../../engine/grammar/lexicon.ts';
import { printBrief } from '../../engine/lisp/printer.ts';
import { eql, keyOf, T } from '../../engine/lisp/values.ts';
import { inflectionsOf } from '../../engine/notations/words/morphology.ts';
import { spanOf, type Span } from '../../engine/text/span.ts';
import { plainText } from '../../engine/text/typography.ts';

export interface SenseView {
  /** Null for a word that has features alone, or that only an arc names. */
  readonly category: string | null;
  /** Null if the word is its own root. */
  readonly root: string | null;
  /** Such as `plural` and `person=3`. */
  readonly features: readonly string[];
}

export interface DictionaryRow {
  readonly spelling: string;
  readonly senses: readonly SenseView[];
  readonly span: Span | null;
  /** Why it has no senses of its own, why it has no entry, or what else its entry says. */
  readonly note: string | null;
}

export interface DictionaryPage {
  readonly total: number;
  readonly rows: readonly DictionaryRow[];
}

interface Headword {
  readonly spelling: string;
  readonly key: string;
  /** Its categories, roots and features in upper case, each between spaces. Made by the first search. */
  tags?: string;
}

const WORDS_IN_A_STEP = 50;

/** The words of one grammar in alphabetical order. Senses are worked out only for the rows that are asked for. */
export class DictionaryIndex {
  private headwords: Headword[] | undefined;
  private found: { query: string; words: Headword[] } | undefined;
  private arcPlaces: Map<string, Span> | undefined;

  constructor(private readonly grammar: Grammar) {}

  *page(query: string, from: number, count: number): Generator<void, DictionaryPage> {
    const words = this.found?.query === query ? this.found.words : yield* this.search(query);
    this.found = { query, words };
    const rows: DictionaryRow[] = [];
    for (const { spelling } of words.slice(from, from + count)) {
      rows.push(this.rowOf(spelling));
      yield;
    }
    return { total: words.length, rows };
  }

  /** The word itself and its stems come first, then words with every term as a tag, then those that hold the letters. */
  private *search(typed: string): Generator<void, Headword[]> {
    const all = (this.headwords ??= yield* this.listHeadwords());
    const text = plainText(typed).trim().replace(/\s+/g, ' ');
    if (text === '') return all;

    const key = keyOf(text);
    const terms = key.split(' ');
    const asWord = this.rowOf(text);
    const stems = new Set([
      ...asWord.senses.flatMap(({ root }) => (root ? keyOf(root) : [])),
      ...inflectionsOf(key).map(({ stem }) => stem),
    ]);
    const ranks: Headword[][] = [[], [], [], [], []];
    for (const [index, word] of all.entries()) {
      if (index % WORDS_IN_A_STEP === 0) yield;
      const tags = (word.tags ??= tagsOf(this.rowOf(word.spelling)));
      const isTag = (term: string) => tags.includes(` ${term} `);
      const tests = [
        word.key === key,
        stems.has(word.key),
        terms.every(isTag),
        word.key.startsWith(key),
        terms.every((term) => word.key.includes(term) || tags.includes(` ${term}`)),
      ];
      ranks[tests.indexOf(true)]?.push(word);
    }
    if (ranks[0]!.length === 0 && asWord.senses.length > 0) ranks[0]!.push({ spelling: text, key });
    return ranks.flat();
  }

  private *listHeadwords(): Generator<void, Headword[]> {
    const spellings: string[] = [];
    for (const spelling of this.grammar.lexicon.eachSpelling())
      if (spellings.push(spelling) % WORDS_IN_A_STEP === 0) yield;
    return this.grammar.lexicon
      .distinct(spellings)
      .toSorted(new Intl.Collator('en').compare)
      .map((spelling) => ({ spelling, key: keyOf(spelling) }));
  }

  private rowOf(spelling: string): DictionaryRow {
    let listings: Listing[];
    try {
      listings = this.grammar.lexicon.listings(spelling);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return { spelling, senses: [], span: error.diagnostic.span, note: error.message };
    }
    const senses = listings.flatMap((listing): SenseView[] => {
      if (listing.senses.length === 0)
        return [{ category: null, root: null, features: this.featuresOf(listing.features) }];
      return listing.senses.map(({ category, root, features }) => {
        const stem = spellingOf(root) ?? spelling;
        return {
          category: shownName(this.grammar.options, category),
          root: keyOf(stem) === keyOf(spelling) ? null : stem,
          features: this.featuresOf(features),
        };
      });
    });
    if (listings.length > 0)
      return { spelling, senses, span: listings[0]!.span, note: listings[0]!.note ?? null };
    this.arcPlaces ??= new Map(
      this.grammar.arcs
        .toReversed()
        .flatMap((arc) => (arc.type === 'word' ? arc.wordKeys : []).map((key) => [key, spanOf(arc.form)])),
    );
    return { spelling, senses, span: this.arcPlaces.get(keyOf(spelling)) ?? null, note: 'named by an arc' };
  }

  private featuresOf(features: Features): string[] {
    // A SNePS sense holds its category and root among its features.
    return [...features]
      .filter(([key]) => key !== 'CTGY' && key !== 'ROOT')
      .map(([, { name, value }]) => (eql(value, T) ? name : `${name}=${printBrief(value, false, 60)}`));
  }
}

function tagsOf({ senses }: DictionaryRow): string {
  const tags = senses.flatMap(({ category, root, features }) => [
    category,
    root,
    ...features,
    ...features.flatMap((feature) => feature.split(/[=()"]/)),
  ]);
  return keyOf(` ${tags.join(' ')} `);
}
