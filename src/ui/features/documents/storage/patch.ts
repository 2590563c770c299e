import { checksum } from '../../../../engine/link/checksum.ts';
import { minimalEdit } from '../../../../engine/text/minimal-edit.ts';

/** One replacement that turns a known text into another. */
export interface Patch {
  readonly base: string;
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export const fingerprint = (text: string): string => `${text.length}.${checksum(text)}`;

export function makePatch(before: string, after: string): Patch {
  const { span, text } = minimalEdit(before, after);
  return { base: fingerprint(before), from: span.start, to: span.end, insert: text };
}

export const applyPatch = (text: string, { from, to, insert }: Patch): string =>
  text.slice(0, from) + insert + text.slice(to);
