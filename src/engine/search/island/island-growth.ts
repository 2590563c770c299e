// Seeding, extending and joining islands, after sections 3.3, 3.4 and 7.1 of Carroll (1982). To grow left, arcs are
// followed backwards from the island's first states to those that can take the new word. In a collision, the left
// island takes the word between. Either way the new paths end as soon as they come to a segment that the
// right-hand island already has. They go further only with context that something saved there was waiting for.
//
// Invariant: after each word, the islands are the maximal runs of words taken, and each has a segment that
// reaches from its left edge to its right; otherwise the search has failed.
import type { Arc } from '../../grammar/arc.ts';
import type { State } from '../../grammar/grammar.ts';
import type { Failure } from '../search.ts';
import { Island } from './island.ts';
import type { SegmentChart } from './segment-chart.ts';
import type { Constituent, Origin, SavedRun, Segment } from './segment.ts';

/** One thing that the parser does. `island` is what came of it, and is empty if it failed. */
export interface IslandEvent {
  readonly kind: 'seed' | 'extend-left' | 'extend-right' | 'coalesce' | 'finish';
  /** The word taken, or the first of its alternatives; for `coalesce`, the first of the right-hand island; for `finish`, the end. */
  readonly position: number;
  readonly island: Island;
  /** All the islands, left to right. */
  readonly islands: readonly Island[];
  readonly failed: boolean;
  /** The arcs that were followed in this event, once for each time. */
  readonly arcs: readonly Arc[];
  /** The saved tests and actions that ran in this event. */
  readonly ran: readonly SavedRun[];
}

/** Where a word could not be joined, and what was predicted there. */
interface Mismatch {
  readonly position: number;
  readonly side: NonNullable<Failure['side']>;
  readonly predicted: Iterable<Arc>;
}

/** What the growth needs of the search that drives it. */
interface Driver {
  readonly onEvent: ((event: IslandEvent) => void) | null;
  mustPause(): boolean;
}

type Work<Result> = Generator<'paused', Result>;

/** An island of up to this many words is joined to every start on its left, so that all of them can be seen. */
const FEW_WORDS = 3;

export class IslandGrowth {
  mismatch: Mismatch | null = null;
  /** The current islands, by their first place. `byEnd` has the same ones, by the place after their last. */
  private readonly byStart = new Map<number, Island>();
  private readonly byEnd = new Map<number, Island>();
  private roots: Origin[] = [];
  private seedArcs: Arc[] | undefined;

  constructor(
    private readonly chart: SegmentChart,
    private readonly start: State,
    private readonly driver: Driver,
  ) {}

  /** Adds one word, and returns whether it could be joined. */
  *take(place: number): Work<boolean> {
    const { chart } = this;
    const [left, right] = [this.byEnd.get(place), this.byStart.get(place + 1)];
    chart.admit(place);
    if (!left) return yield* right ? this.extendLeft(place, right) : this.seed(place);

    chart.available[place + 1] = false;
    yield* this.work();
    const grown = new Island(chart, left.firstPlace, place + 1, left.starts);
    if (!this.record('extend-right', place, grown, [left], 'right', () => left.predictRight())) return false;
    return right ? yield* this.coalesce(grown, right) : true;
  }

  /** Once every word is taken: the constituents of the top level that cover the sentence. */
  *finish(): Work<Constituent[]> {
    const { places } = this.chart;
    if (places.count === 0) yield* this.begin(0, []);
    const whole = this.byStart.get(0) ?? new Island(this.chart, 0, 0, []);
    const finished = this.roots
      .flatMap(({ constituents }) => [...constituents.values()])
      .filter(({ position }) => position === whole.to);
    const replaced = places.count === 0 ? [] : [whole];
    this.record(
      'finish',
      places.count,
      whole,
      replaced,
      'end',
      () => whole.predictRight(),
      finished.length === 0,
    );
    return finished;
  }

  private *seed(place: number): Work<boolean> {
    const { neighbours } = this.chart;
    const arcs =
      place === 0
        ? neighbours.takingNext([this.start])
        : (this.seedArcs ??= neighbours.takingAny(this.start));
    const starts = yield* this.begin(place, arcs);
    const island = new Island(this.chart, place, place + 1, starts);
    return this.record('seed', place, island, [], place === 0 ? 'start' : 'seed', () => arcs);
  }

