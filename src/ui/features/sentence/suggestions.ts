import type { Failure } from '../../../engine/search/search.ts';
import { FINAL, QUOTES } from '../../../engine/text/punctuation.ts';
import type { NearestView, SuggestionView, WordView } from '../../../worker/messages.ts';

const ENDED = new RegExp(String.raw`[${FINAL})）][${QUOTES}\s]*$`, 'u');

/** The words that a suggestion is about. For a word to be put in, it is the empty range at its place. */
export function wordsConcerned({ position, mend }: SuggestionView): { from: number; to: number }[] {
  return mend.of === 'sentence' ? [...mend.edits] : [{ from: position, to: position + 1 }];
}

/** The first of those among all the sentence's positions. Where the dictionary has added some, each word is a slot. */
export function positionsConcerned(words: readonly WordView[], suggestion: SuggestionView) {
  const { from, to } = wordsConcerned(suggestion)[0]!;
  const before = (end: number) => words.filter(({ place }, at) => (place?.slot ?? at) < end).length;
  return { from: before(from), to: before(to) };
}

/**
 * Whether more words might yet make it parse. Some path takes the last word of "the dogs barks" or "dog barks" too,
 * but a form or a word that mends a failed test is a sure enough sign of a slip.
 */
export function mayBeHalfTyped(
  { sentence, words, suggestions }: NearestView,
  { side, position, written = position }: Pick<Failure, 'side' | 'position' | 'written'>,
): boolean {
  const [best] = suggestions;
  const mendsTest =
    best?.kind === 'add'
      ? suggestions.some((other) => other.kind === 'test' && other.position === best.position)
      : best?.kind === 'form' && best.clash !== null;
  const wantsMore = side ? side === 'end' : written >= words.length;
  return wantsMore && !ENDED.test(sentence) && !mendsTest;
}
