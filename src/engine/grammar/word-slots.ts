// A sentence with alternatives, put together again from its words as the page has them.
import type { WordView } from './sentence.ts';

type Placed = Pick<WordView, 'text' | 'place'>;

/** A typed word. It may have several positions, and this is the first. */
export interface TypedWord<Word> {
  readonly word: Word;
  readonly position: number;
  readonly typed: number;
}

export interface SlotView<Word> {
  readonly slot: number;
  readonly alternatives: readonly (readonly TypedWord<Word>[])[];
}

/** Each word once, in the order written. */
export function asTyped<Word extends Placed>(words: readonly Word[]): TypedWord<Word>[] {
  const once: TypedWord<Word>[] = [];
  for (const [position, word] of words.entries()) {
    const typed = word.place?.typed ?? position;
    once[typed] ??= { word, position, typed };
  }
  return once;
}

/** A slot that has no word in any alternative is left out. */
export function slotsOf<Word extends Placed>(words: readonly Word[]): SlotView<Word>[] {
  const slots: { slot: number; alternatives: TypedWord<Word>[][] }[] = [];
  for (const each of asTyped(words)) {
    const { slot = each.typed, alternative = 0, alternatives: length = 1 } = each.word.place ?? {};
    if (slots.at(-1)?.slot !== slot) slots.push({ slot, alternatives: Array.from({ length }, () => []) });
    slots.at(-1)!.alternatives[alternative]!.push(each);
  }
  return slots;
}

/** With any alternatives in braces, but without those that the dictionary supplied. */
export const sentenceText = (words: readonly Placed[]): string =>
  slotsOf(words)
    .map(({ alternatives }) => {
      const texts = alternatives
        .slice(alternatives.flat()[0]!.word.place?.supplied)
        .map((some) => some.map(({ word }) => word.text).join(' '));
      return texts.length > 1 ? `{${texts.join('|')}}` : texts[0];
    })
    .join(' ');
