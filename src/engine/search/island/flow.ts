// Static relations of a grammar, each found by reachability over its arcs and, where it is asked often,
// memoised. They ignore tests, so they say what may happen, not what will.
import { targetOf, factsOf, type Arc, type PushArc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { reachable, slot } from '../../grammar/graph.ts';
import { hasFact, type Fact, type FactKind } from '../../lisp/facts.ts';
import { keyOf } from '../../lisp/values.ts';

/** The keys of the names in facts of these kinds. */
export const namesIn = (facts: readonly Fact[], ...kinds: FactKind[]): Set<string> =>
  new Set(facts.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => keyOf(name)));

const flows = new WeakMap<Grammar, Flow>();

export function flowOf(grammar: Grammar): Flow {
  if (!flows.has(grammar)) flows.set(grammar, new Flow(grammar));
  return flows.get(grammar)!;
}

const NONE: readonly never[] = [];

/** What can come before what in a grammar, and which registers can get where: the relations of section 2.1. */
export class Flow {
  /** Whether a send may wait for a later push, so that a segment open on the left cannot know what it sends. */
  readonly sendsEarly: boolean;
  private readonly into = new Map<State | null, Arc[]>();
  private readonly pushes = new Map<State | null, PushArc[]>();
  private readonly earlySends: Set<string>;
  private readonly everLifts: boolean;
  private readonly lefts = new Map<State, Set<State>>();
  private readonly levels = new Map<State, Set<State>>();
  private readonly lifts = new Map<State, Set<string>>();
  private readonly sends = new Map<State, Set<string>>();
  private readonly setBefore = new Map<State, Set<string>>();
  private readonly callers = new Map<State, PushArc[]>();
  private readonly looksUp = new Map<State, { held: boolean; registers: boolean }>();

  constructor(grammar: Grammar) {
    for (const arc of grammar.arcs) {
      slot(this.into, arc.to, () => []).push(arc);
      if (arc.type === 'push') slot(this.pushes, targetOf(arc), () => []).push(arc);
    }
    const early = grammar.arcs.flatMap((arc) =>
      targetOf(arc) ? arc.actions.flatMap((action) => action.facts) : factsOf(arc),
    );
    this.earlySends = namesIn(early, 'sends');
    this.everLifts = hasFact({ facts: grammar.arcs.flatMap(factsOf) }, 'lifts');
    this.sendsEarly = this.earlySends.size > 0;
  }

  arcsInto(state: State): readonly Arc[] {
    return this.into.get(state) ?? NONE;
  }

  pushesTo(state: State): readonly PushArc[] {
    return this.pushes.get(state) ?? NONE;
  }

  /** The states that a level can be in, if it begins at `entry`. */
  level(entry: State): Set<State> {
    return slot(this.levels, entry, () => reachable([entry], (state) => state.arcs.map((arc) => arc.to)));
  }

  /** The pushes that a pop from this state may return to. */
  returnsFrom(state: State): readonly PushArc[] {
    return slot(this.callers, state, () => [...this.leftOf(state)].flatMap((entry) => this.pushesTo(entry)));
  }

  liftedTo(arc: Arc): ReadonlySet<string> {
    const target = targetOf(arc);
    if (!target || !this.everLifts) return new Set();
    return slot(this.lifts, target, () =>
      namesIn(
        [...this.level(target)].flatMap((state) => state.arcs.flatMap(factsOf)),
        'lifts',
      ),
    );
  }

  sentTo(state: State): ReadonlySet<string> {
    return slot(this.sends, state, () => {
      const pushes = this.pushesTo(state);
      return new Set([
        ...namesIn(pushes.flatMap(factsOf), 'sends'),
        ...(pushes.length > 0 ? this.earlySends : []),
      ]);
    });
  }

  /** Whether a register may have been sent to the level of a state. */
  mayBeSent(state: State, register: string): boolean {
    return [...this.leftOf(state)].some((entry) => this.sentTo(entry).has(register));
  }

  /** The registers that may have a value from before the actions of an arc of this state. */
  mayBeSet(state: State): ReadonlySet<string> {
    return slot(this.setBefore, state, () => {
      const left = [...this.leftOf(state)];
      const arcs = [...left.flatMap((earlier) => this.arcsInto(earlier)), ...state.arcs.filter(targetOf)];
      const set = arcs.flatMap((arc) => [...namesIn(factsOf(arc), 'sets'), ...this.liftedTo(arc)]);
      return new Set([...set, ...left.flatMap((entry) => [...this.sentTo(entry)])]);
    });
  }

  /** Whether a level that begins here, or one below it, takes held items or reads the registers above it. */
  dependenceOf(entry: State): { held: boolean; registers: boolean } {
    return slot(this.looksUp, entry, () => {
      const arcs = [
        ...reachable([entry], (state) => state.arcs.flatMap((arc) => [arc.to, targetOf(arc)])),
      ].flatMap((state) => state.arcs);
      return {
        held: arcs.some((arc) => arc.type === 'virtual'),
        registers: hasFact({ facts: arcs.flatMap(factsOf) }, 'reads-above', 'reads-all'),
      };
    });
  }

  /** The states of its level that can come before a state, and itself. */
  leftOf(state: State): Set<State> {
    return slot(this.lefts, state, () =>
      reachable([state], (later) => this.arcsInto(later).map((arc) => arc.from)),
    );
  }
}
