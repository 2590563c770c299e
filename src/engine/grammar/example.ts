import type { Value } from '../lisp/values.ts';
import type { Span } from '../text/span.ts';

/** A saved test: an `example` or `with-parses` form. */
export interface Example {
  readonly sentence: string;
  readonly start: string | null;
  readonly strategy: string | null;
  readonly order: readonly number[] | null;
  readonly parses: number | null;
  /** Undefined when there is none, since NIL is a tree. */
  readonly gives: Value | undefined;
  readonly note: string | null;
  readonly span: Span;
}
