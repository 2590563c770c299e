import { litParts, type ArcLight, type StateLight } from '../../../../diagram/step-lights.ts';
import type { StepView } from '../../../../engine/trace/step-view.ts';
import type { Fork } from '../../../session/stores/selection.ts';

/** A token's journey along one arc. A step's trips take turns. */
export interface Trip {
  readonly kind: 'across' | 'leftwards' | 'halfway' | 'onward' | 'bounce' | 'unwind' | 'rewind';
  readonly step: number;
  readonly delayMs: number;
  readonly durationMs: number;
}

export interface Lights {
  readonly arcs: ReadonlyMap<string, ArcLight>;
  readonly states: ReadonlyMap<string, StateLight>;
  readonly trips: ReadonlyMap<string, Trip>;
}

const LONGEST_JOURNEY_MS = 700;

function journeyOf({
  kind,
  cut,
  arc,
  resumedArc,
  unwound,
  afterParse,
  islands,
}: StepView): [string | null, Trip['kind']][] {
  if (islands?.kind === 'extend-left') return islands.added.map((each) => [each, 'leftwards']);
  if (kind === 'backtrack')
    return [...new Set(unwound)].map((each) => [each, afterParse ? 'rewind' : 'unwind']);
  if (kind === 'fail') return cut ? [] : [[arc, 'bounce']];
  // A push stops halfway, and the pop that answers it finishes the arc.
  if (kind === 'push') return [[arc, 'halfway']];
  if (kind === 'pop')
    return [
      [arc, 'across'],
      [resumedArc, 'onward'],
    ];
  return kind === 'take' || kind === 'parse' ? [[arc, 'across']] : [];
}

function tripsOf(view: StepView, stepMs: number): Map<string, Trip> {
  const journey = journeyOf(view);
  const durationMs = Math.min(LONGEST_JOURNEY_MS, stepMs * 0.8) / journey.length;
  const trips = new Map<string, Trip>();
  journey.forEach(([arc, kind], turn) => {
    if (arc !== null) trips.set(arc, { kind, step: view.index, delayMs: turn * durationMs, durationMs });
  });
  return trips;
}

export const pathLights = (path: readonly string[]): Lights => ({
  arcs: new Map(path.map((arc) => [arc, 'path'])),
  states: new Map(),
  trips: new Map(),
});

/** The choice as the search meets it: it takes the earlier parse's arc, and leaves the other to try. */
export const forkLights = ({ shared, state, earlier, later }: Fork): Lights => ({
  arcs: new Map([...pathLights(shared).arcs, [later, 'untried'], [earlier, 'taken']]),
  states: new Map([[state, 'current']]),
  trips: new Map(),
});

/** What a step lights up. `stepMs` is null when the step is not to be animated. */
export function stepLights(view: StepView, stepMs: number | null): Lights {
  return { ...litParts(view), trips: stepMs === null ? new Map() : tripsOf(view, stepMs) };
}
