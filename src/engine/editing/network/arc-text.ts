import type { State } from '../../grammar/grammar.ts';
import { partsOf } from './arc-parts.ts';
import type { Draft } from './draft.ts';
import { formsIn } from './fields.ts';
import { reindent } from './page.ts';
import { caseOf, keywordsOf, neighboursOf } from './style.ts';
import type { ArcFields } from './types.ts';

const WIDTH = 80;

/** Sets a field's later lines to a margin. After a closing comment, what follows starts there too. */
export const placed = (field: string, margin: string): string =>
  reindent(field, '', margin) + (field.endsWith('\n') ? margin : '');

export const isSeveral = (words: string): boolean => (formsIn(words)?.forms.length ?? 0) > 1;

/** How the nearest arc with actions is laid out. `indent` is null if they follow on its first line. */
export function layoutNear(
  { grammar, page }: Draft,
  state: State,
): { indent: string | null; endBelow: boolean } {
  for (const arc of neighboursOf(grammar, state)) {
    const { actions, end } = partsOf(grammar, arc);
    if (!actions) continue;
    const indent = page.margin(actions.start).slice(page.margin(arc.form.start).length);
    return {
      indent: page.startsLine(actions.start) ? indent : null,
      endBelow: !!end && page.startsLine(end.start),
    };
  }
  return { indent: null, endBelow: false };
}

/** An arc that is to start at `margin`, without the `when` that holds its test in On Lisp. */
export function arcText(draft: Draft, state: State, fields: ArcFields, margin: string): string {
  const { type, label, to, test, actions, value } = fields;
  const spell = caseOf(draft.grammar, state);
  const isList = type === 'word' && isSeveral(label);
  const keyword = spell(
    isList && draft.grammar.options.name !== 'sneps' ? 'mem' : keywordsOf(draft.grammar)[type]!,
  );
  const subject = type === 'pop' ? value : type === 'jump' ? to : isList ? `(${label})` : label;
  const goesOn = type !== 'pop' && type !== 'jump';
  const third = draft.isOnLisp ? (goesOn ? to : '') : test || spell('t');
  const end = goesOn && !draft.isOnLisp ? `(${spell('to')} ${to})` : '';

  let text = `(${keyword}`;
  const add = (part: string, indent: string | null = null) => {
    if (!part) return;
    text += indent === null ? ' ' : `\n${margin}${indent}`;
    const line = text.includes('\n') ? text.slice(text.lastIndexOf('\n') + 1) : margin + text;
    text += placed(part, line.replace(/[^\t]/g, ' '));
  };
  add(subject);
  add(third);
  const near = layoutNear(draft, state);
  const isLong = actions.includes('\n') || `${margin}${text} ${actions} ${end})`.length > WIDTH;
  const indent = actions ? (near.indent ?? (isLong ? '  ' : null)) : null;
  add(actions, indent);
  add(end, near.endBelow || isLong ? indent : null);
  return `${text})`;
}

/** On Lisp has no place for a test in an arc, so the arc goes inside one. `arc` is written for the margin given to it. */
export function guarded(
  draft: Draft,
  state: State,
  test: string,
  margin: string,
  arc: (margin: string) => string,
): string {
  if (!draft.isOnLisp || !test) return arc(margin);
  const when = caseOf(draft.grammar, state)('when');
  return `(${when} ${placed(test, `${margin}      `)}\n${margin}  ${arc(`${margin}  `)})`;
}
