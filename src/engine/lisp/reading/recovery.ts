import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { LineIndex } from '../../text/line-index.ts';
import { positionsOf, type Passage, type Position } from './layout.ts';
import { Mender } from './mender.ts';
import { isDefinition, shapeAt, type Shape } from './shapes.ts';
import { depthChange, imbalance, keyOfToken, type Token } from './token.ts';

/** A definition, with whatever follows it up to the next one. */
interface Section extends Passage {
  readonly shape: Shape;
  readonly extra: number;
  readonly missing: number;
}

function splitSections(tokens: readonly Token[], positions: readonly Position[]): Section[] {
  const starts = [0];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    const { startsLine, column } = positions[i]!;
    if (i > 0 && startsLine && token.kind === 'open') {
      const shape = shapeAt(tokens, i);
      const inMargin = column <= positions[starts.at(-1)!]!.column;
      if (
        inMargin &&
        (isDefinition(shape) || (depth === 0 && shape === 'other' && !isAction(tokens[i + 1])))
      ) {
        starts.push(i);
        depth = 0;
      }
    }
    depth = Math.max(0, depth + depthChange(token));
  }
  return starts.map((start, n) => {
    const own = tokens.slice(start, starts[n + 1]);
    return {
      tokens: own,
      positions: positions.slice(start, starts[n + 1]),
      shape: shapeAt(own, 0),
      ...imbalance(own),
    };
  });
}

const isAction = (head: Token | undefined): boolean =>
  /^(?:SET|SEND|LIFT|PUSH)R/.test(keyOfToken(head) ?? '');

/** If the section at `first` opens a wrapper whose members stand in the margin, the section that ends it. */
function wrapperEnd(sections: readonly Section[], first: number): number | undefined {
  const { shape, extra, missing, tokens } = sections[first]!;
  if (missing === 0 || extra > 0 || (shape !== 'container' && shape !== 'other')) return undefined;
  let exact: number | undefined;
  let inexact: number | undefined;
  let last = first;
  for (let next = sections[last + 1]; next; next = sections[++last + 1]) {
    if (next.shape !== 'member' && (next.shape !== 'other' || next.missing > 0)) break;
    if (next.extra === missing) exact = last + 1;
    else if (next.extra > 0) inexact = last + 1;
  }
  const awaitsMembers = last > first && tokens.at(-1)!.kind === 'open';
  return exact ?? inexact ?? (awaitsMembers ? last : undefined);
}

/** Balances the parentheses, a definition at a time, so that a fault in one leaves the others whole. */
export function rebalance(text: string, tokens: readonly Token[]): { tokens: Token[]; errors: Diagnostic[] } {
  const lines = new LineIndex(text);
  const sections = splitSections(tokens, positionsOf(text, tokens, lines));
  const mender = new Mender(text, lines);
  for (let i = 0; i < sections.length; i++) {
    const section = sections[i]!;
    const end = wrapperEnd(sections, i);
    if (end === undefined) {
      mender.mend(section);
      continue;
    }
    mender.keep(section.tokens);
    while (++i < end) mender.mend(sections[i]!);
    const unclosed = mender.mend(sections[end]!, section.missing);
    const wrapper = section.tokens.findIndex((token) => token.kind === 'open');
    if (unclosed > 0) mender.close(section, wrapper, unclosed);
  }
  return mender;
}
