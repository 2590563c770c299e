// What LUNAR's files hold, sorted. The rest of them is the original's own machinery, and is passed over.
import type { Report } from '../../diagnostics/diagnostic.ts';
import { malformedLunarState } from '../../diagnostics/lunar.ts';
import type { Reading } from '../../lisp/reader.ts';
import { headKey, isList, symbolKey, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { isState, nameOf, type StateForm } from '../document/shapes.ts';
import { readLunarForms } from './text/reader.ts';

export interface LunarSource extends Reading {
  readonly states: StateForm[];
  /** Each DEFUN, of any kind, by its key. The last of a name counts. */
  readonly functions: Map<string, ListSyntax>;
  /** The value, as data, that a DEFINEV or a SETQ at the top level gives. A SETQ that must compute is left out. */
  readonly variables: Map<string, Syntax>;
  /** The entries of DEFINEDICT, each `(WORD property value …)`. */
  readonly firstEntries: ListSyntax[];
  /** Each `[WORD property value …]`. */
  readonly entries: ListSyntax[];
}

const PASSED_OVER = new Set<string | undefined>(['IF-FOR-LISPM', 'COMMENT', 'DECLARE', 'EXAMPLE']);

export function readLunarSource(text: string, report: Report): LunarSource {
  const source: LunarSource = {
    ...readLunarForms(text, report),
    states: [],
    functions: new Map(),
    variables: new Map(),
    firstEntries: [],
    entries: [],
  };
  for (const form of source.forms)
    if (isList(form) && text[form.start] === '[') source.entries.push(form);
    else sort(form, source, report);
  return source;
}

function sort(form: Syntax, source: LunarSource, report: Report): void {
  if (!isList(form)) return;
  const parts = form.items.slice(1);
  const head = headKey(form);
  if (head === 'IF-FOR-MACLISP') for (const part of parts) sort(part, source, report);
  else if (head === 'DEFINEG-GRAMMAR') for (const part of parts) addState(part, source, report);
  else if (head === 'DEFINEDICT') for (const entry of parts.filter(isList)) source.firstEntries.push(entry);
  else if (head === 'DEFINEV')
    for (const { items } of parts.filter(isList)) setVariable(source, items[0], items[1]);
  else if (head === 'SETQ')
    for (let i = 0; i < parts.length; i += 2) setVariable(source, parts[i], constantOf(parts[i + 1]));
  else if (head === 'DEFUN') {
    const key = symbolKey(parts[0]);
    if (key !== undefined) source.functions.set(key, form);
  } else if (!PASSED_OVER.has(head) && isState(form)) addState(form, source, report);
}

function addState(form: Syntax, { states }: LunarSource, report: Report): void {
  const [nameSpan, ...body] = isList(form) ? form.items : [];
  const name = nameOf(nameSpan);
  if (isList(form) && nameSpan && name !== undefined) states.push({ form, name, nameSpan, body });
  else report(malformedLunarState(form));
}

function setVariable({ variables }: LunarSource, name: Syntax | undefined, value: Syntax | undefined): void {
  const key = symbolKey(name);
  if (key !== undefined && value) variables.set(key, value);
}

function constantOf(form: Syntax | undefined): Syntax | undefined {
  if (isList(form)) return headKey(form) === 'QUOTE' ? form.items[1] : undefined;
  return (symbolKey(form) ?? 'T') === 'T' ? form : undefined;
}
