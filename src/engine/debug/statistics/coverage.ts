import { Fault } from '../../diagnostics/diagnostic.ts';
import type { Example } from '../../grammar/example.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { searchExample } from '../../examples/run-example.ts';
import { arcsOfParse } from '../../search/path.ts';

export interface Coverage {
  readonly arcs: number;
  readonly examples: number;
  /** The ids of the arcs that are on no parse of any example, in the order of the text. */
  readonly uncovered: readonly string[];
  /** How many examples ended in a fault or at a limit. The parses that they had by then count. */
  readonly cutShort: number;
  readonly complete: boolean;
}

const SLICE = 20_000;

/** Finds the arcs that no example covers. An arc that is taken only on the way to a dead end is not covered. */
export class CoverageCounter {
  steps = 0;
  complete = false;
  private cutShort = 0;
  private readonly uncovered: Set<string>;
  private readonly work = this.coverAll();

  constructor(private readonly grammar: Grammar) {
    this.uncovered = new Set(grammar.arcs.map((arc) => arc.id));
  }

  /** Does a slice of the work. */
  advance(): void {
    this.complete = this.work.next().done === true;
  }

  result(): Coverage {
    const { grammar, cutShort, complete } = this;
    const [arcs, examples] = [grammar.arcs.length, grammar.examples.length];
    return { arcs, examples, uncovered: [...this.uncovered], cutShort, complete };
  }

  private *coverAll(): Generator<void, void> {
    for (const example of this.grammar.examples) {
      try {
        yield* this.cover(example);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        this.cutShort++;
      }
    }
  }

  private *cover(example: Example): Generator<void, void> {
    const search = searchExample(this.grammar, example, { keepPaths: true });
    const before = this.steps;
    while (this.uncovered.size > 0) {
      const status = search.next(SLICE);
      this.steps = before + search.steps;
      if (status === 'parse')
        for (const arc of arcsOfParse(search.path(), search.laterPaths?.())) this.uncovered.delete(arc);
      yield;
      if (status === 'done') return;
    }
  }
}
