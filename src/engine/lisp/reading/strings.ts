import { plainText } from '../../text/typography.ts';
import type { Repairs } from './repairs.ts';

const CURLY_QUOTES = '“”„';

/** The place of the first unescaped character of `stops`, or the end of the text. */
function find(text: string, from: number, stops: string): number {
  for (let at = from; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\\') at++;
    else if (stops.includes(character)) return at;
  }
  return text.length;
}

/** Whether a string runs over lines as one does that has lost its end: into a definition, or up to the next string. */
function runsAway(text: string, start: number, close: number): boolean {
  const body = text.slice(start, close);
  return /[\r\n]/.test(body) && (/[\r\n]\(/.test(body) || /[^\s()]/.test(text.charAt(close + 1)));
}

/** An unclosed string most likely ends on its own line, before a keyword or the parenthesis that ends its form. */
function likelyEnd(text: string, start: number): number {
  const line = text.slice(start, find(text, start, '\r\n')).trimEnd();
  let depth = 0;
  for (const match of line.matchAll(/\\.|[()]| :[a-z]| \(\(/g)) {
    if (match[0] === '(') depth++;
    else if (match[0].startsWith(' ') || (match[0] === ')' && --depth < 0)) return start + match.index;
  }
  return start + line.length;
}

/**
 * Where the body of the string that opens at `start` ends. `wary` is for a text in which some string is
 * unclosed: from there on every quote has the wrong partner, so the fault is at the first that looks wrong.
 */
export function findStringEnd(
  text: string,
  start: number,
  wary: boolean,
): { bodyEnd: number; closed: boolean } {
  const body = start + 1;
  if (text[start] === '"') {
    const close = find(text, body, '"');
    if (close < text.length && !(wary && runsAway(text, body, close)))
      return { bodyEnd: close, closed: true };
  }
  const close = find(text, body, `"${CURLY_QUOTES}\r\n`);
  if (/[^\r\n]/.test(text.charAt(close))) return { bodyEnd: close, closed: true };
  return { bodyEnd: likelyEnd(text, body), closed: false };
}

export const opensString = (character: string): boolean =>
  character === '"' || CURLY_QUOTES.includes(character);

export function stringValue(text: string, start: number, end: number, repairs: Repairs): string {
  return text.slice(start, end).replace(/\\[^]|[ﬀ-ﬆ]/g, (match, offset: number) => {
    if (match.length > 1) return match.slice(1);
    repairs.add('typeset-letters', start + offset, start + offset + 1, plainText(match));
    return plainText(match);
  });
}
