import { sentenceTooLong } from '../diagnostics/search.ts';
import { LIMITS } from '../limits.ts';
import { keyOf } from '../lisp/values.ts';
import {
  APOSTROPHES,
  beforeFinalMarks,
  FINAL,
  hasUnspacedScript,
  INNER,
  keyboardForm,
  QUOTES,
  UNSPACED,
} from '../text/punctuation.ts';
import { plainText } from '../text/typography.ts';
import { keepPhrasesWhole, piecesOf, type Piece, type Spelt } from './alternatives.ts';
import { latticeOf, type Lattice, type Place, type Slot } from './lattice.ts';
import { shownName, type Grammar } from './grammar.ts';
import type { Lexicon, Word } from './lexicon.ts';
import type { Excuse } from './machine.ts';
import { takeOffQuotes } from './quotation-marks.ts';
import { splitUnspaced } from './unspaced-words.ts';

export interface Sentence {
  readonly words: readonly Word[];
  /** Present if it has alternatives. Its words then are those of all its readings. */
  readonly lattice?: Lattice;
  /** Present if all its alternatives are the dictionary's: its own words, and by position which of them is there. */
  readonly written?: { readonly words: readonly Word[]; readonly positions: readonly number[] };
  /** For a left-to-right search that is to overlook a test. */
  readonly excuse?: Excuse;
}

export interface WordView {
  readonly text: string;
  readonly categories: readonly string[];
  readonly known: boolean;
  /** In a sentence with alternatives: which typed word it is, and how many alternatives its slot has, empty ones too. */
  readonly place?: Place & { readonly alternatives: number };
}

export const POSSESSIVE = 'POSS';

