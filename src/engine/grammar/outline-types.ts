import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../text/span.ts';
import type { ArcType } from './arc.ts';
import type { ArcWords } from './options.ts';

/** A grammar as plain data that can cross to the page. A state's id is its name in upper case. */
export interface GrammarOutline {
  /** For a text with no states yet: one that it could begin with. */
  readonly sample?: string;
  /** For a text that is imported: what it holds. The spans are then those of the original. */
  readonly imported?: { readonly title: string; readonly converts: boolean };
  /** Whether trying every arc can run into a left recursion that no test ends. */
  readonly leftRecursive: boolean;
  readonly notation: string;
  /** What the shapes in the text suggest, and the `(notation …)` form that overrides it. */
  readonly detectedNotation: string;
  readonly notationSpan: Span | null;
  /** By name. The page learns of the notations here, so that it need not load the engine. */
  readonly notationTitles: Readonly<Record<string, string>>;
  /** Whether a category arc is tried once for each sense of a word. */
  readonly eachSense: boolean;
  readonly arcWords: ArcWords;
  /** Why drawing and formatting leave the text alone, if they do. */
  readonly editRefusal?: string;
  /** The default start state. */
  readonly start: string | null;
  /** Only in a cascade: the start states of its stages. */
  readonly stages?: readonly string[];
  /** The start state's first, then in the order in which they are pushed to. Each state is in exactly one. */
  readonly networks: readonly NetworkOutline[];
  readonly states: readonly StateOutline[];
  readonly examples: readonly ExampleOutline[];
  readonly diagnostics: readonly Diagnostic[];
  /** False when the text is unbalanced, so that the outline is only a guess. */
  readonly balanced: boolean;
}

/** What the picture is drawn from. */
export type Networks = Pick<GrammarOutline, 'networks' | 'states' | 'balanced'>;

export interface NetworkOutline {
  /** The id of its entry state. */
  readonly id: string;
  readonly name: string;
  readonly states: readonly string[];
  /** In a cascade: the first stage that uses it, from 1. */
  readonly stage?: number;
}

export interface StateOutline {
  readonly id: string;
  readonly name: string;
  readonly network: string;
  /** The whole definition; for a missing state, its first mention. */
  readonly span: Span;
  readonly nameSpan: Span;
  /** Named by an arc, and not defined. */
  readonly missing: boolean;
  /** The start state, that of a stage, or the target of a push. */
  readonly entry: boolean;
  readonly arcs: readonly ArcOutline[];
}

export interface ArcOutline {
  /** `STATE#1`, `STATE#2`…: the state's id and the arc's priority. */
  readonly id: string;
  readonly type: ArcType;
  readonly priority: number;
  readonly from: string;
  /** Null for a pop, and for an arc that names no destination. */
  readonly to: string | null;
  readonly pushes: string | null;
  /** In the grammar's own notation: `cat det`, `PUSH NP/`, `up`. */
  readonly label: string;
  /** Source text, each on one line. `value` is what a pop returns. */
  readonly test: string | null;
  readonly actions: readonly string[];
  readonly value: string | null;
  readonly span: Span;
}

export interface ExampleOutline {
  readonly sentence: string;
  /** A state's id. */
  readonly start: string | null;
  readonly strategy: string | null;
  readonly order: readonly number[] | null;
  readonly note: string | null;
  /** In words: "parses", "has 2 parses", "has no parse"… */
  readonly expectation: string;
  readonly span: Span;
}
