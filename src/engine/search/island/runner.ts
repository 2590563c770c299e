// Deferred evaluation of tests and actions. Each runs only if its segment has met its scope and knows all
// that it reads. Otherwise it waits: it gives `UNKNOWN`, so a test passes, and the registers that it may
// write become `UNKNOWN`. It runs when more left context is carried
// to its arc. Code that reads no context runs once for a position and a sense, and its writes are replayed for
// each segment.
//
// Invariants: code that runs sees the values that it would see from left to right, so no parse is lost. A
// fault is kept on the segment rather than thrown, since the segment may be part of no parse.
import { Fault } from '../../diagnostics/diagnostic.ts';
import { stackTooDeep } from '../../diagnostics/search.ts';
import { withCode, type Arc } from '../../grammar/arc.ts';
import type { Expression, Grammar, Register } from '../../grammar/grammar.ts';
import { hasFact, type FactKind } from '../../lisp/facts.ts';
import { slot } from '../../grammar/graph.ts';
import type { Code } from '../../lisp/dialect.ts';
import { keyOf, type Value } from '../../lisp/values.ts';
import { allBindings, bindingOf, NOTHING_CARRIED, type Binding } from '../../grammar/configuration.ts';
import type { Machine } from '../../grammar/machine.ts';
import { isWrite, UNKNOWN, write } from '../partial/abstract-value.ts';
import { flowOf, namesIn } from './flow.ts';
import { scopeBitsOf } from './scope-bits.ts';
import type { IslandStatistics, SavedRun, Segment } from './segment.ts';

/** What a test or action with no need of context did at one word, to be used by every segment that passes. */
interface Effect {
  readonly value: Value;
  readonly aborted: boolean;
  readonly writes: readonly (readonly ['sets' | 'sends' | 'lifts', Binding])[];
}

type Extended = Pick<Segment, 'firstState' | 'leftContext' | 'met' | 'idle' | 'fault'>;

/** Equal lists share one segment, so the parser cannot say whether two of them are the same list. */
export class IdentityNeeded extends Error {}

// Past this many arcs with no word, a segment may be on a cycle that only a waiting test would end.
const MOST_IDLE_ARCS = 32;

/** `SegmentChart` calls `begin` before it takes an arc, and reads `waiting` and `fault` afterwards. */
export class Runner {
  // The tests and actions of this arc that could not run, and the first fault on the path.
  waiting: Expression[] = [];
  fault: Fault | null = null;
  /** The saved tests and actions that have run since these were last taken away. */
  readonly ran: SavedRun[] = [];
  private segment!: Extended;
  /** Which sense or listed word is being tried. */
  private choice = 0;
  private readonly arcs = new Map<Arc, Arc>();

  constructor(
    private readonly grammar: Grammar,
    private readonly statistics: IslandStatistics,
  ) {}

  begin(segment: Extended, choice: number): void {
    this.segment = segment;
    this.choice = choice;
    this.fault = segment.fault;
    if (this.waiting.length > 0) this.waiting = [];
  }

  /** The arc, with Lisp that waits when it has to. */
  deferring<A extends Arc>(arc: A): A {
    return slot(this.arcs, arc, () =>
      withCode(arc, (expression) => this.deferringCode(arc, expression)),
    ) as A;
  }

