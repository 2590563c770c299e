import type { StepView } from '../engine/trace/step-view.ts';

export type Landmark = Pick<StepView, 'index' | 'kind' | 'arc' | 'state' | 'position'>;

/** A step to go to. Each falls back on the last step. `near` is a step of an earlier trace. */
export type StepTarget =
  | { readonly index: number }
  | { readonly parseAfter: number }
  | { readonly near: Landmark };
