import { Fault } from '../diagnostics/diagnostic.ts';
import { documentTooLarge, notText } from '../diagnostics/reading.ts';
import { LIMITS } from '../limits.ts';

/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';
const SAMPLE_LENGTH = 4096;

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
  const units = Uint16Array.from(bytes, (byte) =>
    byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte,
  );
  return new TextDecoder('utf-16le').decode(units);
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}

function looksBinary(text: string): boolean {
  if (text.includes('\0') || text.startsWith('%PDF-')) return true;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  return controls > 2 + sample.length / 50;
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. Throws a `Fault`. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.documentBytes) throw new Fault('limit', documentTooLarge());
  const text = decode(bytes);
  if (looksBinary(text)) throw new Fault('fault', notText());
  return text;
}

export const normalizeLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');
