import { malformedForm, reached } from '../diagnostics/lisp.ts';
import type { Fault } from '../diagnostics/diagnostic.ts';
import type { Span } from '../text/span.ts';
import { isKeyword, type Arity } from './procedures.ts';
import { isList, isNil, isSymbol, symbolKey, type SymbolSyntax, type Syntax } from './syntax.ts';

/** Thrown while compiling; the compiler turns it into a warning, and code that faults. */
export const malformed = (span: Span, problem: string): Fault => reached(malformedForm(span, problem));

export function variableName(form: Syntax | undefined, within: Span): SymbolSyntax {
  if (isSymbol(form) && form.value.key !== 'T' && !isKeyword(form.value)) return form;
  throw malformed(
    form ?? within,
    'the name of a variable must stand here: a symbol other than T, NIL or a keyword',
  );
}

export function listItems(form: Syntax | undefined, within: Span, what: string): readonly Syntax[] {
  if (isNil(form)) return [];
  if (isList(form) && !form.tail) return form.items;
  throw malformed(form ?? within, `${what} must stand here`);
}

export interface Parameter {
  readonly name: SymbolSyntax;
  readonly initial: Syntax | undefined;
  readonly supplied: SymbolSyntax | undefined;
}

/** Reads `name`, `(name initial)` and, with `most` 3, `(name initial supplied)`. */
export function parameter(form: Syntax, most: number): Parameter {
  const [name, initial, supplied, ...more] = isList(form) ? form.items : [form];
  if (more.length > 0 || (supplied && most < 3)) throw malformed(form, 'a binding is written (name value)');
  return { name: variableName(name, form), initial, supplied: supplied && variableName(supplied, form) };
}

export interface LambdaList extends Arity {
  readonly required: readonly (SymbolSyntax | LambdaList)[];
  readonly optional: readonly Parameter[];
  readonly rest: SymbolSyntax | undefined;
  readonly keys: readonly Parameter[] | undefined;
  readonly allowOtherKeys: boolean;
  readonly aux: readonly Parameter[];
}

const SECTIONS = ['', '&OPTIONAL', '&REST', '&KEY', '&ALLOW-OTHER-KEYS', '&AUX'];

/** A `pattern`, as in destructuring-bind, may nest and have a dotted tail. */
export function parseLambdaList(form: Syntax | undefined, within: Span, pattern = false): LambdaList {
  const dotted = pattern && isList(form) && form.tail ? form : undefined;
  const sections = new Map<string, Syntax[]>([['', []]]);
  let section = '';
  for (const item of dotted?.items ?? listItems(form, within, 'a list of parameters')) {
    const key = symbolKey(item)?.replace(/^&BODY$/, '&REST');
    if (!key?.startsWith('&')) sections.get(section)?.push(item);
    else if (SECTIONS.indexOf(key) > SECTIONS.indexOf(section)) sections.set((section = key), []);
    else
      throw malformed(
        item,
        'parameters may use &optional, &rest, &key and &aux, once each and in that order',
      );
  }
  const rest = dotted?.tail ? [dotted.tail] : sections.get('&REST');
  if (rest && rest.length !== 1) throw malformed(form ?? within, 'one name must follow &rest');
  const required = (sections.get('') ?? []).map((item) =>
    pattern && isList(item) ? parseLambdaList(item, item, true) : variableName(item, item),
  );
  const optional = (sections.get('&OPTIONAL') ?? []).map((item) => parameter(item, 3));
  const keys = sections.get('&KEY')?.map((item) => parameter(item, 3));
  return {
    required,
    optional,
    rest: rest && variableName(rest[0], within),
    keys,
    allowOtherKeys: sections.has('&ALLOW-OTHER-KEYS'),
    aux: (sections.get('&AUX') ?? []).map((item) => parameter(item, 2)),
    min: required.length,
    max: rest || keys ? Infinity : required.length + optional.length,
  };
}
