import type { Grammar, State } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { leftToRightOnly } from '../partial/levels.ts';
import { Chart } from './chart.ts';

const obstacles = new WeakMap<Grammar, string | null>();

/** Why no chart can be made for a grammar, as a clause; null if one can. */
export function obstacleToGuiding(grammar: Grammar): string | null {
  if (!obstacles.has(grammar)) obstacles.set(grammar, leftToRightOnly(grammar) ?? grammar.effects.unsafeLisp);
  return obstacles.get(grammar) ?? null;
}

/** Finds the finest chart of a sentence that stays within its bounds. */
export class Guide {
  /** Null when the search has to go unguided. */
  chart: Chart | null = null;
  /** Why it is not guided as well as it might be. */
  remark: string | null = null;
  private ready = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly sentence: Sentence,
    readonly start: State,
  ) {
    const obstacle = obstacleToGuiding(grammar);
    if (obstacle) this.remark = `guided gives way to backtrack, because this grammar ${obstacle}.`;
  }

  /** Works for about `budget` steps, and returns whether it has finished. */
  prepare(budget: number): boolean {
    const { grammar, sentence, start } = this;
    if (this.chart === null && this.remark === null) this.chart = new Chart(grammar, sentence, start, false);
    while (!this.ready && this.chart !== null) {
      const outcome = this.chart.solve(budget);
      if (outcome === 'paused') return false;
      if (outcome === 'solved') this.ready = true;
      else if (this.chart.coarse) {
        this.chart = null;
        this.remark = 'guided gives way to backtrack, because the chart of this sentence is too large.';
      } else {
        this.chart = new Chart(grammar, sentence, start, true);
        this.remark =
          'guided cannot follow the registers and the hold list through this sentence, so it assumes that tests of them pass.';
      }
    }
    return true;
  }
}

/** The page lists, counts and traces one sentence with separate searches, which share its guide. */
export function guideFor(grammar: Grammar, sentence: Sentence & { guide?: Guide }, start: State): Guide {
  if (sentence.guide?.start !== start) sentence.guide = new Guide(grammar, sentence, start);
  return sentence.guide;
}
