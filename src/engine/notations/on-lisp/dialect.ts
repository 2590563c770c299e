import { commandInLisp, malformedForm } from '../../diagnostics/grammar.ts';
import type { Binding } from '../../grammar/configuration.ts';
import type { Word } from '../../grammar/lexicon.ts';
import type { Machine } from '../../grammar/machine.ts';
import { declared, type Code, type Dialect, type SpecialForm } from '../../lisp/dialect.ts';
import type { FactKind } from '../../lisp/facts.ts';
import { STEPS_PER_CONS } from '../../lisp/procedures.ts';
import type { SymbolSyntax } from '../../lisp/syntax.ts';
import { Cons, elements, eql, list, Sym, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../building/builder.ts';
import {
  abort,
  faulty,
  note,
  readRegister,
  readStar,
  useRegister,
  type Context,
} from '../building/register-forms.ts';

const sentenceLists = new WeakMap<readonly Word[], Value>();

function sentenceList(m: Machine): Value {
  const words = m.lattice?.wholeReading[m.position] ?? m.words;
  if (!sentenceLists.has(words)) sentenceLists.set(words, list(words.map((word) => word.value)));
  return sentenceLists.get(words) as Value;
}

/** The registers as the book keeps them: an association list for each level. */
function registerLists(m: Machine): Value {
  const associations = (bindings: Binding | null) => {
    const pairs: Value[] = [];
    for (let binding = bindings; binding; binding = binding.next) {
      pairs.push(
        new Cons(new Sym(binding.register.name), binding.several ? binding.value : list([binding.value])),
      );
    }
    m.steps += (3 * pairs.length + 1) * STEPS_PER_CONS;
    return list(pairs);
  };
  const levels = [associations(m.registers)];
  for (let level = m.level; level?.parent; level = level.parent)
    levels.push(associations(level.parentRegisters));
  return list(levels);
}

function readFromLists(lists: Value, name: Sym): Value {
  const pairs = lists instanceof Cons ? elements(lists.car) : [];
  const pair = pairs.find((candidate) => candidate instanceof Cons && eql(candidate.car, name));
  const values = pair instanceof Cons ? pair.cdr : null;
  return values instanceof Cons && values.cdr === null ? values.car : values;
}

const variable = (fact: FactKind, code: Code<Machine>) =>
  declared.notes((symbol: SymbolSyntax, context: Context): Code<Machine> => {
    note(context, fact, symbol, fact === 'reads-input' ? symbol.value.key : '');
    return code;
  });

export function onLispDialect(builder: DialectHost): Dialect<Machine> {
  const getr: SpecialForm<Machine> = (form, context) => {
    const [, name, lists, extra] = form.items;
    const register = useRegister(builder, context, name, lists ? 'reads-above' : 'reads');
    if (!register || extra) return faulty(context, malformedForm(form, '(getr REGISTER)'));
    if (!lists) return readRegister(register);
    const [code, symbol] = [context.compile(lists), new Sym(register.name)];
    return (m, frame) => readFromLists(code(m, frame), symbol);
  };
  const misplaced: SpecialForm<Machine> = (form, context) =>
    faulty(context, commandInLisp(builder.source(form.items[0]!), form));
  return {
    forms: new Map([
      ['GETR', declared.notes(getr)],
      ['SETR', declared.pure(misplaced)],
      ['PUSHR', declared.pure(misplaced)],
      ['FAIL', declared.notes(abort)],
    ]),
    variables: new Map([
      ['*', declared.notes(readStar)],
      ['POS', variable('reads-input', (m) => m.lattice?.wordsBefore[m.position] ?? m.position)],
      ['*SENT*', variable('reads-input', sentenceList)],
      ['REGS', variable('reads-all', registerLists)],
    ]),
  };
}
