import { Fault } from '../engine/diagnostics/diagnostic.ts';
import type { Grammar } from '../engine/grammar/grammar.ts';
import type { Sentence } from '../engine/grammar/sentence.ts';
import { describeFailure } from '../engine/search/failure-text.ts';
import type { Search } from '../engine/search/search.ts';
import { NO_RESULTS, type ParseView, type Results } from './messages.ts';
import { viewParse } from './parse-view.ts';
import { reportTimer, type Job } from './scheduler.ts';

const PAGE = 5;
const BUDGET = 2_000;
const OUTPUT_SHOWN = 100_000;

/** The parses of one sentence. One search lists them on demand, and a second runs ahead to count them. */
export class ParseListing {
  private readonly lister: Search;
  private readonly parses: ParseView[] = [];
  private listerOver = false;
  private reported = -1;
  private found = 0;
  private output = '';
  private ending: Partial<Results> | null = null;

  constructor(
    private readonly startSearch: (keepPaths: boolean) => Search,
    private readonly grammar: Grammar,
    private readonly sentence: Sentence,
    private readonly emit: (change: Partial<Results>) => void,
  ) {
    this.lister = startSearch(true);
  }

  get isOver(): boolean {
    return this.ending !== null;
  }

  *listAndCount(): Job {
    yield* this.listMore();
    if (this.ending) return;
    let counted = 0;
    yield* this.advance(this.startSearch(false), () => {
      this.found = Math.max(this.found, ++counted);
      return true;
    });
  }

  *listMore(): Job {
    if (this.listerOver) return;
    const wanted = this.parses.length + PAGE;
    this.listerOver = yield* this.advance(this.lister, () => {
      this.parses.push(viewParse(this.lister, this.parses.length + 1, this.grammar, this.sentence));
      this.found = Math.max(this.found, this.parses.length);
      return this.parses.length < wanted;
    });
  }

  /** Runs until `onParse` says to stop, or until the search is over, and then returns true. */
  private *advance(search: Search, onParse: () => boolean): Generator<void, boolean> {
    const due = reportTimer();
    let over = true;
    try {
      for (let outcome = search.next(BUDGET); outcome !== 'done'; outcome = search.next(BUDGET)) {
        if (outcome === 'parse' && !onParse()) {
          over = false;
          break;
        }
        if (due()) this.report(search, search.steps);
        yield;
      }
      if (over) this.ending ??= { count: String(this.found), failure: this.found ? null : failureOf(search) };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.ending ??= { fault: error.diagnostic };
    }
    this.report(search);
    return over;
  }

  private report(search: Search, steps?: number): void {
    if (search.output.length > this.output.length) this.output = search.output;
    this.emit({
      ...(this.reported < 0 && NO_RESULTS),
      ...(this.reported < this.parses.length && { parses: [...this.parses] }),
      ...this.ending,
      ...(steps !== undefined && { steps }),
      halted: false,
      found: this.found,
      searching: !this.ending,
      output: this.output.length > OUTPUT_SHOWN ? `…${this.output.slice(-OUTPUT_SHOWN)}` : this.output,
    });
    this.reported = this.parses.length;
  }
}

function failureOf(search: Search): Results['failure'] {
  const failure = search.failure();
  return { ...failure, text: describeFailure(failure) };
}
