import {
  APOSTROPHES,
  FINAL,
  hasUnspacedScript,
  INNER,
  QUOTES,
  UNSPACED,
} from '../../../engine/text/punctuation.ts';
import { plainText } from '../../../engine/text/typography.ts';

const BEFORE = String.raw`(?<=(?:^|[\s(（\{\|\}${INNER}${UNSPACED}。？！])[${QUOTES}]*)`;
const AFTER = String.raw`(?=(?:[${APOSTROPHES}]s)?(?:[${QUOTES}]*[\s\{\|\}${INNER}${UNSPACED}。？！]|[${FINAL}${QUOTES})）\s]*$))`;

/** Replaces a word wherever it stands whole, and keeps the marks and possessives around it. */
export function replaceWord(sentence: string, word: string, replacement: string): string {
  const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, String.raw`\$&`);
  // In a script without spaces, anything may stand beside a word.
  const pattern = hasUnspacedScript(word) ? literal : BEFORE + literal + AFTER;
  return plainText(sentence).replace(new RegExp(pattern, 'giu'), () => replacement);
}
