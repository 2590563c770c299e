// Maclisp binds every variable dynamically. So a frame's parent is that of the caller, and a name is found at run time.
import { valueSizeLimit } from '../../../diagnostics/lisp.ts';
import type { Machine } from '../../../grammar/machine.ts';
import { LIMITS } from '../../../limits.ts';
import type { Frame } from '../../../lisp/dialect.ts';
import { allocate, type NamedSpan } from '../../../lisp/procedures.ts';
import { Cons, type Value } from '../../../lisp/values.ts';

export interface Bindings extends Frame {
  readonly keys: readonly string[];
  readonly parent: Bindings | null;
  /** The conses that this test or action has copied. No configuration has them yet, so they may be changed. */
  readonly copies: Set<Cons>;
}

export function bindAll(keys: readonly string[], values: Value[], frame: Frame | null): Bindings {
  const parent = frame as Bindings | null;
  return { keys, values, parent, copies: parent?.copies ?? new Set() };
}

/** The innermost frame that binds the name. */
export function frameOf(m: Machine, frame: Frame | null, key: string): Bindings | null {
  let found = frame as Bindings | null;
  for (; found !== null && !found.keys.includes(key); found = found.parent) m.steps++;
  return found;
}

/** Arcs and helpers take parts of what may be an atom, and go on as if it were an empty list. */
export const car = (value: Value): Value => (value instanceof Cons ? value.car : null);
export const cdr = (value: Value): Value => (value instanceof Cons ? value.cdr : null);

/** A copy of a whole tree, which RPLACA and RPLACD may change. It keeps its own stack, as a tree may be deep. */
export function copyOf(m: Machine, at: NamedSpan, tree: Value, frame: Frame | null): Value {
  const { copies } = frame as Bindings;
  const unfilled: { car: Value; cdr: Value }[] = [];
  const begin = (part: Value): Value => {
    if (!(part instanceof Cons)) return part;
    if (copies.size >= LIMITS.valueSize) throw valueSizeLimit(at.span, at.name, 'a list');
    allocate(m, at, 2);
    const copy = new Cons(part.car, part.cdr);
    copies.add(copy);
    unfilled.push(copy);
    return copy;
  };
  const whole = begin(tree);
  for (let copy = unfilled.pop(); copy; copy = unfilled.pop()) {
    copy.car = begin(copy.car);
    copy.cdr = begin(copy.cdr);
  }
  return whole;
}
