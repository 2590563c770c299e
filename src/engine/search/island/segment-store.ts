// Where the chart keeps its items. Two equal segments are one object, and that is what joins them: a path that
// comes from the left to a segment that is already there adds a link, and has all that was built on that segment.
//
// Invariants: all the levels that began outside an island have one origin, `outside`, so their segments can be equal
// wherever they began. An item that has been cut loose is never extended or found again.
import { tooManyIdleArcs, tooManySegments } from '../../diagnostics/search.ts';
import {
  firstConfiguration,
  NOTHING_CARRIED,
  withoutOldValues,
  type Binding,
  type Configuration,
  type Level,
} from '../../grammar/configuration.ts';
import type { Fault } from '../../diagnostics/diagnostic.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { LIMITS } from '../../limits.ts';
import type { Exit } from '../partial/levels.ts';
import { Keys } from './keys.ts';
import type { Places } from './places.ts';
import type { ScopeBits } from './scope-bits.ts';
import {
  Origin,
  type ChartItem,
  type Constituent,
  type IslandStatistics,
  type Link,
  type Segment,
} from './segment.ts';
import { Ties, type Tie } from './ties.ts';

/** What a new segment takes from the one that it extends. */
export type SegmentBase = Pick<Segment, 'origin' | 'firstState' | 'leftContext' | 'met' | 'fault' | 'idle'>;

/** Each key reads all the bindings, and a loop would keep adding to them. */
const MOST_BINDINGS = 48;

function isLong(bindings: Binding | null): boolean {
  let count = 0;
  for (let binding = bindings; binding && count <= MOST_BINDINGS; binding = binding.next) count++;
  return count > MOST_BINDINGS;
}

export class SegmentStore {
  /** Goes up each time an island is noted, so that it can tell later what was there then. */
  moment = 0;
  readonly keys: Keys;
  readonly outside: Origin;
  /** By place: the segments that came there before its word was taken, and how many of them still hold. */
  readonly edges: { readonly segments: Segment[]; holding: number }[];
  private readonly ties = new Ties();
  /** The memo of lower levels, by state and position, and for a joined one by all that it is given too. */
  private readonly origins = new Map<string, Origin>();
  /** The segments that have stood at a left edge, by key, with the arcs by which each took its word. */
  private readonly starts = new Map<string, Segment>();
  private readonly onward = new Map<Segment | null, [Link, ChartItem][]>();
  private readonly equalStarts = new Map<Segment, Segment>();
  private originCount = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly places: Places,
    private readonly scopes: ScopeBits,
    private readonly statistics: IslandStatistics,
  ) {
    this.keys = new Keys(!grammar.options.eachSense, grammar.effects.readsHistory);
    this.outside = new Origin(this.originCount++, 0, null, firstConfiguration(grammar.start!).level, null);
    this.edges = Array.from({ length: places.count + 1 }, () => ({ segments: [], holding: 0 }));
  }

  knownLevel(key: string): Origin | undefined {
    const origin = this.origins.get(key);
    return origin?.tie!.holds ? origin : undefined;
  }

  addLevel(key: string, position: number, entry: State, level: Level): Origin {
    const origin = new Origin(this.originCount++, position, entry, level, this.ties.make(position));
    this.origins.set(key, origin);
    return origin;
  }

  /** A segment at an island's left edge, which has crossed no arc. */
  addStart(base: SegmentBase, position: number): Segment {
    const tie = this.ties.make(position);
    tie.isAnchor = true;
    const start = {
      ...base,
      state: base.firstState,
      position,
      registers: null,
      carry: NOTHING_CARRIED,
      links: [],
      tie,
    };
    this.starts.set(this.keys.ofSegment(start), start);
    this.onward.set(start, []);
    return start;
  }

  /** If a segment knows no more than one that started at its word, it is linked to where that went. Returns whether. */
  joinToStart(segment: Segment): boolean {
    const start = this.equalStarts.get(segment);
    if (!start?.tie.holds) return false;
    for (const [link, item] of this.onward.get(start)!)
      this.attach(item, { ...link, previous: segment, madeAt: this.moment });
    return true;
  }

  /** Null if an equal segment was there, which now has the link. */
  addSegment(base: SegmentBase, next: Configuration, link: Link | null, fault: Fault | null): Segment | null {
    const { keys, statistics, scopes } = this;
    const { origin, leftContext, firstState } = base;
    const { state, position } = next;
    const isCluttered = isLong(next.registers) || isLong(next.carry.lifted) || isLong(next.carry.sent);
    const { registers, carry } =
      isCluttered && !this.grammar.effects.readsHistory ? withoutOldValues(next) : next;
    const isOpen = leftContext === 'open';
    const met = isOpen ? scopes.metOn(state, base.met) : 0n;
    const telling = isOpen ? scopes.readable(state, met, registers) : registers;
    const key = keys.ofSegment({ state, position, leftContext, met, registers: telling, carry, fault });
    const equal = origin.segments.get(key);
    if (equal?.tie.holds) {
      statistics.segmentsShared++;
      if (link) this.attach(equal, link);
      return null;
    }
    const idle = link?.previous && link.previous.position < position && !link.lower ? 0 : base.idle + 1;
    if (idle > LIMITS.arcsWithoutWord)
      throw tooManyIdleArcs([(link?.arc.from ?? state).name, state.name], link?.arc.form ?? state.span);
    if (++statistics.segmentsMade + keys.size / 8 > LIMITS.segments)
      throw tooManySegments(state.name, state.nameSpan);
    const tie = origin.tie ?? this.ties.make(position);
    const segment: Segment = {
      origin,
      firstState,
      leftContext,
      met,
      fault,
      idle,
      state,
      position,
      registers,
      carry,
      links: [],
      tie,
    };
    if (link) this.attach(segment, link);
    origin.segments.set(key, segment);
    const start = isOpen && this.starts.get(key);
    if (start) this.equalStarts.set(segment, start);
    return segment;
  }

  /** Null if an equal constituent was there, which now has the link. */
  addConstituent(exit: Exit, link: Link, fault: Fault | null): Constituent | null {
    const { origin, position, idle, state } = link.previous!;
    const key = `${position} ${origin.entry ? '' : state.index} ${this.keys.ofExit(exit, fault)}`;
    const equal = origin.constituents.get(key);
    if (equal?.tie.holds) {
      this.attach(equal, link);
      return null;
    }
    const tie = origin.tie ?? this.ties.make(position);
    const constituent: Constituent = { origin, position, exit, fault, idle, links: [], tie };
    this.attach(constituent, link);
    origin.constituents.set(key, constituent);
    return constituent;
  }

  leaveAtEdge(segment: Segment): void {
    const place = this.places.of(segment.position);
    this.edges[place]!.segments.push(segment);
    this.edges[place]!.holding++;
    segment.tie.edges.push(place);
  }

  /** These are no longer at a left edge. What was built on them stays only if something else has joined it. */
  release(starts: readonly Segment[]): void {
    const anchors: Tie[] = starts.map(({ tie }) => tie);
    for (const { edges } of this.ties.release(anchors, this.moment))
      for (const place of edges) this.edges[place]!.holding--;
  }

  private attach(item: ChartItem, link: Link): void {
    item.links.push(link);
    if (item.origin !== this.outside) return;
    item.tie.hangFrom((link.previous ?? link.lower)!.tie);
    this.onward.get(link.previous)?.push([link, item]);
  }
}
