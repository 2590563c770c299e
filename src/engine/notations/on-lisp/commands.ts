import {
  bareCommand,
  malformedArc,
  registerReadAfterSet,
  registerSetTwice,
  unknownCommand,
} from '../../diagnostics/grammar.ts';
import { bind, bindingOf } from '../../grammar/configuration.ts';
import type { Expression, Register } from '../../grammar/grammar.ts';
import { inSequence, type Machine } from '../../grammar/machine.ts';
import type { Code } from '../../lisp/dialect.ts';
import { headKey, isList, symbolKey, walk, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { Cons, keyOf, type Value } from '../../lisp/values.ts';
import type { GrammarBuilder } from '../building/builder.ts';
import { useRegister, type Context } from '../building/register-forms.ts';
import { definesTransmit } from '../building/transmit.ts';
import { nameOf } from '../document/shapes.ts';

interface Command {
  readonly form: ListSyntax;
  readonly kind: 'SETR' | 'PUSHR' | 'PROGN' | 'TRANSMIT';
  readonly registerKey: string | null;
}

interface CompiledCommand {
  readonly value: Code<Machine>;
  readonly store: (m: Machine, value: Value) => void;
}

/**
 * The book nests an arc's commands, so they are evaluated first to last, all on the registers at entry, and
 * take effect last to first. Where that is the same as running them one by one from the last, each is an
 * action of its own, which lets a strategy run some and put off others.
 */
export function readCommands(builder: GrammarBuilder, written: readonly Syntax[]): Expression[] {
  const forms = written.flatMap(
    (form) => builder.expand(form, (key) => /^(?:SETR|PUSHR|PROGN)$/.test(key)) ?? [],
  );
  const commands = wellFormed(builder, forms);
  warnOfSurprises(builder, commands);
  if (commands.length < 2 || commands.every((command, i) => standsAlone(command, commands.slice(i + 1)))) {
    return commands.toReversed().map((command) => ({
      ...builder.assemble([command.form], (context) => runAlone(builder, context, command)),
      runs: 'together',
    }));
  }
  const together = builder.assemble(forms, (context) => {
    const compiled = commands.map((command) => compile(builder, context, command));
    return (m, frame) => {
      const values = compiled.map(({ value }) => (m.aborted ? null : value(m, frame)));
      for (let i = compiled.length - 1; i >= 0; i--) compiled[i]!.store(m, values[i] as Value);
      return null;
    };
  });
  return [{ ...together, runs: 'together' }];
}

const PLAIN_CALLS = new Set([
  'QUASIQUOTE',
  'UNQUOTE',
  'UNQUOTE-SPLICING',
  'LIST',
  'CONS',
  'APPEND',
  'CAR',
  'CDR',
  'OR',
  'AND',
  'IF',
]);

/** Whether a command's value has no effect of its own, and reads nothing that the later commands change. */
function standsAlone(command: Command, later: readonly Command[]): boolean {
  const plain = (form: Syntax | null, template: boolean): boolean => {
    if (!isList(form)) return template || symbolKey(form) !== 'REGS';
    const head = headKey(form) ?? '';
    const unquotes = head.startsWith('UNQUOTE');
    if (template && !unquotes) return [...form.items, form.tail].every((inner) => plain(inner, true));
    if (head === 'QUOTE' || form.items.length === 0) return true;
    if (head === 'GETR')
      return (
        form.items.length === 2 &&
        !later.some((other) => other.registerKey === keyOf(nameOf(form.items[1]) ?? ''))
      );
    return PLAIN_CALLS.has(head) && form.items.slice(1).every((inner) => plain(inner, head === 'QUASIQUOTE'));
  };
  return command.registerKey !== null && plain(command.form.items[2]!, false);
}

function wellFormed(builder: GrammarBuilder, forms: readonly Syntax[]): Command[] {
  const commands: Command[] = [];
  for (const [i, form] of forms.entries()) {
    if (!isList(form) || !nameOf(form.items[0])) {
      const last = ['SETR', 'PUSHR'].includes(symbolKey(form) ?? '') && forms[i + 2];
      const span = { start: form.start, end: last ? last.end : form.end };
      const fixes = last
        ? [{ title: 'Add the parentheses', edits: [{ span, text: `(${builder.source(span)})` }] }]
        : [];
      builder.report(bareCommand(builder.source(form).slice(0, 40), span, fixes));
      break;
    }
    const kind = headKey(form);
    const [head, name] = form.items;
    if (kind === 'PROGN') commands.push({ form, kind, registerKey: null });
    else if (kind === 'TRANSMIT' && !definesTransmit(builder.program))
      commands.push({ form, kind, registerKey: null });
    else if (kind !== 'SETR' && kind !== 'PUSHR')
      builder.report(unknownCommand(nameOf(head)!, head!, form, builder.source(form)));
    else if (nameOf(name) !== undefined && form.items.length === 3)
      commands.push({ form, kind, registerKey: keyOf(nameOf(name)!) });
    else
      builder.report(
        malformedArc(
          form,
          `${nameOf(head)} needs a register and one value`,
          `(${nameOf(head)} REGISTER VALUE)`,
        ),
      );
  }
  return commands;
}

function warnOfSurprises(builder: GrammarBuilder, commands: readonly Command[]): void {
  const changed = new Set<string | null>();
  const firstSet = new Map<string | null, Command>();
  for (const command of commands) {
    const { form, registerKey } = command;
    walk(form, (inner) => {
      const name =
        isList(inner) && headKey(inner) === 'GETR' && inner.items.length === 2 && nameOf(inner.items[1]);
      if (name && changed.has(keyOf(name))) builder.report(registerReadAfterSet(name, inner));
    });
    if (registerKey === null) continue;
    const winner = firstSet.get(registerKey);
    if (winner) builder.report(registerSetTwice(nameOf(form.items[1])!, form, winner.form));
    else if (command.kind === 'SETR') firstSet.set(registerKey, command);
    changed.add(registerKey);
  }
}

function compile(builder: GrammarBuilder, context: Context, { form, kind }: Command): CompiledCommand {
  if (kind === 'TRANSMIT') return { value: context.compile(form), store: () => {} };
  if (kind === 'PROGN') {
    return {
      value: inSequence(form.items.slice(1).map((inner) => context.compile(inner))) ?? (() => null),
      store: () => {},
    };
  }
  const value = context.compile(form.items[2]!);
  const register = useRegister(
    builder,
    context,
    form.items[1],
    ...(kind === 'SETR' ? (['sets'] as const) : (['reads', 'sets'] as const)),
  )!;
  if (kind === 'PUSHR') return { value, store: (m, item) => pushRegister(m, register, item) };
  return { value, store: (m, item) => void (m.registers = bind(register, item, m.registers)) };
}

function runAlone(builder: GrammarBuilder, context: Context, command: Command): Code<Machine> {
  const { value, store } = compile(builder, context, command);
  if (command.kind !== 'SETR') return (m, frame) => (store(m, value(m, frame)), null);
  const register = builder.register(nameOf(command.form.items[1])!);
  if (symbolKey(command.form.items[2]) === '*')
    return (m) => ((m.registers = bind(register, m.star, m.registers)), null);
  return (m, frame) => ((m.registers = bind(register, value(m, frame), m.registers)), null);
}

function pushRegister(m: Machine, register: Register, item: Value): void {
  const old = bindingOf(m.registers, register);
  m.registers =
    old === null
      ? bind(register, item, m.registers)
      : bind(
          register,
          new Cons(item, old.several ? old.value : new Cons(old.value, null)),
          m.registers,
          true,
        );
}
