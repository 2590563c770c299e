import { arithmetic, toNumber } from './builtins/numbers.ts';
import { constantValue, gather, NIL, type Op } from './code.ts';
import type { Compiler } from './compiler.ts';
import { car, cdr, identical } from './lists.ts';
import type { Site } from './procedures.ts';
import { Cons, eql, list, Sym, T, type Value } from './values.ts';

/** Evaluates `items` in order and conses them onto `tail`, with no array unless there are many. */
export function consChain(items: readonly Op[], tail: Op): Op {
  const { 0: a = NIL, 1: b = NIL, 2: c = NIL, 3: d = NIL } = items;
  const first = constantValue(a);
  const end = constantValue(tail);
  if (items.length === 0) return tail;
  if (items.length > 32) {
    const values = gather(items);
    return (m, f) => list(values(m, f), tail(m, f));
  }
  if (end !== undefined && first !== undefined) {
    if (items.length === 2) return (m, f) => new Cons(first, new Cons(b(m, f), end));
    if (items.length === 3) return (m, f) => new Cons(first, new Cons(b(m, f), new Cons(c(m, f), end)));
    if (items.length === 4)
      return (m, f) => new Cons(first, new Cons(b(m, f), new Cons(c(m, f), new Cons(d(m, f), end))));
  }
  if (end !== undefined) {
    if (items.length === 1) return (m, f) => new Cons(a(m, f), end);
    if (items.length === 2) return (m, f) => new Cons(a(m, f), new Cons(b(m, f), end));
  }
  if (items.length === 1 && first !== undefined) return (m, f) => new Cons(first, tail(m, f));
  if (items.length === 1) return (m, f) => new Cons(a(m, f), tail(m, f));
  const rest = consChain(items.slice(2), tail);
  if (first !== undefined) return (m, f) => new Cons(first, new Cons(b(m, f), rest(m, f)));
  return (m, f) => new Cons(a(m, f), new Cons(b(m, f), rest(m, f)));
}

function sameAs(code: Op, known: Value): Op {
  if (!(known instanceof Sym)) return (m, f) => (eql(code(m, f), known) ? T : null);
  const { key } = known;
  return (m, f) => {
    const value = code(m, f);
    return value instanceof Sym && value.key === key ? T : null;
  };
}

/** `member` of a quoted list of symbols, which is how a grammar lists words. */
function memberOfSymbols(item: Op, known: Value | undefined): Op | undefined {
  if (!(known instanceof Cons)) return undefined;
  const tails = new Map<string, Value>();
  let rest: Value = known;
  for (; rest instanceof Cons && rest.car instanceof Sym; rest = rest.cdr)
    if (!tails.has(rest.car.key)) tails.set(rest.car.key, rest);
  if (rest !== null) return undefined;
  return (m, f) => {
    const value = item(m, f);
    return value instanceof Sym ? (tails.get(value.key) ?? null) : null;
  };
}

function binary(a: Op, b: Op, at: Site): Op | undefined {
  const [left, right] = [constantValue(a), constantValue(b)];
  switch (at.name) {
    case 'equal':
      if (right instanceof Sym) return sameAs(a, right);
      return left instanceof Sym ? sameAs(b, left) : undefined;
    case 'eq':
    case 'eql':
      if (right !== undefined) return sameAs(a, right);
      return left === undefined ? (m, f) => (identical(m, a(m, f), b(m, f)) ? T : null) : sameAs(b, left);
    case 'member':
    case 'memq':
      return memberOfSymbols(a, right);
    case '+':
    case '-':
    case '*': {
      const operation = at.name;
      return (m, f) => arithmetic(m, at, operation, a(m, f), b(m, f));
    }
    case '=':
      return (m, f) => (toNumber(m, at, a(m, f)) === toNumber(m, at, b(m, f)) ? T : null);
    case '<':
      return (m, f) => (toNumber(m, at, a(m, f)) < toNumber(m, at, b(m, f)) ? T : null);
    case '>':
      return (m, f) => (toNumber(m, at, a(m, f)) > toNumber(m, at, b(m, f)) ? T : null);
    default:
      return undefined;
  }
}

/** Code of its own for the commonest calls, which saves going through the built-in. */
export function inline(c: Compiler, args: readonly Op[], at: Site): Op | undefined {
  const { 0: a = NIL, 1: b = NIL } = args;
  switch (at.name) {
    case 'car':
    case 'first':
      return (m, f) => car(m, at, a(m, f));
    case 'cdr':
    case 'rest':
      return (m, f) => cdr(m, at, a(m, f));
    case 'not':
    case 'null':
      return (m, f) => (a(m, f) === null ? T : null);
    case 'cons':
      return c.allocating(1, consChain([a], b));
    case 'list':
      return c.allocating(args.length, consChain(args, NIL));
    default:
      return args.length === 2 ? binary(a, b, at) : undefined;
  }
}
