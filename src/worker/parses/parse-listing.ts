import { Fault } from '../../engine/diagnostics/diagnostic.ts';
import type { Sentence } from '../../engine/grammar/sentence.ts';
import { describeFailure } from '../../engine/search/failure-text.ts';
import { wordsTaken } from '../../engine/search/path.ts';
import type { Search } from '../../engine/search/search.ts';
import { NO_RESULTS, type ParseView, type Results } from '../messages.ts';
import { reportTimer, type Job } from '../scheduler.ts';
import { AlternativeUse } from './alternative-use.ts';
import { viewParse } from './parse-view.ts';

const PAGE = 5;
const BUDGET = 2_000;
const OUTPUT_SHOWN = 100_000;

/** The parses of one sentence. One search lists them on demand, and a second counts them, from its chart or by running ahead. */
export class ParseListing {
  /** Work that should wait for the first parses, but not for the count. */
  afterFirstPage: Job | null = null;
  /** Work for a sentence that turns out to have no parse, unless that is because it is several. */
  afterFailure: Job | null = null;
  private lister: Search;
  private parses: ParseView[] = [];
  /** How many parses come before those listed. */
  private skipped = 0n;
  private listerOver = false;
  private reported = -1;
  private found = 0;
  private output = '';
  private ending: Partial<Results> | null = null;
  /** The alternatives of the parses found. Only when all are found does it show that one is in none. */
  private readonly use: AlternativeUse | undefined;

  constructor(
    private readonly startSearch: (keepPaths: boolean) => Search,
    private readonly sentence: Sentence,
    private readonly emit: (change: Partial<Results>) => void,
  ) {
    this.lister = startSearch(true);
    this.use = sentence.lattice && new AlternativeUse(sentence.lattice);
  }

  get isOver(): boolean {
    return this.ending !== null;
  }

  *listAndCount(): Job {
    yield* this.listMore();
    if (this.afterFirstPage) yield* this.afterFirstPage;
    const failure = this.ending?.failure;
    if (failure && !failure.severalSentences && this.afterFailure) yield* this.afterFailure;
    if (this.ending) return;
    const counter = this.startSearch(this.use?.isComplete === false);
    yield* this.strikeByChart(counter);
    const count = counter.exactCount ? yield* counter.exactCount() : null;
    if (count !== null) {
      this.end({ count: String(count), numbered: true });
      return this.report(this.lister);
    }
    let counted = 0;
    yield* this.advance(counter, () => {
      this.found = Math.max(this.found, ++counted);
      return true;
    });
  }

  /** No parse takes an alternative that has no way through the chart, however many parses there are. */
  private *strikeByChart(search: Search): Job {
    if (this.use?.isComplete !== false || !search.possibleLinks) return;
    const possible = new AlternativeUse(this.sentence.lattice!);
    if (yield* search.possibleLinks(possible.noteLink)) this.emit({ unused: possible.unused });
  }

  /** Lists anew from the parse of that number. Only the chart's count allows it. */
  *listFrom(number: bigint): Job {
    const { count, numbered } = this.ending ?? {};
    if (!numbered || !count || number < 1n || number > BigInt(count)) return;
    const lister = this.startSearch(true);
    yield* lister.skip!(number - 1n);
    this.lister = lister;
    this.listerOver = false;
    this.skipped = number - 1n;
    this.parses = [];
    this.reported = 0;
    this.end({ fault: null });
    yield* this.listMore();
  }

  *listMore(): Job {
    if (this.listerOver) return;
    const wanted = this.parses.length + PAGE;
    this.listerOver = yield* this.advance(this.lister, () => {
      const number = this.skipped + BigInt(this.parses.length + 1);
      this.parses.push(viewParse(this.lister, number, this.lister.grammar, this.sentence));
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
        if (outcome === 'parse' && this.use?.isComplete === false)
          this.use.noteReading(wordsTaken(this.sentence, search));
        if (outcome === 'parse' && !onParse()) {
          over = false;
          break;
        }
        if (due()) this.report(search, search.steps);
        yield;
      }
      if (over)
        this.ending ??= {
          count: String(this.found),
          failure: this.found ? null : failureOf(search),
          ...(this.use && { unused: this.use.unused }),
        };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (!this.ending || this.ending.numbered) this.end({ fault: error.diagnostic });
    }
    this.report(search);
    return over;
  }

  private end(news: Partial<Results>): void {
    this.ending = { ...this.ending, ...news };
  }

  private report(search: Search, steps?: number): void {
    if (search.output.length > this.output.length) this.output = search.output;
    this.emit({
      ...(this.reported < 0 && NO_RESULTS),
      ...(this.reported < this.parses.length && { parses: [...this.parses] }),
      ...this.ending,
      ...(steps !== undefined && { steps }),
      remark: search.remark ?? null,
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
