import { takesWord, type Arc } from '../grammar/arc.ts';
import { showExpression, type Expression, type Grammar, type State } from '../grammar/grammar.ts';
import { currentBindings } from '../grammar/configuration.ts';
import { slot } from '../grammar/graph.ts';
import { scopesOf } from '../search/island/scopes.ts';
import type { Link, SavedRun, Segment } from '../search/island/segment.ts';
import { UNKNOWN } from '../search/partial/abstract-value.ts';
import { listed } from '../text/phrases.ts';
import type { SavedRunView, SegmentView } from './island-view.ts';
import { printLong } from './step.ts';

const MOST_LINKS = 1_000;

/** Later events add links, but never change the first. The segment that opens a level was reached by none. */
function firstLink(segment: Segment | null): Link | undefined {
  if (!segment) return undefined;
  const { entry, segments } = segment.origin;
  return entry && segments.values().next().value === segment ? undefined : segment.links[0];
}

/** The first way to a segment, with the levels under it, in the order of the words. */
function wayTo(segment: Segment): Link[] {
  const way: Link[] = [];
  const pending = [firstLink(segment)];
  while (pending.length > 0 && way.length < MOST_LINKS) {
    const link = pending.pop();
    if (!link) continue;
    way.push(link);
    pending.push(firstLink(link.previous), link.lower?.links[0]);
  }
  return way.toReversed();
}

const isTestOf = (arc: Arc, expression: Expression): boolean =>
  expression === arc.test || expression === arc.guard;

/** Those that ended a segment come first, and then the other tests. */
export function describeRuns(grammar: Grammar, runs: readonly SavedRun[]): SavedRunView[] {
  const tallies = new Map<Expression, Map<State, { arc: Arc; passed: number; failed: number }>>();
  for (const { arc, expression, state, passed } of runs) {
    const byState = slot(tallies, expression, () => new Map());
    slot(byState, state, () => ({ arc, passed: 0, failed: 0 }))[passed ? 'passed' : 'failed']++;
  }
  const views = [...tallies].flatMap(([expression, byState]) =>
    Array.from(byState, ([state, { arc, passed, failed }]) => ({
      arc: arc.id,
      source: showExpression(grammar.text, expression),
      isTest: isTestOf(arc, expression),
      state: state.name,
      passed,
      failed,
    })),
  );
  const weight = ({ failed, isTest }: SavedRunView) => (failed > 0 ? 2 : Number(isTest));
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
  segment: Segment,
  index: number,
  leftwards: ReadonlySet<number>,
): SegmentView {
  const way = wayTo(segment);
  let firstState = segment.state;
  for (let link = firstLink(segment); link; link = firstLink(link.previous)) firstState = link.arc.from;
  return {
    index,
    firstState: firstState.name,
    lastState: segment.state.name,
    from: segment.origin.from,
    begun: segment.leftContext !== 'open',
    registers: currentBindings(segment.registers).map(({ register, value }) => ({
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
      const position = previous?.position ?? segment.origin.from;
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
