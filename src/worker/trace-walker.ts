import type { StepView } from '../engine/trace/step-view.ts';
import type { Trace } from '../engine/trace/trace.ts';
import type { RunEvent } from './messages.ts';
import { reportTimer, type Job } from './scheduler.ts';
import type { Landmark, StepTarget } from './step-target.ts';

const BUDGET = 2_000;
/** How far the trace runs ahead of the user, so that an endless search does not run for nobody. */
const LOOKAHEAD = 2_000_000;
/** How far to either side a step is looked for after an edit. */
const NEARBY = 60;
const MOST_MARKS = 80;

/** Answers the page's questions about one trace, and extends it as far as they need. */
export class TraceWalker {
  private standing = 0;

  constructor(
    private readonly trace: Trace,
    private readonly emit: (event: RunEvent) => void,
  ) {}

  *seek(target: StepTarget, ticket: number): Job {
    const view = yield* this.find(target);
    this.standing = view.index;
    this.reportProgress();
    this.emit({ type: 'step', ticket, view });
  }

  *runAhead(): Job {
    const before = this.trace.length;
    yield* this.extendUntil(() => this.trace.length > this.standing + LOOKAHEAD);
    if (this.trace.length > before) this.reportProgress();
  }

  private *find(target: StepTarget): Generator<void, StepView> {
    if ('near' in target) return yield* this.findNear(target.near);
    if ('index' in target) {
      // One step further, to know whether this one is the last.
      yield* this.extendUntil(() => this.trace.length > target.index + 1);
      return this.viewAt(target.index);
    }
    yield* this.extendUntil(() => (this.trace.parseSteps.at(-1) ?? -1) > target.parseAfter);
    return this.viewAt(this.trace.parseSteps.find((step) => step > target.parseAfter) ?? Infinity);
  }

  /** The nearest step that does the same thing at the same word; failing that, one at the same state and word. */
  private *findNear({ index, kind, arc, state, position }: Landmark): Generator<void, StepView> {
    yield* this.extendUntil(() => this.trace.length > index + NEARBY);
    const centre = Math.min(index, this.trace.length - 1);
    let samePlace: StepView | undefined;
    for (let distance = 0; distance <= NEARBY; distance++) {
      for (const candidate of new Set([centre + distance, centre - distance])) {
        if (candidate < 0 || candidate >= this.trace.length) continue;
        const view = this.trace.view(candidate);
        if (view.state === state && view.position === position) {
          if (view.kind === kind && view.arc === arc) return view;
          samePlace ??= view;
        }
        yield;
      }
    }
    return samePlace ?? this.viewAt(centre);
  }

  private viewAt(index: number): StepView {
    return this.trace.view(Math.max(0, Math.min(index, this.trace.length - 1)));
  }

  private *extendUntil(enough: () => boolean): Job {
    const due = reportTimer();
    while (!this.trace.complete && !enough()) {
      this.trace.extend(BUDGET);
      if (due()) this.reportProgress();
      yield;
    }
  }

  private reportProgress(): void {
    const { length, complete, parseSteps } = this.trace;
    const stride = Math.ceil(parseSteps.length / MOST_MARKS);
    const parseMarks: number[] = [];
    for (let i = 0; i < parseSteps.length; i += stride) parseMarks.push(parseSteps[i]!);
    this.emit({ type: 'progress', progress: { lastStep: length - 1, complete, parseMarks } });
  }
}
