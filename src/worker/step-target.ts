/** A step to go to. It falls back on the last step. */
export interface StepTarget {
  readonly index: number;
}
