import { proxy } from 'comlink';
import { CoverageCounter, type Coverage } from '../../engine/debug/statistics/coverage.ts';
import { StatisticsCounter, type Statistics } from '../../engine/debug/statistics/statistics.ts';
import { extendUntil } from '../../engine/debug/stepping/scan-steps.ts';
import { Fault } from '../../engine/diagnostics/diagnostic.ts';
import type { Grammar } from '../../engine/grammar/grammar.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { Questions, Work } from './questions.ts';

export interface SearchFigures extends Statistics {
  readonly complete: boolean;
  /** Whether a fault or a limit ended the search. */
  readonly cutShort: boolean;
}

/** Counting that can be put aside, read as far as it has got, and taken up again. */
interface Count<Figures> {
  readonly steps: number;
  readonly complete: boolean;
  advance(): void;
  result(): Figures;
}

const SLICE = 20_000;

class SearchCount implements Count<SearchFigures> {
  complete = false;
  private cutShort = false;
  private milliseconds = 0;
  private readonly counter: StatisticsCounter;
  private readonly walk;

  constructor(trace: Trace) {
    this.walk = trace.newWalk();
    this.counter = new StatisticsCounter(this.walk);
  }

  get steps(): number {
    return this.counter.steps;
  }

  advance(): void {
    const began = performance.now();
    // The walk's own steps include its Lisp, so a slice is short even when actions are slow.
    const pauseAt = this.walk.steps + SLICE;
    try {
      while (!this.complete && this.walk.steps < pauseAt) this.complete = this.counter.step() === 'end';
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.complete = this.cutShort = true;
    }
    this.milliseconds += performance.now() - began;
  }

  result(): SearchFigures {
    return { ...this.counter.result(this.milliseconds), complete: this.complete, cutShort: this.cutShort };
  }
}

/** A question whose count is kept for as long as its subject stays the same. */
function counting<Subject, Figures>(
  questions: Questions,
  name: string,
  subjectOf: (trace: Trace) => Subject,
  begin: (subject: Subject) => Count<Figures>,
) {
  let kept: { subject: Subject; count: Count<Figures> } | null = null;
  function* finish(count: Count<Figures>): Work<Figures> {
    while (!count.complete) {
      count.advance();
      yield count.steps;
    }
    return count.result();
  }
  return {
    /** If it is stopped, the answer is the figures so far. Null if there is no search. */
    async count(): Promise<Figures | null> {
      const last = kept;
      kept = null;
      let count: Count<Figures> | undefined;
      const answer = await questions.ask(name, (trace) => {
        const subject = subjectOf(trace);
        count = last?.subject === subject ? last.count : begin(subject);
        kept = { subject, count };
        return finish(count);
      });
      return answer ?? count?.result() ?? null;
    },
    soFar: (): Figures | null => kept?.count.result() ?? null,
  };
}

export function statisticsQuestions(questions: Questions) {
  const search = counting<Trace, SearchFigures>(
    questions,
    'statistics',
    (trace) => trace,
    (trace) => new SearchCount(trace),
  );
  const coverage = counting<Grammar, Coverage>(
    questions,
    'coverage',
    (trace) => trace.grammar,
    (grammar) => new CoverageCounter(grammar),
  );
  return proxy({
    search: () => search.count(),
    searchSoFar: search.soFar,
    islandArcs: (name: string) =>
      questions.askOfAll(name, function* ({ islands }) {
        if (islands) yield* extendUntil(islands, () => false);
        return islands?.arcCounts() ?? null;
      }),
    coverage: () => coverage.count(),
    coverageSoFar: coverage.soFar,
  });
}
