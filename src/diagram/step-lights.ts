import { keyOf } from '../engine/lisp/values.ts';
import type { StepView } from '../engine/trace/step-view.ts';

/** Weakest first: a line that stands for several arcs takes the strongest of their lights. */
export const ARC_LIGHTS = [
  'finished',
  'untried',
  'suspended',
  'waiting',
  'path',
  'unwound',
  'failed',
  'cut',
  'taken',
  'saved',
  'ran',
] as const;
export type ArcLight = (typeof ARC_LIGHTS)[number];
export type StateLight = 'current' | 'waiting';

export interface LitParts {
  readonly arcs: ReadonlyMap<string, ArcLight>;
  readonly states: ReadonlyMap<string, StateLight>;
}

/** A light's name in words, and the sign that takes the place of the priority: ✓, ✗, −, ↓, ←, ‖ or ▷. */
export const VERDICTS: Record<ArcLight, { readonly words: string; readonly sign?: string }> = {
  finished: { words: 'of a finished visit' },
  untried: { words: 'still to try' },
  suspended: { words: 'of a waiting level' },
  path: { words: 'on the path' },
  taken: { words: 'taken', sign: 'M-3.2 0.2L-1 2.6L3.2-2.6' },
  failed: { words: 'failed', sign: 'M-2.6-2.6L2.6 2.6M-2.6 2.6L2.6-2.6' },
  cut: { words: 'ruled out', sign: 'M-3.2 0H3.2' },
  waiting: { words: 'waiting on the stack', sign: 'M0-3.4V3.2M-2.8 0.6L0 3.4L2.8 0.6' },
  unwound: { words: 'given up', sign: 'M3.4 0H-3.2M-0.6-2.8L-3.4 0L-0.6 2.8' },
  saved: { words: 'has a saved test or action', sign: 'M-1.7-2.8V2.8M1.7-2.8V2.8' },
  ran: { words: 'its saved test or action ran', sign: 'M-1.5-2.4L2.6 0L-1.5 2.4Z' },
};

export const STATE_WORDS: Record<StateLight, string> = {
  current: 'present state',
  waiting: 'waits for a pop',
};

/** The signs after a label, as path data. */
export const MARKS = { test: 'M0-3.6L3.2 0L0 3.6L-3.2 0Z', actions: 'M-2.2-2.2H2.2V2.2H-2.2Z' };

/**
 * What a step lights up, on the page and in figures. Each light below replaces those before it: the current level
 * comes before the levels that wait, and what the step did before both. Each stage of a cascade has a present state.
 */
export function litParts(view: StepView): LitParts {
  const arcs = new Map<string, ArcLight>();
  const states = new Map<string, StateLight>();
  const light = (ids: readonly (string | null)[], how: ArcLight) => {
    for (const id of ids) if (id !== null) arcs.set(id, how);
  };
  const { stages = [] } = view;
  for (const { path } of [...stages, view]) light(path, 'finished');
  // At the end every visit has finished, and there is no present state.
  if (view.kind === 'end' && !view.islands) return { arcs, states };
  for (const { onStack, taken, failed, state } of stages) {
    light(onStack.suspended, 'suspended');
    light(onStack.waiting, 'waiting');
    light(onStack.current, 'path');
    light(taken, 'taken');
    light([failed], 'failed');
    states.set(state, 'current');
  }
  if (view.afterParse) light(view.unwound, 'finished');
  light(
    view.alternatives.filter(({ onCurrentLevel }) => onCurrentLevel).map(({ arc }) => arc),
    'untried',
  );
  light(view.onStack.suspended, 'suspended');
  light(view.onStack.waiting, 'waiting');
  light(view.onStack.current, 'path');
  if (!view.afterParse) light(view.unwound, 'unwound');
  if (view.kind === 'fail' || view.kind === 'error') light([view.arc], view.cut ? 'cut' : 'failed');
  if (view.kind === 'push') light([view.arc], 'waiting');
  if (view.kind === 'take' || view.kind === 'pop' || view.kind === 'parse')
    light([view.arc, view.resumedArc], 'taken');

  if (view.islands) {
    const { saved, ran, ends } = view.islands;
    light(saved, 'saved');
    // Those that failed are listed first.
    for (const { arc, passed } of ran.toReversed()) arcs.set(arc, passed > 0 ? 'ran' : 'failed');
    for (const state of [...ends, ...ran.map(({ state: name }) => keyOf(name))]) states.set(state, 'current');
    return { arcs, states };
  }
  for (const { state } of view.levels.slice(1)) states.set(state, 'waiting');
  states.set(view.state, 'current');
  return { arcs, states };
}
