// Which states of a network come before which. The states are numbered so that arcs lead to higher numbers, but for
// those of a loop. What lies before or after a state is then a few runs of numbers, however many states it has.
import type { State } from '../../grammar/grammar.ts';
import { cyclicGroups } from '../../grammar/graph.ts';

/** A set of states, as runs in order that do not touch. A run stops short of `to`. */
export type Runs = readonly { readonly from: number; readonly to: number }[];

export function unionOf(sets: readonly Runs[]): Runs {
  if (sets.length === 1) return sets[0]!;
  const joined: { from: number; to: number }[] = [];
  for (const { from, to } of sets.flat().sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined;
}

const successors = (state: State): State[] => state.arcs.flatMap((arc) => arc.to ?? []);

/** The states of a loop, or one state that is in none. */
interface Group {
  readonly members: readonly State[];
  readonly earlier: Group[];
  readonly later: Group[];
  unnumberedEarlier: number;
  upTo: Runs;
  onward: Runs;
}

export class Precedence {
  private readonly numbered: State[] = [];
  private readonly numbers = new Map<State, number>();
  private readonly groups = new Map<State, Group>();

  constructor(states: readonly State[]) {
    const { groups, numbered } = this;
    for (const members of [...states.map((state) => [state]), ...cyclicGroups(states, successors)]) {
      const group = { members, earlier: [], later: [], unnumberedEarlier: 0, upTo: [], onward: [] };
      for (const member of members) groups.set(member, group);
    }
    for (const [state, group] of groups)
      for (const next of successors(state).map((each) => groups.get(each)!)) {
        if (next === group) continue;
        group.later.push(next);
        next.unnumberedEarlier = next.earlier.push(group);
      }

    // A stack keeps the numbers of a branch together.
    const ready = [...new Set(groups.values())].filter(({ earlier }) => earlier.length === 0);
    const order: Group[] = [];
    for (let group = ready.pop(); group; group = ready.pop()) {
      const from = numbered.length;
      for (const member of group.members) this.numbers.set(member, numbered.push(member) - 1);
      group.onward = [{ from, to: numbered.length }];
      group.upTo = unionOf([group.onward, ...group.earlier.map(({ upTo }) => upTo)]);
      order.push(group);
      for (const next of group.later) if (--next.unnumberedEarlier === 0) ready.push(next);
    }
    for (const group of order.reverse())
      group.onward = unionOf([group.onward, ...group.later.map(({ onward }) => onward)]);
  }

  /** The states that can come before a state, and itself. */
  upTo(state: State): Runs {
    return this.groups.get(state)!.upTo;
  }

  /** The states that can come after a state, and itself. */
  onward(state: State): Runs {
    return this.groups.get(state)!.onward;
  }

  allBut(runs: Runs): Runs {
    return [0, ...runs.map(({ to }) => to)]
      .map((from, at) => ({ from, to: runs[at]?.from ?? this.numbered.length }))
      .filter(({ from, to }) => from < to);
  }

  has(runs: Runs, state: State): boolean {
    const number = this.numbers.get(state)!;
    return runs.some(({ from, to }) => from <= number && number < to);
  }

  statesOf(runs: Runs): State[] {
    return runs.flatMap(({ from, to }) => this.numbered.slice(from, to));
  }
}
