// The parser's own forms and variables: registers, BUILDQ, and questions about words.
import { lispFault } from '../../../diagnostics/lisp.ts';
import { buildqArguments } from '../../../diagnostics/woods.ts';
import { valueOf } from '../../../grammar/configuration.ts';
import type { Register } from '../../../grammar/grammar.ts';
import { spellingOf } from '../../../grammar/lexicon.ts';
import type { Machine } from '../../../grammar/machine.ts';
import { declared, type Declared } from '../../../lisp/dialect.ts';
import type { FactKind } from '../../../lisp/facts.ts';
import { malformed } from '../../../lisp/lambda-list.ts';
import { makeList } from '../../../lisp/lists.ts';
import { STEPS_PER_CONS } from '../../../lisp/procedures.ts';
import {
  headKey,
  isList,
  isNil,
  symbolKey,
  toValue,
  type SymbolSyntax,
  type Syntax,
} from '../../../lisp/syntax.ts';
import { Cons, elements, eql, keyOf, list, Sym, T, truth, type Value } from '../../../lisp/values.ts';
import type { DialectHost } from '../../building/builder.ts';
import { note, readRegister, readStar, useRegister } from '../../building/register-forms.ts';
import { nameOf } from '../../document/shapes.ts';
import { STORES } from '../../woods/actions.ts';
import { featureListOf, sensePair } from '../senses.ts';
import type { LunarDictionary } from '../words/dictionary.ts';
import { nextWordOf, remainingWords } from '../words/input.ts';
import type { Maclisp, Op } from './compiler.ts';
import { joined, memq } from './functions.ts';
import { special } from './special-forms.ts';

export type Words = Pick<LunarDictionary, 'property' | 'senses'>;

function registerOf(host: DialectHost, c: Maclisp, name: Syntax, ...kinds: FactKind[]): Register {
  const register = useRegister(host, c, name, ...kinds);
  if (!register) throw malformed(name, 'the name of a register must stand here');
  return register;
}

function buildq(host: DialectHost, c: Maclisp, [template, ...args]: readonly Syntax[], head: Syntax): Op {
  const at = { name: 'BUILDQ', span: head };
  let used = 0;
  const compile = (piece: Syntax | null): Op => {
    const key = symbolKey(piece);
    if (key === '*') return readStar(piece!, c);
    if (key === '#') return c.compile(args[used++]);
    if (key === '+') {
      const name = args[used++];
      return name ? readRegister(registerOf(host, c, name, 'reads')) : () => null;
    }
    if (!isList(piece)) return () => piece && piece.value;
    const appends = headKey(piece) === '@';
    const parts = piece.items.slice(appends ? 1 : 0).map(compile);
    const tail = compile(piece.tail);
    return (m, frame) => {
      const values = parts.map((part) => part(m, frame));
      return (appends ? joined : makeList)(m, at, values, tail(m, frame));
    };
  };
  const code = compile(template!);
  if (used !== args.length) c.report(buildqArguments(head, used, args.length));
  return code;
}

export function registerForms(host: DialectHost): [string, Declared<Machine>][] {
  // The original gives its whole list of registers, so these are true even when the value is NIL.
  const setter = (key: string, kind: 'sets' | 'sends') =>
    special(key, 2, 2, (c, [name, given]) => {
      const register = registerOf(host, c, name!, kind);
      const quoted = key.endsWith('Q') ? toValue(given!) : undefined;
      const code = quoted === undefined ? c.compile(given) : () => quoted;
      return (m, frame) => {
        const value = code(m, frame);
        m.steps += 2 * STEPS_PER_CONS;
        STORES[kind](m, register, value);
        return T;
      };
    });

  const adder = (key: string) =>
    special(key, 2, 2, (c, [name, given], form) => {
      const [register, code] = [registerOf(host, c, name!, 'reads', 'sets'), c.compile(given)];
      const at = { name: key, span: form };
      return (m, frame) => {
        const old = valueOf(m.registers, register);
        const item = code(m, frame);
        const value = key === 'ADDL' ? new Cons(item, old) : joined(m, at, [old], list([item]));
        m.steps += 3 * STEPS_PER_CONS;
        STORES.sets(m, register, value);
        return null;
      };
    });

  return [
    setter('SETR', 'sets'),
    setter('SETRQ', 'sets'),
    setter('SENDR', 'sends'),
    setter('SENDRQ', 'sends'),
    adder('ADDL'),
    adder('ADDR'),
    special('BUILDQ', 1, Infinity, (c, args, form) => buildq(host, c, args, form.items[0]!)),
  ];
}

/** The keys of a name, or of a list of names. */
function keysIn(c: Maclisp, form: Syntax, kind: 'category' | 'feature'): string[] {
  return (isList(form) ? form.items : [form]).map((item) => {
    const name = nameOf(item);
    if (name === undefined) throw malformed(item, `the name of a ${kind} must stand here`);
    note(c, kind, item, name);
    return keyOf(name);
  });
}

