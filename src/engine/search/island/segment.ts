// The records of the island parser's chart. Links make them a packed forest: an item is stored once, with a
// link for each last step by which it was reached. `segment-chart.ts` builds them.
import type { Fault } from '../../diagnostics/diagnostic.ts';
import type { Arc } from '../../grammar/arc.ts';
import type { Expression, State } from '../../grammar/grammar.ts';
import type { Word } from '../../grammar/lexicon.ts';
import type { Binding, Carry, Level } from '../../grammar/configuration.ts';
import type { Exit } from '../partial/levels.ts';
import type { Tie } from './ties.ts';

/**
 * How much a segment knows of what lies to its left. `open`: nothing. `begun`: it starts where its level does.
 * `joined`: also what that level was sent and what is held, so that nothing waits for context.
 */
export type LeftContext = 'open' | 'begun' | 'joined';

/** The left end that some segments share: one level at one word, or the outside of any island. */
export class Origin {
  /** By `Keys.ofSegment`, oldest first. If there is an `entry`, the first is at that state. */
  readonly segments = new Map<string, Segment>();
  /** By position, exit and fault, and outside an island by the state that popped too. */
  readonly constituents = new Map<string, Constituent>();
  /** The pushes that wait for its constituents. None for the top level or the outside. */
  readonly callers: Call[] = [];

  constructor(
    /** Different for each origin of one search. */
    readonly id: number,
    /** The position at which its segments begin, if it has an `entry`. */
    readonly from: number,
    /** The level's first state; null outside an island, where a segment may start anywhere. */
    readonly entry: State | null,
    /** The top level, unless it is joined and needs the registers above: then that of a real push. */
    readonly level: Level,
    /** Shared by all its items. Outside an island each has its own. */
    readonly tie: Tie | null,
  ) {}
}

/** What segments and constituents have in common. Once one is made, only its `links` change. */
interface Shared {
  readonly origin: Origin;
  /** Where it ends: the position of the next word. */
  readonly position: number;
  /** A test or action had a fault on the path here. That is an error only if the path leads to a parse. */
  readonly fault: Fault | null;
  /** Arcs since the last word, on the first path found. It is no part of the key. */
  readonly idle: number;
  /** The last step of each path here, oldest first. A segment that has crossed no arc is made with none. */
  readonly links: Link[];
  readonly tie: Tie;
}

/** A stretch of one level, from its origin to a state and a position. */
export interface Segment extends Shared {
  readonly state: State;
  /** The state at its left end, on the first path found. It is no part of the key. */
  readonly firstState: State;
  readonly leftContext: LeftContext;
  /** A bit for each scope of which it has passed through a state. Always 0 unless it is `open`. */
  readonly met: bigint;
  /**
   * `UNKNOWN` where a waiting action would set one. Unless `joined`, an unbound one may be unknown too.
   * If it is `open`, those that cannot be read yet are of its first path only: see `Island.wayTo`.
   */
  readonly registers: Binding | null;
  readonly carry: Carry;
}

/** A level that has popped. */
export interface Constituent extends Shared {
  readonly exit: Exit;
}

export type ChartItem = Segment | Constituent;

/** One arc, from `previous` to the item that has the link. */
export interface Link {
  /** Null on a push that is entered from below, by a level that begins outside the island. */
  readonly previous: Segment | null;
  readonly arc: Arc;
  /** Which of the word's senses, or of the held items, it took. */
  readonly choice: number;
  /** For a push, the constituent that completed it; otherwise null. */
  readonly lower: Constituent | null;
  /** The word that it took or looked at. For a gap, that may be one which the arc lists. */
  readonly word: Word | null;
  /** Its tests and actions that could not run yet. */
  readonly waiting: readonly Expression[];
  /** Those of `previous`, with what the arc set in front. */
  readonly registers: Binding | null;
  /** The moment of the store. */
  readonly madeAt: number;
}

/** A push whose test has passed or waits, and which each constituent of the lower level completes. */
export interface Call {
  readonly segment: Segment;
  readonly arc: Arc;
  /** The level that this push began, which has the registers and the hold list to return to. */
  readonly level: Level;
  /** Whether the lower level was given the hold list. If not, the list is unchanged after the push. */
  readonly inheritsHeld: boolean;
  /** The segment's fault, or else one from the Lisp that ran before the push. */
  readonly fault: Fault | null;
  /** What could not run yet, of the Lisp before the push. */
  readonly waiting: readonly Expression[];
  readonly madeAt: number;
}

/** A saved test or action that has run. */
export interface SavedRun {
  readonly arc: Arc;
  readonly expression: Expression;
  /** Where its arc was taken. */
  readonly position: number;
  /** The state that its segment had reached on the left. */
  readonly state: State;
  /** False if it ended its segment. */
  readonly passed: boolean;
}

/** The figures of Carroll's section 7.5. */
export class IslandStatistics {
  segmentsMade = 0;
  /** Paths that led to a segment which was there already. */
  segmentsShared = 0;
  segmentsLeft = 0;
  /** Segments that a test ended before they were joined to the left. */
  killedEarly = 0;
  /** Each counts once for a word and a sense. */
  consumingAndJumpArcs = 0;
  /** The times that other left context was carried over one of those, for what was saved on it or after it. */
  arcsRevisited = 0;
  pushArcs = 0;
  popArcs = 0;
  evaluated = 0;
  savedActions = 0;
  savedTests = 0;
}
