import { create } from 'zustand';
import type { StepView } from '../../engine/trace/step-view.ts';
import type { TraceProgress } from '../../worker/messages.ts';

interface StepperState {
  /** Null while there is nothing to step through. */
  readonly view: StepView | null;
  /** How the view was reached. Only a step forward is animated. */
  readonly arrival: 'forward' | 'back' | 'jump';
  readonly playing: boolean;
  /** How long a step lasts in play. */
  readonly stepMs: number;
  readonly progress: TraceProgress;
  /** The step that was last asked for, which `view` lags a little. */
  readonly wanted: number;
}

export const useStepper = create<StepperState>(() => ({
  view: null,
  arrival: 'jump',
  playing: false,
  stepMs: 900,
  progress: { lastStep: 0, complete: true, parseMarks: [] },
  wanted: 0,
}));
