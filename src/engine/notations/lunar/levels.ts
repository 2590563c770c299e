// The forms that reach the registers of other levels. In LUNAR a LIFTR takes effect at once, on any level above. Here
// it waits in `Carry.lifted` and rises with each pop, so a GETR of a higher level looks at what waits too.
import { malformedForm } from '../../diagnostics/grammar.ts';
import { bindingOf, valueOf } from '../../grammar/configuration.ts';
import type { Register } from '../../grammar/grammar.ts';
import type { Machine } from '../../grammar/machine.ts';
import { declared, type Code, type Declared, type SpecialForm } from '../../lisp/dialect.ts';
import { isNil, symbolKey, type Syntax } from '../../lisp/syntax.ts';
import { truth, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../building/builder.ts';
import { faulty, readRegister, useRegister } from '../building/register-forms.ts';
import { STORES } from '../woods/actions.ts';

const lifts = new WeakMap<Register, Register[]>();

/** The name under which a value waits to be lifted by so many levels. */
function liftedBy(register: Register, levels: number): Register {
  if (!lifts.has(register)) lifts.set(register, [register]);
  const names = lifts.get(register)!;
  while (names.length < levels)
    names.push({ name: `${register.name} (${names.length + 1} levels up)`, onward: names.at(-1)! });
  return names[levels - 1]!;
}

function valueAbove(m: Machine, register: Register, levels: number): Value {
  if (levels < 0 || levels > m.level!.depth) return null;
  let [level, registers, waiting] = [m.level!, m.registers, m.carry.lifted];
  m.steps += levels;
  for (let left = levels; left > 0; left--) {
    const lifted = bindingOf(waiting, liftedBy(register, left));
    if (lifted) return lifted.value;
    [level, registers, waiting] = [level.parent!, level.parentRegisters, level.parentLifted];
  }
  return valueOf(registers, register);
}

/** A level as it is written: a number counts upwards, a negative one from the top, and T is the top. */
function levelsOf(form: Syntax | undefined, usual: number): ((m: Machine) => number) | undefined {
  if (!form || isNil(form)) return () => usual;
  if (symbolKey(form) === 'T') return (m) => m.level!.depth;
  const written = form.kind === 'atom' && form.value;
  if (typeof written !== 'number' || !Number.isInteger(written)) return undefined;
  return written >= 0 ? () => written : (m) => Math.max(0, written + m.level!.depth + 1) || -1;
}

export function levelForms(host: DialectHost): [string, Declared<Machine>][] {
  const getr: SpecialForm<Machine> = (form, context) => {
    const [head, name, where] = form.items;
    const isHere = !where || isNil(where);
    const register = useRegister(host, context, name, 'reads', ...(isHere ? [] : (['reads-above'] as const)));
    const levels = levelsOf(where, 0);
    if (!register || !levels)
      return faulty(context, malformedForm(form, `(${host.source(head!)} REGISTER LEVEL)`));
    return isHere ? readRegister(register) : (m) => valueAbove(m, register, levels(m));
  };

  const nullr: SpecialForm<Machine> = (form, context) => {
    const read = getr(form, context);
    return (m, frame) => truth(read(m, frame) === null);
  };

  const liftr: SpecialForm<Machine> = (form, context) => {
    const [, name, given, where] = form.items;
    const register = given && useRegister(host, context, name, 'lifts');
    const levels = levelsOf(where, 1);
    if (!register || !levels) return faulty(context, malformedForm(form, '(LIFTR REGISTER VALUE LEVEL)'));
    const code: Code<Machine> = context.compile(given);
    return (m, frame) => {
      const up = levels(m);
      if (up < 1 || up > m.level!.depth) return null;
      const value = code(m, frame);
      STORES.lifts(m, liftedBy(register, up), value);
      return null;
    };
  };

  return [
    ['GETR', declared.notes(getr)],
    ['NULLR', declared.notes(nullr)],
    ['LIFTR', declared.notes(liftr)],
  ];
}
