import type { Configuration } from '../../grammar/configuration.ts';
import type { StepKind } from '../../search/search.ts';
import type { Walk } from '../../search/walk.ts';
import type { IslandTrace } from '../../trace/island-trace.ts';
import { CHECKPOINT_EVERY, type Trace } from '../../trace/trace.ts';

/** Work that yields how many steps it has looked at. */
export type Scan<Answer> = Generator<number, Answer>;

/** Judges the step that `walk` has just taken from `before`. */
export type StepTest = (kind: StepKind, before: Configuration, walk: Walk, index: number) => boolean;

/** Is shown each step that the later stages of a cascade take, before the step that they are part of is judged. */
export type StageWatch = (kind: StepKind, before: Configuration, stage: Walk) => void;

function watchStages({ later }: Walk, watch: StageWatch | undefined): void {
  if (!later) return;
  later.observer = (stage) => {
    const before = stage.configuration;
    const kind = stage.step();
    watch?.(kind, before, stage);
    return kind;
  };
}

/** How much is done between two yields, Lisp included. */
const BUDGET = 2_000;

/** The last known step that can be replayed, which one that ends in an error cannot. */
const lastSound = (trace: Trace): number => trace.length - (trace.error ? 2 : 1);

export function* extendUntil(trace: Trace | IslandTrace, enough: () => boolean): Scan<void> {
  while (!trace.complete && !enough()) {
    trace.extend(BUDGET);
    yield trace.length;
  }
}

/** The first step after `from` that passes. The search is run on as far as that needs. */
export function* firstAfter(
  trace: Trace,
  from: number,
  test: StepTest,
  watch?: StageWatch,
): Scan<number | null> {
  yield* extendUntil(trace, () => trace.length > from + 1);
  if (from >= lastSound(trace)) return null;
  const walk = trace.placeAfter(from, trace.newWalk());
  watchStages(walk, watch);
  for (let index = from; ; yield index - from) {
    if (index >= lastSound(trace)) trace.extend(BUDGET);
    if (index >= lastSound(trace)) return null;
    const [last, lastWork] = [Math.min(lastSound(trace), index + BUDGET), walk.steps + BUDGET];
    while (index < last && walk.steps < lastWork) {
      const before = walk.configuration;
      if (test(walk.step(), before, walk, ++index)) return index;
    }
  }
}

/** The last step before `from` that passes. A search only runs forwards, so it is read a checkpoint at a time. */
export function* lastBefore(
  trace: Trace,
  from: number,
  test: StepTest,
  watch?: StageWatch,
): Scan<number | null> {
  const walk = trace.newWalk();
  for (let last = Math.min(from - 1, lastSound(trace)); last > 0; yield from - last) {
    const start = Math.floor((last - 1) / CHECKPOINT_EVERY) * CHECKPOINT_EVERY;
    let found: number | null = null;
    watchStages(walk, undefined);
    trace.placeAfter(start, walk);
    watchStages(walk, watch);
    for (let index = start + 1; index <= last; index++) {
      const before = walk.configuration;
      if (test(walk.step(), before, walk, index)) found = index;
      if (index % 64 === 0) yield from - last;
    }
    if (found !== null) return found;
    last = start;
  }
  return null;
}
