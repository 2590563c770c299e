// On an easy sentence a chart costs more than it saves. So `guided` begins as a plain search with a small
// allowance, and starts again with a chart if that runs out. The two give the same parses in the same order, so the
// second passes over those that the first has given. Faults and failures are always left to the second.
import { Fault } from '../../diagnostics/diagnostic.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { LIMITS } from '../../limits.ts';
import type { Value } from '../../lisp/values.ts';
import { Backtrack } from '../backtrack.ts';
import { lookAheadOf, type LookAhead } from '../look-ahead.ts';
import type { PathLink } from '../path.ts';
import type { Failure, Search, SearchOptions } from '../search.ts';
import { obstacleToGuiding } from './guide.ts';
import { Guided } from './guided.ts';
import type { OnLink } from './used-words.ts';

/** In a longer sentence the allowance would nearly always be wasted. */
const MOST_WORDS = 15;
/** About what the smallest chart costs, in steps. */
const allowanceFor = (words: number) => 150 + 10 * words;
/** Beyond the allowance: what the Lisp of one arc may take. */
const LISP_STEPS = 10_000;

class FirstTry extends Backtrack {
  protected override lookAhead(): LookAhead | null {
    return lookAheadOf(this.grammar, false);
  }
}

const suited = new WeakMap<Grammar, boolean>();

/** Whether a dead end that the chart would have cut off leaves no mark, and `guided` has no cycle to break. */
function suitsHaste(grammar: Grammar): boolean {
  let suits = suited.get(grammar);
  if (suits === undefined) {
    const hasCycles = [...grammar.states.values()].some((state) => state.mayCycle || state.mayLeftRecurse);
    suited.set(grammar, (suits = !hasCycles && !grammar.effects.countsRuns && !obstacleToGuiding(grammar)));
  }
  return suits;
}

class Hasty implements Search {
  private firstTry: FirstTry | null;
  private guided: Guided | null = null;
  private readonly allowance: number;
  /** The parses that the first try gave, and that the guided search has yet to pass over. */
  private given = 0;

  constructor(
    readonly grammar: Grammar,
    private readonly sentence: Sentence,
    private readonly start: State,
    private readonly options: SearchOptions,
  ) {
    this.allowance = allowanceFor(sentence.words.length);
    const maxSteps = Math.min(options.maxSteps ?? LIMITS.steps, this.allowance + LISP_STEPS);
    this.firstTry = new FirstTry(grammar, sentence, start, { maxSteps, keepPaths: !!options.keepPaths });
  }

  get value(): Value {
    return this.current.value;
  }

  get steps(): number {
    return this.current.steps;
  }

  get output(): string {
    return this.current.output;
  }

  get remark(): string | null {
    return this.guided && this.guided.remark;
  }

  next(budget = Infinity): 'parse' | 'paused' | 'done' {
    const early = this.firstTry && this.tryUnguided(this.firstTry, budget);
    if (early !== null) return early;
    const guided = this.withChart();
    for (;;) {
      const result = guided.next(budget);
      if (result !== 'parse' || this.given === 0) return result;
      this.given--;
    }
  }

  path(): PathLink[] {
    return this.current.path();
  }

  failure(): Failure {
    return this.current.failure();
  }

  exactCount(): Generator<void, bigint | null> {
    return this.withChart().exactCount();
  }

  possibleLinks(onLink: OnLink): Generator<void, boolean> {
    return this.withChart().possibleLinks(onLink);
  }

  skip(parses: bigint): Generator<void, void> {
    return this.withChart().skip(parses);
  }

  private get current(): Backtrack {
    return this.firstTry ?? this.guided!;
  }

  /** Null if it is time for the chart. */
  private tryUnguided(search: FirstTry, budget: number): 'parse' | 'paused' | 'done' | null {
    try {
      const left = this.allowance - search.steps;
      const result = search.next(Math.min(budget, left));
      if (result === 'parse') this.given++;
      return (result === 'paused' && budget >= left) || (result === 'done' && this.given === 0)
        ? null
        : result;
    } catch (error) {
      if (error instanceof Fault) return null;
      throw error;
    }
  }

  private withChart(): Guided {
    this.firstTry = null;
    return (this.guided ??= new Guided(this.grammar, this.sentence, this.start, this.options));
  }
}

/** The guided search, for one who wants only its results. */
export const startGuided = (
  grammar: Grammar,
  sentence: Sentence,
  start: State,
  options: SearchOptions,
): Search =>
  sentence.words.length <= MOST_WORDS && suitsHaste(grammar)
    ? new Hasty(grammar, sentence, start, options)
    : new Guided(grammar, sentence, start, options);
