import type { Diagnostic } from '../engine/diagnostics/diagnostic.ts';
import type { FilePlace, Source } from './source.ts';

const WINDOW = 100;
const LEAD = 40;
const MOST_OTHERS = 5;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

/** The columns that a terminal gives the text. */
const widthOf = (text: string) =>
  text
    .replace(/\p{Mn}/gu, '')
    .replace(WIDE, '  ')
    .replace(/./gsu, ' ').length;

export const placeText = ({ file, line, column }: FilePlace): string => `${file}:${line}:${column}`;

/** The line, or the part of a long one around the place, with carets under `length` characters. */
function excerpt({ line, column, lineText }: FilePlace, length: number): string {
  const text = lineText.replaceAll('\t', ' ');
  const start = column - 1;
  const from = text.length > WINDOW ? Math.max(0, start - LEAD) : 0;
  const to = from + WINDOW;
  const before = (from > 0 ? '…' : '') + text.slice(from, start);
  const shown = before + text.slice(start, to) + (to < text.length ? '…' : '');
  const carets = '^'.repeat(Math.max(1, widthOf(text.slice(start, Math.min(start + length, to)))));
  const gutter = String(line).padStart(5);
  return `${gutter} | ${shown}\n${' '.repeat(gutter.length)} | ${' '.repeat(widthOf(before))}${carets}`;
}

export function diagnosticText(source: Source, { severity, message, span, others = [] }: Diagnostic): string {
  if (!span) return `atn: ${severity}: ${message}`;
  const place = source.placeOf(span.start);
  const lines = [`${placeText(place)}: ${severity}: ${message}`, excerpt(place, span.end - span.start)];
  const also = others
    .slice(0, MOST_OTHERS)
    .map(({ start }) => source.placeOf(start))
    .map((other) => (other.file === place.file ? `${other.line}:${other.column}` : placeText(other)));
  if (others.length > MOST_OTHERS) also.push(`and ${others.length - MOST_OTHERS} more`);
  if (also.length > 0) lines.push(`      also at ${also.join(', ')}`);
  return lines.join('\n');
}
