import { insertion, type Span, type TextEdit } from '../../text/span.ts';
import { reindent, replacement, type Page } from './page.ts';

const BLANK = ' \t\r\n';

/** Puts `text`, which begins with its own separator, after an item and that item's comment. */
export function insertAfter(page: Page, item: Span, text: string): TextEdit[] {
  const trail = page.trailOf(item);
  if (!trail || trail.start === trail.end) return [insertion(item.end, text)];
  const below = text.startsWith('\n') ? text : page.breakTo(item.start) + text.trimStart();
  if (trail.start === item.end) return [insertion(trail.end, below)];
  return [insertion(item.end, page.source(trail) + below), replacement(trail, '')];
}

/** Removes an item with the comment after it, and what stands from `start` on, and closes the gap. */
export function removeItem(page: Page, item: Span, start = item.start): TextEdit[] {
  const { text } = page;
  const trail = page.trailOf(item);
  const end = trail?.start === item.end ? trail.end : item.end;
  const next = page.forward(end, BLANK);
  const remove = (from: number, to: number) => [
    replacement({ start: from, end: to }, ''),
    ...(trail && trail.start > item.end ? [replacement(trail, '')] : []),
  ];

  if (page.startsLine(start) && page.endsLine(end)) {
    const above = page.back(start, BLANK);
    if (above === 0) return remove(start, next);
    // Of the gaps above and below, the wider stays, as it may divide the text into parts.
    const breaks = (from: number, to: number) => text.slice(from, to).split('\n').length;
    if (next < text.length && text[next] !== ')' && breaks(above, start) > breaks(end, next))
      return remove(page.back(start), page.back(next));
    return remove(page.forward(above), end);
  }
  if (text[page.forward(end)] === ')') {
    const comment = page.lineCommentBefore(start);
    if (!comment) return remove(page.back(start, BLANK), end);
    // The closing parentheses go up to the item before, ahead of its comment.
    const closers = { start: end, end: trail?.start ?? end };
    const at = page.back(comment.start);
    if (text[at - 1] !== ')' || !page.startsLine(start) || !trail) return remove(start, end);
    return [insertion(at, page.source(closers)), replacement({ start: comment.end, end: trail.end }, '')];
  }
  if (!page.endsLine(end)) return remove(start, page.forward(end));
  // The next item takes its place beside the opening of the list.
  const takesPlace = text[next] === '(' && page.margin(next) === page.margin(start);
  return takesPlace ? remove(start, next) : remove(page.back(start), end);
}

/** Moves one item of a list. The places keep their layout, and each item brings its comments. */
export function moveItem(page: Page, items: readonly Span[], from: number, to: number): TextEdit[] {
  const moved = items.toSpliced(from, 1).toSpliced(to, 0, items[from]!);
  return items.flatMap((place, i) => {
    const item = moved[i]!;
    if (item === place) return [];
    const [lead, start] = [page.leadOf(item), page.leadOf(place)];
    const body = reindent(page.source({ start: lead, end: item.end }), page.margin(lead), page.margin(start));
    const above = lead < item.start && !page.startsLine(start) ? page.breakTo(start) : '';
    const [own, trail] = [page.trailOf(item), page.trailOf(place)];
    const comment = own ? page.source(own) : '';
    const span = { start: above ? page.back(start) : start, end: place.end };
    if (trail) return [replacement(span, above + body), replacement(trail, comment)];
    if (!comment) return [replacement(span, above + body)];
    return [
      replacement({ ...span, end: page.forward(place.end) }, above + body + comment + page.breakTo(start)),
    ];
  });
}
