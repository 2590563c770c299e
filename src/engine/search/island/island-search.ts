// Island parsing, after Carroll (1982). The words are taken in any order, and each seeds an island, extends
// one, or makes two coalesce. Segments only ever grow to the right. So an island that gains a word on its
// left gets a new origin there and is parsed again, and when two coalesce, the segments of the left one go on
// over the words of the right. The memos of the chart and the runner save repeating the lower levels and the
// Lisp that needs no context.
//
// Invariants: after each word, the islands are the maximal runs of words taken, and each has a segment that
// reaches its right edge; otherwise the search has failed. An island at the first word has the top level as
// its origin, so the last island is joined, and its constituents at the end of the sentence are the parses.
// All segments are made before the first parse is given.
import { gapNeedsIslands, islandRefuses, tooManySteps } from '../../diagnostics/search.ts';
import { matchesWord, targetOf, takesWord, type Arc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { reachable } from '../../grammar/graph.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { LIMITS } from '../../limits.ts';
import type { Value } from '../../lisp/values.ts';
import { leftToRightOnly } from '../partial/levels.ts';
import { wordsTaken, type PathLink } from '../path.ts';
import type { Failure, Search, SearchOptions } from '../search.ts';
import { failureAt } from '../failure.ts';
import { Guided } from '../guided/guided.ts';
import { flowOf } from './flow.ts';
import { SegmentChart } from './segment-chart.ts';
import { Island, originsUnder } from './island.ts';
import { orderOf } from './order.ts';
import { retrace } from './retrace.ts';
import { IdentityNeeded } from './runner.ts';
import type { Constituent, IslandStatistics, Origin, SavedRun } from './segment.ts';
import { linksTo, PathCounts } from './path-counts.ts';

/** One thing that the parser does. `island` is what came of it, and is empty if it failed. */
export interface IslandEvent {
  readonly kind: 'seed' | 'extend-left' | 'extend-right' | 'coalesce' | 'finish';
  /** The word taken; for `coalesce`, the first of the right-hand island; for `finish`, the end. */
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

export class IslandSearch implements Search {
  value: Value = null;
  /** The positions of the words, in the order in which they are taken. */
  readonly order: readonly number[];
  /** Called as each event ends, while its segments are as it left them. */
  onEvent: ((event: IslandEvent) => void) | null = null;
  /** Why it has given way to a search from left to right, if it has. */
  remark: string | null = null;
  private leftToRight: Search | null = null;
  private readonly chart: SegmentChart;
  private readonly counts = new PathCounts();
  private readonly run = this.parses();
  /** The current islands, by `from`. `byEnd` has the same ones, by `to`. */
  private readonly byStart = new Map<number, Island>();
  private readonly byEnd = new Map<number, Island>();
  /** The constituents that cover the sentence with no fault. Each path to one is a parse. */
  private results: Constituent[] = [];
  private current: PathLink[] = [];
  private stoppedAt: Failure | null = null;
  private seedArcs: Arc[] | undefined;
  private pauseAt = 0;

  constructor(
    readonly grammar: Grammar,
    readonly sentence: Sentence,
    private readonly start: State,
    private readonly options: SearchOptions,
  ) {
    const obstacle = leftToRightOnly(grammar);
    if (obstacle) throw islandRefuses(obstacle);
    this.order = orderOf(sentence.words, sentence.lattice ? undefined : options.order);
    this.chart = new SegmentChart(grammar, sentence.words, options.maxSteps ?? LIMITS.steps);
    if (grammar.effects.unsafeLisp) this.giveWay(grammar.effects.unsafeLisp);
    else if (sentence.lattice) this.giveWay('is given a sentence with alternatives');
  }

  get steps(): number {
    return this.chart.machine.steps + (this.leftToRight?.steps ?? 0);
  }

  get output(): string {
    return (this.leftToRight ?? this.chart.machine).output;
  }

  get statistics(): IslandStatistics {
    return this.chart.statistics;
  }

  next(budget = Infinity): 'parse' | 'paused' | 'done' {
    if (this.leftToRight) {
      const outcome = this.leftToRight.next(budget);
      this.value = this.leftToRight.value;
      return outcome;
    }
    this.pauseAt = this.steps + budget;
    try {
      return this.run.next().value ?? 'done';
    } catch (error) {
      if (!(error instanceof IdentityNeeded)) throw error;
      this.giveWay('asks whether two equal lists are the very same list, as EQ and MEMBER do');
      return this.next(budget);
    }
  }

  path(): PathLink[] {
    return this.leftToRight?.path() ?? this.current;
  }

  wordsTaken(): number[] {
    return wordsTaken(this.sentence, this.leftToRight ?? { path: () => this.current });
  }

  failure(): Failure {
    return this.leftToRight?.failure() ?? this.stoppedAt!;
  }

  /** For each `?`, the categories and words that lead to a parse. Ready once `next` has given a parse or is done. */
  gaps(): string[][] {
    const { grammar, sentence } = this;
    const gaps = sentence.words.flatMap((word, position) => (word.isGap ? [position] : []));
    const links = gaps.length > 0 ? linksTo(this.results) : [];
    return gaps.map((position) => {
      const taken = links.filter(({ previous, arc }) => previous!.position === position && matchesWord(arc));
      const asTaken = taken.map(({ arc, word }) =>
        arc.type === 'cat' ? arc : { ...arc, words: [word!.value] },
      );
      return [
        ...failureAt(
          grammar,
          sentence,
          position,
          asTaken.toSorted((a, b) => a.index - b.index),
        ).expected,
      ];
    });
  }

  /** No parse has been given yet, since all segments are made before the first. */
  private giveWay(reason: string): void {
    // No other search can take a gap.
    if (this.sentence.words.some(({ isGap }) => isGap)) throw gapNeedsIslands(reason);
    this.remark = `island gives way to a search from left to right, because this grammar ${reason}.`;
    this.leftToRight = new Guided(this.grammar, this.sentence, this.start, {
      ...this.options,
      traced: false,
    });
  }

  private *parses(): Generator<'parse' | 'paused', undefined> {
    const { chart, counts } = this;
    for (const position of this.order) if (!(yield* this.take(position))) return;
    const end = this.sentence.words.length;
    const whole = this.byStart.get(0) ?? (yield* this.grow(0, 0, chart.root(this.start)));
    const finished = [...whole.origin.constituents.values()].filter(({ position }) => position === end);
    this.results = finished.filter(({ fault }) => !fault);
    this.recordEvent('finish', end, whole, finished.length > 0 ? null : ['end', whole.predictRight()]);

    const { machine } = chart;
    for (const result of this.results) {
      this.value = result.exit.value;
      for (let number = 0n, count = counts.to(result); number < count; number++) {
        if (++machine.steps > machine.maxSteps) throw tooManySteps(machine.maxSteps, [], null);
        if (this.options.keepPaths) {
          const retraced = retrace(this.grammar, this.sentence, this.start, counts.path(result, number));
          [this.current, this.value] = [retraced.path, retraced.value];
        }
        yield 'parse';
      }
    }
    const fault = finished.find((result) => result.fault)?.fault;
    if (fault) throw fault;
  }

  /** Adds one word, and returns whether it could be joined. */
  private *take(position: number): Generator<'paused', boolean> {
    const { chart } = this;
    const [left, right] = [this.byEnd.get(position), this.byStart.get(position + 1)];
    chart.available[position] = true;
    if (!left) {
      const predicted = right?.predictLeft() ?? (this.seedArcs ??= wordArcsFrom(this.start));
      // An island that reaches the first word is joined to the start at once, since nothing else can come before.
      const origin = position === 0 ? chart.root(this.start) : chart.edge(position, predicted);
      const island = yield* this.grow(position, right?.to ?? position + 1, origin);
      const mismatch =
        position === 0 && !right
          ? (['start', firstArcs(this.start)] as const)
          : ([right ? 'left' : 'seed', predicted] as const);
      return this.recordEvent(
        right ? 'extend-left' : 'seed',
        position,
        island,
        island.edge.length > 0 ? null : mismatch,
        right,
      );
    }

    chart.available[position + 1] = false;
    const grown = yield* this.grow(left.from, position + 1, left.origin);
    if (
      !this.recordEvent(
        'extend-right',
        position,
        grown,
        grown.edge.length > 0 ? null : ['right', left.predictRight()],
        left,
      )
    )
      return false;
    if (!right) return true;
    chart.available[position + 1] = true;
    const merged = yield* this.grow(left.from, right.to, left.origin);
    return this.recordEvent(
      'coalesce',
      position + 1,
      merged,
      merged.edge.length > 0 ? null : ['meeting', grown.predictRight()],
      grown,
      right,
    );
  }

  private *grow(from: number, to: number, origin: Origin): Generator<'paused', Island> {
    const { chart } = this;
    // A push may reach a shared level that has suspended segments, so repeat until there is no more work.
    for (let busy = true; busy;) {
      for (const live of originsUnder(origin)) chart.scheduleSuspended(live);
      for (busy = false; chart.work(); busy = true) if (this.steps >= this.pauseAt) yield 'paused';
    }
    return new Island(from, to, origin, flowOf(this.grammar));
  }

  private recordEvent(
    kind: IslandEvent['kind'],
    position: number,
    island: Island,
    mismatch: readonly [Failure['side'], Iterable<Arc>] | null,
    ...replaced: (Island | undefined)[]
  ): boolean {
    const { byStart, byEnd } = this;
    if (mismatch)
      this.stoppedAt = {
        ...failureAt(this.grammar, this.sentence, position, mismatch[1]),
        side: mismatch[0]!,
      };
    else {
      for (const old of replaced.filter((other) => other !== undefined)) {
        byStart.delete(old.from);
        byEnd.delete(old.to);
      }
      byStart.set(island.from, island);
      byEnd.set(island.to, island);
    }
    const islands = [...byStart.values()];
    this.statistics.segmentsLeft = islands.reduce((sum, { edge }) => sum + edge.length, 0);
    this.onEvent?.({
      kind,
      position,
      island,
      islands: islands.toSorted((a, b) => a.from - b.from),
      failed: mismatch !== null,
      arcs: this.chart.followed.splice(0),
      ran: this.chart.runner.ran.splice(0),
    });
    return mismatch === null;
  }
}

/** The arcs that may take any word of a parse from this state. */
function wordArcsFrom(start: State): Arc[] {
  const states = reachable([start], (state) => state.arcs.flatMap((arc) => [targetOf(arc), arc.to]));
  return [...states].flatMap((state) => state.arcs.filter(takesWord)).toSorted((a, b) => a.index - b.index);
}

/** The arcs that may take the first word. */
function firstArcs(start: State): Arc[] {
  const states = reachable([start], (state) =>
    state.arcs.flatMap((arc) => (takesWord(arc) ? [] : [targetOf(arc) ?? arc.to])),
  );
  return [...states].flatMap((state) => state.arcs.filter(takesWord));
}
