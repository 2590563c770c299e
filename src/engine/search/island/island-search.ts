// Island parsing, after Carroll (1982), as a search. The words are taken in any order, and `island-growth.ts` makes
// islands of them. The last island begins at the top level, so its constituents at the end of the sentence are
// the parses. All segments are made before the first parse is given.
import type { Fault } from '../../diagnostics/diagnostic.ts';
import {
  gapAmongAlternatives,
  gapNeedsIslands,
  islandRefuses,
  tooManySteps,
} from '../../diagnostics/search.ts';
import { matchesWord } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { LIMITS } from '../../limits.ts';
import type { Value } from '../../lisp/values.ts';
import { leftToRightOnly } from '../partial/levels.ts';
import { wordsTaken, type PathLink } from '../path.ts';
import type { Failure, Search, SearchOptions } from '../search.ts';
import { failureAt } from '../failure.ts';
import { Guided } from '../guided/guided.ts';
import { IslandGrowth, type IslandEvent } from './island-growth.ts';
import { SegmentChart } from './segment-chart.ts';
import { orderOfPlaces } from './order.ts';
import { obstacleIn } from './places.ts';
import { retrace } from './retrace.ts';
import { IdentityNeeded } from './runner.ts';
import type { Constituent, IslandStatistics } from './segment.ts';
import { linksTo, PathCounts } from './path-counts.ts';

export type { IslandEvent };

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
  private readonly growth: IslandGrowth;
  private readonly placeOrder: readonly number[];
  /** The constituents that cover the sentence with no fault. Each path to one is a parse. */
  private results: Constituent[] = [];
  private current: PathLink[] = [];
  private pauseAt = 0;

  constructor(
    readonly grammar: Grammar,
    readonly sentence: Sentence,
    private readonly start: State,
    private readonly options: SearchOptions,
  ) {
    const obstacle = leftToRightOnly(grammar);
    if (obstacle) throw islandRefuses(obstacle);
    const chart = (this.chart = new SegmentChart(grammar, sentence, options.maxSteps ?? LIMITS.steps));
    this.growth = new IslandGrowth(chart, start, this);
    const uneven = obstacleIn(sentence);
    this.placeOrder = uneven ? [] : orderOfPlaces(sentence, options.order);
    this.order = uneven
      ? [...sentence.words.keys()]
      : this.placeOrder.flatMap((place) => chart.places.positionsAt(place));
    if (grammar.effects.unsafeLisp) this.distrustLisp(grammar.effects.unsafeLisp);
    else if (uneven) this.giveWay(uneven, gapAmongAlternatives(uneven));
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
      this.distrustLisp('asks whether two equal lists are the very same list, as EQ and MEMBER do');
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
    if (this.leftToRight) return this.leftToRight.failure();
    const { position, side, predicted } = this.growth.mismatch!;
    return { ...failureAt(this.grammar, this.sentence, position, predicted), side };
  }

  mustPause(): boolean {
    return this.steps >= this.pauseAt;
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

  private distrustLisp(because: string): void {
    this.giveWay(`this grammar ${because}`, gapNeedsIslands(because));
  }

  /** No parse has been given yet, since all segments are made before the first. No other search can take a gap. */
  private giveWay(reason: string, ifGap: Fault): void {
    if (this.sentence.words.some(({ isGap }) => isGap)) throw ifGap;
    this.remark = `island gives way to a search from left to right, because ${reason}.`;
    this.leftToRight = new Guided(this.grammar, this.sentence, this.start, {
      ...this.options,
      traced: false,
    });
  }

  private *parses(): Generator<'parse' | 'paused', undefined> {
    const { chart, counts, growth } = this;
    for (const place of this.placeOrder) if (!(yield* growth.take(place))) return;
    const finished = yield* growth.finish();
    this.results = finished.filter(({ fault }) => !fault);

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
}
