import { Fault, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Grammar, Register } from '../../grammar/grammar.ts';
import { eql, keyOf } from '../../lisp/values.ts';
import { valueOf, type Binding, type Configuration } from '../../grammar/configuration.ts';
import type { StepKind } from '../../search/search.ts';
import type { Walk } from '../../search/walk.ts';
import { triesArc } from '../../trace/step-view.ts';
import type { Trace } from '../../trace/trace.ts';
import { compileProbe, Probe } from './probe.ts';

/** A search stops when it enters a state, tries an arc, takes a word or changes a register. */
export type BreakpointKind = 'state' | 'arc' | 'word' | 'register';

export interface Breakpoint {
  readonly id: number;
  readonly kind: BreakpointKind;
  /** A state's or arc's id, a word, or a register's name. */
  readonly target: string;
  /** Lisp, or nothing. */
  readonly condition: string;
}

export interface Hit {
  readonly id: number;
  /** Why its condition gave no answer. That stops the search too, so that it is not taken for "false". */
  readonly trouble: string | null;
}

type Trigger = (kind: StepKind, before: Configuration, walk: Walk) => boolean;

const followsArc = (kind: StepKind): boolean => kind === 'take' || kind === 'push' || kind === 'pop';

function changeOf(register: Register): Trigger {
  const differs = (a: Binding | null, b: Binding | null) =>
    a !== b && !eql(valueOf(a, register), valueOf(b, register));
  return (kind, before, { configuration: { registers, level } }) => {
    if (kind === 'push')
      return differs(null, level.received) || differs(before.registers, level.parentRegisters);
    if (kind === 'pop') return differs(before.level.parentRegisters, registers);
    return kind === 'take' && differs(before.registers, registers);
  };
}

function triggerOf({ grammar, sentence }: Trace, { kind: on, target }: Breakpoint): Trigger {
  if (on === 'state') {
    const state = grammar.states.get(target);
    return (kind, _, walk) => walk.configuration.state === state && followsArc(kind);
  }
  if (on === 'arc') {
    const arc = grammar.arcs.find(({ id }) => id === target);
    return (kind, _, walk) => walk.arc === arc && triesArc(kind);
  }
  if (on === 'word') {
    const isIt = sentence.words.map(({ text }) => keyOf(text) === keyOf(target));
    return (kind, { position }, walk) =>
      walk.configuration.position > position &&
      isIt[position] === true &&
      walk.sentence === sentence &&
      followsArc(kind);
  }
  const register = grammar.registers.get(keyOf(target));
  return register ? changeOf(register) : () => false;
}

export const conditionOf = (grammar: Grammar, { condition }: Breakpoint) =>
  condition.trim() === '' ? null : compileProbe(grammar, condition);

/** Asks a breakpoint's condition, if it has one. Null if that is false. */
export function hitIf(
  id: number,
  condition: Probe | Diagnostic | null,
  walk: Walk,
  at: Configuration,
): Hit | null {
  if (!(condition instanceof Probe)) return { id, trouble: condition?.message ?? null };
  try {
    return condition.evaluate(walk, at) === null ? null : { id, trouble: null };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { id, trouble: error.diagnostic.message };
  }
}

/** Gives a function that says which breakpoints a step meets; null if none. */
export function watchFor(trace: Trace, breakpoints: readonly Breakpoint[]) {
  const watches = breakpoints.map((breakpoint) => ({
    id: breakpoint.id,
    trigger: triggerOf(trace, breakpoint),
    condition: conditionOf(trace.grammar, breakpoint),
    // Looking from before the step, `*` is the word that the arc is about.
    looksBefore: breakpoint.kind === 'arc' || breakpoint.kind === 'word',
  }));
  return (kind: StepKind, before: Configuration, walk: Walk): Hit[] | null => {
    let hits: Hit[] | null = null;
    for (const { id, trigger, condition, looksBefore } of watches) {
      if (!trigger(kind, before, walk)) continue;
      const hit = hitIf(id, condition, walk, looksBefore ? before : walk.configuration);
      if (hit) (hits ??= []).push(hit);
    }
    return hits;
  };
}

export interface BreakpointReview {
  /** Why a condition cannot be compiled, by its breakpoint's id. */
  readonly troubles: Readonly<Record<number, string>>;
  readonly registers: readonly string[];
}

export function reviewBreakpoints(grammar: Grammar, breakpoints: readonly Breakpoint[]): BreakpointReview {
  const troubles: Record<number, string> = {};
  for (const breakpoint of breakpoints) {
    const condition = conditionOf(grammar, breakpoint);
    if (condition && !(condition instanceof Probe)) troubles[breakpoint.id] = condition.message;
  }
  return { troubles, registers: [...grammar.registers.keys()].toSorted() };
}
