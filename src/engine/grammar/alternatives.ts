// Reads the braces of `time {flies|fries} like {an arrow|a narrow|}`.
import { strayBrace, tooManyReadings } from '../diagnostics/search.ts';
import { LIMITS } from '../limits.ts';
import { keyOf } from '../lisp/values.ts';
import type { Lexicon } from './lexicon.ts';

/** The alternatives of one place in a sentence, as text. What stands between groups is the only one of its own. */
export type Piece = string[];

const HAS_LETTER = /[\p{L}\p{N}]/u;

/** Null if the text has no braces, other than in words of the grammar. */
export function piecesOf(lexicon: Lexicon, text: string): Piece[] | null {
  if (!/[{}]/.test(text) || lexicon.lists('{')) return null;
  const pieces: Piece[] = [['']];
  let openedAt = -1;
  for (const { 0: token, index } of text.matchAll(/\s+|\S+/g)) {
    const parts = lexicon.lists(token) && token !== '|' && token !== '}' ? [token] : token.split(/([{|}])/);
    let at = index;
    for (const part of parts) {
      const isOpen = openedAt >= 0;
      if (part === '{' && isOpen) throw strayBrace('nested', text, at);
      if (part === '}' && !isOpen && !lexicon.lists('}')) throw strayBrace('unopened', text, at);
      const piece = pieces.at(-1)!;
      if (part === '{' || (part === '}' && isOpen)) {
        openedAt = isOpen ? -1 : at;
        pieces.push(['']);
      } else if (part === '|' && isOpen) piece.push('');
      else piece[piece.length - 1] += part;
      at += part.length;
    }
  }
  if (openedAt >= 0) throw strayBrace('unclosed', text, openedAt);
  return pieces.length > 1 ? withGluedLetters(pieces) : null;
}

/** Letters that touch a brace belong to each alternative, as in `{girl|boy}'s`. The groups are the odd pieces. */
function withGluedLetters(pieces: Piece[]): Piece[] {
  const cut = (piece: Piece, pattern: RegExp) => {
    const [glued] = pattern.exec(piece[0]!)!;
    if (!HAS_LETTER.test(glued)) return '';
    piece[0] = piece[0]!.replace(pattern, '');
    return glued;
  };
  for (let at = 1; at < pieces.length; at += 2) {
    const [before, after] = [cut(pieces[at - 1]!, /(?<!\S)\S*$/), cut(pieces[at + 1]!, /^\S*/)];
    pieces[at] = pieces[at]!.map((text) => before + text.trim() + after);
  }
  return pieces;
}

/** The alternatives of one place, each some spellings. */
export type Spelt = readonly (readonly string[])[];

/** Whether some word of the grammar, such as "new york", may begin with `words` and end in a later slot. */
function completesPhrase(lexicon: Lexicon, words: readonly string[], slots: readonly Spelt[], from: number) {
  const most = lexicon.phraseLengths.get(keyOf(words[0]!.split(' ')[0]!)) ?? 0;
  let ways = [words];
  for (let at = from; at < slots.length; at++) {
    ways = ways.filter((way) => way.length < most);
    if (ways.length === 0) return false;
    if (ways.length * slots[at]!.length > LIMITS.sentenceWords) throw tooManyReadings();
    const isListed = (way: readonly string[], more: readonly string[]) =>
      more.some((_, i) => i < most && lexicon.lists([...way, ...more.slice(0, i + 1)].join(' ')));
    if (ways.some((way) => slots[at]!.some((more) => isListed(way, more)))) return true;
    ways = ways.flatMap((way) => slots[at]!.map((more) => [...way, ...more]));
  }
  return false;
}

/** Makes one slot of those that a word with spaces may span, so that each reading can have that word. */
export function keepPhrasesWhole(lexicon: Lexicon, slots: readonly Spelt[]): readonly Spelt[] {
  if (lexicon.phraseLengths.size === 0) return slots;
  const merged: Spelt[] = [];
  for (let at = 0; at < slots.length;) {
    let slot = slots[at++]!;
    const runsOn = (words: readonly string[]) =>
      words.some((_, i) => completesPhrase(lexicon, words.slice(i), slots, at));
    while (slot.some(runsOn)) {
      const next = slots[at++]!;
      slot = slot.flatMap((words) => next.map((more) => [...words, ...more]));
      if (slot.flat().length > LIMITS.sentenceWords) throw tooManyReadings();
    }
    merged.push(slot);
  }
  return merged;
}
