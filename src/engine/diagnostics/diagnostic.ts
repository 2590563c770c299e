import type { Span, TextEdit } from '../text/span.ts';

export type Severity = 'error' | 'warning' | 'note';

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** The text already reads as if this fix were made, so it is safe to apply without asking. */
  readonly repair?: boolean;
}

/** Made only by the named constructors in this folder. `code` names its row in docs/diagnostics/. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** Null when the cause is not in the text, as with a sentence that is too long. */
  readonly span: Span | null;
  /** Further places with the same cause. */
  readonly others?: readonly Span[];
  readonly fixes?: readonly Fix[];
}

export type Report = (diagnostic: Diagnostic) => void;

/** Stops a parse. A `limit` is a limit or an endless cycle; a `fault` is in the grammar, the call or an action. */
export class Fault extends Error {
  constructor(
    readonly kind: 'fault' | 'limit',
    readonly diagnostic: Diagnostic,
  ) {
    super(diagnostic.message);
  }
}