const AS_A_LIST = /^\s*['’‘`]?\s*[(（]([^]*)[)）]\s*$/;
const LIST_AMONG_MARKS = new RegExp(
  String.raw`^([\s${QUOTES}]*)[(（]([^()（）]*)[)）]([\s${QUOTES}${FINAL}]*)$`,
  'u',
);
const OPENING = new RegExp(String.raw`^\s*(?:[${QUOTES}]|\((?!\s))+`, 'u');
const CLOSING = new RegExp(String.raw`[${QUOTES})]+(?=[\s${FINAL}]*$)`, 'u');
const ONLY_QUOTES = new RegExp(`^[${QUOTES}]+$`, 'u');
const SPACED_BY_HAND = new RegExp(String.raw`[${UNSPACED}]\s+[${UNSPACED}]`, 'u');
const WITH_COMMAS = String.raw`[+\-−]?\d{1,3}(?:,\d{3})+(?:\.\d+)?`;
const NUMBER_WITH_COMMAS = new RegExp(`^${WITH_COMMAS}$`, 'u');
const INNER_MARK_OR_NUMBER = new RegExp(
  String.raw`(?<![\w.]|\d,)${WITH_COMMAS}(?!\w|,\d)|([${INNER}])`,
  'gu',
);
const NUMERAL = /^[+-]?\d+(\.\d+)?$/;
const OWNER = new RegExp(`^(?:(.+)[${APOSTROPHES}]s|(.*s)[${APOSTROPHES}])$`, 'iu');
// Its own character is canonically a semicolon.
const GREEK_QUESTION_MARK = /(?<=\p{sc=Greek});$/u;
const GAP = /^\?[.,;:!?]?$/;
// No word is spelt with a space in front.
const GAP_MARK = ' ?';

/** Under the `island` strategy, a `?` by itself is a gap. */
export function readSentence(grammar: Grammar, text: string, strategy?: string | null): Sentence {
  const { lexicon } = grammar;
  const hasGaps = strategy === 'island';
  let words = readPlainWords(lexicon, text);
  if (words === undefined) {
    const plain = plainText(text);
    const pieces = piecesOf(lexicon, plain);
    if (pieces) return readAlternatives(grammar, unwrapped(pieces), hasGaps);
    words = wordsOf(lexicon, spellingsOf(lexicon, outOfList(lexicon, plain), hasGaps, true));
  }
  if (words.length > LIMITS.sentenceWords) throw sentenceTooLong(words.length);
  return sentenceOf(lexicon, words);
}

/** These words, with any other readings that the dictionary has for them. */
export function sentenceOf(lexicon: Lexicon, words: readonly Word[]): Sentence {
  if (lexicon.rereader === null) return { words };
  const slots = words.map((word) => [[word]]);
  return lexicon.rereader.reread!(lexicon, slots) ?? { words };
}

/** Whether its writer gave it alternatives. */
export const hasBraces = ({ lattice, written }: Sentence): boolean => lattice !== undefined && !written;

/** Without the words that the dictionary put into a sentence that has no braces. */
export const writtenWords = (sentence: Sentence): readonly Word[] =>
  sentence.written?.words ?? typedWords(sentence);

export function describeWords(grammar: Grammar, { words, lattice }: Sentence): WordView[] {
  return words.map(({ text, senses, known }, position) => {
    const place = lattice?.places[position];
    return {
      text,
      categories: [...new Set(senses.map((sense) => shownName(grammar.options, sense.category)))],
      known,
      ...(place && { place: { ...place, alternatives: lattice.slots[place.slot]!.length } }),
    };
  });
}

/** Each word once, in the order written. */
export const typedWords = ({ words, lattice }: Sentence): readonly Word[] => lattice?.slots.flat(2) ?? words;

/** Where a position is among those. */
export const typedPosition = (sentence: Sentence, position: number): number =>
  sentence.lattice ? (sentence.lattice.places[position]?.typed ?? typedWords(sentence).length) : position;

/** Without the quotation marks or parentheses around the whole. */
function unwrapped(pieces: readonly Piece[]): Piece[] {
  const [[first], [last]] = [pieces[0] as [string], pieces.at(-1) as [string]];
  const isWrapped = OPENING.test(first) && CLOSING.test(last);
  return isWrapped
    ? [[first.replace(OPENING, '')], ...pieces.slice(1, -1), [last.replace(CLOSING, '')]]
    : [...pieces];
}

function readAlternatives(
  { lexicon, effects }: Grammar,
  pieces: readonly Piece[],
  hasGaps: boolean,
): Sentence {
  // A stop may end any piece after which a reading need have no more words.
  const lastCertain = pieces.findLastIndex((piece) => piece.every((text) => /[\p{L}\p{N}]/u.test(text)));
  const spelt = pieces.flatMap((piece, at): Spelt[] => {
    const alternatives = piece.map((text) => spellingsOf(lexicon, text, hasGaps, at >= lastCertain));
    return alternatives.length > 1 ? [alternatives] : alternatives[0]!.map((spelling) => [[spelling]]);
  });
  const count = spelt.flat(2).length;
  if (count > LIMITS.sentenceWords) throw sentenceTooLong(count);
  const slots = keepPhrasesWhole(lexicon, spelt).flatMap((slot): Slot[] => {
    const alternatives = slot.map((spellings) => wordsOf(lexicon, spellings));
    return alternatives.length > 1 ? [alternatives] : alternatives[0]!.map((word) => [[word]]);
  });
  const reread = lexicon.rereader?.reread!(lexicon, slots);
  if (reread) return reread;
  return slots.some((slot) => slot.length > 1) ? latticeOf(slots, effects.sees) : { words: slots.flat(2) };
}

/** The usual sentence, of words met before with single spaces between, needs no patterns. */
function readPlainWords(lexicon: Lexicon, text: string): Word[] | undefined {
  const words: Word[] = [];
  for (let start = 0; start <= text.length;) {
    const space = text.indexOf(' ', start);
    const end = space < 0 ? text.length : space;
    const word = lexicon.tokens.get(text.slice(start, end));
    if (word === undefined) return undefined;
    words.push(word);
    start = end + 1;
  }
  return words;
}

/** `isLast` says that the text ends its sentence. */
function spellingsOf(lexicon: Lexicon, plain: string, hasGaps: boolean, isLast: boolean): string[] {
  const typed = plain.split(/\s+/).filter(Boolean);
  if (typed.length > LIMITS.sentenceWords * 2) throw sentenceTooLong(typed.length);
  const tokens = joinPhrases(lexicon, takeOffQuotes(lexicon, joinPhrases(lexicon, typed)));
  const last = isLast ? tokens.findLastIndex((token) => !ONLY_QUOTES.test(token)) : -1;
  const splitter = new TokenSplitter(lexicon, SPACED_BY_HAND.test(plain));
  const spellings = tokens.flatMap((token, i) => {
    const split = (part: string) => (i === last ? splitter.splitLast(part) : splitter.split(part));
    return hasGaps && GAP.test(token) ? [GAP_MARK, ...split(token.slice(1))] : split(token);
  });
  if (spellings.length > LIMITS.sentenceWords * 2) throw sentenceTooLong(spellings.length);
  return spellings;
}

function wordsOf(lexicon: Lexicon, spellings: readonly string[]): Word[] {
  return joinPhrases(lexicon, spellings).map((spelling) => {
    if (spelling === GAP_MARK) return lexicon.gap();
    const word = lexicon.word(spelling);
    const staysWhole =
      /^[a-z\d-]+$/i.test(spelling) || (/^\p{L}+$/u.test(spelling) && lexicon.lists(spelling));
    if (staysWhole && !lexicon.phraseLengths.has(word.key)) lexicon.tokens.set(spelling, word);
    return word;
  });
}

function outOfList(lexicon: Lexicon, text: string): string {
  // In "( a + b ) * ( c )" the parentheses are words.
  if (/^\s*\(\s/.test(text) && lexicon.lists('(')) return text;
  const bare = AS_A_LIST.exec(text);
  if (bare) return bare[1]!;
  const marked = LIST_AMONG_MARKS.exec(text);
  return marked && !lexicon.lists('(') ? marked[1]! + marked[2]!.trim() + marked[3]! : text;
}

/** Turns what stands between spaces into words. Whatever the grammar lists stays whole. */
class TokenSplitter {
  constructor(
    private readonly lexicon: Lexicon,
    /** Whether the writer has put spaces into a script that needs none. */
    private readonly spacedByHand: boolean,
  ) {}

  splitLast(typed: string): string[] {
    const { lexicon } = this;
    const token = lexicon.lists(';') || lexicon.lists(typed) ? typed : typed.replace(GREEK_QUESTION_MARK, '');
    let end = beforeFinalMarks(token).length;
    if (end === token.length || lexicon.lists(token)) return this.split(token);
    // A word such as "etc." keeps its own stop.
    if (end > 0 && lexicon.listedAs(token.slice(0, end + 1)) !== undefined) end++;
    const mark = token
      .slice(end)
      .split('')
      .find((each) => lexicon.lists(each));
    return [...this.split(token.slice(0, end)), ...(mark ? [mark] : [])];
  }

  split(token: string): string[] {
    if (token === '') return [];
    const listed = this.lexicon.listedAs(token);
    if (listed !== undefined) return [listed];
    return token
      .replace(INNER_MARK_OR_NUMBER, (found, mark?: string) => (mark ? `\n${mark}\n` : found))
      .split('\n')
      .filter(Boolean)
      .flatMap((part) => this.splitScript(part))
      .flatMap((part) => this.splitEnding(part));
  }

  private splitScript(part: string): string[] {
    const { lexicon } = this;
    if (!hasUnspacedScript(part) || OWNER.test(part) || lexicon.lists(part)) return [part];
    const { words, complete } = splitUnspaced(lexicon, part);
    // A name that some arc takes unlisted must not fall apart because one of its characters is a word.
    return complete || !(this.spacedByHand || lexicon.word(part).known) ? words : [part];
  }

  private splitEnding(part: string): string[] {
    const { lexicon } = this;
    const spelling = this.spellingOf(part);
    if (spelling !== undefined) return [spelling];
    const owner = OWNER.exec(part);
    if (owner) return [this.spellingOf(owner[1] ?? owner[2]!) ?? owner[1] ?? owner[2]!, this.possessive()];
    // A grammar that lists a stop may take several sentences.
    const stem = lexicon.lists(part.at(-1)!) ? beforeFinalMarks(part) : part;
    const word = stem.length === part.length - 1 && this.spellingOf(stem);
    return word ? [word, part.at(-1)!] : [part];
  }

  /** A dictionary that rereads has its own word for the ending. */
  private possessive(): string {
    return this.lexicon.rereader ? "'s" : POSSESSIVE;
  }

  /** Of a listed word or a numeral. */
  private spellingOf(part: string): string | undefined {
    const listed = this.lexicon.listedAs(part);
    if (listed !== undefined) return listed;
    const digits = keyboardForm(NUMBER_WITH_COMMAS.test(part) ? part.replaceAll(',', '') : part);
    return NUMERAL.test(digits) ? digits : undefined;
  }
}

/** The longest listed spelling wins. */
function joinPhrases(lexicon: Lexicon, parts: readonly string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < parts.length;) {
    let length = Math.min(lexicon.phraseLengths.get(keyOf(parts[at]!)) ?? 1, parts.length - at);
    while (length > 1 && !lexicon.lists(parts.slice(at, at + length).join(' '))) length--;
    joined.push(parts.slice(at, at + length).join(' '));
    at += length;
  }
  return joined;
}
