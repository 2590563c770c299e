// The chart keeps an island's segments by their right ends. Those of its left edge are found by following links back.
import type { Island } from '../search/island/island.ts';
import type { ChartItem, Link, Origin, Segment } from '../search/island/segment.ts';

/** A segment as it is listed at an edge. */
export interface EdgeSegment {
  readonly segment: Segment;
  /** Its links from one start at the left edge, if it is listed for that start. */
  readonly spine?: () => Link[];
  /** The segments of the levels that it waits for, down to the right edge. */
  readonly below?: () => Segment[];
}

/** Those that reach furthest left come first. */
export const rightEdgeOf = ({ edge }: Island): EdgeSegment[] =>
  edge.toSorted((a, b) => a.origin.from - b.origin.from).map((segment) => ({ segment }));

/** The segments at the right edge, and those that wait for them, each with one that it waits for. */
function waitingIn(island: Island): Map<Segment, Segment | null> {
  const under = new Map<Segment, Segment | null>(island.edge.map((segment) => [segment, null]));
  const seen = new Set<Origin>();
  for (const lower of under.keys()) {
    if (seen.has(lower.origin)) continue;
    seen.add(lower.origin);
    for (const { segment } of island.callsOf(lower.origin))
      if (!under.has(segment)) under.set(segment, lower);
  }
  return under;
}

/** One for each way to take the first word that still leads to the right edge. At the first word, those of the top level. */
export function leftEdgeOf(island: Island): EdgeSegment[] {
  const under = waitingIn(island);
  const below = (segment: Segment) => () => {
    const lower: Segment[] = [];
    for (let next = under.get(segment); next; next = under.get(next)) lower.push(next);
    return lower;
  };
  const outermost = [...under.keys()].filter(({ origin }) => !origin.entry || origin.tie!.isAnchor);
  if (island.starts.length === 0) return outermost.map((segment) => ({ segment, below: below(segment) }));

  const onward = new Map<ChartItem, { end: Segment; link?: Link; next?: ChartItem }>();
  // A level that has reached the edge itself is preferred to one that waits.
  for (const waits of [false, true]) {
    const ends = outermost.filter((end) => (under.get(end) !== null) === waits && !onward.has(end));
    for (const end of ends) onward.set(end, { end });
    const agenda: ChartItem[] = [...ends];
    for (const next of agenda)
      for (const link of island.linksOf(next)) {
        const item = (link.previous ?? link.lower)!;
        if (onward.has(item)) continue;
        onward.set(item, { end: onward.get(next)!.end, link, next });
        agenda.push(item);
      }
  }
  const spine = (start: Segment) => () => {
    const links: Link[] = [];
    for (let step = onward.get(start); step?.link; step = onward.get(step.next!)) links.push(step.link);
    return links;
  };
  return island.starts.flatMap((start) => {
    const end = onward.get(start)?.end;
    return end ? [{ segment: end, spine: spine(start), below: below(end) }] : [];
  });
}
