import type { Report } from '../diagnostics/diagnostic.ts';
import { malformedSetting, malformedState, misspeltDefinition, skippedForm } from '../diagnostics/grammar.ts';
import { nearest } from '../diagnostics/suggest.ts';
import type { Example } from '../grammar/example.ts';
import { headKey, isList, unquoted, type ListSyntax, type Syntax } from '../lisp/syntax.ts';
import { nameOf, type StateForm } from './builder.ts';
import { readExample } from './examples.ts';

/** The forms of a text, sorted by what their shape says they are. */
export interface Document {
  readonly nodes: StateForm[];
  readonly definitions: ListSyntax[];
  readonly examples: Example[];
  start: Syntax | null;
}

const DEFINITIONS = ['DEFUN', 'DEFVAR', 'DEFPARAMETER', 'DEFCONSTANT'];
const KNOWN_HEADS = ['defnode', 'defun', 'defvar', 'defparameter', 'defconstant', 'example', 'with-parses'];
// Near to a known head, and meant as they are.
const OTHER_LISP = new Set(['=DEFUN', 'DEFMACRO', 'DEFPROP', 'DEFCONST']);

export function sortForms(forms: readonly Syntax[], report: Report): Document {
  const document: Document = { nodes: [], definitions: [], examples: [], start: null };
  const skipped = new Map<string, Syntax[]>();

  const holdsNodes = (form: Syntax): boolean =>
    isList(form) &&
    headKey(form) !== 'DEFMACRO' &&
    form.items.some((item) => headKey(item) === 'DEFNODE' || holdsNodes(item));

  const sort = (form: Syntax, wrapped: boolean): void => {
    const head = headKey(form) ?? '';
    if (!isList(form)) return wrapped ? undefined : skip('text outside parentheses', form);
    const [first, second, ...rest] = form.items;
    if (head === 'DEFNODE') {
      const name = nameOf(second);
      if (name === undefined) return report(malformedState(form));
      document.nodes.push({ form, name, nameSpan: second!, body: rest });
    } else if (head !== 'DEFUN' && holdsNodes(form)) {
      for (const item of form.items) sort(item, true);
    } else if (DEFINITIONS.includes(head)) {
      document.definitions.push(form);
    } else if (head === 'EXAMPLE' || head === 'WITH-PARSES') {
      const example = readExample(form, report);
      if (example) document.examples.push(example);
    } else if (head === 'START') {
      if (second && nameOf(unquoted(second)) !== undefined && rest.length === 0)
        document.start = unquoted(second);
      else report(malformedSetting(form, '(start NAME)'));
    } else {
      const guess = head && !OTHER_LISP.has(head) && nearest(head, KNOWN_HEADS);
      if (guess) report(misspeltDefinition(nameOf(first)!, guess, first!));
      else if (!wrapped) skip(head ? `"${nameOf(first)}"` : 'this list', first ?? form);
    }
  };

  function skip(name: string, place: Syntax): void {
    if (!skipped.has(name)) skipped.set(name, []);
    skipped.get(name)!.push(place);
  }

  for (const form of forms) sort(form, false);
  for (const [name, places] of skipped) report(skippedForm(name, places));
  return document;
}
