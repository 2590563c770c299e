import type { TreeNode } from '../diagram/parse-tree.ts';
import type { HistoryLink } from '../engine/debug/history/history.ts';
import type { Diagnostic } from '../engine/diagnostics/diagnostic.ts';
import type { WordView as PlainWordView } from '../engine/grammar/sentence.ts';
import type { WordOrder } from '../engine/link/word-order.ts';
import type { Suggestion } from '../engine/nearest/suggestion.ts';
import type { Gap } from '../engine/search/island/gap-words.ts';
import type { Failure, SearchOptions } from '../engine/search/search.ts';
import type { StepView } from '../engine/trace/step-view.ts';

/** Why an imported text cannot be drawn on or added to. */
export const CONVERT_FIRST =
  'This text is only read. Press Convert, under the editor, to change it as a network.';

export interface WordView extends PlainWordView {
  /** Under `island`: when it is taken, from 1, and whether it is a `?`. */
  readonly rank?: number;
  readonly isGap?: boolean;
}

export interface ParseView {
  /** Its place among the sentence's parses, from 1. */
  readonly number: bigint;
  readonly tree: TreeNode;
  /** On one line, and perhaps cut short. */
  readonly brief: string;
  /** Pretty-printed; null when it is too large to show. */
  readonly lisp: string | null;
  /** The arcs of its path, each once. */
  readonly arcs: readonly string[];
  /** Its path, arc by arc, but for the end of a very long one. */
  readonly history: readonly HistoryLink[];
  readonly arcsLeftOut: number;
  /** If the sentence has alternatives: the words that it took. A `chosen` one is of an alternative. */
  readonly reading?: readonly { readonly text: string; readonly typed: number; readonly chosen: boolean }[];
}

export interface SuggestionView extends Omit<Suggestion, 'parse'> {
  /** The parse that it would give, and that on one line. */
  readonly tree: TreeNode;
  readonly brief: string;
}

/** The changes that would make a sentence parse, best first. The list grows only at its end. */
export interface NearestView {
  /** As typed, and as the words that the suggestions count. */
  readonly sentence: string;
  readonly words: readonly string[];
  /** Whether the first word keeps its capital in another place. */
  readonly beginsWithName: boolean;
  readonly suggestions: readonly SuggestionView[];
  readonly searching: boolean;
  /** That the search stopped early, or found nothing. */
  readonly remark: string | null;
}

export interface Results {
  /** A few in a row; more come on demand. */
  readonly parses: readonly ParseView[];
  /** How many have been found by listing them. */
  readonly found: number;
  /** The number of parses, once it is exactly known. */
  readonly count: string | null;
  /** Whether the chart gave the count, so that any parse can be had by its number. */
  readonly numbered: boolean;
  /** Why the strategy gave way, if it did. */
  readonly remark: string | null;
  readonly searching: boolean;
  /** The work done by a search that has gone on for a while, and whether the user has halted it. */
  readonly steps: number;
  readonly halted: boolean;
  readonly failure: (Failure & { readonly text: string }) | null;
  readonly gaps: readonly Gap[];
  /** By slot: the alternatives that have been shown to be in no parse. */
  readonly unused: readonly (readonly number[])[];
  readonly fault: Diagnostic | null;
  /** The end of what the search has printed. */
  readonly output: string;
}

export const NO_RESULTS: Results = {
  parses: [],
  found: 0,
  count: null,
  numbered: false,
  remark: null,
  searching: false,
  steps: 0,
  halted: false,
  failure: null,
  gaps: [],
  unused: [],
  fault: null,
  output: '',
};

export interface TraceProgress {
  /** The last step known so far. */
  readonly lastStep: number;
  readonly complete: boolean;
  /** Steps that find a parse, thinned to what a scrubber can show. */
  readonly parseMarks: readonly number[];
}

export interface ParseRequest {
  /** Comes back on each event, so that the page can drop those of an earlier request. */
  readonly run: number;
  readonly sentence: string;
  readonly options: SearchOptions & { readonly wordOrder?: WordOrder | undefined };
  /** Whether the debugger shows the guided search, where that is the strategy, and not the book's. */
  readonly showsGuided?: boolean;
  /** Whether a sentence with no parse is to get suggestions. */
  readonly suggests?: boolean;
}

export interface ExampleResult {
  readonly passed: boolean;
  readonly reason: string;
  /** Whether it fails for want of any parse. It then gets `nearest` once it has been in view. */
  readonly lacksParse?: boolean;
  readonly nearest?: NearestView;
}

export type RunEvent =
  | { readonly type: 'results'; readonly change: Partial<Results> }
  | { readonly type: 'nearest'; readonly nearest: NearestView }
  | { readonly type: 'progress'; readonly progress: TraceProgress }
  | { readonly type: 'step'; readonly ticket: number; readonly view: StepView | null };

export type EngineEvent =
  | (RunEvent & { readonly run: number })
  | { readonly type: 'examples'; readonly revision: number; readonly results: readonly ExampleResult[] }
  | { readonly type: 'working'; readonly name: string; readonly steps: number | null }
  | { readonly type: 'crash'; readonly message: string };
