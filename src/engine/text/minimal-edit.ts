import type { TextEdit } from './span.ts';

const splitsCharacter = (text: string, offset: number): boolean =>
  /[\udc00-\udfff]/.test(text.charAt(offset));

const BLOCK = 1024;

/** How many of `most` characters agree. Whole blocks are compared first, which is many times as fast in a long text. */
function agreeing(most: number, agree: (from: number, to: number) => boolean): number {
  let count = 0;
  for (const step of [BLOCK, 1]) while (count + step <= most && agree(count, count + step)) count += step;
  return count;
}

const fromEnd = (text: string, from: number, to: number): string =>
  text.slice(text.length - to, text.length - from);

/** The shortest single replacement that turns one text into the other, and splits no surrogate pair. */
export function minimalEdit(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = agreeing(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (start > 0 && splitsCharacter(before, start)) start--;
  let kept = agreeing(shorter - start, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  if (splitsCharacter(before, before.length - kept)) kept--;
  return { span: { start, end: before.length - kept }, text: after.slice(start, after.length - kept) };
}
