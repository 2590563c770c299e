import { targetOf } from './arc.ts';
import type { Grammar, State } from './grammar.ts';
import { reachable } from './graph.ts';

export interface Network<Node = State> {
  readonly entry: Node;
  readonly states: Node[];
  /** In a cascade: the first stage that uses it, from 1. */
  readonly stage?: number;
}

/**
 * Divides the states into sub-networks: those joined by arcs on one level stay together. The start state's
 * comes first, then the others as they are pushed to. A cascade's come stage by stage.
 */
export function networksOf({
  states,
  arcs,
  start,
  stages,
}: Pick<Grammar, 'states' | 'arcs' | 'start' | 'stages'>): Network[] {
  return groupStates(
    [...states.values()],
    arcs,
    start,
    targetOf,
    stages.map((stage) => stage.start),
  );
}

/** The same for any graph of that shape. A state's `index` is its place in `all`. */
export function groupStates<
  Node extends { readonly index: number; readonly arcs: readonly Edge[] },
  Edge extends { readonly from: Node; readonly to: Node | null },
>(
  all: readonly Node[],
  arcs: readonly Edge[],
  start: Node | null,
  pushOf: (arc: Edge) => Node | null,
  stages: readonly Node[],
): Network<Node>[] {
  const neighbours = all.map((): Node[] => []);
  const entered = new Set<Node>();
  for (const { from, to } of arcs) {
    if (!to || to === from) continue;
    neighbours[from.index]!.push(to);
    neighbours[to.index]!.push(from);
    entered.add(to);
  }

  const networks: Network<Node>[] = [];
  const placed = new Set<Node>();
  const pushedTo = new Set(arcs.map(pushOf));
  const sources = all.filter((state) => !entered.has(state));
  for (const root of [
    ...stages,
    ...(start ? [start] : []),
    ...sources.filter((state) => !pushedTo.has(state)),
    ...sources,
    ...all,
  ]) {
    const entries = [root];
    for (const entry of entries) {
      if (placed.has(entry)) continue;
      const onward = reachable([entry], (state) => state.arcs.map((arc) => arc.to));
      const members = [...reachable(onward, (state) => neighbours[state.index]!)];
      for (const member of members) placed.add(member);
      const stage = stages.indexOf(root) + 1;
      networks.push({ entry, states: members, ...(stage > 0 && { stage }) });
      for (const member of members)
        for (const target of member.arcs.map(pushOf)) if (target) entries.push(target);
    }
  }
  return networks;
}
