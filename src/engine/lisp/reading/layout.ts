import type { LineIndex } from '../../text/line-index.ts';
import type { Token } from './token.ts';

const TAB_WIDTH = 8;

/** Where a token stands on the page. Columns count from 0, after any prompt. */
export interface Position {
  readonly column: number;
  /** The column of the first token on its line. */
  readonly indent: number;
  readonly startsLine: boolean;
}

/** A stretch of tokens, each with its position. */
export interface Passage {
  readonly tokens: readonly Token[];
  readonly positions: readonly Position[];
}

function widthOf(margin: string): number {
  let width = 0;
  for (const character of margin.replace(/^[\f\uFEFF]*(?:[\w-]*> ?)?/, '')) {
    width += character === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  }
  return width;
}

export function positionsOf(text: string, tokens: readonly Token[], lines: LineIndex): Position[] {
  let line = 0;
  let indent = 0;
  let first = 0;
  return tokens.map(({ start }) => {
    const place = lines.placeOf(start);
    const startsLine = place.line > line;
    if (startsLine) {
      line = place.line;
      first = start;
      indent = widthOf(text.slice(start - place.column + 1, start));
    }
    return { column: indent + start - first, indent, startsLine };
  });
}
