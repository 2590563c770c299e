import type { Grammar } from '../../engine/grammar/grammar.ts';
import type { Sentence } from '../../engine/grammar/sentence.ts';
import { guideFor } from '../../engine/search/guided/guide.ts';
import { findPath } from '../../engine/search/one-path.ts';
import type { SearchOptions } from '../../engine/search/search.ts';
import { startIslands } from '../../engine/search/start-search.ts';
import { IslandTrace } from '../../engine/trace/island-trace.ts';
import { Trace } from '../../engine/trace/trace.ts';

/** The book's search, the guided one where that is the strategy, or the path that `findPath` last found. */
export type Shown = 'plain' | 'guided' | 'path';

const BUDGET = 2_000;

/** The searches of one sentence that the debugger can show. The guided strategy has two: the book's, and its own. */
export class Traces {
  showing: Shown = 'plain';
  /** Under `island`, the events that the stepper shows in place of any of those. */
  readonly islands: IslandTrace | null;
  private readonly isGuided: boolean;
  private readonly plain: Trace;
  private guided: Trace | null = null;
  private path: Trace | null = null;

  constructor(grammar: Grammar, sentence: Sentence, options: SearchOptions) {
    const { strategy = 'guided' } = options;
    this.isGuided = strategy === 'guided';
    this.islands = strategy === 'island' ? new IslandTrace(startIslands(grammar, sentence, options)) : null;
    this.plain = new Trace(grammar, sentence, {
      ...options,
      strategy: this.isGuided || strategy === 'island' ? 'backtrack' : strategy,
    });
  }

  /** It yields only while the chart is being made. */
  *shown(): Generator<void, Trace> {
    if (this.showing === 'path' && this.path) return this.path;
    return this.isGuided && this.showing === 'guided' ? yield* this.guidedTrace() : this.plain;
  }

  /** Says whether there is such a parse. It is sought by the search that listed it. */
  *findPath(number: bigint, numbered: boolean): Generator<number | void, boolean> {
    const trace = this.isGuided ? yield* this.guidedTrace() : this.plain;
    const found = yield* findPath(trace.newWalk(), number, numbered);
    if (found) this.path = new Trace(trace.written, trace.sentence, trace.options, found);
    return found !== null;
  }

  /** A guided trace would make its chart in one go, so that is done here first, in slices. */
  *guidedTrace(): Generator<void, Trace> {
    const { written, grammar, sentence, options } = this.plain;
    const guide = guideFor(grammar, sentence, this.plain.newWalk().configuration.state);
    while (!guide.prepare(BUDGET)) yield;
    return (this.guided ??= new Trace(written, sentence, { ...options, strategy: 'guided' }));
  }
}
