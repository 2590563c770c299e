import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { StepKind } from '../search/search.ts';
import type { IslandsView, LitSegment } from './island-view.ts';

/** The search just after one step, as plain data. States and arcs are given by their outline ids. */
export interface StepView {
  readonly index: number;
  readonly kind: StepKind;
  /** A `fail` whose arc applies, but which the guided search cuts off. */
  readonly cut: boolean;
  /** Whether it starts from where a parse was just found. Such a `backtrack` is no failure. */
  readonly afterParse: boolean;
  /** The arc that was tried. */
  readonly arc: string | null;
  /** On a `pop`, the push arc that it completes. */
  readonly resumedArc: string | null;
  /** Where the search now stands. */
  readonly state: string;
  /** How many words are consumed, after the step and before it. */
  readonly position: number;
  readonly previousPosition: number;
  /** In a sentence with alternatives those are positions, not counts, and these are the words consumed. */
  readonly taken?: readonly number[];
  /** One plain sentence: what happened, and why. */
  readonly narration: string;
  /** The current level first. Only the nearest are listed; `depth` counts them all. */
  readonly levels: readonly LevelView[];
  readonly depth: number;
  /** The sense that a category arc tried, in a notation whose words have senses. */
  readonly sense: SenseView | null;
  readonly failedTest: FailedTestView | null;
  /** What this step took off the hold list, then the list, newest first. Only the nearest are listed. */
  readonly held: readonly HeldView[];
  /** What `*` holds, in a notation where it lasts from arc to arc, and whether that is the current word. */
  readonly star: { readonly value: string; readonly fromInput: boolean } | null;
  /** In the order in which they will be tried. Only the nearest are listed. */
  readonly alternatives: readonly AlternativeView[];
  readonly moreAlternatives: boolean;
  /** The arcs of the present path, each once. */
  readonly path: readonly string[];
  /** Those of them that belong to a level on the stack. The rest are of levels that have popped. */
  readonly onStack: StackArcs;
  /** On a `backtrack`, the arcs given up, latest first (at most 20). */
  readonly unwound: readonly string[];
  /** Parses found so far, this step's included. */
  readonly parsesFound: number;
  /** What a `pop` or `parse` returned, printed on one line and perhaps cut short. */
  readonly value: string | null;
  /** The end of all that has been printed so far. */
  readonly output: string;
  readonly error: Diagnostic | null;
  /** Only in a cascade: the stages after the first. All else here is of the first. */
  readonly stages?: readonly StageView[];
  /** Only under the island strategy, where a step is one event, and there is no stack or choice to show. */
  readonly islands?: IslandsView & LitSegment;
}

export interface StageView {
  /** Of its start state. */
  readonly name: string;
  /** Where it stands or, if it refuses, where it got stuck. */
  readonly state: string;
  readonly stateName: string;
  readonly status: 'waits' | 'refuses' | 'popped';
  /** The latest of the values that it has been given, the oldest first, and how many there are in all. */
  readonly given: readonly {
    readonly value: string;
    readonly change: 'passed' | 'refused' | 'waiting' | null;
  }[];
  readonly count: number;
  /** Those of its current level. */
  readonly registers: readonly NamedValue[];
  /** The arcs of its path, those of them that this step took, and the one whose failure explains a refusal. */
  readonly path: readonly string[];
  readonly onStack: StackArcs;
  readonly taken: readonly string[];
  readonly failed: string | null;
}

/** In a recursion, one arc may be in several of these. */
export interface StackArcs {
  /** Taken by the current level. */
  readonly current: readonly string[];
  /** Taken by a level that waits. */
  readonly suspended: readonly string[];
  /** The pushes that those levels wait on. */
  readonly waiting: readonly string[];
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
  /** What waits for this level's next push, and for its pop. */
  readonly toSend: readonly NamedValue[];
  readonly toLift: readonly NamedValue[];
}

export interface NamedValue {
  readonly name: string;
  readonly value: string;
}

export interface RegisterView extends NamedValue {
  /** It was sent down, has just been lifted up, or is left over from the last push to this depth. */
  readonly origin: 'sent' | 'lifted' | 'left-over' | null;
  /** What this step did to it. `restored` is by a backtrack. */
  readonly change: 'new' | 'changed' | 'restored' | null;
  readonly previous: string | null;
}

export interface AlternativeView {
  readonly arc: string;
  readonly label: string;
  readonly stateName: string;
  /** False if it belongs to a level that waits, or has popped. */
  readonly onCurrentLevel: boolean;
  readonly position: number;
  /** Which sense, from 1, where the word has several in the arc's category. */
  readonly sense: number | null;
}

export interface SenseView {
  readonly word: string;
  readonly category: string;
  /** From 1, among the word's senses in this category. */
  readonly number: number;
  readonly count: number;
  readonly root: string;
  readonly features: readonly NamedValue[];
}

export interface FailedTestView {
  /** The arc's own test, the test of a VERIFY, or an action that reached ABORT. */
  readonly kind: 'test' | 'verify' | 'abort';
  readonly source: string;
  readonly seen: readonly SeenValue[];
}

export interface SeenValue extends NamedValue {
  /** The word whose feature it is; null for a register. */
  readonly word: string | null;
}

export interface HeldView {
  readonly type: string;
  readonly value: string;
  /** The level that held it. The top has depth 0. */
  readonly network: string;
  readonly depth: number;
  /** What this step did to it. `restored` and `undone` are by a backtrack. */
  readonly change: 'added' | 'restored' | 'taken' | 'dropped' | 'undone' | null;
}

export const triesArc = (kind: StepKind): boolean =>
  kind !== 'start' && kind !== 'backtrack' && kind !== 'end';
