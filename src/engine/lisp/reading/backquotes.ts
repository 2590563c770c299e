import type { Repairs } from './repairs.ts';
import type { Mark, Token } from './token.ts';

const MOST_PASSES = 5;

/** A quoted or backquoted form. */
interface Quotation {
  readonly mark: Mark;
  readonly outer: Quotation | null;
  holdsUnquote: boolean;
  /** It reads as a backquote, or stands in one. */
  backquoted: boolean;
}

function findQuotations(tokens: readonly Token[]): Quotation[] {
  const found: Quotation[] = [];
  const lists: (Quotation | null)[] = [];
  /** What the next form stands in. */
  let current = null as Quotation | null;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!;
    const quotesList =
      token.kind === 'QUOTE' && tokens[i + 1]?.kind === 'open' && current?.mark.kind !== 'QUASIQUOTE';
    if (token.kind === 'QUASIQUOTE' || quotesList) {
      current = { mark: token, outer: current, holdsUnquote: false, backquoted: false };
      found.push(current);
    } else if (token.kind === 'UNQUOTE' || token.kind === 'UNQUOTE-SPLICING') {
      if (current) current.holdsUnquote = true;
      current = current?.mark.kind === 'QUASIQUOTE' ? current.outer : null;
    } else if (token.kind === 'open') lists.push(current);
    else if (token.kind === 'close' || token.kind === 'atom') {
      if (token.kind === 'close') lists.pop();
      current = lists[lists.length - 1] ?? null;
    }
  }
  return found;
}

/** The quote nearest to an unquote is chosen, so that a quoted list of states stays quoted. */
function misprintedQuotes(tokens: readonly Token[]): Mark[] {
  const marks: Mark[] = [];
  for (const quotation of findQuotations(tokens)) {
    const { mark, outer, holdsUnquote } = quotation;
    const enclosed = outer?.backquoted ?? false;
    quotation.backquoted = enclosed || holdsUnquote || mark.kind === 'QUASIQUOTE';
    if (mark.kind === 'QUOTE' && holdsUnquote && !enclosed) marks.push(mark);
  }
  return marks;
}

/** Turns each quote that was printed for a backquote into one, and straightens the rest. */
export function restoreBackquotes(text: string, tokens: readonly Token[], repairs: Repairs): void {
  // A new backquote can show that an unquote inside an unquote belongs to a quote further out.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const marks = misprintedQuotes(tokens);
    if (marks.length === 0) break;
    for (const mark of marks) {
      mark.kind = 'QUASIQUOTE';
      repairs.add('quote-for-backquote', mark.start, mark.end, '`');
    }
  }
  for (const { kind, start, end } of tokens) {
    if (kind === 'QUOTE' && text[start] !== "'") repairs.add('curly-quote', start, end, "'");
  }
}
