import type { Repairs } from './repairs.ts';
import type { Mark, Token } from './token.ts';

/** A quoted or backquoted form. */
interface Quotation {
  readonly mark: Mark;
  readonly outer: Quotation | null;
  holdsUnquote: boolean;
  inBackquote: boolean;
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
      current = { mark: token, outer: current, holdsUnquote: false, inBackquote: false };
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

/**
 * Turns each quote that was printed for a backquote into one, and straightens the rest. The quote nearest to an
 * unquote is chosen, so that a quoted list of states stays quoted.
 */
export function restoreBackquotes(text: string, tokens: readonly Token[], repairs: Repairs): void {
  for (const quotation of findQuotations(tokens)) {
    const { mark, outer } = quotation;
    quotation.inBackquote = outer !== null && (outer.inBackquote || outer.mark.kind === 'QUASIQUOTE');
    if (mark.kind !== 'QUOTE' || !quotation.holdsUnquote || quotation.inBackquote) continue;
    mark.kind = 'QUASIQUOTE';
    repairs.add('quote-for-backquote', mark.start, mark.end, '`');
  }
  for (const { kind, start, end } of tokens) {
    if (kind === 'QUOTE' && text[start] !== "'") repairs.add('curly-quote', start, end, "'");
  }
}
