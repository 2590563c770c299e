import type { Machine } from '../../../grammar/machine.ts';
import type { Dialect } from '../../../lisp/dialect.ts';
import type { DialectHost } from '../../building/builder.ts';
import { controlForms } from '../control.ts';
import { levelForms } from '../levels.ts';
import type { LunarSource } from '../source.ts';
import { Library } from './compiler.ts';
import { commonFunction, listFunction } from './functions.ts';
import { LEFT_OUT, registerForms, VARIABLES, wordForms, type Words } from './primitives.ts';
import { SPECIAL_FORMS } from './special-forms.ts';

/** It loads the functions that arcs reach by itself, so the program needs none of the files' definitions. */
export function lunarDialect(
  host: DialectHost,
  { functions, variables }: Pick<LunarSource, 'functions' | 'variables'>,
  words: Words,
): Dialect<Machine> {
  const forms = new Map([
    ...SPECIAL_FORMS,
    ...registerForms(host),
    ...wordForms(words),
    ...controlForms(host),
    ...levelForms(host),
    ...LEFT_OUT,
  ]);
  const library = new Library({
    forms,
    variables: VARIABLES,
    builtIn: listFunction,
    fallback: commonFunction,
    functions,
    constants: variables,
  });
  return { forms, variables: VARIABLES, compile: (form, context) => library.compile(form, context) };
}
