import type { Grammar } from '../grammar/grammar.ts';
import type { Value } from '../lisp/values.ts';
import type { OnLink } from './guided/used-words.ts';
import type { PathLink, StagePath } from './path.ts';

export const STRATEGIES = ['guided', 'backtrack', 'island', 'no-backup'] as const;
export type StrategyName = (typeof STRATEGIES)[number];

/**
 * - `start`: step 0, before any arc is tried.
 * - `take`: an arc was followed on the same level. `push`: the search went down. `pop`: it came back up.
 * - `fail`: an arc was tried and could not be followed.
 * - `parse`: the top level popped with the input used up.
 * - `backtrack`: nothing was left to try, so the search returned to its latest choice.
 * - `end`: no choice is left. `error`: a fault or a limit stopped the search. Either is the last step.
 */
export type StepKind = 'start' | 'take' | 'push' | 'pop' | 'fail' | 'parse' | 'backtrack' | 'end' | 'error';

export interface SearchOptions {
  /** A state's name, in any case. */
  readonly start?: string | undefined;
  readonly strategy?: StrategyName | undefined;
  readonly maxSteps?: number | undefined;
  /** For `island`: the rank of each word, from 1. Without it the order is left to right. */
  readonly order?: readonly number[] | undefined;
  /** Keeps what `Search.path` needs, at some cost in memory. */
  readonly keepPaths?: boolean;
  /** For the debugger: every arc gets a step, those that `guided` cuts off too. */
  readonly traced?: boolean;
}

/** Why a sentence has no parse. */
export interface Failure {
  /** The furthest that any path got, from 0. */
  readonly position: number;
  /** Present if the sentence has alternatives: where that is among all the words as typed. */
  readonly typed?: number;
  /** Present instead if all the alternatives are the dictionary's: where that is among the sentence's own words. */
  readonly written?: number;
  /** What the notation has to add. */
  readonly note?: string;
  /** Null at the end of the sentence. */
  readonly word: string | null;
  /** The categories and words that were tried there. */
  readonly expected: readonly string[];
  readonly unknown: readonly string[];
  /** Present if the word is one of those expected, so that something else ruled it out. */
  readonly fits?: true;
  /** Present if the next stage of a cascade failed an arc there: the value that it could not take, or null if it could not end. */
  readonly refusedBy?: { readonly stage: string; readonly value: string | null };
  /** Present if the text seems to be several sentences: how many, and the word that ends the first. */
  readonly severalSentences?: { readonly count: number; readonly position: number; readonly word: string };
  /**
   * Under `island`, `position` is the word that could not be joined, and this is where: as a seed, on a side
   * of an island, where two islands met, or at an end of the grammar. `expected` is what was predicted there.
   */
  readonly side?: 'seed' | 'left' | 'right' | 'meeting' | 'start' | 'end';
}

/** The parses of one sentence, found on demand. */
export interface Search {
  /** The grammar that it runs, which has the arcs that `(conjunctions …)` implies. */
  readonly grammar: Grammar;
  /** Runs to the next parse, or pauses after about `budget` steps. Throws `Fault`, and is then over. */
  next(budget?: number): 'parse' | 'paused' | 'done';
  /** The latest parse. */
  readonly value: Value;
  readonly steps: number;
  readonly output: string;
  path(): PathLink[];
  /** In a cascade `path` is the first stage's, and these are the others'. */
  laterPaths?(): StagePath[];
  failure(): Failure;
  /** What its user should know of how it went about the search, as a sentence. */
  readonly remark?: string | null;
  /** The number of parses, or null if they have to be listed. Run it to its end once begun; it yields between slices. */
  exactCount?(): Generator<void, bigint | null>;
  /** Reports each two neighbours that a parse may take, and no others if it can count. False if it cannot tell. */
  possibleLinks?(onLink: OnLink): Generator<void, boolean>;
  /** Passes over some parses. Only for a new search, of a sentence that `exactCount` has counted. */
  skip?(parses: bigint): Generator<void, void>;
}
