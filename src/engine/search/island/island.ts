import { takesWord, type Arc } from '../../grammar/arc.ts';
import { bind, type Binding } from '../../grammar/configuration.ts';
import type { State } from '../../grammar/grammar.ts';
import { reachable } from '../../grammar/graph.ts';
import { hasPop } from './neighbours.ts';
import type { SegmentChart } from './segment-chart.ts';
import type { Call, ChartItem, Link, Origin, Segment } from './segment.ts';

/** One path of a segment, from its left end. */
export interface Way {
  /** The position and the state of that end. */
  readonly from: number;
  readonly firstState: State;
  /** In the order of the words. A push comes after the arcs of its lower level. */
  readonly links: readonly Link[];
  readonly registers: Binding | null;
}

const before = (link: Link): ChartItem => (link.previous ?? link.lower)!;

/** Later links are other ways to an item. The segment that opens a level was reached by none. */
const firstLink = (item: ChartItem): Link | undefined =>
  item.origin.segments.values().next().value === item ? undefined : item.links[0];

/**
 * Adjacent words that have been parsed together, as the island stood after one event. It is a view of the chart at
 * that moment, so making one costs nothing, and what is asked of it is worked out then.
 */
export class Island {
  /** The positions of its first word, and of the word after its last. */
  readonly from: number;
  readonly to: number;
  /** How many segments reach its right edge. With none, its words cannot stand together. */
  readonly size: number;
  private readonly moment: number;
  private readonly arrived: number;
  private segments: Segment[] | undefined;

  constructor(
    private readonly chart: SegmentChart,
    /** The same bounds as `from` and `to`, where alternatives count as one word. */
    readonly firstPlace: number,
    readonly endPlace: number,
    /** Where its segments begin, unless it is joined to the start of the grammar. */
    readonly starts: readonly Segment[],
  ) {
    const { places, store } = chart;
    this.from = places.firstAt(firstPlace);
    this.to = places.firstAt(endPlace);
    this.size = store.edges[endPlace]!.holding;
    this.arrived = store.edges[endPlace]!.segments.length;
    this.moment = store.moment++;
  }

  /** The segments that reach its right edge. */
  get edge(): readonly Segment[] {
    const { segments } = this.chart.store.edges[this.endPlace]!;
    return (this.segments ??= segments.slice(0, this.arrived).filter((segment) => this.has(segment)));
  }

  /** The arcs that could take the next word. */
  predictRight(): Set<Arc> {
    const { neighbours } = this.chart;
    const found = new Set(
      [...new Set(this.edge.map(({ state }) => state))].flatMap(({ arcs }) => arcs.filter(takesWord)),
    );
    // The chart has not made the pops that this sentence cannot use.
    const unpopped = this.edge.filter((segment) => hasPop(segment.state) && !this.chart.mayPop(segment));
    const returns = new Set<State>();
    const levelOf = (origin: Origin, state: State) => (origin.entry ? origin : state);
    reachable(
      unpopped.map(({ origin, state }) => levelOf(origin, state)),
      (level) => {
        if ('arcs' in level) {
          for (const arc of neighbours.takingAfterPop(level)) found.add(arc);
          return [];
        }
        return this.callsOf(level).map(({ segment, arc }) => {
          returns.add(arc.to!);
          return neighbours.nearPop.has(arc.to!) ? levelOf(segment.origin, arc.to!) : null;
        });
      },
    );
    return new Set([...found, ...neighbours.takingNext(returns)]);
  }

  /** The states at its left edge from which a path leads to its right edge. */
  firstStates(): Set<State> {
    if (this.starts.length === 0) return new Set();
    const whole = (item: ChartItem) => (item.origin.entry ? item.origin : item);
    const onTheWay = reachable(this.edge.map(whole), (part) =>
      'callers' in part
        ? this.callsOf(part).map(({ segment }) => whole(segment))
        : this.linksOf(part).map(before),
    );
    return new Set(this.starts.filter((start) => onTheWay.has(start)).map(({ state }) => state));
  }

  /** The arcs that could take the word before it. */
  predictLeft(): Set<Arc> {
    return this.chart.neighbours.takingBefore(this.firstStates());
  }

  /** `spine` is the links of its own level, and of those that it was entered from. It is used up. */
  wayTo(
    segment: Segment,
    spine = segment.origin.entry ? firstWayTo(segment) : this.wayFromEdge(segment),
  ): Way {
    const own = spine.slice(
      Math.max(
        0,
        spine.findLastIndex(({ previous }) => !previous),
      ),
    );
    const links: Link[] = [];
    for (let link = spine.pop(); link; link = spine.pop()) {
      links.push(link);
      if (link.previous && link.lower) for (const lower of firstWayTo(link.lower)) spine.push(lower);
    }
    return {
      from: segment.origin.entry ? segment.origin.from : this.from,
      firstState: own[0]?.arc.from ?? segment.state,
      links: links.toReversed(),
      registers: segment.leftContext === 'open' ? own.reduce(withWritesOf, null) : segment.registers,
    };
  }

  registersOf(segment: Segment): Binding | null {
    return segment.leftContext === 'open' ? this.wayTo(segment).registers : segment.registers;
  }

  private has({ tie }: ChartItem): boolean {
    return tie.cutAt > this.moment;
  }

  linksOf({ links }: ChartItem): Link[] {
    return links.filter((link) => link.madeAt <= this.moment && this.has(before(link)));
  }

  callsOf({ callers }: Origin): Call[] {
    return callers.filter(({ madeAt, segment }) => madeAt <= this.moment && this.has(segment));
  }

  /** The shortest, since the first way to an item may have begun at an edge that has since moved. */
  private wayFromEdge(end: Segment): Link[] {
    const onward = new Map<ChartItem, readonly [Link, ChartItem] | null>([[end, null]]);
    for (const item of onward.keys()) {
      for (const link of this.linksOf(item))
        if (!onward.has(before(link))) onward.set(before(link), [link, item]);
      if (item.links.length > 0) continue;
      const way: Link[] = [];
      for (let step = onward.get(item); step; step = onward.get(step[1])) way.push(step[0]);
      return way;
    }
    return [];
  }
}

/** Within a level that has begun. */
function firstWayTo(item: ChartItem): Link[] {
  const way: Link[] = [];
  for (let link = firstLink(item); link; link = firstLink(link.previous!)) way.push(link);
  return way.toReversed();
}

function withWritesOf(earlier: Binding | null, { registers, previous }: Link): Binding | null {
  const writes: Binding[] = [];
  for (let binding = registers; binding && binding !== previous?.registers; binding = binding.next)
    writes.push(binding);
  return writes.reduceRight(
    (next, { register, value, several }) => bind(register, value, next, several),
    earlier,
  );
}
