import { malformedForm } from '../../diagnostics/grammar.ts';
import type { Machine } from '../../grammar/machine.ts';
import { declared, type Dialect, type SpecialForm } from '../../lisp/dialect.ts';
import { STEPS_PER_CONS } from '../../lisp/procedures.ts';
import type { Program } from '../../lisp/program.ts';
import { symbolKey } from '../../lisp/syntax.ts';
import type { Document } from '../document/document.ts';
import type { DialectHost } from './builder.ts';
import { faulty, note } from './register-forms.ts';

type DialectOf = (host: DialectHost) => Dialect<Machine>;

const transmit: SpecialForm<Machine> = (form, context) => {
  if (form.items.length !== 2) return faulty(context, malformedForm(form, '(TRANSMIT VALUE)'));
  const code = context.compile(form.items[1]!);
  note(context, 'transmits', form);
  return (m, frame) => {
    const value = code(m, frame);
    const before = m.carry.transmitted;
    m.steps += STEPS_PER_CONS;
    m.carry = { ...m.carry, transmitted: { value, before, count: (before?.count ?? 0) + 1 } };
    return value;
  };
};

/** Every notation has TRANSMIT. A function hides a form of the dialect, but a macro would be hidden by it. */
export function withTransmit(dialectOf: DialectOf, { macros }: Document): DialectOf {
  if (macros.some(({ items }) => symbolKey(items[1]) === 'TRANSMIT')) return dialectOf;
  return (host) => {
    const dialect = dialectOf(host);
    return { ...dialect, forms: new Map(dialect.forms).set('TRANSMIT', declared.notes(transmit)) };
  };
}

/** A function or a macro of that name keeps its meaning. */
export const definesTransmit = (program: Program<Machine>): boolean =>
  program.macroForm('TRANSMIT') !== undefined || program.helperNames.some((name) => /^transmit$/i.test(name));