  private deferringCode(arc: Arc, expression: Expression): Code<Machine> {
    const { statistics } = this;
    const { facts } = expression;
    const isReady = this.readiness(arc, expression);
    const run = this.memoised(arc, expression);
    const writes = facts.flatMap(({ kind, name }) =>
      isWrite(kind) ? [{ kind, register: this.register(name) }] : [],
    );
    const counter = expression === arc.test || expression === arc.guard ? 'savedTests' : 'savedActions';
    const waitedAt = new Set<number>();
    return (m) => {
      if (!isReady(m)) {
        this.waiting.push(expression);
        waitedAt.add(m.position);
      } else {
        if (waitedAt.has(m.position)) statistics[counter]++;
        m.beyondStructure = false;
        try {
          const value = run(m, null);
          const passed = !m.aborted && (value !== null || counter === 'savedActions');
          if (waitedAt.has(m.position))
            this.ran.push({ arc, expression, position: m.position, state: this.segment.firstState, passed });
          if (!m.beyondStructure) return value;
        } catch (error) {
          if (m.steps > m.maxSteps || !(error instanceof Fault || error instanceof RangeError)) throw error;
          if (!m.beyondStructure) this.fault ??= error instanceof Fault ? error : stackTooDeep(arc.form);
          m.callDepth = 0;
        }
        if (m.beyondStructure) {
          if (this.segment.leftContext === 'joined') throw new IdentityNeeded();
          // Its segment may never be joined.
          this.waiting.push(expression);
          m.aborted = false;
        }
      }
      for (const { kind, register } of writes) write(m, kind, register, UNKNOWN);
      return UNKNOWN;
    };
  }

  private register(name: string): Register {
    return this.grammar.registers.get(keyOf(name))!;
  }

  /** The scope is met, and all that the code reads is known. A scope alone could let it read an unknown value. */
  private readiness(arc: Arc, expression: Expression): (m: Machine) => boolean {
    const flow = flowOf(this.grammar);
    const scopes = scopeBitsOf(this.grammar);
    const scope = scopes.scopeOf(expression);
    const bit = typeof scope === 'object' ? scopes.bitOf(scope) : 0n;
    const needsJoin = scope === 'SENDR' || hasFact(expression, 'holds', 'reads-above', 'reads-all');
    const readsStar = hasFact(expression, 'reads-star');
    const readsLastingSense = this.grammar.options.lastingStar && hasFact(expression, 'reads-sense');
    const inputs = [...namesIn(expression.facts, 'reads')].map((key) => ({
      register: this.register(key),
      mayBeSetEarlier: {
        open: flow.mayBeSet(arc.from).has(key),
        begun: flow.mayBeSent(arc.from, key),
        joined: false,
      },
    }));
    return (m) => {
      const { leftContext, idle, met } = this.segment;
      if (leftContext !== 'joined') {
        if (needsJoin || idle > MOST_IDLE_ARCS || (readsLastingSense && m.carry.sense === null)) return false;
        if (leftContext === 'open' && scope && (met & bit) === 0n) return false;
      }
      for (const { register, mayBeSetEarlier } of inputs) {
        const binding = bindingOf(m.registers, register);
        if (binding === null ? mayBeSetEarlier[leftContext] : binding.value === UNKNOWN) return false;
      }
      return !readsStar || m.star !== UNKNOWN;
    };
  }

  private memoised(arc: Arc, expression: Expression): Code<Machine> {
    const run: Code<Machine> = (m) => {
      this.statistics.evaluated++;
      return expression.code(m, null);
    };
    const starVaries = arc.type === 'push' || arc.type === 'virtual';
    const context: FactKind[] = [
      'reads',
      'reads-above',
      'reads-all',
      'holds',
      ...(starVaries ? (['reads-star'] as const) : []),
      ...(this.grammar.options.lastingStar ? (['reads-sense'] as const) : []),
    ];
    if (hasFact(expression, ...context)) return run;

    const memo = new Map<number, Effect>();
    return (m) => {
      const { registers, carry } = m;
      const key = this.choice * (m.words.length + 1) + m.position;
      let effect = memo.get(key);
      if (!effect) {
        m.registers = null;
        m.carry = NOTHING_CARRIED;
        try {
          const value = run(m, null);
          const made = [
            ['sets', m.registers],
            ['sends', m.carry.sent],
            ['lifts', m.carry.lifted],
          ] as const;
          const writes = made.flatMap(([kind, bindings]) =>
            allBindings(bindings)
              .toReversed()
              .map((binding) => [kind, binding] as const),
          );
          effect = { value, aborted: m.aborted, writes };
          if (!m.beyondStructure) memo.set(key, effect);
        } finally {
          m.registers = registers;
          m.carry = carry;
        }
      }
      for (const [kind, { register, value }] of effect.writes) write(m, kind, register, value);
      m.aborted = effect.aborted;
      return effect.value;
    };
  }
}
