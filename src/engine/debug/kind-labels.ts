import type { StepKind } from '../trace/step-view.ts';

/** What the page calls each kind of step. */
export const KIND_LABELS: Readonly<Record<StepKind, string>> = {
  start: 'Start',
  take: 'Taken',
  push: 'Push',
  pop: 'Pop',
  fail: 'Failed',
  backtrack: 'Backtrack',
  parse: 'Parse',
  end: 'Done',
  error: 'Error',
};
