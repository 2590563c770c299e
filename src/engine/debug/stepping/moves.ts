import type { Refusal } from '../../grammar/machine.ts';
import type { Trace } from '../../trace/trace.ts';
import { watchFor, type Breakpoint, type Hit } from './breakpoints.ts';
import {
  extendUntil,
  firstAfter,
  lastBefore,
  type Scan,
  type StageWatch,
  type StepTest,
} from './scan-steps.ts';

/** `step` and `over` may skip the arcs that fail at once. `into` goes to the next push. */
export type Move =
  | { readonly type: 'step'; readonly backwards?: boolean; readonly skipping: boolean }
  | { readonly type: 'over'; readonly skipping: boolean }
  | { readonly type: 'into' | 'out' | 'parse' }
  | { readonly type: 'state'; readonly state: string }
  | { readonly type: 'continue'; readonly backwards?: boolean };

export interface Landing {
  readonly index: number;
  readonly hits: readonly Hit[];
  /** False if the move ran into an end of the search instead. */
  readonly found: boolean;
}

/** The refusals that need no test to be run: the word or the held item is not the one that the arc names. */
const AT_ONCE = new Set<Refusal>(['category', 'word', 'no-word', 'nothing-held']);

const worthSeeing =
  (skipping: boolean): StepTest =>
  (kind, _, walk) =>
    !(skipping && kind === 'fail' && AT_ONCE.has(walk.machine.refusal));

function goalOf(trace: Trace, from: number, move: Move): StepTest {
  if (move.type === 'step') return worthSeeing(move.skipping);
  if (move.type === 'into') return (kind) => kind === 'push';
  if (move.type === 'continue') return () => false;
  if (move.type === 'state') {
    const enters = watchFor(trace, [{ id: 0, kind: 'state', target: move.state, condition: '' }]);
    return (kind, before, walk) => enters(kind, before, walk) !== null;
  }
  const { depth } = trace.stepAt(from).after.configuration.level;
  if (move.type !== 'over')
    return (kind, _, walk) => walk.configuration.level.depth < depth || kind === 'parse';
  const shown = worthSeeing(move.skipping);
  return (kind, before, walk, index) =>
    walk.configuration.level.depth <= depth && shown(kind, before, walk, index);
}

function* nextParse(trace: Trace, from: number): Scan<Landing> {
  yield* extendUntil(trace, () => (trace.parseSteps.at(-1) ?? -1) > from);
  const index = trace.parseSteps.find((step) => step > from);
  return { index: index ?? trace.length - 1, hits: [], found: index !== undefined };
}

/** Where a move from step `from` ends. A breakpoint on the way ends any but the move to the next parse. */
export function* makeMove(
  trace: Trace,
  from: number,
  move: Move,
  breakpoints: readonly Breakpoint[],
): Scan<Landing> {
  if (move.type === 'parse') return yield* nextParse(trace, from);
  yield* extendUntil(trace, () => trace.length > from);
  const start = Math.min(from, trace.length - 1);
  const backwards = 'backwards' in move && move.backwards === true;
  const [isGoal, hitsOf] = [goalOf(trace, start, move), watchFor(trace, breakpoints)];
  let hits: readonly Hit[] = [];
  let inStages: Hit[] | null = null;
  const watch: StageWatch = (kind, before, stage) => {
    if (move.type === 'state' && isGoal(kind, before, stage, 0)) inStages ??= [];
    for (const hit of hitsOf(kind, before, stage) ?? [])
      if (!(inStages ??= []).some(({ id }) => id === hit.id)) inStages.push(hit);
  };
  // In either direction, the last step to pass is the one that is found.
  const test: StepTest = (kind, before, walk, at) => {
    const met = hitsOf(kind, before, walk) ?? inStages;
    inStages = null;
    if (met === null && !isGoal(kind, before, walk, at)) return false;
    hits = met ?? [];
    return true;
  };
  const index = yield* (backwards ? lastBefore : firstAfter)(trace, start, test, watch);
  return { index: index ?? (backwards ? 0 : trace.length - 1), hits, found: index !== null };
}
