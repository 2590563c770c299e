import { malformedForm } from '../../diagnostics/grammar.ts';
import { lispFault } from '../../diagnostics/lisp.ts';
import { valueOf } from '../../grammar/configuration.ts';
import { spellingOf, type Features, type Word } from '../../grammar/lexicon.ts';
import type { Machine } from '../../grammar/machine.ts';
import { declared, type Code, type Declared, type Dialect, type SpecialForm } from '../../lisp/dialect.ts';
import { equal } from '../../lisp/lists.ts';
import { printBrief } from '../../lisp/printer.ts';
import { symbolKey, toValue, unquoted, type Syntax } from '../../lisp/syntax.ts';
import { elements, eql, keyOf, truth, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../building/builder.ts';
import {
  faulty,
  note,
  readRegister,
  readStar,
  useRegister,
  type Context,
} from '../building/register-forms.ts';
import { nameOf, namesIn } from '../document/shapes.ts';
import { actionForms, constant, setStar } from './actions.ts';
import { asList, compileBuildq } from './buildq.ts';

const isStar = (form: Syntax | undefined) => symbolKey(form && unquoted(form)) === '*';

const sameWord = (a: Value, b: Value) =>
  eql(a, b) || (typeof a === 'string' && typeof b === 'string' && keyOf(a) === keyOf(b));

function ofCurrentWord(
  form: Syntax,
  context: Context,
  read: (word: Word) => Value,
  ahead = 0,
): Code<Machine> {
  note(context, 'reads-input', form);
  if (ahead > 0) note(context, 'looks-ahead', form);
  return (m) => {
    const word = m.wordAt(ahead > 0 ? m.after(m.position) : m.position);
    return word === undefined ? null : read(word);
  };
}

/** A form with no arguments that asks something of the position in the sentence. */
export const inputTest = (holds: (m: Machine) => boolean, input = ''): Declared<Machine> =>
  declared.notes((form, context) => (note(context, 'reads-input', form, input), (m) => truth(holds(m))));

function currentFeatures(m: Machine): Features | undefined {
  if (m.grammar.options.lastingStar) return m.carry.sense?.features;
  return (m.sense ?? m.wordAt(m.position))?.features;
}

export function woodsDialect(builder: DialectHost): Dialect<Machine> {
  const { lexicon, options } = builder;

  const getr: SpecialForm<Machine> = (form, context) => {
    const { 1: name, 2: levels, 3: extra } = form.items;
    if (isStar(name)) return readStar(name!, context);
    const register =
      name &&
      !extra &&
      useRegister(
        builder,
        context,
        unquoted(name),
        ...(levels ? (['reads', 'reads-above'] as const) : (['reads'] as const)),
      );
    if (!register) return faulty(context, malformedForm(form, '(GETR REGISTER) or (GETR REGISTER LEVELS)'));
    if (!levels) return readRegister(register);
    const count = context.compile(levels);
    return (m, frame) => {
      const wanted = count(m, frame);
      let level = m.level!;
      if (wanted !== null && typeof wanted !== 'number' && keyOf(spellingOf(wanted) ?? '') !== 'T') {
        throw lispFault(
          levels,
          `GETR needs a number of levels, T or NIL, and got ${printBrief(wanted, m.upperCase, 60)}`,
        );
      }
      const stack = [m.registers];
      // A level that only joins conjuncts is not one of the writer's.
      for (; level.parent; level = level.parent)
        if (!level.arc!.from.implied) stack.push(level.parentRegisters);
      m.steps += stack.length;
      const top = stack.length - 1;
      const up =
        typeof wanted !== 'number'
          ? wanted
            ? top
            : 0
          : options.levelsCountFromTop
            ? top + 1 - wanted
            : wanted;
      return valueOf(stack[up] ?? null, register);
    };
  };

  const nullr: SpecialForm<Machine> = (form, context) => {
    if (form.items.length === 2 && isStar(form.items[1])) {
      const star = readStar(form.items[1]!, context);
      return (m, frame) => truth(star(m, frame) === null);
    }
    const register =
      form.items.length === 2 && useRegister(builder, context, unquoted(form.items[1]!), 'reads');
    if (!register) return faulty(context, malformedForm(form, '(NULLR REGISTER)'));
    return (m) => truth(valueOf(m.registers, register) === null);
  };

  const cat: SpecialForm<Machine> = (form, context) => {
    const names = form.items.slice(1).flatMap(namesIn);
    if (names.length === 0 || names.some((name) => nameOf(name) === undefined))
      return faulty(context, malformedForm(form, '(CAT CATEGORY)'));
    for (const name of names) note(context, 'category', name, nameOf(name));
    const categories = names.map((name) => lexicon.category(nameOf(name)!));
    return ofCurrentWord(form, context, (word) =>
      truth(
        categories.some(({ index, name }) =>
          // A category first named in the debugger is newer than the word's table.
          index < word.byCategory.length
            ? word.byCategory[index]
            : word.senses.some((sense) => keyOf(sense.category) === keyOf(name)),
        ),
      ),
    );
  };

  const wrd: SpecialForm<Machine> = (form, context) => {
    const spellings = form.items
      .slice(1)
      .flatMap(namesIn)
      .map((word) => spellingOf(toValue(word)) ?? 'NIL');
    if (spellings.length === 0) return faulty(context, malformedForm(form, '(WRD WORD)'));
    const keys = spellings.map(keyOf);
    return ofCurrentWord(form, context, (word) => truth(keys.includes(word.key)));
  };

  const getf: SpecialForm<Machine> = (form, context) => {
    const { 0: head, 1: feature, 2: word, 3: extra } = form.items;
    const name = feature && nameOf(unquoted(feature));
    if (name === undefined || extra)
      return faulty(
        context,
        malformedForm(form, `(${builder.source(head!)} FEATURE) or (GETF FEATURE WORD)`),
      );
    const key = keyOf(name);
    note(context, 'feature', unquoted(feature!), name);
    if (!word) {
      note(context, 'reads-sense', form);
      return (m) => currentFeatures(m)?.get(key)?.value ?? null;
    }
    const code = context.compile(word);
    return (m, frame) => {
      const spelling = spellingOf(code(m, frame));
      return spelling === undefined ? null : (lexicon.word(spelling).features.get(key)?.value ?? null);
    };
  };

  const overlap =
    (wanted: boolean): SpecialForm<Machine> =>
    (form, context) => {
      if (form.items.length !== 3)
        return faulty(context, malformedForm(form, `(${builder.source(form.items[0]!)} SET SET)`));
      const [first, second] = [context.compile(form.items[1]!), context.compile(form.items[2]!)];
      return (m, frame) => {
        const [as, bs] = [elements(asList(first(m, frame))), elements(asList(second(m, frame)))];
        m.steps += as.length * bs.length;
        const common = m.steps > m.maxSteps || as.some((a) => bs.some((b) => equal(a, b, m, form, sameWord)));
        return truth(common === wanted);
      };
    };

  const typed = (symbol: Syntax, context: Context) => ofCurrentWord(symbol, context, (word) => word.typed);

  return {
    forms: new Map<string, Declared<Machine>>([
      ...actionForms(builder),
      ['GETR', declared.notes(getr)],
      ['NULLR', declared.notes(nullr)],
      ['CAT', declared.notes(cat)],
      ['WRD', declared.notes(wrd)],
      ['GETF', declared.notes(getf)],
      ['GETM', declared.notes(getf)],
      ['OVERLAP', declared.compares(overlap(true))],
      ['DISJOINT', declared.compares(overlap(false))],
      ['BUILDQ', declared.notes((form, context) => compileBuildq(builder, form, context))],
      ['NEXTWRD', declared.notes((form, context) => ofCurrentWord(form, context, (word) => word.value, 1))],
      ['ENDOFSENTENCE', inputTest(({ position, words }) => position >= words.length)],
      ['COMMENT', declared.pure(() => constant(null))],
    ]),
    variables: new Map([
      ['*', declared.notes(readStar)],
      ['*WORD', declared.notes(typed)],
      ['LEX', declared.notes(typed)],
    ]),
    setters: new Map([['*', setStar]]),
    freeVariable: (symbol, context) => readRegister(useRegister(builder, context, symbol, 'reads')!),
  };
}
