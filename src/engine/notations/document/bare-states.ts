// `(NAME)` may be a state that has no arcs yet, or a call.
import { headKey, isList, symbolKey, unquoted, walk, type ListSyntax } from '../../lisp/syntax.ts';
import { keyOf } from '../../lisp/values.ts';
import type { Document } from './document.ts';
import { isBareState, isEnd, type ShapeNamed } from './shapes.ts';

/** Names that a listing calls with no arguments, alone or before a hyphen, as in `(load-dictionary)`. */
const CALLED =
  /^(?:(?:TERPRI|FRESH-LINE|EXIT|QUIT|BYE|GC|INITIALI[SZ]E|SETUP|RESET|CLEAR|CLEARREGS|LOAD|RUN|TRACE|UNTRACE)(?:-|$)|(?:INIT|MAKE|PRINT|TEST)-)/;

/** `(DEFATN MAIN (S/))` or `((S/))`: a wrapper whose states have lost all their arcs. */
export const wrapsBareStates = (form: ListSyntax, head: string) =>
  (/^DEF.*(ATN|NET|GRAMMAR)/.test(head) || isList(form.items[0])) &&
  form.items.filter(isList).every(isBareState);

/** Among the states of Woods, `(NAME)` is one unless it is a call. Among listed nodes, only if it is `wanted`. */
export function bareKinds(
  { states, nodes, entries, definitions, macros, settings, marks }: Document,
  wanted: ReadonlySet<string>,
  shapeNamed: ShapeNamed,
): (key: string) => 'node' | 'state' | 'setting' | 'other' {
  const declared = settings.get('NOTATION')?.items[1];
  const hasStates = declared
    ? shapeNamed(symbolKey(unquoted(declared))) === 'state'
    : states.length > nodes.length || (nodes.length === 0 && entries.length + marks.size > 0);
  const hasListedNodes = !hasStates && nodes.some(({ form }) => headKey(form) !== 'DEFNODE');
  const helpers = new Set(
    [...definitions.filter((form) => headKey(form) === 'DEFUN'), ...macros].map(({ items }) =>
      symbolKey(items[1]),
    ),
  );
  const defined = new Set([...states, ...nodes].map(({ name }) => keyOf(name)));
  const start = settings.get('START')?.items[1];
  const named = new Set([hasStates && start ? symbolKey(unquoted(start)) : undefined]);
  for (const { form } of states)
    walk(form, (inner) => {
      if (isList(inner) && (isEnd(inner) || headKey(inner) === 'PUSH')) named.add(symbolKey(inner.items[1]));
    });

  return (key) => {
    const isCall = helpers.has(key) || CALLED.test(key);
    if (!defined.has(key)) {
      if (hasListedNodes && wanted.has(key)) return 'node';
      if (named.has(key) || (hasStates && !isCall)) return 'state';
    }
    return key === 'START' && !isCall ? 'setting' : 'other';
  };
}
