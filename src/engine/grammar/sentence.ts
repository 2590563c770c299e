import { sentenceTooLong } from '../diagnostics/search.ts';
import { LIMITS } from '../limits.ts';
import { keyOf } from '../lisp/values.ts';
import { plainText } from '../text/typography.ts';
import { shownName, type Grammar } from './grammar.ts';
import type { Lexicon, Word } from './lexicon.ts';

export interface Sentence {
  readonly words: readonly Word[];
}

export interface WordView {
  readonly text: string;
  readonly categories: readonly string[];
  readonly known: boolean;
}

export const POSSESSIVE = 'POSS';

const AS_A_LIST = /^\s*['’‘`]?\s*[(（]([^]*)[)）]\s*$/;
const FINAL_MARKS = /[.?!…。？！]+$/;
const INNER_MARKS = /([,;:，、；：])/;
const GAP = /^\?[.,;:!?]?$/;
// No word is spelt with a space in front.
const GAP_MARK = ' ?';
const NUMBER_WITH_COMMAS = /^\d{1,3}(,\d{3})+$/;

/** Under the `island` strategy, a `?` by itself is a gap. */
export function readSentence(grammar: Grammar, text: string, strategy?: string | null): Sentence {
  const words =
    readPlainWords(grammar.lexicon, text) ?? readAnyWords(grammar.lexicon, text, strategy === 'island');
  if (words.length > LIMITS.sentenceWords) throw sentenceTooLong(words.length);
  return { words };
}

export function describeWords(grammar: Grammar, sentence: Sentence): WordView[] {
  return sentence.words.map(({ text, senses, known }) => ({
    text,
    categories: [...new Set(senses.map((sense) => shownName(grammar.options, sense.category)))],
    known,
  }));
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

function readAnyWords(lexicon: Lexicon, text: string, hasGaps: boolean): Word[] {
  const plain = plainText(text);
  const tokens = (AS_A_LIST.exec(plain)?.[1] ?? plain).split(/\s+/).filter(Boolean);
  if (tokens.length > LIMITS.sentenceWords * 2) throw sentenceTooLong(tokens.length);
  const spellings = joinPhrases(lexicon, tokens).flatMap((token, i, all) =>
    hasGaps && GAP.test(token)
      ? [GAP_MARK, ...(i === all.length - 1 ? splitLast : splitToken)(lexicon, token.slice(1))]
      : i === all.length - 1
        ? splitLast(lexicon, token)
        : splitToken(lexicon, token),
  );
  return joinPhrases(lexicon, spellings).map((spelling) => {
    if (spelling === GAP_MARK) return lexicon.gap();
    const word = lexicon.word(spelling);
    if (/^[\p{L}\p{N}-]+$/u.test(spelling) && !lexicon.phraseLengths.has(word.key))
      lexicon.tokens.set(spelling, word);
    return word;
  });
}

function splitLast(lexicon: Lexicon, token: string): string[] {
  let end = token.length;
  while (end > 0 && FINAL_MARKS.test(token[end - 1]!)) end--;
  if (end === token.length || lexicon.lists(token)) return splitToken(lexicon, token);
  // A word such as "etc." keeps its own stop.
  if (end > 0 && lexicon.lists(token.slice(0, end + 1))) end++;
  const marks = token
    .slice(end)
    .split('')
    .filter((mark) => lexicon.lists(mark));
  return [...splitToken(lexicon, token.slice(0, end)), ...marks.slice(0, 1)];
}

function splitToken(lexicon: Lexicon, token: string): string[] {
  if (token === '') return [];
  if (lexicon.lists(token)) return [token];
  if (NUMBER_WITH_COMMAS.test(token)) return [token.replaceAll(',', '')];
  const parts = token.split(INNER_MARKS);
  if (parts.length > 1) return parts.flatMap((part, i) => (i % 2 ? [part] : splitToken(lexicon, part)));
  if (/.'s$/i.test(token)) return [token.slice(0, -2), POSSESSIVE];
  if (/s'$/i.test(token)) return [token.slice(0, -1), POSSESSIVE];
  return [token];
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
