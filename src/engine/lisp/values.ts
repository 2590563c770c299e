/** What names and words are compared by. */
export const keyOf = (name: string): string => name.toUpperCase();

/** Symbols are not interned: each keeps its own spelling, and two are `eq` when their keys are equal. */
export class Sym {
  declare readonly name: string;
  declare readonly key: string;

  constructor(name: string) {
    this.name = name;
    this.key = keyOf(name);
  }
}

export class Cons {
  // `declare` keeps the constructor to two plain stores: this is the most allocated object.
  declare readonly car: Value;
  declare readonly cdr: Value;

  constructor(car: Value, cdr: Value) {
    this.car = car;
    this.cdr = cdr;
  }
}

export class Char {
  constructor(readonly text: string) {}
}

/** A function as a value. The compiler knows how to call its subclasses. */
export abstract class Procedure {
  abstract readonly name: string;

  /** How it is shown, if not as a function. */
  get printed(): string | undefined {
    return undefined;
  }
}

/** `null` is NIL. */
export type Value = null | Sym | Cons | number | string | Char | Procedure;

export const T = new Sym('T');

export const truth = (holds: boolean): Value => (holds ? T : null);

export function list(items: readonly Value[], tail: Value = null): Value {
  let result = tail;
  for (let i = items.length - 1; i >= 0; i--) result = new Cons(items[i] as Value, result);
  return result;
}

/** The elements of a list, without a dotted tail. An atom has none. */
export function elements(value: Value): Value[] {
  const items: Value[] = [];
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
  return items;
}

export function eql(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a instanceof Sym) return b instanceof Sym && a.key === b.key;
  return a instanceof Char && b instanceof Char && a.text === b.text;
}
