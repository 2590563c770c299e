import { pushesComputed, targetOf, type Arc } from './arc.ts';
import type { State } from './grammar.ts';
import { addTo, cyclicGroups } from './graph.ts';

/** The states from which a level can pop, by arcs that `usable` allows. */
export function statesThatPop(states: readonly State[], usable: (arc: Arc) => boolean): Set<State> {
  const popping = new Set<State>();
  const waiting = new Map<State, Arc[]>();
  // An arc waits for one state at a time: where it goes on, and then where it pushes to.
  const consider = (arc: Arc) => {
    if (popping.has(arc.from)) return;
    const target = targetOf(arc);
    if (arc.to && !popping.has(arc.to)) addTo(waiting, arc.to, arc);
    else if (target && !popping.has(target)) addTo(waiting, target, arc);
    else if (arc.type === 'pop' || arc.to || target) popping.add(arc.from);
  };
  const begin = (arc: Arc) => usable(arc) && consider(arc);
  for (const state of states) state.arcs.forEach(begin);
  for (const state of popping) waiting.get(state)?.forEach(consider);
  return popping;
}

export interface EmptyCycles {
  /** Groups of states on one level, and groups that a push leads back into. */
  readonly level: State[][];
  readonly left: State[][];
}

/**
 * Where the arcs that `usable` allows can go round. It should allow only arcs that may consume nothing.
 * `suspects` are the states that may lie on such a cycle.
 */
export function emptyCycles(
  states: readonly State[],
  usable: (arc: Arc) => boolean,
  suspects = states,
): EmptyCycles {
  const nullable = statesThatPop(states, usable);
  const successors = (state: State, withPushes: boolean): State[] => {
    const next: State[] = [];
    for (const arc of state.arcs) {
      if (!usable(arc)) continue;
      const target = targetOf(arc);
      if (arc.to && (!target || nullable.has(target))) next.push(arc.to);
      if (target && withPushes) next.push(target);
    }
    return next;
  };
  const groups = cyclicGroups(suspects, (state) => successors(state, true));
  const left = groups.filter((group) => {
    const members = new Set<State | null>(group);
    return group.some(({ arcs }) => arcs.some((arc) => usable(arc) && members.has(targetOf(arc))));
  });
  return { level: cyclicGroups(groups.flat(), (state) => successors(state, false)), left };
}

/** Marks the states at which a search has to watch for an endless cycle. */
export function markCycles(states: readonly State[]): void {
  const { level, left } = emptyCycles(states, (arc) => arc.move !== 'consume');
  for (const state of level.flat()) state.mayCycle = true;
  const pushesAnywhere = states.some((state) => state.arcs.some(pushesComputed));
  for (const state of pushesAnywhere ? states : left.flat()) state.mayLeftRecurse = true;
}
