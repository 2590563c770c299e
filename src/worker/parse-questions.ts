import { proxy } from 'comlink';
import { stepOfPath } from '../engine/debug/follow-path.ts';
import type { Turn } from '../engine/debug/history.ts';
import type { Questions } from './questions.ts';

export const parseQuestions = (questions: Questions) =>
  proxy({
    /** Null if the question was stopped; the step is null if the traced search never takes the path. */
    stepOf: (path: readonly Turn[]): Promise<{ step: number | null } | null> =>
      questions.ask('path', function* (trace) {
        return { step: yield* stepOfPath(trace, path) };
      }),
  });
