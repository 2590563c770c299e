// The actions that put a phrase, or the rest of an arc, aside for later.
import { malformedForm } from '../../diagnostics/grammar.ts';
import { lispFault } from '../../diagnostics/lisp.ts';
import { noStateToPush } from '../../diagnostics/search.ts';
import { bind, currentBindings, valueOf, type Binding } from '../../grammar/configuration.ts';
import { spellingOf } from '../../grammar/lexicon.ts';
import type { Interruption, Machine } from '../../grammar/machine.ts';
import { declared, type Declared, type SpecialForm } from '../../lisp/dialect.ts';
import { printBrief } from '../../lisp/printer.ts';
import { STEPS_PER_CONS } from '../../lisp/procedures.ts';
import { toValue, type Syntax } from '../../lisp/syntax.ts';
import { Cons, elements, keyOf, list, Sym, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../building/builder.ts';
import { abort, faulty, note, useRegister } from '../building/register-forms.ts';
import { senseOf } from './senses.ts';

const RESUME = new Sym('RESUME');

function interrupt(m: Machine, descent: Interruption['descent']): null {
  m.interruption = { descent, after: null };
  m.aborted = true;
  return null;
}

function descend(m: Machine, name: Value, registers: Binding | null, form: Syntax): null {
  const entry = m.grammar.states.get(keyOf(spellingOf(name) ?? ''));
  if (!entry) throw noStateToPush(printBrief(name, m.upperCase, 60), form);
  return interrupt(m, { entry, registers });
}

const hold: SpecialForm<Machine> = (form, context) => {
  const [, phrase, features] = form.items;
  if (!phrase) return faulty(context, malformedForm(form, '(HOLD PHRASE FEATURES)'));
  const [valueCode, featureCode] = [context.compile(phrase), features && context.compile(features)];
  note(context, 'holds', form);
  return (m, frame) => {
    const value = valueCode(m, frame);
    // No VIR takes what has no head, so its level cannot pop.
    const type = keyOf(spellingOf(value instanceof Cons ? value.car : null) ?? 'NIL');
    const sense = senseOf(type, value, featureCode?.(m, frame) ?? null);
    m.steps += 2 * STEPS_PER_CONS;
    m.carry = { ...m.carry, held: { type, value, sense, depth: m.level!.depth, next: m.carry.held } };
    return value;
  };
};

const resumeTag: SpecialForm<Machine> = (form, context) => {
  const [, state] = form.items;
  if (!state) return faulty(context, malformedForm(form, '(RESUMETAG STATE)'));
  note(context, 'reads-all', form);
  const name = toValue(state);
  return (m) => {
    const registers = currentBindings(m.registers).flatMap(({ register, value }) => [
      new Sym(register.name),
      value,
    ]);
    m.steps += (registers.length + 4) * STEPS_PER_CONS;
    return list([list([RESUME, list([name, ...registers])])]);
  };
};

export function controlForms(host: DialectHost): [string, Declared<Machine>][] {
  const resume: SpecialForm<Machine> = (form, context) => {
    const named = form.items.slice(1).map((name) => useRegister(host, context, name, 'reads', 'sends'));
    const sent = named.filter((register) => register !== undefined);
    if (sent.length < named.length) return faulty(context, malformedForm(form, '(RESUME REGISTER…)'));
    note(context, 'reads-sense', form);
    return (m) => {
      const tag = m.sense?.features.get('RESUME')?.value ?? null;
      if (tag === null) return null;
      if (!(tag instanceof Cons)) throw lispFault(form, 'RESUME needs a feature that RESUMETAG has made');
      const kept = elements(tag.cdr);
      let registers: Binding | null = null;
      for (let i = 0; i + 1 < kept.length; i += 2)
        registers = bind(
          host.register(spellingOf(kept[i] as Value) ?? 'NIL'),
          kept[i + 1] as Value,
          registers,
        );
      for (const register of sent) registers = bind(register, valueOf(m.registers, register), registers);
      m.steps += kept.length;
      return descend(m, tag.car, registers, form);
    };
  };

  const push: SpecialForm<Machine> = (form, context) => {
    const [, state] = form.items;
    if (!state) return faulty(context, malformedForm(form, '(PUSH STATE)'));
    return (m) => descend(m, toValue(state), m.carry.sent, form);
  };

  return [
    ['ABORT', declared.notes(abort)],
    ['HOLD', declared.notes(hold)],
    ['RESUMETAG', declared.notes(resumeTag)],
    ['RESUME', declared.unsafe(resume)],
    ['PUSH', declared.unsafe(push)],
    // Its argument is a weight, which changes no parse.
    ['SUSPEND', declared.unsafe(() => (m: Machine) => interrupt(m, null))],
  ];
}
