import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';

const folder = new URL('cases/', import.meta.url);

export const CASE_TEXTS = readdirSync(folder)
  .filter((name) => name.endsWith('.atn'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'));

/** Joined, the pieces are the text again. */
export const piecesOf = (text: string): string[] => text.match(/;.*|"[^"]*"|\s+|[^\s()";]+|[^]/g) ?? [];

const ODDITIES =
  `( ) () [ ] ' \` , ,@ . # #' #| |# #+ #\\ " | \\ * + @ ! > “ ’ （ ﬂ nil t 0 -1 1.5 1e999 __proto__ &rest &optional
  lambda quote defun defnode DEFINE* LEXICON SCOPE TO POP PUSH GROUP BUILDQ GETR features ctgy :start`.split(
    /\s+/,
  );

const anyPiece = fc.oneof(fc.constantFrom(...ODDITIES), fc.constantFrom(...CASE_TEXTS.flatMap(piecesOf)));

export const pieceSoup = fc.array(anyPiece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(' '));

/** One of the texts with a few of its tokens dropped, replaced, wrapped or added to. */
export const mutated = (texts: readonly string[]) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), anyPiece), { minLength: 1, maxLength: 8 }),
    )
    .map(([text, changes]) => {
      const pieces = piecesOf(text);
      const tokens = [...pieces.keys()].filter((i) => /^[^\s;]/.test(pieces[i]!));
      const atoms = tokens.filter((i) => !/^[()]/.test(pieces[i]!));
      for (const [place, kind, piece] of changes) {
        const at = kind === 0 ? tokens[place % tokens.length]! : atoms[place % atoms.length]!;
        pieces[at] = ['', '', piece, `(${pieces[at]})`, `${pieces[at]} ${piece} `][kind]!;
      }
      return pieces.join('');
    });

export const mutatedCase = mutated(CASE_TEXTS);
