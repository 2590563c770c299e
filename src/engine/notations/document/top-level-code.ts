// The Lisp at the top level that is no helper or global: macros, and the calls that may fill tables.
import { Program } from '../../lisp/program.ts';
import { headKey, isList, isSymbol, symbolKey, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { isPlaceholder } from './arc-evidence.ts';
import type { Document } from './document.ts';
import type { FoundStates } from './find-states.ts';
import { isArc, isCommentForm, isLispBody, isState } from './shapes.ts';
import type { Placed } from './surroundings.ts';

const DEFINES = /^DEF(?:UN|MACRO|VAR|PARAMETER|CONSTANT|NODE)$/;

export function topLevelCode(placed: readonly Placed[]): ListSyntax[] {
  const code: ListSyntax[] = [];
  const add = (form: Syntax) => {
    if (!isList(form)) return;
    const head = headKey(form);
    if (head === 'PROGN' || head === 'EVAL-WHEN') form.items.slice(head === 'PROGN' ? 1 : 2).forEach(add);
    else code.push(form);
  };
  placed.forEach(({ form, prose }) => prose !== 'within' && add(form));
  return code;
}

export const isMacroDefinition = (form: ListSyntax): boolean =>
  headKey(form) === 'DEFMACRO' && isSymbol(form.items[1]) && !form.items.some(isPlaceholder);

/** Call when all else is sorted. A top-level `setq` has become a definition that starts where it does. */
export function addCalls(document: Document, code: readonly ListSyntax[]): void {
  const { nodes, states, entries, definitions, examples, settings } = document;
  const taken = new Set<number>();
  for (const some of [nodes, states, entries]) some.forEach(({ form }) => taken.add(form.start));
  for (const { start } of [...definitions, ...settings.values(), ...examples.map(({ span }) => span)])
    taken.add(start);
  for (const form of code.filter(({ start }) => !taken.has(start)))
    if (!DEFINES.test(headKey(form) ?? '') && !isCommentForm(form)) document.calls.push(form);
}

/** A state is known by its arcs, so one that has only calls of macros is shown to `find` with them expanded. */
export function findStatesWithMacros(
  placed: readonly Placed[],
  code: readonly ListSyntax[],
  find: (placed: readonly Placed[]) => FoundStates,
): FoundStates {
  if (!code.some(isMacroDefinition)) return find(placed);
  const program = new Program({ forms: new Map(), variables: new Map() }, () => {});
  const own = new Set<string | undefined>();
  for (const form of code) {
    if (!DEFINES.test(headKey(form) ?? '') || headKey(form) === 'DEFNODE') continue;
    program.define(form);
    own.add(symbolKey(form.items[1]));
  }
  const written = new Map<Syntax, ListSyntax>();
  const found = find(
    placed.map((each) => {
      const { form, prose } = each;
      if (!isList(form) || prose !== 'none' || own.has(headKey(form)) || isLispBody(form)) return each;
      const arcs = form.items.slice(1);
      if (!arcs.every(isList) || arcs.some(isArc) || !arcs.some((arc) => own.has(headKey(arc)))) return each;
      const shown = {
        ...form,
        items: [form.items[0]!, ...arcs.map((arc) => program.expand(arc, () => false))],
      };
      if (!isState(shown)) return each;
      written.set(shown, form);
      return { form: shown, prose };
    }),
  );
  for (const [shown, form] of written) {
    const state = found.states.get(shown);
    if (state) found.states.set(form, { ...state, form, body: form.items.slice(1) });
  }
  return found;
}
