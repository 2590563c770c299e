// Which problems are listed. A file that is missing is known by what it holds, as the text has no names of files.
import type { Diagnostic, Report } from '../../../diagnostics/diagnostic.ts';
import { missingLunarFile } from '../../../diagnostics/lunar.ts';
import { headKey, isList, symbolKey, walk, type Syntax } from '../../../lisp/syntax.ts';
import { keyOf } from '../../../lisp/values.ts';
import type { LunarSource } from '../source.ts';

interface File {
  readonly name: string;
  readonly holds: string;
  readonly isIn: (source: LunarSource) => boolean;
}

const definer = (name: string, holds: string, key: string): File => ({
  name,
  holds,
  isIn: ({ functions }) => functions.has(key),
});

const STATES: File = { name: '+atn.6', holds: 'the states', isIn: ({ states }) => states.length > 0 };

const FILES: readonly File[] = [
  STATES,
  { name: 'dict.8', holds: 'the main dictionary', isIn: ({ entries }) => entries.length > 0 },
  {
    name: '+lex.21',
    holds: 'the second dictionary and the rules of inflection',
    isIn: ({ variables }) => variables.has('MORPHTABLE'),
  },
  definer('+parse.29', 'the helpers that the arcs call', 'NPBUILD'),
  definer('+some.25', 'the helper ASSQ-CHECK-ATOMS', 'ASSQ-CHECK-ATOMS'),
  definer('+sem.25', 'the helper ASSOCNEXT', 'ASSOCNEXT'),
];

const inner = (form: Syntax | undefined) => (isList(form) ? form.items[1] : undefined);

/** Each Lisp file of the port begins by declaring the forms that quote their arguments. */
export const isHeading = (form: Syntax): boolean =>
  headKey(form) === 'IF-FOR-LISPM' && headKey(inner(inner(form))) === 'QUOTED-ARGS';

/** Any other grammar in this notation needs only its states, and its own problems say what else it lacks. */
function missingFiles(source: LunarSource): Diagnostic[] {
  const hasWords = source.entries.length + source.firstEntries.length > 0;
  const wanted = source.forms.some(isHeading) ? FILES : hasWords ? [STATES] : [];
  return wanted.filter(({ isIn }) => !isIn(source)).map(({ name, holds }) => missingLunarFile(name, holds));
}

const NAMING_ARCS = new Set<string | undefined>(['TO', 'JUMP', 'PUSH']);

/** Whether the state that is named at `start` is given to a function such as RESUMETAG, which may enter it. */
function isEnteredByLisp({ states }: LunarSource, start: number | undefined): boolean {
  const key = keyOf(states.find(({ nameSpan }) => nameSpan.start === start)?.name ?? '');
  let isGiven = false;
  for (const arc of states.flatMap(({ body }) => body))
    for (const part of isList(arc) ? arc.items.slice(1) : [])
      walk(part, (form) => {
        if (isList(form) && !NAMING_ARCS.has(headKey(form)))
          isGiven ||= form.items.some((item, i) => i > 0 && symbolKey(item) === key);
      });
  return isGiven;
}

/** Reports the files that are missing, and gives what to list for each diagnostic that is found later. */
export function reviewer(source: LunarSource, report: Report): (found: Diagnostic) => Diagnostic | null {
  const missing = source.balanced ? missingFiles(source) : [];
  missing.forEach(report);
  // All that a missing file or a stray parenthesis leads to would bury it.
  if (!source.balanced || missing.length > 0) return () => null;
  return (found) =>
    found.code === 'unreachable-state' && isEnteredByLisp(source, found.span?.start)
      ? null
      : // A fix would write its names as Common Lisp does.
        { ...found, fixes: [] };
}
