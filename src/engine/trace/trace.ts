import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { SearchOptions } from '../search/search.ts';
import { startWalk } from '../search/start-search.ts';
import type { Checkpoint, Walk } from '../search/walk.ts';
import { describeStep } from './describe-step.ts';
import { takeStep, type Step } from './step.ts';
import type { StepView } from './step-view.ts';

const CHECKPOINT_EVERY = 1_024;

/**
 * Every step of a search, kept as checkpoints. The search is deterministic, so any step is found again by
 * replay from the checkpoint before it.
 */
export class Trace {
  /** The steps known so far, step 0 included. */
  length = 1;
  complete = false;
  readonly parseSteps: number[] = [];
  private error: Diagnostic | null = null;
  /** Entry k is the walk after step k × CHECKPOINT_EVERY. */
  private readonly checkpoints: Checkpoint[];
  /** Runs ahead, once. */
  private readonly scout: Walk;
  private readonly replay: Walk;

  constructor(
    readonly grammar: Grammar,
    readonly sentence: Sentence,
    options: SearchOptions = {},
  ) {
    this.scout = startWalk(grammar, sentence, { ...options, keepPaths: true });
    this.replay = startWalk(grammar, sentence, { ...options, keepPaths: true });
    this.checkpoints = [this.scout.save()];
  }

  /** Runs the search on by about this much work, Lisp included. */
  extend(steps: number): void {
    const { scout } = this;
    const [lastStep, lastWork] = [this.length + steps, scout.steps + steps * 4];
    try {
      while (!this.complete && this.length < lastStep && scout.steps < lastWork) {
        const kind = scout.step();
        const index = this.length++;
        if (kind === 'parse') this.parseSteps.push(index);
        else if (kind === 'end') this.complete = true;
        if (index % CHECKPOINT_EVERY === 0) this.checkpoints.push(scout.save());
      }
    } catch (error) {
      this.error = scout.faultOf(error).diagnostic;
      this.length++;
      this.complete = true;
    }
  }

  view(index: number): StepView {
    const step = this.stepAt(Math.max(0, Math.min(index, this.length - 1)));
    return describeStep(this.grammar, this.sentence, step, this.parsesUpTo(step.index));
  }

  stepAt(index: number): Step {
    const { replay } = this;
    const before = Math.max(0, index - 1);
    replay.restore(this.checkpoints[Math.floor(before / CHECKPOINT_EVERY)]!);
    for (let i = before % CHECKPOINT_EVERY; i > 0; i--) replay.step();
    return takeStep(replay, index, index === this.length - 1 ? this.error : null);
  }

  private parsesUpTo(index: number): number {
    let [low, high] = [0, this.parseSteps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.parseSteps[middle]! <= index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
