import { takesWord, type Arc } from '../grammar/arc.ts';
import { showExpression, type Expression, type Grammar, type State } from '../grammar/grammar.ts';
import { currentBindings } from '../grammar/configuration.ts';
import { slot } from '../grammar/graph.ts';
import { scopesOf } from '../search/island/scopes.ts';
import type { Island } from '../search/island/island.ts';
import type { SavedRun } from '../search/island/segment.ts';
import { UNKNOWN } from '../search/partial/abstract-value.ts';
import { listed } from '../text/phrases.ts';
import type { EdgeSegment } from './island-edges.ts';
import type { SavedRunView, SegmentView } from './island-view.ts';
import { printLong } from './step.ts';

const MOST_LINKS = 1_000;

const isTestOf = (arc: Arc, expression: Expression): boolean =>
  expression === arc.test || expression === arc.guard;

/**
 * Failures come first, and tests before actions, but those that run again go later. `earlier` has the positions at which each
 * has run in other events, and is added to.
 */
export function describeRuns(
  grammar: Grammar,
  runs: readonly SavedRun[],
  earlier: Map<Expression, Set<number>>,
): SavedRunView[] {
  const groups = new Map<Expression, Map<State, SavedRun[]>>();
  for (const run of runs) {
    const byState = slot(groups, run.expression, () => new Map());
    slot(byState, run.state, () => []).push(run);
  }
  const views = [...groups].flatMap(([expression, byState]) =>
    Array.from(byState, ([state, some]) => ({
      arc: some[0]!.arc.id,
      source: showExpression(grammar.text, expression),
      isTest: isTestOf(some[0]!.arc, expression),
      state: state.name,
      again: some.every(({ position }) => earlier.get(expression)?.has(position)),
      passed: some.filter(({ passed }) => passed).length,
      failed: some.filter(({ passed }) => !passed).length,
    })),
  );
  for (const { expression, position } of runs) slot(earlier, expression, () => new Set()).add(position);
  const weight = ({ failed, isTest, again }: SavedRunView) =>
    Number(failed > 0) * 2 + Number(isTest) - Number(again) * 2;
  return views.toSorted((a, b) => weight(b) - weight(a));
}

function waitsFor(grammar: Grammar, expression: Expression): string {
  const scope = scopesOf(grammar).find((item) => item.expression === expression)?.scope;
  if (scope === undefined) return 'what comes before it';
  if (scope === 'T') return 'the start of its level';
  if (scope === 'SENDR') return 'the level above';
  const names = scope.map(({ name }) => name);
  return `a path through ${listed(names, 'or')}`;
}

/** `leftwards` has the positions of the words that had joined an island on its left. */
export function describeSegment(
  grammar: Grammar,
  island: Island,
  { segment, spine, below }: EdgeSegment,
  index: number,
  leftwards: ReadonlySet<number>,
): SegmentView {
  const { from, links: own, registers } = island.wayTo(segment, spine?.());
  const lower = below?.() ?? [];
  const links = [...own, ...lower.flatMap((each) => island.wayTo(each).links)];
  // A very long path is cut at the end away from its edge.
  const way = below ? links.slice(0, MOST_LINKS) : links.slice(-MOST_LINKS);
  return {
    index,
    firstState: (segment.origin.entry ?? own[0]?.arc.from ?? segment.state).name,
    lastState: (lower.at(-1) ?? segment).state.name,
    from,
    begun: segment.leftContext !== 'open',
    registers: currentBindings(registers).map(({ register, value }) => ({
      name: register.name,
      value: value === UNKNOWN ? 'not known yet' : printLong(grammar, value),
    })),
    waiting: way.flatMap(({ arc, waiting }) =>
      waiting.map((expression) => ({
        arc: arc.id,
        source: showExpression(grammar.text, expression),
        isTest: isTestOf(arc, expression),
        waitsFor: waitsFor(grammar, expression),
      })),
    ),
    path: way.map(({ arc, word, previous }) => {
      const taken = takesWord(arc) ? word : null;
      const position = previous?.position ?? from;
      return {
        id: arc.id,
        label: arc.label,
        word: taken?.text ?? null,
        position,
        leftwards: taken !== null && leftwards.has(position),
      };
    }),
  };
}
