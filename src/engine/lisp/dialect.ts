import type { Report } from '../diagnostics/diagnostic.ts';
import { bySafety, type Fact, type Safety } from './facts.ts';
import type { Runtime } from './runtime.ts';
import type { ListSyntax, SymbolSyntax, Syntax } from './syntax.ts';
import type { Value } from './values.ts';

/** Lexical variables, laid out by the compiler. Code outside any binding form gets null. */
export interface Frame {
  readonly values: Value[];
  readonly parent: Frame | null;
}

export type Code<M> = (machine: M, frame: Frame | null) => Value;

export interface CompileContext<M> {
  /** Compiles a subform in the present lexical scope. */
  compile(form: Syntax): Code<M>;
  /** The steps to charge for each cons that the form makes: none, unless it is in a loop or a function. */
  readonly consPrice: number;
  note(fact: Fact): void;
  readonly report: Report;
}

export type SpecialForm<M> = (form: ListSyntax, context: CompileContext<M>) => Code<M>;

/** A form or a variable of a dialect. */
export interface Declared<M, Form extends Syntax = ListSyntax> {
  readonly safety: Safety;
  readonly compile: (form: Form, context: CompileContext<M>) => Code<M>;
}

export const declared = bySafety(
  (safety) =>
    <M, Form extends Syntax>(compile: Declared<M, Form>['compile']): Declared<M, Form> => ({
      safety,
      compile,
    }),
);

/** What a notation adds to the Lisp. Keys are upper case. */
export interface Dialect<M extends Runtime> {
  /** These hide built-in functions, and are hidden by a `defun` of the same name. */
  readonly forms: ReadonlyMap<string, Declared<M>>;
  /** Variables such as `*`. A lexical binding hides them. */
  readonly variables: ReadonlyMap<string, Declared<M, SymbolSyntax>>;
  /** What `setq` of one of `variables` does, where that is allowed. */
  readonly setters?: ReadonlyMap<
    string,
    (symbol: SymbolSyntax, value: Code<M>, context: CompileContext<M>) => Code<M>
  >;
  /** What a name means that is nothing else. Without this it is an unknown variable. */
  readonly freeVariable?: (symbol: SymbolSyntax, context: CompileContext<M>) => Code<M> | undefined;
  /** Compiles whole expressions, for a Lisp that the common compiler does not fit. */
  readonly compile?: (form: Syntax, context: CompileContext<M>) => Code<M>;
}

export interface Compiled<M> {
  /** Throws only `Fault`, but for a JavaScript stack overflow outside any helper. */
  readonly code: Code<M>;
  /** Its own and those of every helper that it can reach. Complete once the program is finished. */
  readonly facts: readonly Fact[];
}
