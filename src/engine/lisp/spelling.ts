// How atoms are spelt: what the reader and the printer must agree on.
import { plainText } from '../text/typography.ts';
import { Sym, type Value } from './values.ts';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[edf][+-]?\d+)?$/i;
const RADIX = /^#(?:x[\da-f]+|o[0-7]+|b[01]+)$/i;
const PACKAGE = /^(?:[a-z][\w.-]*::?|#:)(?=[^:]+$)/i;

const CHARACTERS = new Map([
  ['Space', ' '],
  ['Newline', '\n'],
  ['Tab', '\t'],
  ['Return', '\r'],
  ['Page', '\f'],
  ['Backspace', '\b'],
  ['Linefeed', '\n'],
  ['Rubout', '\x7f'],
  ['Nul', '\0'],
]);

export const characterName = (text: string): string =>
  [...CHARACTERS].find((pair) => pair[1] === text)?.[0] ?? text;

export const namedCharacter = (name: string): string =>
  [...CHARACTERS].find((pair) => pair[0].toLowerCase() === name.toLowerCase())?.[1] ?? name;

function numberOf(word: string): number {
  if (DECIMAL.test(word)) return Number(word.replace(/[df]/i, 'e'));
  return RADIX.test(word) ? Number(`0${word.slice(1)}`) : NaN;
}

/** The value of a word that has no escapes. */
export function atomOf(word: string): Value {
  if (word.charAt(0) <= '9') {
    const number = numberOf(word);
    if (Number.isFinite(number)) return number === 0 ? 0 : number;
  }
  const name = word.includes(':') ? word.replace(PACKAGE, '') : word;
  const symbol = new Sym(name);
  return symbol.key === 'NIL' ? null : symbol;
}

const NEEDS_ESCAPE = /^$|^[.>]+$|^[#@]|^~~~|>$|[\s\p{C}()（）"“”„'‘’`´,;|\\]|![!-/:-@[-`{-~]/u;

/** A spelling that reads as the symbol with this name. */
export function escapeName(name: string): string {
  const atom = atomOf(name);
  const readsAsItself = atom instanceof Sym && atom.name === name && plainText(name) === name;
  if (name === '#' || name === '@' || (readsAsItself && !NEEDS_ESCAPE.test(name))) return name;
  return `|${name.replace(/[|\\\r\n]/g, '\\$&')}|`;
}
