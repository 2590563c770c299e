import { Fault, type Diagnostic } from './diagnostics/diagnostic.ts';
import { damagedText, guessedEncoding } from './diagnostics/encoding.ts';
import { documentTooLarge, notText } from './diagnostics/reading.ts';
import { isTooLarge, LIMITS } from './limits.ts';
import { LineIndex } from './text/line-index.ts';

/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1. */
export const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';
const SAMPLE_LENGTH = 4096;
const REPLACED = /\uFFFD/g;
const BEYOND_ASCII = /\P{ASCII}/gu;

/** No larger file holds a text within the limit: UTF-16 at most doubles it, and adds a byte-order mark. */
export const MOST_FILE_BYTES = 2 * LIMITS.documentBytes + 2;

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // In any script, a grammar's parentheses and spaces leave zeros in the high bytes.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= Math.max(sample.length / 16, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le')
    .decode(new Uint16Array(bytes))
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

export interface Decoded {
  readonly text: string;
  /** Says what was guessed or replaced. Whoever reads a file must show it. */
  readonly warning: Diagnostic | null;
}

/** The line of the first match, and the word that holds it. */
function firstPlace(text: string, pattern: RegExp): [line: number, word: string] {
  const at = text.search(pattern);
  const before = /[^\s()"]*$/.exec(text.slice(Math.max(0, at - 12), at))![0];
  const after = /^[^]?[^\s()"]*/.exec(text.slice(at, at + 12))![0];
  return [new LineIndex(text).placeOf(at).line, before + after];
}

/** With no check of its size, or that it is text. */
export function decodeAnySize(bytes: Uint8Array): Decoded {
  const utf16 = utf16Encoding(bytes);
  const encoding = utf16 ?? 'utf-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), warning: null };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const damaged = text.match(REPLACED)?.length ?? 0;
    const sound = (text.match(BEYOND_ASCII)?.length ?? 0) - damaged;
    // Text in a code page is seldom valid UTF-8 by chance, so mostly valid text is UTF-8 with a flaw.
    if (utf16 || marked || sound >= damaged)
      return {
        text,
        warning: damagedText(utf16 ? 'UTF-16' : 'UTF-8', damaged, ...firstPlace(text, REPLACED)),
      };
    const guess = decodeWindows1252(bytes);
    return { text: guess, warning: guessedEncoding(...firstPlace(guess, BEYOND_ASCII)) };
  }
}

function looksBinary(text: string): boolean {
  if (text.includes('\0') || text.startsWith('%PDF-')) return true;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  return controls > 2 + sample.length / 50;
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. Throws a `Fault`. */
export function decodeFile(bytes: Uint8Array): Decoded {
  if (bytes.length > MOST_FILE_BYTES) throw new Fault('limit', documentTooLarge());
  const { text: padded, warning } = decodeAnySize(bytes);
  // A file from a tape is filled out to a whole block with zeros.
  let end = padded.length;
  while (end > 1 && padded[end - 1] === '\0') end--;
  const text = padded.slice(0, end);
  if (looksBinary(text)) throw new Fault('fault', notText());
  if (isTooLarge(text)) throw new Fault('limit', documentTooLarge());
  return { text, warning };
}

export const decodeText = (bytes: Uint8Array): string => decodeFile(bytes).text;

export const normalizeLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');
