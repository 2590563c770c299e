/** Why a search has found no parse, as plain data. Steps are numbered as in the trace. */
export interface WhyView {
  /** The steps looked at, and whether they are all that there are. */
  readonly steps: number;
  readonly complete: boolean;
  /** The furthest that any path got, from 0; the step that first got there, and its stack, top level first. */
  readonly position: number;
  readonly step: number;
  readonly stack: readonly StackLevel[];
  /** The levels above those that are listed. */
  readonly levelsAbove: number;
  /** Failed tests, aborts, items still held and refusals by a later stage, at any word. The likeliest causes come first. */
  readonly telling: readonly FailureView[];
  /** Every other arc that failed at the furthest word. */
  readonly ordinary: readonly FailureView[];
  /** Failures too many to list. */
  readonly unlisted: number;
  /** The longest first. */
  readonly pieces: readonly PieceView[];
}

/** The words from one position up to another. Among alternatives, `typed` says which those are. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly typed?: readonly number[];
}

/** A level, with the words that it has taken. */
export interface StackLevel extends Stretch {
  /** The state at which it stands or waits, and the push that it waits on. */
  readonly state: string;
  readonly waitingOn: string | null;
}

export interface FailureView {
  /** The first step that failed in this way, and how many did. */
  readonly step: number;
  readonly count: number;
  readonly position: number;
  /** The arc to blame: the push, if a pop failed on its way back to it. */
  readonly arc: string;
  readonly label: string;
  /** Its place among its state's arcs, if another of them has the same label. */
  readonly priority: number | null;
  readonly state: string;
  readonly reason: string;
}

export interface PieceView extends Stretch {
  readonly step: number;
  /** The pop that ended it. */
  readonly arc: string;
  readonly network: string;
  /** Null for a top level that failed only because words were left, so that it built no value. */
  readonly value: string | null;
}
