// Where a parenthesis is missing or one too many, as the indentation suggests. One form may hold a dozen states.
import { isList, type ListSyntax, type Syntax } from '../../../lisp/syntax.ts';
import type { Span } from '../../../text/span.ts';

const TAB = 8;
/** No layout means anything further along a line. */
const WIDEST = 200;

function columnOf(text: string, offset: number): number {
  const before = text.slice(Math.max(0, offset - WIDEST), offset);
  let column = 0;
  for (const character of before.slice(before.lastIndexOf('\n') + 1))
    column += character === '\t' ? TAB - (column % TAB) : 1;
  return column;
}

const startsLine = (text: string, previous: Span, item: Span) =>
  text.slice(previous.end, item.start).includes('\n');

/** The first list within `form` that has an item no further in than itself, and the place before that item. */
export function leftOpen(text: string, form: ListSyntax): { list: ListSyntax; at: number } | undefined {
  for (const list of form.items.filter(isList)) {
    const { items } = list;
    const outside = items.findIndex(
      (item, i) =>
        i > 0 &&
        startsLine(text, items[i - 1]!, item) &&
        columnOf(text, item.start) <= columnOf(text, list.start),
    );
    const inner = leftOpen(text, outside < 0 ? list : { ...list, items: items.slice(0, outside) });
    if (inner) return inner;
    if (outside >= 0) return { list, at: items[outside - 1]!.end };
  }
  return undefined;
}

/** The first closing parenthesis after which the next line is still indented as part of the list that it closed. */
export function closedEarly(text: string, form: Syntax): Span | undefined {
  if (!isList(form)) return undefined;
  for (const [i, item] of form.items.entries()) {
    const next = form.items[i + 1];
    const inner = closedEarly(text, item);
    if (inner) return inner;
    const isBeside = isList(item) && i > 0 && next && startsLine(text, item, next);
    if (isBeside && columnOf(text, next.start) > columnOf(text, item.start))
      return { start: item.end - 1, end: item.end };
  }
  return undefined;
}
