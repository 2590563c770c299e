import type { Stretch } from '../../../../engine/debug/why/why-view.ts';
import { asTyped } from '../../../../engine/grammar/word-slots.ts';
import type { WordView } from '../../../../worker/messages.ts';

/** Some words of the sentence in quotation marks, without the middle of a long run. */
export function quoteWords(words: readonly WordView[], { from, to, typed }: Stretch): string {
  const written = typed ? asTyped(words) : [];
  const texts = (typed?.map((at) => written[at]?.word) ?? words.slice(from, to)).map((word) => word?.text);
  return `“${(texts.length > 8 ? [...texts.slice(0, 4), '…', ...texts.slice(-3)] : texts).join(' ')}”`;
}

export const placeOf = (words: readonly WordView[], position: number): string =>
  position < words.length ? `at ${quoteWords(words, { from: position, to: position + 1 })}` : 'at the end';
