import { reachable } from '../../grammar/graph.ts';
import type { Constituent, Link, Segment } from './segment.ts';

type Place = Segment | Constituent;

const partsOf = (link: Link): Place[] => [link.previous, link.lower].filter((part) => part !== null);

/** Counts the ways in which shared segments were reached. A way that goes round a cycle is not counted. */
export class Ways {
  private readonly totals = new Map<Place, bigint>();
  private readonly byLink = new Map<Link, bigint>();

  to(end: Place): bigint {
    const { totals } = this;
    const open = new Set<Place>();
    const stack = [end];
    for (let place = stack.at(-1); place; place = stack.at(-1)) {
      if (totals.has(place)) stack.pop();
      else if (!open.has(place)) {
        open.add(place);
        for (const link of place.links)
          for (const part of partsOf(link)) if (!open.has(part)) stack.push(part);
      } else {
        let total = isFirst(place) ? 1n : 0n;
        for (const link of place.links) {
          this.byLink.set(
            link,
            partsOf(link).reduce((ways, part) => ways * (totals.get(part) ?? 0n), 1n),
          );
          total += this.byLink.get(link)!;
        }
        totals.set(place, total);
      }
    }
    return totals.get(end)!;
  }

  /** The arcs of one way to a counted constituent, by its number from 0. */
  path(end: Constituent, number: bigint): Link[] {
    const path: Link[] = [];
    const pending: (Link | [Place, bigint])[] = [[end, number]];
    for (let task = pending.pop(); task; task = pending.pop()) {
      if (!Array.isArray(task)) {
        path.push(task);
        continue;
      }
      const [place] = task;
      let left = task[1];
      if (isFirst(place)) continue;
      const link = place.links.find(
        (candidate) => left < this.byLink.get(candidate)! || ((left -= this.byLink.get(candidate)!), false),
      )!;
      const { previous, lower } = link;
      const below = lower ? this.totals.get(lower)! : 1n;
      if (lower) pending.push([lower, left % below]);
      pending.push(link, [previous!, left / below]);
    }
    return path;
  }
}

/** A level's first segment is made before any other of its origin. */
const isFirst = (place: Place): boolean => place.origin.segments.values().next().value === place;

/** Every link on some way to these places. */
export function linksTo(ends: Iterable<Place>): Link[] {
  return [...reachable(ends, (place) => place.links.flatMap(partsOf))].flatMap((place) => place.links);
}
