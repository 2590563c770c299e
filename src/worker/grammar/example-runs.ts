import { hasBraces, readSentence } from '../../engine/grammar/sentence.ts';
import { runExample } from '../../engine/examples/run-example.ts';
import type { Grammar } from '../../engine/grammar/grammar.ts';
import { nearestToExample } from '../../engine/nearest/nearest.ts';
import type { ExampleResult } from '../messages.ts';
import { reportNearest } from '../parses/nearest-view.ts';
import { reportTimer, type Job } from '../scheduler.ts';

const SUGGESTIONS_FOR_AN_EXAMPLE = 3;

/** The examples of one text. All are run first; then those in view that have no parse get their suggestions. */
export class ExampleRuns {
  private readonly results: ExampleResult[] = [];
  private readonly inView = new Set<number>();
  /** A search is put aside when its example leaves the view. */
  private readonly searches = new Map<number, Job>();

  constructor(
    private readonly grammar: Grammar,
    private readonly emit: (results: readonly ExampleResult[]) => void,
  ) {}

  /** Says whether `explain` is to be started, which `run` otherwise does when it is through. */
  setInView(index: number, inView: boolean): boolean {
    if (inView) this.inView.add(index);
    else this.inView.delete(index);
    return inView && this.results.length === this.grammar.examples.length;
  }

  *run(): Job {
    const { grammar, results } = this;
    const due = reportTimer();
    let reported = 0;
    for (const example of grammar.examples) {
      const running = runExample(grammar, example);
      for (let done = false; !done; yield) {
        const outcome = running.next();
        if (outcome.done) {
          const { passed, reason, difference } = outcome.value;
          results.push({
            passed,
            reason,
            lacksParse:
              difference?.kind === 'no-parse' && !hasBraces(readSentence(grammar, example.sentence)),
          });
        }
        done = outcome.done === true;
        if (results.length > reported && (due() || results.length === grammar.examples.length)) {
          reported = results.length;
          this.emit([...results]);
        }
      }
    }
    yield* this.explain();
  }

  /** One at a time, from the top. */
  *explain(): Job {
    const isWanted = (index: number) =>
      this.results[index]?.lacksParse && this.results[index].nearest?.searching !== false;
    for (let wanted; (wanted = [...this.inView].filter(isWanted)).length > 0; yield)
      this.searchFor(Math.min(...wanted)).next();
  }

  private searchFor(index: number): Job {
    const { grammar, results, searches } = this;
    if (!searches.has(index)) {
      const example = grammar.examples[index]!;
      const search = nearestToExample(grammar, example, { most: SUGGESTIONS_FOR_AN_EXAMPLE });
      const job = reportNearest(grammar, example, search, (nearest) => {
        results[index] = { ...results[index]!, nearest };
        this.emit([...results]);
      });
      searches.set(index, job);
    }
    return searches.get(index)!;
  }
}
