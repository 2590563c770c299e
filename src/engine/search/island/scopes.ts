// Scope analysis, by the five passes of chapter 5 of Carroll (1982). For each network it finds the tests and
// actions that depend on one another through registers, and from that how far left a segment must reach
// before each can run. `docs/islands.md` lists where the rules here wait longer than his.
//
// Invariant: a scope only delays code. The runner also checks that all that the code reads is known, so a
// scope that is too weak, as a written one may be, does not change the parses.
import { actionsBefore, type Arc } from '../../grammar/arc.ts';
import type { Expression, Grammar, State } from '../../grammar/grammar.ts';
import { hasFact } from '../../lisp/facts.ts';
import { reachable, slot } from '../../grammar/graph.ts';
import { networksOf } from '../../grammar/networks.ts';
import { isList, symbolKey } from '../../lisp/syntax.ts';
import { keyOf } from '../../lisp/values.ts';
import { flowOf, namesIn, type Flow } from './flow.ts';
import { Precedence, unionOf, type Runs } from './precedence.ts';

/**
 * What a test or action waits for: until its segment reaches back to one of these states, to the beginning
 * of its level (`T`), or to the push that sends it registers (`SENDR`).
 */
export type Scope = readonly State[] | 'T' | 'SENDR';

export interface ScopedItem {
  readonly arc: Arc;
  readonly expression: Expression;
  readonly scope: Scope;
}

interface Item {
  readonly arc: Arc;
  /** Null for what a lower level lifts on to a push arc. */
  readonly expression: Expression | null;
  readonly registers: ReadonlySet<string>;
}

const known = new WeakMap<Grammar, ScopedItem[]>();

/** Every test and action that has to wait, by chapter 5 of Carroll (1982), in the order of the arcs. */
export function scopesOf(grammar: Grammar): readonly ScopedItem[] {
  if (!known.has(grammar)) {
    const scoped = networksOf(grammar).flatMap(({ states }) =>
      new NetworkScoper(grammar, flowOf(grammar), states).scopeAll(),
    );
    known.set(
      grammar,
      scoped.toSorted((a, b) => a.arc.index - b.arc.index),
    );
  }
  return known.get(grammar)!;
}

const uses = (item: Item, registers: ReadonlySet<string>) =>
  [...item.registers].some((register) => registers.has(register));

const strength = (scope: Scope | null) => (scope === 'SENDR' ? 3 : scope === 'T' ? 2 : scope ? 1 : 0);

class NetworkScoper {
  private readonly items: Item[];
  private readonly users = new Map<string, Item[]>();
  private order: Precedence | undefined;
  private readonly barredByUsers = new Map<string, Runs>();
  private readonly barredByDependents = new Map<string, Runs>();
  private readonly laterStates = new Map<State, Runs>();
  private readonly lists = new Map<string, State[]>();

  constructor(
    private readonly grammar: Grammar,
    private readonly flow: Flow,
    private readonly states: readonly State[],
  ) {
    this.items = states
      .flatMap((state) => state.arcs)
      .flatMap((arc) => [
        ...[arc.guard, arc.test, ...actionsBefore(arc), ...arc.actions].flatMap((expression) =>
          expression
            ? [{ arc, expression, registers: namesIn(expression.facts, 'reads', 'sets', 'sends', 'lifts') }]
            : [],
        ),
        // Pass 1.
        ...[...flow.liftedTo(arc)].map((register) => ({
          arc,
          expression: null,
          registers: new Set([register]),
        })),
      ]);
    for (const item of this.items)
      for (const register of item.registers) slot(this.users, register, () => []).push(item);
  }

  scopeAll(): ScopedItem[] {
    const { items, flow, states } = this;
    const sends = (item: Item) => item.expression !== null && hasFact(item.expression, 'sends');
    const needsLevelsAbove = ({ arc, expression }: Item) =>
      expression !== null &&
      (hasFact(expression, 'holds', 'reads-above', 'reads-all') ||
        (arc.type === 'virtual' && hasFact(expression, 'reads-star')));
    // Passes 3 and 4.
    const sendingArcs = new Set(items.filter(sends).map(({ arc }) => arc));
    const nearSends = this.dependents(
      items.filter(({ arc }) => sendingArcs.has(arc)).flatMap((item) => [...item.registers]),
    );
    const received = this.madeFrom([
      ...this.dependents(states.flatMap((state) => [...flow.sentTo(state)])),
      ...items.filter(needsLevelsAbove).flatMap((item) => [...namesIn(item.expression!.facts, 'sets')]),
    ]);

    return items.flatMap((item) => {
      const { arc, expression } = item;
      if (!expression) return [];
      const computed =
        needsLevelsAbove(item) || uses(item, received)
          ? 'SENDR'
          : uses(item, nearSends)
            ? 'T'
            : this.leftScope(item);
      const declared = this.declaredScope(expression);
      const scope = strength(computed) > strength(declared) ? computed : declared;
      return scope ? [{ arc, expression, scope }] : [];
    });
  }

  private usersOf(register: string): readonly Item[] {
    return this.users.get(register) ?? [];
  }

  /** Pass 2: these registers, and those that share an action with one of them. */
  private dependents(registers: Iterable<string>): Set<string> {
    const given = [...new Set(registers)];
    const items = new Set(given.flatMap((register) => this.usersOf(register)));
    return new Set([...given, ...[...items].flatMap((item) => [...item.registers])]);
  }

  /** The paper follows dependence for one step. A value that is sent down can travel further. */
  private madeFrom(registers: Iterable<string>): Set<string> {
    return reachable(registers, (register) =>
      this.usersOf(register).flatMap(({ expression }) =>
        expression && namesIn(expression.facts, 'reads').has(register)
          ? [...namesIn(expression.facts, 'sets')]
          : [],
      ),
    );
  }

  /**
   * Pass 5: the states that come before every arc that uses a dependent register, and after none of them. Each
   * register bars the states that do not, and that is worked out once for all that use it.
   */
  private leftScope({ arc, registers }: Item): Scope | null {
    if (registers.size === 0) return null;
    const order = (this.order ??= new Precedence(this.states));
    // The paper leaves out the loop through the arc's own state. A loop through any of these arcs is as unsafe.
    const barredBy = ({ arc: { from, to } }: Item): Runs =>
      unionOf([order.allBut(order.upTo(from)), to ? order.onward(to) : []]);
    const byUsers = (register: string) =>
      slot(this.barredByUsers, register, () => unionOf(this.usersOf(register).map(barredBy)));
    const byDependents = (register: string) =>
      slot(this.barredByDependents, register, () => unionOf([...this.dependents([register])].map(byUsers)));
    const own = arc.from;
    const later = slot(this.laterStates, own, () =>
      unionOf(own.arcs.map(({ to }) => (to ? order.onward(to) : []))),
    );

    const common = order.allBut(unionOf([later, ...[...registers].map(byDependents)]));
    if (order.has(common, own)) return null;
    if (common.length === 0) return 'T';
    return slot(this.lists, JSON.stringify(common), () =>
      order.statesOf(common).sort((a, b) => a.index - b.index),
    );
  }

  private declaredScope({ scope }: Expression): Scope | null {
    const key = symbolKey(scope);
    if (key === 'T' || key === 'SENDR') return key;
    const names = isList(scope) ? scope.items : scope ? [scope] : [];
    const states = names.flatMap((name) => this.grammar.states.get(keyOf(symbolKey(name) ?? '')) ?? []);
    return states.length > 0 ? states : null;
  }
}
