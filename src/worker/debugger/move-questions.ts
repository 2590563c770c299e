import { proxy } from 'comlink';
import { reviewBreakpoints, type Breakpoint } from '../../engine/debug/stepping/breakpoints.ts';
import { findAgain, landmarkAt, type Landmark } from '../../engine/debug/stepping/find-again.ts';
import { stepOfPath } from '../../engine/debug/history/follow-path.ts';
import type { Turn } from '../../engine/debug/history/history.ts';
import { moveOnIslands } from '../../engine/debug/stepping/island-moves.ts';
import { makeMove, type Move } from '../../engine/debug/stepping/moves.ts';
import { extendUntil } from '../../engine/debug/stepping/scan-steps.ts';
import type { Questions } from './questions.ts';

/** Finds the step that the stepper should go to. One question named `move` is open at a time. */
export function moveQuestions(questions: Questions) {
  let landmark: Landmark | null = null;
  return proxy({
    make: (from: number, move: Move, breakpoints: readonly Breakpoint[]) =>
      questions.askOfAll('move', function* (traces) {
        const trace = yield* traces.shown();
        return yield* traces.islands
          ? moveOnIslands(traces.islands, trace.newWalk(), from, move, breakpoints)
          : makeMove(trace, from, move, breakpoints);
      }),

    reach: (index: number) =>
      questions.ask('move', function* (trace) {
        yield* extendUntil(trace, () => trace.length > index);
        return index;
      }),

    /** Remembers a step of the present search, for `findMarked` to find in the next. */
    mark: (index: number) =>
      questions.ask('mark', function* (trace) {
        landmark = index < trace.length ? landmarkAt(trace, index) : null;
        yield;
      }),

    /** A new worker has no mark, and goes by the step's old number. */
    findMarked: (index: number) =>
      questions.ask('move', function* (trace) {
        if (landmark) return yield* findAgain(trace, landmark);
        yield* extendUntil(trace, () => trace.length > index);
        return index;
      }),

    review: (breakpoints: readonly Breakpoint[]) =>
      questions.ask('breakpoints', function* ({ grammar }) {
        yield;
        return reviewBreakpoints(grammar, breakpoints);
      }),
  });
}

export const parseQuestions = (questions: Questions) =>
  proxy({
    /** Makes a parse's path ready to be shown, and says whether there is such a parse. */
    findPath: (number: bigint, numbered: boolean): Promise<boolean | null> =>
      questions.askOfAll('move', (traces) => traces.findPath(number, numbered)),

    /** Null if the question was stopped; the step is null if the traced search does not take the path in time. */
    stepOf: (
      path: readonly Turn[],
      mostSteps: number,
      inGuided: boolean,
    ): Promise<{ step: number | null } | null> =>
      questions.askOfAll('path', function* (traces) {
        const trace = yield* inGuided ? traces.guidedTrace() : traces.shown();
        return { step: yield* stepOfPath(trace, path, mostSteps) };
      }),
  });
