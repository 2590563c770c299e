import type { Grammar } from '../grammar/grammar.ts';
import { scopeText, unwrittenScopes, type UnwrittenScope } from '../language/scope-marks.ts';
import { headKey, isList, type ListSyntax, type Syntax } from '../lisp/syntax.ts';
import { isCommentForm } from '../notations/document/shapes.ts';
import { readConverted } from '../notations/read-grammar.ts';
import { notationOf } from '../notations/registry.ts';
import { applyEdits, insertion, type TextEdit } from '../text/span.ts';

/** The text with a SCOPE clause around each test and action that has to wait. All else stays, and so do arcs from macros. */
export function writeScopes(grammar: Grammar): string {
  const { name } = grammar.options;
  const asComments = notationOf(grammar).writing.scopes === 'comment';
  const parents = parentsIn(grammar.forms);
  const edits = unwrittenScopes(grammar)
    .filter(({ arc }) => !grammar.program.isInMacro(arc.form))
    .toSorted((a, b) => a.form.start - b.form.start)
    .flatMap((item) =>
      asComments ? asComment(grammar, item) : asClause(grammar, item, parents.get(item.form)),
    );
  const text = applyEdits(grammar.text, edits);
  // A SCOPE clause is one of the signs of Carroll's notation.
  return readConverted(text).options.name === name ? text : `(notation ${name})\n\n${text}`;
}

function parentsIn(forms: readonly Syntax[]): Map<Syntax, ListSyntax> {
  const parents = new Map<Syntax, ListSyntax>();
  const lists = forms.filter(isList);
  for (const list of lists) {
    for (const item of list.items) {
      parents.set(item, list);
      if (isList(item)) lists.push(item);
    }
    if (list.tail && isList(list.tail)) lists.push(list.tail);
  }
  return parents;
}

function asClause(
  { text }: Grammar,
  { arc, expression, form, scope }: UnwrittenScope,
  parent: ListSyntax | undefined,
): TextEdit[] {
  if (parent && headKey(parent) === 'SCOPE' && parent.items.length === 3)
    return [{ span: parent.items[1]!, text: scopeText(scope) }];

  // Where the test is left out, a clause around the first action would be read as the test.
  const isFirst = arc.form.items.slice(2).find((item) => !isCommentForm(item)) === form;
  const space = /\s/.test(text.charAt(form.start - 1)) ? '' : ' ';
  const test = isFirst && expression !== arc.test ? `${space}T ` : '';
  // A bracket that closes the form's parent closes the clause too.
  const close = parent?.end === form.end ? '' : ')';
  return [insertion(form.start, `${test}(SCOPE ${scopeText(scope)} `), insertion(form.end, close)];
}

/** For a notation that has no SCOPE form. A comment from an earlier run is replaced. */
function asComment({ text }: Grammar, { form, scope }: UnwrittenScope): TextEdit[] {
  const earlier = text.endsWith('|# ', form.start) ? text.lastIndexOf('#|', form.start) : -1;
  const start = earlier >= 0 && text.startsWith('#| scope ', earlier) ? earlier : form.start;
  const space = /\s/.test(text.charAt(start - 1)) ? '' : ' ';
  // A bar in a name could end the comment.
  const comment = `${space}#| scope ${scopeText(scope).replaceAll('|', '')} |# `;
  return [{ span: { start, end: form.start }, text: comment }];
}
