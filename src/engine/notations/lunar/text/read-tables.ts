// The three ways in which a name or a number is written among LUNAR's files.
import { Sym, type Value } from '../../../lisp/values.ts';

export interface ReadTable {
  /** Sticky. Matches one name or number. */
  readonly atom: RegExp;
  /** Matches what is escaped: one character, or a run between bars. */
  readonly escapes: RegExp;
  /** That of a whole number with no dot after it. */
  readonly base: number;
}

/** In the Lisp files a slash escapes, and a comma is a space. */
export const MACLISP: ReadTable = {
  atom: /(?:[^\0- ()';",/|]|\/[^]|\|(?:[^|/\n]|\/.)*\|)+/y,
  escapes: /\/([^])|\|((?:[^|/]|\/.)*)\|/g,
  base: 8,
};

/** In the entries between square brackets a per cent sign escapes, and all other marks are letters. */
export const DICTIONARY: ReadTable = { atom: /(?:[^\0- ()[\]%]|%[^])+/y, escapes: /%([^])()/g, base: 10 };

/** The workbench's own forms are written as in any other grammar, so a parse can be pasted into an example. */
export const OWN: ReadTable = {
  atom: /(?:\/;|[^\0- ()';"\\|]|\\[^]|\|(?:[^|\\\n]|\\.)*\|)+/y,
  escapes: /\\([^])|\|((?:[^|\\]|\\.)*)\|/g,
  base: 10,
};

export const OWN_FORM = /\((?:EXAMPLE|START|NOTATION)\s/iy;

const WHOLE = /^([+-]?)(\d+)(\.?)$/;
const FRACTION = /^[+-]?\d*\.\d+(?:E[+-]?\d+)?$/i;

export function valueOf(written: string, { escapes, base }: ReadTable): Value {
  const whole = WHOLE.exec(written);
  if (whole) {
    // Maclisp takes an 8 or a 9 for a digit in any base.
    const radix = whole[3] ? 10 : base;
    const size = Array.from(whole[2]!, Number).reduce((sum, digit) => sum * radix + digit, 0);
    return whole[1] === '-' ? 0 - size : size;
  }
  if (FRACTION.test(written)) return Number(written);
  const name = written.replace(
    escapes,
    (_, one?: string, run?: string) => one ?? run!.replace(escapes, '$1'),
  );
  return name.toUpperCase() === 'NIL' ? null : new Sym(name);
}
