import { deflateSync, Inflate, strFromU8 } from 'fflate';
import { LinkError } from './link-error.ts';

/** Deflate expands at most about a thousandfold, so a slice overshoots the limit by about a megabyte. */
const sliceBytes = 1024;

/** Raw deflate, in unpadded base64url. */
export const pack = (bytes: Uint8Array): string =>
  btoa(strFromU8(deflateSync(bytes), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

/** Gives the UTF-8 text that was packed, and stops as soon as that is longer than `maxBytes`. */
export function unpack(packed: string, maxBytes: number): string {
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > maxBytes) throw new LinkError('oversized');
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let from = 0; from < bytes.length; from += sliceBytes) {
    inflater.push(bytes.subarray(from, from + sliceBytes), from + sliceBytes >= bytes.length);
  }
  return text;
}
