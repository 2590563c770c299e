// Which of LUNAR's files a text lacks. Each is known by what it holds, since the text has no names of files.
import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { missingLunarFile } from '../../../diagnostics/lunar.ts';
import { headKey, isList, type Syntax } from '../../../lisp/syntax.ts';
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
const isHeading = (form: Syntax) =>
  headKey(form) === 'IF-FOR-LISPM' && headKey(inner(inner(form))) === 'QUOTED-ARGS';

/** Any other grammar in this notation needs only its states, and its own problems say what else it lacks. */
export function missingFiles(source: LunarSource): Diagnostic[] {
  const hasWords = source.entries.length + source.firstEntries.length > 0;
  const wanted = source.forms.some(isHeading) ? FILES : hasWords ? [STATES] : [];
  return wanted.filter(({ isIn }) => !isIn(source)).map(({ name, holds }) => missingLunarFile(name, holds));
}
