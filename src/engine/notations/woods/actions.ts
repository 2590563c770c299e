import { malformedForm } from '../../diagnostics/grammar.ts';
import { lispFault } from '../../diagnostics/lisp.ts';
import { bind, valueOf } from '../../grammar/configuration.ts';
import type { Register } from '../../grammar/grammar.ts';
import { spellingOf } from '../../grammar/lexicon.ts';
import { inSequence, type Machine } from '../../grammar/machine.ts';
import { declared, type Code, type Declared, type SpecialForm } from '../../lisp/dialect.ts';
import { printBrief } from '../../lisp/printer.ts';
import { isSymbol, symbolKey, toValue, unquoted, type Syntax } from '../../lisp/syntax.ts';
import { Cons, keyOf, list, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../building/builder.ts';
import { abort, faulty, note, readRegister, useRegister, type Context } from '../building/register-forms.ts';
import { asList, joiner } from './buildq.ts';

type Store = (m: Machine, register: Register, value: Value) => void;

export const STORES: Record<'sets' | 'sends' | 'lifts', Store> = {
  sets: (m, register, value) => void (m.registers = bind(register, value, m.registers)),
  sends: (m, register, value) => void (m.carry = { ...m.carry, sent: bind(register, value, m.carry.sent) }),
  lifts: (m, register, value) =>
    void (m.carry = { ...m.carry, lifted: bind(register, value, m.carry.lifted) }),
};

/** A register's old values are kept, so each new one takes about this much memory. */
const CONSES_IN_A_BINDING = 2;

/** A closure made beside the code that is kept would keep the whole compiler with it. */
const compileAll = (context: Context, forms: readonly Syntax[]) => forms.map((form) => context.compile(form));

export function setStar(symbol: Syntax, value: Code<Machine>, context: Context): Code<Machine> {
  note(context, 'sets-star', symbol);
  return (m, frame) => {
    m.star = value(m, frame);
    if (m.grammar.options.lastingStar) m.carry = { ...m.carry, star: m.star };
    return m.star;
  };
}

/** The forms that change registers and the hold list, or fail the arc. */
export function actionForms(builder: DialectHost): [string, Declared<Machine>][] {
  const setter =
    (kind: keyof typeof STORES, quotes: boolean): SpecialForm<Machine> =>
    (form, context) => {
      const { 0: head, 1: name } = form.items;
      const values = form.items.slice(2);
      const copies = values.length === 0 && kind !== 'sets' && !quotes;
      // SNePS makes a list of several forms.
      const wellFormed =
        name && (values.length === 1 || copies || (values.length > 1 && builder.options.addSplices));
      const codes = quotes ? values.map(toValue).map(constant) : compileAll(context, values);
      const given: Code<Machine> | undefined =
        codes.length > 1 ? (m, frame) => list(codes.map((code) => code(m, frame))) : codes[0];
      if (given && kind === 'sets' && symbolKey(name) === '*') return setStar(name!, given, context);
      const register =
        wellFormed &&
        (copies
          ? useRegister(builder, context, unquoted(name), 'reads', kind)
          : useRegister(builder, context, unquoted(name), kind));
      if (!register) return faulty(context, malformedForm(form, `(${builder.source(head!)} REGISTER VALUE)`));
      const code = given ?? readRegister(register);
      const store = STORES[kind];
      const price = (CONSES_IN_A_BINDING + values.length) * context.consPrice;
      return (m, frame) => {
        const value = code(m, frame);
        m.steps += price;
        store(m, register, value);
        return value;
      };
    };

  const adder =
    (side: 'left' | 'right'): SpecialForm<Machine> =>
    (form, context) => {
      const { 0: head, 1: name } = form.items;
      const values = form.items.slice(2);
      const codes = compileAll(context, values);
      const register =
        name && values.length > 0 && useRegister(builder, context, unquoted(name), 'reads', 'sets');
      if (!register) return faulty(context, malformedForm(form, `(${builder.source(head!)} REGISTER VALUE)`));
      const { addSplices } = builder.options;
      const join = joiner(context, form);
      const price = (CONSES_IN_A_BINDING + values.length) * context.consPrice;
      const [only] = codes;
      const additions: Code<Machine> = (m, frame) => {
        if (!addSplices && codes.length === 1) return new Cons(only!(m, frame), null);
        const items = codes.map((code) => code(m, frame));
        return addSplices
          ? items.reduceRight((rest: Value, item) => join(m, asList(item), rest), null)
          : list(items);
      };
      return (m, frame) => {
        const added = additions(m, frame);
        const old = asList(valueOf(m.registers, register));
        const value = side === 'left' ? join(m, added, old) : join(m, old, added);
        m.steps += price;
        STORES.sets(m, register, value);
        return value;
      };
    };

  const hold: SpecialForm<Machine> = (form, context) => {
    const [, first, second, extra] = form.items;
    if (!first || extra) return faulty(context, malformedForm(form, '(HOLD VALUE) or (HOLD TYPE VALUE)'));
    const type = second && (isSymbol(first) ? constant(first.value) : context.compile(first));
    const code = context.compile(second ?? first);
    note(context, 'holds', form);
    const price = CONSES_IN_A_BINDING * context.consPrice;
    return (m, frame) => {
      const named = type?.(m, frame);
      const value = code(m, frame);
      const name = spellingOf(named ?? (value instanceof Cons ? value.car : null));
      if (name === undefined) {
        throw lispFault(
          form,
          `HOLD needs a type, or a list that begins with one, and got ${printBrief(named ?? value, m.upperCase, 60)}`,
        );
      }
      m.steps += price;
      m.carry = { ...m.carry, held: { type: keyOf(name), value, depth: m.level!.depth, next: m.carry.held } };
      return value;
    };
  };

  const verify: SpecialForm<Machine> = (form, context) => {
    if (form.items.length !== 2) return faulty(context, malformedForm(form, '(VERIFY TEST)'));
    const [test, fail] = [context.compile(form.items[1]!), abort(form, context)];
    return (m, frame) => test(m, frame) ?? fail(m, frame);
  };

  const body =
    (from: number): SpecialForm<Machine> =>
    (form, context) =>
      inSequence(form.items.slice(from).map((inner) => context.compile(inner))) ?? constant(null);

  return [
    ['SETR', declared.notes(setter('sets', false))],
    ['SETRQ', declared.notes(setter('sets', true))],
    ['SENDR', declared.notes(setter('sends', false))],
    ['SENDRQ', declared.notes(setter('sends', true))],
    ['LIFTR', declared.notes(setter('lifts', false))],
    ['ADDL', declared.notes(adder('left'))],
    ['ADDR', declared.notes(adder('right'))],
    ['HOLD', declared.notes(hold)],
    ['ABORT', declared.notes(abort)],
    ['VERIFY', declared.notes(verify)],
    ['SCOPE', declared.pure(body(2))],
    ['!', declared.pure(body(1))],
  ];
}

export const constant =
  (value: Value): Code<Machine> =>
  () =>
    value;
