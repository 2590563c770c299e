// Maclisp's functions on lists. They take an atom for an empty list, where those of the common Lisp would fault.
import { lispFault } from '../../../diagnostics/lisp.ts';
import { spellingOf } from '../../../grammar/lexicon.ts';
import type { Machine } from '../../../grammar/machine.ts';
import { BUILTINS } from '../../../lisp/builtins/table.ts';
import type { Frame } from '../../../lisp/dialect.ts';
import { identical, makeList } from '../../../lisp/lists.ts';
import { checkCount, needs, spend, type NamedSpan, type Site } from '../../../lisp/procedures.ts';
import { Cons, elements, keyOf, truth, type Value } from '../../../lisp/values.ts';
import { note } from '../../building/register-forms.ts';
import { car, cdr, copyOf, type Bindings } from './bindings.ts';
import type { Language, Maclisp } from './compiler.ts';

interface Call extends NamedSpan {
  readonly compiler: Maclisp;
}

type Run = (m: Machine, at: Call, args: [Value, Value], frame: Frame | null) => Value;

/** The first tail of a list that passes the test. */
function tailWhere(m: Machine, at: NamedSpan, items: Value, test: (tail: Cons) => boolean): Value {
  for (let rest = items; rest instanceof Cons; rest = rest.cdr) {
    spend(m, at, 1);
    if (test(rest)) return rest;
  }
  return null;
}

export const memq = (m: Machine, at: NamedSpan, item: Value, items: Value): Value =>
  tailWhere(m, at, items, (tail) => identical(m, item, tail.car));

export const joined = (m: Machine, at: NamedSpan, lists: readonly Value[], end: Value): Value =>
  lists.reduceRight((rest: Value, items) => makeList(m, at, elements(items), rest), end);

const replacing =
  (part: 'car' | 'cdr'): Run =>
  (m, at, [cons, value], frame) => {
    if (!(cons instanceof Cons && (frame as Bindings).copies.has(cons)))
      throw needs(m, at, 'a part of a COPY that this same test or action has made', cons);
    const inside = new Set([value]);
    for (const next of inside) if (next instanceof Cons) inside.add(next.car).add(next.cdr);
    spend(m, at, inside.size);
    if (inside.has(cons)) throw lispFault(at.span, `${at.name} would make a list that holds itself`);
    return Object.assign(cons, { [part]: value });
  };

const isNull: Run = (_, __, [value]) => truth(value === null);

/** By name: the number of arguments, or null for any. */
const FUNCTIONS = new Map<string, [count: number | null, run: Run]>([
  ['NOT', [1, isNull]],
  ['NULL', [1, isNull]],
  ['LISTP', [1, (_, __, [value]) => truth(value instanceof Cons)]],
  ['MEMQ', [2, (m, at, [item, items]) => memq(m, at, item, items)]],
  [
    'ASSQ',
    [
      2,
      (m, at, [key, pairs]) =>
        car(tailWhere(m, at, pairs, ({ car: pair }) => pair instanceof Cons && identical(m, key, pair.car))),
    ],
  ],
  ['LAST', [1, (m, at, [items]) => tailWhere(m, at, items, (tail) => !(tail.cdr instanceof Cons))]],
  ['REVERSE', [1, (m, at, [items]) => makeList(m, at, elements(items).toReversed())]],
  ['APPEND', [null, (m, at, lists) => joined(m, at, lists.slice(0, -1), lists.at(-1) ?? null)]],
  ['COPY', [1, (m, at, [tree], frame) => copyOf(m, at, tree, frame)]],
  ['RPLACA', [2, replacing('car')]],
  ['*RPLACA', [2, replacing('car')]],
  ['RPLACD', [2, replacing('cdr')]],
  ['EVAL', [1, (m, at, [form], frame) => at.compiler.evaluate(m, form, frame, at)]],
  [
    'EVALLOC',
    [
      1,
      (m, at, [place], frame) => {
        if (place instanceof Cons) return at.compiler.evaluate(m, place, frame, at);
        const key = place === null ? '*' : keyOf(spellingOf(place) ?? '');
        if (key === '*') return m.star;
        let binding = m.registers;
        while (binding && keyOf(binding.register.name) !== key) binding = binding.next;
        return binding && binding.value;
      },
    ],
  ],
]);

/** CAR, CDR, and their compositions. */
function partOf(key: string): [number, Run] | undefined {
  const steps = /^C([AD]{1,4})R$/.exec(key)?.[1]!.split('');
  return (
    steps && [
      1,
      (_, __, [value]) => steps.reduceRight((part, step) => (step === 'A' ? car : cdr)(part), value),
    ]
  );
}

export const listFunction: Language['builtIn'] = ({ value: { key } }, given, span, compiler) => {
  const found = FUNCTIONS.get(key) ?? partOf(key);
  if (!found) return undefined;
  const [count, run] = found;
  if (count !== null) checkCount(span, key, { min: count, max: count }, given);
  const at = { name: key, span, compiler };
  return (m, args, frame) => run(m, at, args as [Value, Value], frame);
};

/** Those of the common Lisp's functions that change nothing, such as CONS, EQUAL and LENGTH. */
export const commonFunction: Language['builtIn'] = ({ value: { key } }, given, span, compiler) => {
  const found = BUILTINS.get(key);
  if (!found || found.safety === 'notes' || found.safety === 'unsafe') return undefined;
  checkCount(span, key, found, given);
  if (found.safety === 'prints') note(compiler, 'prints', span, key);
  const at: Site = {
    name: key,
    span,
    resolve() {
      throw lispFault(span, `${key} cannot be given a function in this notation`);
    },
  };
  return (m, args) => found.call(m, args, at);
};
