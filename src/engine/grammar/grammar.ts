import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Compiled } from '../lisp/dialect.ts';
import type { Program } from '../lisp/program.ts';
import type { Syntax } from '../lisp/syntax.ts';
import type { Arc } from './arc.ts';
import type { Machine } from './machine.ts';
import type { Span } from '../text/span.ts';
import type { Effects } from './effects.ts';
import type { Example } from './example.ts';
import type { Lexicon } from './lexicon.ts';
import type { NotationOptions } from './options.ts';

/** The one model, which every notation is read into and every strategy runs. */
export interface Grammar {
  readonly text: string;
  /** The top-level forms of the text. */
  readonly forms: readonly Syntax[];
  readonly balanced: boolean;
  readonly options: NotationOptions;
  /** What the shapes in the text suggest, and the `(notation …)` form that overrides it. */
  readonly detectedNotation: string;
  readonly notationSpan: Span | null;
  /** The title of every notation that the text could be read in, by name. */
  readonly notationTitles: Readonly<Record<string, string>>;
  /** By id, in the order of the text; missing states come last. */
  readonly states: ReadonlyMap<string, State>;
  readonly arcs: readonly Arc[];
  readonly start: State | null;
  /** Those of its cascade, if it is one. */
  readonly stages: readonly Stage[];
  readonly registers: ReadonlyMap<string, Register>;
  readonly lexicon: Lexicon;
  readonly program: Program<Machine>;
  readonly examples: readonly Example[];
  /** The checks that only warn are run when this is first read. */
  readonly diagnostics: readonly Diagnostic[];
  /** The first error. A grammar that has one cannot parse. */
  readonly error: Diagnostic | null;
  /** With `(conjunctions …)`: this grammar with the arcs which that implies, and where to start in it. */
  readonly conjoined: ((start: State) => { grammar: Grammar; start: State }) | null;
  readonly effects: Effects;
}

export interface State {
  /** The name in upper case. */
  readonly id: string;
  readonly name: string;
  /** Its place in `Grammar.states`. */
  readonly index: number;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly missing: boolean;
  /** Not in the text: it is there to join constituents with a conjunction. */
  readonly implied: boolean;
  readonly arcs: Arc[];
  /** Whether arcs that consume nothing may lead back here: on this level, or through pushes. */
  mayCycle: boolean;
  mayLeftRecurse: boolean;
}

export interface Stage {
  readonly start: State;
  /** Where the cascade names it. */
  readonly span: Span;
  /** All that it may take. Stages may share a sub-network. */
  readonly arcs: readonly Arc[];
  /** How many words beyond the current one its Lisp can see. */
  readonly looksAhead: number;
}

/** Compared by identity. */
export interface Register {
  readonly name: string;
  /** If this is set, a value that is lifted under this name is lifted on, under that one. */
  readonly onward?: Register;
}

export interface Category {
  readonly name: string;
  /** Its slot in `Word.byCategory`. */
  readonly index: number;
}

export interface Expression extends Compiled<Machine> {
  /** One form, or several that have to run as one. */
  readonly forms: readonly Syntax[];
  /** How it reads, where that is not just its forms. */
  readonly shown?: string;
  /** For a guard: the answer that each of its forms has to give. */
  readonly wanted?: readonly boolean[];
  /** `together`: the book's commands, all evaluated before any takes effect. `in-part`: only its sends, or all but those. */
  readonly runs?: 'together' | 'in-part';
  /** The specification of the SCOPE clause that its writer put around it. */
  readonly scope?: Syntax;
}

/** A name or word as this grammar prints it. */
export const shownName = (options: NotationOptions, name: string): string =>
  options.upperCase ? name.toUpperCase() : name;

/** The source of some forms on one line, without comments between them. */
export function sourceLine(text: string, forms: readonly Span[], maxLength = 400): string {
  const only = forms.length === 1 ? text.slice(forms[0]!.start, forms[0]!.end) : null;
  if (only !== null && only.length <= maxLength && !/[\s;]/.test(only)) return only;
  const line = forms
    .map((form) => text.slice(form.start, Math.min(form.end, form.start + maxLength * 20)))
    .join(' ')
    .replace(
      /("(?:\\.|[^"\\])*"|\|[^|\s]*\|)|(?:\s|(?<![\\/!]);.*)+/g,
      (_, string?: string) => string ?? ' ',
    );
  return line.length > maxLength ? `${line.slice(0, maxLength - 1)}…` : line;
}

export const showExpression = (text: string, expression: Expression, maxLength = 400): string =>
  expression.shown ?? sourceLine(text, expression.forms, maxLength);