export function wordForms(words: Words): [string, Declared<Machine>][] {
  const listedIn = (key: string, property: string) =>
    special(key, 1, 2, (c, [item, place], form) => {
      const [wanted, word, at] = [toValue(item!), c.place(place, form), { name: key, span: form }];
      return (m, frame) => memq(m, at, wanted, words.property(word(m, frame), property));
    });

  return [
    // It asks about the word itself, whatever `*` holds.
    special('CAT', 1, 1, (c, [names], form) => {
      const keys = keysIn(c, names!, 'category');
      const written = toValue(names!);
      note(c, 'reads-input', form);
      return (m) => {
        const senses = m.wordAt(m.position)?.senses ?? [];
        for (const [i, key] of keys.entries()) {
          const sense = senses.find(({ category }) => keyOf(category) === key);
          if (sense) return written instanceof Cons ? list(elements(written).slice(i)) : sensePair(sense);
        }
        return null;
      };
    }),
    special('WRD', 1, 2, (c, [given, place], form) => {
      const [wanted, word, at] = [toValue(given!), c.place(place, form), { name: 'WRD', span: form }];
      if (isList(given) && !isNil(given)) return (m, frame) => memq(m, at, word(m, frame), wanted);
      return (m, frame) => truth(eql(word(m, frame), wanted));
    }),
    special('GETF', 1, 1, (c, [name], form) => {
      const [key = ''] = keysIn(c, name!, 'feature');
      note(c, 'reads-sense', form);
      return (m) => m.sense?.features.get(key)?.value ?? null;
    }),
    special('CHECKF', 2, 2, (c, [category, features], form) => {
      const [[key = ''], wanted] = [keysIn(c, category!, 'category'), keysIn(c, features!, 'feature')];
      note(c, 'reads-star', form);
      return (m) =>
        truth(words.senses(m.star, key).some((sense) => wanted.some((name) => sense.features.has(name))));
    }),
    special('GETROOT', 2, 2, (c, [place, category], form) => {
      const [word, [key = '']] = [c.place(place, form), keysIn(c, category!, 'category')];
      return (m, frame) => words.senses(word(m, frame), key)[0]?.root ?? null;
    }),
    listedIn('RFEAT', 'FEATURES'),
    listedIn('MARKER', 'MARKERS'),
    special('GET', 2, 2, (c, args) => {
      const [word, property] = [c.compile(args[0]), c.compile(args[1])];
      return (m, frame) => words.property(word(m, frame), keyOf(spellingOf(property(m, frame)) ?? ''));
    }),
    special('NEXTWRD', 0, 0, (c, _, form) => {
      note(c, 'reads-input', form);
      note(c, 'looks-ahead', form);
      return nextWordOf;
    }),
  ];
}

const refused = (key: string, reason: string) =>
  special(key, 0, Infinity, (_, __, form) => () => {
    throw lispFault(form, `${key} cannot be run: ${reason}`);
  });

const misplaced = (key: string) =>
  special(key, 0, Infinity, (_, __, form) => {
    throw malformed(form, `${key} must be one of the arc's own actions, not a part of another form`);
  });

/** These hide the files' definitions, which belong to the original's interpreter and search. */
export const LEFT_OUT = [
  // The head of a phrase is only passed to SEMNET, which is always true.
  special('HEAD', 1, 1, () => () => null),
  refused('INTERP', 'the semantic interpreter is not part of this notation'),
  refused('PARSEPARENS', 'the original does not define it either'),
  misplaced('TO'),
  misplaced('JUMP'),
];

/** Newest first. Each item is a phrase followed by its features, and NIL marks the start of a level. */
function holdList(m: Machine): Value[] {
  const items: Value[] = [];
  let { held } = m.carry;
  for (let { depth } = m.level!; depth >= 0; depth--) {
    for (; held && held.depth >= depth; held = held.next)
      items.push(new Cons(held.value, featureListOf(held.sense ?? null)));
    if (depth > 0) items.push(null);
  }
  return items;
}

/** The states that wait for a push, nearest first. */
function waitingStates(m: Machine): Value[] {
  const names: Value[] = [];
  for (let level = m.level; level?.arc; level = level.parent) names.push(new Sym(level.arc.from.name));
  return names;
}

const variable = (kinds: FactKind[], read: (m: Machine, symbol: SymbolSyntax) => Value) =>
  declared.notes<Machine, SymbolSyntax>((symbol, context) => {
    for (const kind of kinds) note(context, kind, symbol);
    return (m) => read(m, symbol);
  });

const listOf = (items: (m: Machine) => Value[]) => (m: Machine, span: SymbolSyntax) =>
  makeList(m, { name: span.value.name, span }, items(m));

export const VARIABLES = new Map<string, Declared<Machine, SymbolSyntax>>([
  ['*', variable(['reads-star'], (m) => m.star)],
  ['LEX', variable(['reads-input'], (m) => m.wordAt(m.position)?.value ?? null)],
  ['STRING', variable(['reads-input', 'looks-ahead'], remainingWords)],
  ['FEATURES', variable(['reads-sense'], (m) => featureListOf(m.sense))],
  ['STACK', variable([], listOf(waitingStates))],
  ['HOLD', variable([], listOf(holdList))],
  // Whether to interpret each phrase as it is found.
  ['SIFLAG', variable([], () => null)],
]);
