import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { reached } from '../../diagnostics/lisp.ts';
import type { Register } from '../../grammar/grammar.ts';
import type { Machine } from '../../grammar/machine.ts';
import type { Code, CompileContext } from '../../lisp/dialect.ts';
import type { FactKind } from '../../lisp/facts.ts';
import { symbolKey, type Syntax } from '../../lisp/syntax.ts';
import { spanOf } from '../../text/span.ts';
import { nameOf } from '../document/shapes.ts';
import type { DialectHost } from './builder.ts';

export type Context = CompileContext<Machine>;

export function note(context: Context, kind: FactKind, form: Syntax, name = ''): void {
  context.note({ kind, name, span: spanOf(form) });
}

/** A warning now, and a fault if it is ever reached. */
export function faulty(context: Context, warning: Diagnostic): Code<Machine> {
  context.report(warning);
  return () => {
    throw reached(warning);
  };
}

/** The register that `form` names, noted as used in each of these ways. */
export function useRegister(
  builder: DialectHost,
  context: Context,
  form: Syntax | undefined,
  ...kinds: FactKind[]
): Register | undefined {
  const name = nameOf(form);
  if (!form || name === undefined) return undefined;
  const span = spanOf(form);
  for (let i = 0; i < kinds.length; i++) context.note({ kind: kinds[i]!, name, span });
  return builder.register(name, symbolKey(form));
}

export const readRegister =
  (register: Register): Code<Machine> =>
  (m) => {
    for (let binding = m.registers; binding !== null; binding = binding.next) {
      if (binding.register === register) return binding.value;
    }
    return null;
  };

export function readStar(symbol: Syntax, context: Context): Code<Machine> {
  note(context, 'reads-star', symbol);
  return (m) => m.star;
}

export function abort(form: Syntax, context: Context): Code<Machine> {
  note(context, 'aborts', form);
  return (m) => m.abort(form);
}