  private *extendLeft(place: number, right: Island): Work<boolean> {
    const arcs = [...this.chart.neighbours.takingBefore(right.starts.map(({ state }) => state))];
    const isHopeful = this.hopeful(place, right);
    const starts = yield* this.begin(
      place,
      arcs.filter(({ from }) => isHopeful(from)),
    );
    const island = yield* this.join(place, starts, right, () => arcs.filter(({ from }) => !isHopeful(from)));
    return this.record('extend-left', place, island, [right], 'left', () => right.predictLeft());
  }

  private *coalesce(left: Island, right: Island): Work<boolean> {
    const { chart } = this;
    const isHopeful = this.hopeful(left.firstPlace, right);
    const hopeless = left.starts.filter(({ state }) => !isHopeful(state));
    // With no hope at all it fails when it next grows left, and until then it keeps what it has.
    const dropped = hopeless.length < left.starts.length ? hopeless : [];
    chart.store.release(dropped);
    chart.admit(right.firstPlace);
    yield* this.work();
    const starts = left.starts.filter(({ tie }) => tie.holds);
    const island = yield* this.join(left.firstPlace, starts, right, () =>
      this.seedArcs!.filter(({ from }) => dropped.some(({ state }) => state === from)),
    );
    return this.record('coalesce', right.firstPlace, island, [left, right], 'meeting', () =>
      left.predictRight(),
    );
  }

  /**
   * Which first states are worth joining to `right`. Each word of a loop might begin its level, and would then have
   * all the saved actions of the loop run for it. So a state is passed over if the word before could not lead to it.
   */
  private hopeful(place: number, right: Island): (state: State) => boolean {
    if (place === 0 || right.endPlace - right.firstPlace <= FEW_WORDS) return () => true;
    const { places, neighbours } = this.chart;
    const words = places.wordsAt(place - 1);
    return (state) => words.some((word) => neighbours.mayComeBefore(state, word));
  }

  /** Moves the left edge of `right` to `place`. The arcs that were passed over are tried if nothing else is left. */
  private *join(place: number, starts: Segment[], right: Island, passedOver: () => Arc[]): Work<Island> {
    const { store } = this.chart;
    store.release(right.starts);
    const isEmpty = place > 0 && store.edges[right.endPlace]!.holding === 0;
    const others = isEmpty ? yield* this.begin(place, passedOver()) : [];
    return new Island(this.chart, place, right.endPlace, [...starts, ...others]);
  }

  /** Makes a left edge. At the first word that is the start of the grammar, since nothing else can come before. */
  private *begin(place: number, arcs: readonly Arc[]): Work<Segment[]> {
    if (place === 0) this.roots = this.chart.roots(this.start);
    const starts = place === 0 ? [] : this.chart.startAt(place, arcs);
    yield* this.work();
    return starts.filter(({ tie }) => tie.held.length > 0);
  }

  private *work(): Work<void> {
    while (this.chart.work()) if (this.driver.mustPause()) yield 'paused';
  }

  private record(
    kind: IslandEvent['kind'],
    place: number,
    island: Island,
    replaced: readonly Island[],
    side: Mismatch['side'],
    predict: () => Iterable<Arc>,
    failed = island.size === 0,
  ): boolean {
    const { byStart, byEnd, chart } = this;
    const position = chart.places.firstAt(place);
    if (failed) this.mismatch = { position, side, predicted: predict() };
    else {
      for (const old of replaced) {
        byStart.delete(old.firstPlace);
        byEnd.delete(old.endPlace);
        chart.statistics.segmentsLeft -= old.size;
      }
      byStart.set(island.firstPlace, island);
      byEnd.set(island.endPlace, island);
      chart.statistics.segmentsLeft += island.size;
    }
    const [arcs, ran] = [chart.followed.splice(0), chart.runner.ran.splice(0)];
    this.driver.onEvent?.({
      kind,
      position,
      island,
      islands: [...byStart.values()].toSorted((a, b) => a.from - b.from),
      failed,
      arcs,
      ran,
    });
    return !failed;
  }
}
