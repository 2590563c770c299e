import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { reached } from '../diagnostics/lisp.ts';
import type { Code, Frame } from './dialect.ts';
import type { Runtime } from './runtime.ts';
import type { Value } from './values.ts';

/** The compiler itself needs nothing of a machine but its `Runtime`. */
export type Op = Code<Runtime>;

/** Constant code carries its value, which costs less than a weak map that holds them all. */
type Constant = Op & { value?: Value };

export function constant(value: Value): Op {
  const code: Constant = () => value;
  code.value = value;
  return code;
}

/** The value of code that is known to be constant, or undefined. */
export const constantValue = (code: Code<never>): Value | undefined => (code as Constant).value;

export const NIL = constant(null);

export const failing =
  (warning: () => Diagnostic): Op =>
  () => {
    throw reached(warning());
  };

export function sequence(codes: readonly Op[]): Op {
  const last = codes.at(-1) ?? NIL;
  const effects = codes.slice(0, -1).filter((code) => constantValue(code) === undefined);
  const [first] = effects;
  if (!first) return last;
  if (effects.length === 1)
    return (m, f) => {
      first(m, f);
      return last(m, f);
    };
  return (m, f) => {
    for (const effect of effects) effect(m, f);
    return last(m, f);
  };
}

/** Evaluates each in order, into a fresh array. */
export function gather(codes: readonly Op[]): (m: Runtime, f: Frame | null) => Value[] {
  const { 0: a = NIL, 1: b = NIL, 2: c = NIL } = codes;
  if (codes.length === 1) return (m, f) => [a(m, f)];
  if (codes.length === 2) return (m, f) => [a(m, f), b(m, f)];
  if (codes.length === 3) return (m, f) => [a(m, f), b(m, f), c(m, f)];
  return (m, f) => {
    const values: Value[] = [];
    for (const code of codes) values.push(code(m, f));
    return values;
  };
}
