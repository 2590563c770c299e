// LUNAR's files as the rest of the workbench sees a text, with the workbench's own forms among them.
import type { Report } from '../../../diagnostics/diagnostic.ts';
import { malformedSetting } from '../../../diagnostics/grammar.ts';
import { headKey, isList, symbolKey, unquoted, type ListSyntax, type Syntax } from '../../../lisp/syntax.ts';
import { keyOf } from '../../../lisp/values.ts';
import { spanOf } from '../../../text/span.ts';
import { emptyDocument, type Document } from '../../document/document.ts';
import { readExample } from '../../document/examples.ts';
import { nameOf } from '../../document/shapes.ts';
import type { OwnReading } from '../../notation.ts';
import type { LunarSource } from '../source.ts';
import { isHeading } from './problems.ts';

export function documentOfSource(source: LunarSource, report: Report): Document {
  const document: Document = {
    ...emptyDocument(),
    states: source.states.map((state) => ({ ...state, network: null })),
    own: { functions: [...source.functions.values()], words: [...source.firstEntries, ...source.entries] },
  };
  const start = source.variables.get('START');
  if (start && source.states.some(({ name }) => keyOf(name) === symbolKey(start)))
    document.settings.set('START', { ...spanOf(start), kind: 'list', items: [start, start], tail: null });
  // START is the word at the head of a dictionary entry too.
  const entries = new Set<Syntax>(source.entries);
  for (const form of source.forms) if (isList(form) && !entries.has(form)) addOwnForm(document, form, report);
  return document;
}

function addOwnForm({ examples, settings }: Document, form: ListSyntax, report: Report): void {
  const head = headKey(form);
  if (head === 'EXAMPLE') {
    const example = readExample(form, report);
    if (example) examples.push(example);
  } else if (head === 'START' || head === 'NOTATION') {
    if (form.items.length === 2 && nameOf(unquoted(form.items[1]!)) !== undefined) settings.set(head, form);
    else report(malformedSetting(form, `(${head.toLowerCase()} NAME)`));
  }
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

export function signsOf(
  text: string,
  { forms, entries, firstEntries, functions }: LunarSource,
): OwnReading['signs'] {
  // Maclisp has no such comment.
  if (/^#\|/m.test(text)) return 'none';
  const states = forms
    .filter((form) => headKey(form) === 'DEFINEG-GRAMMAR')
    .map(({ start, end }) => text.slice(start, end))
    .join('\n');
  const isPort = functions.size > 0 && forms.some((form) => headKey(form)?.startsWith('IF-FOR-'));
  // Prose may have a remark in brackets, but then most of its forms are words.
  const hasWords = firstEntries.length > 0 || entries.length > forms.filter((form) => !isList(form)).length;
  // Where most slashes end a name, they escape nothing: the states are Woods's in a wrapper of that name.
  const escapes = count(states, /\/\//g) - count(states, /[^/]\/[\s)]/g);
  if (escapes < 0) return 'none';
  if (escapes > 0 || forms.some(isHeading)) return 'sure';
  if (!isPort && !hasWords) return 'none';
  return states ? 'sure' : 'weak';
}
