import type { Diagnostic } from '../diagnostics/diagnostic.ts';

/**
 * - `start`: step 0, before any arc is tried.
 * - `take`: an arc was followed on the same level. `push`: the search went down. `pop`: it came back up.
 * - `fail`: an arc was tried and could not be followed.
 * - `parse`: the top level popped with the input used up.
 * - `backtrack`: nothing was left to try, so the search returned to its latest choice.
 * - `end`: no choice is left. `error`: a fault or a limit stopped the search. Either is the last step.
 */
export type StepKind = 'start' | 'take' | 'push' | 'pop' | 'fail' | 'parse' | 'backtrack' | 'end' | 'error';

/** The search just after one step, as plain data. States and arcs are given by their outline ids. */
export interface StepView {
  readonly index: number;
  readonly kind: StepKind;
  /** The arc that was tried. */
  readonly arc: string | null;
  /** On a `pop`, the push arc that it completes. */
  readonly resumedArc: string | null;
  /** Where the search now stands. */
  readonly state: string;
  /** How many words are consumed, after the step and before it. */
  readonly position: number;
  readonly previousPosition: number;
  /** One plain sentence: what happened, and why. */
  readonly narration: string;
  /** The current level first. Only the nearest are listed; `depth` counts them all. */
  readonly levels: readonly LevelView[];
  readonly depth: number;
  /** In the order in which they will be tried. Only the nearest are listed. */
  readonly alternatives: readonly AlternativeView[];
  readonly moreAlternatives: boolean;
  /** The arcs of the present path, each once. */
  readonly path: readonly string[];
  /** On a `backtrack`, the arcs given up, latest first (at most 20). */
  readonly unwound: readonly string[];
  /** Parses found so far, this step's included. */
  readonly parsesFound: number;
  /** What a `pop` or `parse` returned, printed on one line and perhaps cut short. */
  readonly value: string | null;
  /** The end of all that has been printed so far. */
  readonly output: string;
  readonly error: Diagnostic | null;
}

export interface LevelView {
  /** The name of the state at which the level began, and the word. */
  readonly network: string;
  readonly from: number;
  /** Where the level stands or waits. */
  readonly state: string;
  /** The push arc that it waits on; null for the current level. */
  readonly waitingOn: string | null;
  /** In the order in which they were first set. */
  readonly registers: readonly RegisterView[];
}

export interface RegisterView {
  readonly name: string;
  readonly value: string;
  /** What this step did to it. `restored` is by a backtrack. */
  readonly change: 'new' | 'changed' | 'restored' | null;
  readonly previous: string | null;
}

export interface AlternativeView {
  readonly arc: string;
  readonly label: string;
  readonly stateName: string;
  readonly position: number;
}
