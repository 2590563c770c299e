import type { Arc, PushArc } from './arc.ts';
import type { Register, State } from './grammar.ts';
import type { Sense } from './lexicon.ts';
import type { Value } from '../lisp/values.ts';

// All of these are immutable and share structure, which makes backtracking and stepping back free.

/** A register's value, in front of the older ones. */
export interface Binding {
  readonly register: Register;
  readonly value: Value;
  /** The book's registers hold a list, and show a single element bare. True if `value` is that list. */
  readonly several: boolean;
  readonly next: Binding | null;
}

export const bind = (register: Register, value: Value, next: Binding | null, several = false): Binding => ({
  register,
  value,
  several,
  next,
});

export function bindingOf(bindings: Binding | null, register: Register): Binding | null {
  let binding = bindings;
  while (binding !== null && binding.register !== register) binding = binding.next;
  return binding;
}

export function valueOf(bindings: Binding | null, register: Register): Value {
  const binding = bindingOf(bindings, register);
  return binding === null ? null : binding.value;
}

/** Newest first, old values included. */
export function allBindings(bindings: Binding | null): Binding[] {
  const all: Binding[] = [];
  for (let binding = bindings; binding; binding = binding.next) all.push(binding);
  return all;
}

/** The latest binding of each register, in the order in which they were first set. */
export function currentBindings(bindings: Binding | null): Binding[] {
  const latest = new Map<Register, Binding>();
  for (let binding = bindings; binding; binding = binding.next) {
    const current = latest.get(binding.register) ?? binding;
    latest.delete(binding.register);
    latest.set(binding.register, current);
  }
  return [...latest.values()].toReversed();
}

/** The hold list, newest first. */
export interface Held {
  /** In upper case. */
  readonly type: string;
  readonly value: Value;
  /** The depth of the level that held it. */
  readonly depth: number;
  /** The features that it was held with, where a notation has those. */
  readonly sense?: Sense;
  readonly next: Held | null;
}

/** What a stage of a cascade has handed to the next, newest first. */
export interface Transmitted {
  readonly value: Value;
  readonly before: Transmitted | null;
  /** How many there are, with this one. */
  readonly count: number;
}

/** What few arcs change, kept apart so that a configuration stays small. */
export interface Carry {
  readonly held: Held | null;
  /** Waiting for this level's next push, and for its pop. */
  readonly sent: Binding | null;
  readonly lifted: Binding | null;
  /** A lasting `*`, when it is not the current word, and the sense that a category arc last took. */
  readonly star: Value | undefined;
  readonly sense: Sense | null;
  readonly transmitted: Transmitted | null;
}

export const NOTHING_CARRIED: Carry = {
  held: null,
  sent: null,
  lifted: null,
  star: undefined,
  sense: null,
  transmitted: null,
};

/** One use of a sub-network, and what waits above it. */
export interface Level {
  readonly entry: State;
  readonly from: number;
  /** The top is 0. */
  readonly depth: number;
  /** The push that began it; null at the top, as `parent` is. */
  readonly arc: PushArc | null;
  readonly parent: Level | null;
  readonly parentRegisters: Binding | null;
  readonly parentLifted: Binding | null;
  /** What it began with. */
  readonly received: Binding | null;
  readonly held: Held | null;
}

export interface Configuration {
  readonly state: State;
  readonly position: number;
  readonly registers: Binding | null;
  readonly level: Level;
  readonly carry: Carry;
  /** Arcs followed since the last word was consumed. */
  readonly idle: number;
  /** The arc that led here, and from where. Unless paths are kept, `previous` goes back only to the last word. */
  readonly arc: Arc | null;
  readonly previous: Configuration | null;
}

export function firstConfiguration(state: State, position = 0): Configuration {
  const level: Level = {
    entry: state,
    from: position,
    depth: 0,
    arc: null,
    parent: null,
    parentRegisters: null,
    parentLifted: null,
    received: null,
    held: null,
  };
  return {
    state,
    position,
    registers: null,
    level,
    carry: NOTHING_CARRIED,
    idle: 0,
    arc: null,
    previous: null,
  };
}

/** The same, before another word. At the very start, its level begins there too. */
export const atPosition = (configuration: Configuration, position: number): Configuration =>
  configuration.arc ? { ...configuration, position } : firstConfiguration(configuration.state, position);

const latestOnly = (bindings: Binding | null): Binding | null =>
  currentBindings(bindings).reduce<Binding | null>((next, binding) => ({ ...binding, next }), null);

export const withoutOldValues = ({
  registers,
  carry,
}: Configuration): Pick<Configuration, 'registers' | 'carry'> => ({
  registers: latestOnly(registers),
  carry: { ...carry, sent: latestOnly(carry.sent), lifted: latestOnly(carry.lifted) },
});
