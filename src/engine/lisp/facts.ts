// What code may do when it runs, as the compiler sees it. The strategies that skip and merge work rely on this.
import type { Span } from '../text/span.ts';

export type FactKind =
  // Noted by the Lisp.
  | 'reads-global'
  | 'sets-global'
  | 'makes-table'
  /** These two name the global that holds the hash table, if the code does. */
  | 'reads-table'
  | 'sets-table'
  /** These two name the property, if it is quoted. */
  | 'reads-property'
  | 'sets-property'
  /** Assigns, inside a function, a variable that was bound outside it. */
  | 'sets-captured'
  | 'prints'
  /** Calls a function that is not defined. */
  | 'calls-unknown'
  /** Calls a function that is known only at run time. */
  | 'calls-computed'
  /** Uses a built-in or a form that is declared `unsafe`. */
  | 'unsafe'
  // Noted by a notation. The first five name a register.
  | 'reads'
  | 'reads-above'
  | 'sets'
  | 'sends'
  | 'lifts'
  /** Reads the registers of every level as a whole, old values included. */
  | 'reads-all'
  | 'holds'
  | 'transmits'
  | 'aborts'
  | 'reads-star'
  | 'sets-star'
  | 'reads-sense'
  /** Reads the position, or the words around it. */
  | 'reads-input'
  /** Reads the word after the current one. It comes with a `reads-input`. */
  | 'looks-ahead'
  // Names that the dictionary should have.
  | 'category'
  | 'feature';

export interface Fact {
  readonly kind: FactKind;
  /** As written; empty when the kind has no name. */
  readonly name: string;
  readonly span: Span;
}

export const hasFact = (compiled: { readonly facts: readonly Fact[] }, ...kinds: FactKind[]): boolean =>
  compiled.facts.some((fact) => kinds.includes(fact.kind));

export const changesTable = (kind: FactKind | undefined): boolean =>
  kind === 'sets-table' || kind === 'sets-property';

const SAFETIES = ['pure', 'compares', 'prints', 'notes', 'unsafe'] as const;

/**
 * What every built-in and special form declares of itself, leaving aside its operands and the functions it is given.
 * - `pure`: it changes nothing, and gives equal values for equal operands.
 * - `compares`: the same, but that it tells equal lists apart, and does so only by calling `identical`.
 * - `prints`: it writes to the output, and is otherwise pure.
 * - `notes`: it reads or changes variables or the parse, and notes a fact for each.
 * - `unsafe`: anything else. A grammar that uses it gets the plain search.
 */
export type Safety = (typeof SAFETIES)[number];

/** One constructor for each safety, so that nothing can be defined without one. */
export const bySafety = <Make>(make: (safety: Safety) => Make): Record<Safety, Make> =>
  Object.fromEntries(SAFETIES.map((safety) => [safety, make(safety)])) as Record<Safety, Make>;
