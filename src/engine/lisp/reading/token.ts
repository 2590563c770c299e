import type { Span } from '../../text/span.ts';
import type { AtomSyntax, ListSyntax } from '../syntax.ts';
import { Sym } from '../values.ts';

export type Prefix = 'QUOTE' | 'FUNCTION' | 'QUASIQUOTE' | 'UNQUOTE' | 'UNQUOTE-SPLICING';

/** A `comma` stands alone: it unquotes in a backquote, and is a word elsewhere. A `feature` is `#+` or `#-`. */
export interface Mark extends Span {
  kind: 'open' | 'close' | 'dot' | 'comma' | 'feature' | Prefix;
  /** On the `open` of a list that was read whole. The next token is its `close`. */
  readonly list?: ListSyntax;
}

export type Token = AtomSyntax | Mark;

export const isPrefix = (token: Token | undefined): boolean =>
  token !== undefined &&
  token.kind !== 'atom' &&
  token.kind !== 'open' &&
  token.kind !== 'close' &&
  token.kind !== 'dot';

export const keyOfToken = (token: Token | undefined): string | undefined =>
  token?.kind === 'atom' && token.value instanceof Sym ? token.value.key : undefined;

/** How the token changes the depth of nesting. */
export const depthChange = (token: Token): number =>
  Number(token.kind === 'open') - Number(token.kind === 'close');

/** The closing parentheses that close nothing, and the opening ones that are left open. */
export function imbalance(tokens: readonly Token[]): { extra: number; missing: number } {
  let extra = 0;
  let missing = 0;
  for (const token of tokens) {
    if (token.kind === 'open') missing++;
    else if (token.kind !== 'close') continue;
    else if (missing > 0) missing--;
    else extra++;
  }
  return { extra, missing };
}

export function isBalanced(tokens: readonly Token[]): boolean {
  const { extra, missing } = imbalance(tokens);
  return extra + missing === 0;
}
