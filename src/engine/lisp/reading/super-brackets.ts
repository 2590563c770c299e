import { Sym } from '../values.ts';
import type { Token } from './token.ts';
import { Tokenizer } from './tokenizer.ts';

/** The text, at the same length, with a parenthesis for each bracket that is not in a string or a comment. */
function maskBrackets(text: string, tokens: readonly Token[]): string {
  let masked = '';
  for (const token of tokens) {
    if (token.kind !== 'atom' || !(token.value instanceof Sym)) continue;
    const word = text.slice(token.start, token.end);
    if (!/[[\]]/.test(word) || /[\\|%]/.test(word)) continue;
    masked += text.slice(masked.length, token.start) + word.replaceAll('[', '(').replaceAll(']', ')');
  }
  return masked + text.slice(masked.length);
}

/** Reads the text as Interlisp would: `]` closes every list back to its `[`, or to the top. Null if it has none. */
export function readSuperBrackets(text: string, plain: Tokenizer): Tokenizer | null {
  const masked = text.includes(']') ? maskBrackets(text, plain.tokens) : text;
  if (masked === text) return null;
  const scan = new Tokenizer(masked);
  const openings: string[] = [];
  for (const token of scan.tokens.splice(0)) {
    const { kind, start, end } = token;
    const written = text.charAt(start);
    scan.tokens.push(token);
    if (kind === 'open') {
      openings.push(written);
      if (written === '[') scan.repairs.add('super-bracket', start, end, '(');
    } else if (kind === 'close' && written === ']') {
      const closed = openings.splice(Math.max(0, openings.lastIndexOf('['))).length;
      for (let i = 1; i < closed; i++) scan.tokens.push(token);
      scan.repairs.add('super-bracket', start, end, ')'.repeat(Math.max(1, closed)));
    } else if (kind === 'close') openings.pop();
  }
  return scan;
}
