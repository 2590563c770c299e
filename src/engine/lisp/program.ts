import { Fault, type Report } from '../diagnostics/diagnostic.ts';
import type { Span } from '../text/span.ts';
import { Compiler } from './compiler.ts';
import { Definitions } from './definitions.ts';
import type { Code, CompileContext, Compiled, Dialect } from './dialect.ts';
import type { Fact } from './facts.ts';
import { fill, fillersAmong } from './filling.ts';
import { findAssigned } from './globals.ts';
import type { Runtime } from './runtime.ts';
import { headKey, isList, type ListSyntax, type Syntax } from './syntax.ts';
import { namesInTables } from './tables.ts';
import { Unit } from './units.ts';
import { keyOf, type Sym, type Value } from './values.ts';

export interface CompiledHelper<M> {
  call(machine: M, args: Value[]): Value;
  readonly facts: readonly Fact[];
  readonly form: ListSyntax;
}

/** All the Lisp of one document. Give it the definitions, compile the forms of the arcs, then finish it. */
export class Program<M extends Runtime> {
  private definitions: Definitions;
  private readonly incomplete = new Set<Unit>();
  private finished = false;
  /** The top-level forms that were run to fill tables. */
  fillers: readonly ListSyntax[] = [];

  constructor(dialect: Dialect<M>, report: Report) {
    // The compiler hands a dialect's code the machine that it was given itself, which is always an M.
    this.definitions = new Definitions(dialect as unknown as Dialect<Runtime>, report);
  }

  get helperNames(): string[] {
    return Array.from(this.definitions.helpers.values(), ({ name }) => name.value.name);
  }

  get globalNames(): string[] {
    return this.definitions.globals.names;
  }

  /** A program with the same definitions, in which more can be compiled while this one stays as it is. */
  fork(dialect: Dialect<M>, report: Report): Program<M> {
    const copy = new Program(dialect, report);
    copy.definitions = this.definitions.copy(copy.definitions.dialect, report);
    return copy;
  }

  /** Takes a defun, defmacro, defvar, defparameter or defconstant, or a defstruct to refuse by name. */
  define(form: ListSyntax): void {
    this.definitions.define(form);
  }

  /** Makes a global of each name that is assigned outside a binding of it. */
  declareAssignments(forms: readonly Syntax[]): void {
    const { dialect, globals } = this.definitions;
    for (const form of forms)
      findAssigned(form, (symbol) => {
        if (!dialect.variables.has(symbol.value.key)) globals.declare(symbol);
      });
  }

  compile(form: Syntax): Compiled<M> {
    const unit = new Unit();
    const compiler = new Compiler(this.definitions, unit, null);
    const code = this.definitions.dialect.compile?.(form, compiler.context()) ?? compiler.compile(form);
    return { code, facts: this.factsOf(unit) };
  }

  compileWith(build: (context: CompileContext<M>) => Code<M>): Compiled<M> {
    const unit = new Unit();
    const code = build(new Compiler(this.definitions, unit, null).context());
    return { code, facts: this.factsOf(unit) };
  }

  helper(name: string): CompiledHelper<M> | undefined {
    const helper = this.definitions.helpers.get(keyOf(name));
    if (!helper) return undefined;
    const { unit, closure } = this.definitions.reachHelper(helper);
    const at = { name: closure.name, span: helper.name };
    return {
      call: (machine, args) => closure.call(machine, args.slice(), at),
      facts: this.factsOf(unit),
      form: helper.form,
    };
  }

  globalForm(name: string): Syntax | undefined {
    return this.definitions.globals.find(keyOf(name))?.form;
  }

  /** Whether any code compiled so far uses the helper or the global of this name. */
  reaches(kind: 'helper' | 'global', key: string): boolean {
    return this.definitions.reaches(kind, key) || this.definitions.macros.reaches(kind, key);
  }

  get hasMacros(): boolean {
    return this.definitions.macros.definitions.size > 0;
  }

  /** The `defmacro` forms that have been used so far. */
  get macroForms(): ListSyntax[] {
    return [...this.definitions.macros.used];
  }

  /** Those, and the calls of them. */
  get macroSpans(): Span[] {
    const { used, calls } = this.definitions.macros;
    return [...used, ...calls.values()];
  }

  /** Whether the span starts within a call of a macro or its definition, where the text is not the code that runs. */
  isInMacro({ start }: Span): boolean {
    return this.macroSpans.some((span) => span.start <= start && start < span.end);
  }

  /** Whether a macro made this list, which then has the span of the call. */
  isMacroCall({ start }: Span): boolean {
    return this.definitions.macros.calls.has(start);
  }

  macroForm(key: string): ListSyntax | undefined {
    return this.definitions.macros.definitions.get(key);
  }

  /**
   * Expands a form until it is no call of a macro. If that faults, it gives the call, which faults when compiled.
   * Where arcs or commands stand, `isOwn` tells the notation's words, and a macro may have any other name.
   */
  expand(form: Syntax, isOwn?: (key: string) => boolean, report?: Report): Syntax {
    const { definitions } = this;
    if (!this.hasMacros) return form;
    const isMacro = (key: string) => (isOwn ? !isOwn(key) : definitions.isMacro(key));
    try {
      while (isList(form) && this.macroForm(headKey(form) ?? '') && isMacro(headKey(form)!))
        form = definitions.macros.expand(form)!;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      report?.(thrown.diagnostic);
    }
    return form;
  }

  /**
   * Fills the tables that code with these facts reads, once, by running some of the top-level `forms` on `machine`.
   * The others are compiled in `dialect`, and leave no trace.
   */
  fillTables(forms: readonly ListSyntax[], facts: readonly Fact[], dialect: Dialect<M>, machine: M): void {
    this.fillers = fillersAmong(forms, facts, this.fork(dialect, () => {}).definitions);
    this.declareAssignments(this.fillers);
    fill(this.definitions, this.fillers, machine, this.definitions.report);
    this.finish();
  }

  /** The symbols and strings that the tables hold once the grammar has loaded. */
  namesInTables(): (Sym | string)[] {
    const { loaded } = this.definitions.globals;
    return loaded ? namesInTables(loaded) : [];
  }

  /**
   * What a call of a computed function may do: whatever a helper does, or a function that is made into a value.
   * The helpers are compiled apart, in `dialect`, since those that no arc names are neither checked nor started.
   */
  computedCallFacts(dialect: Dialect<M>): Fact[] {
    const apart = this.fork(dialect, () => {});
    const helpers = this.helperNames.map((name) => apart.helper(name)!);
    apart.finish();
    const values = new Unit();
    for (const unit of [...this.definitions.escaping, ...apart.definitions.escaping])
      values.reaches.add(unit);
    values.complete();
    // A helper's own variables end with its call, unless a value captures them.
    const ofHelpers = helpers.flatMap(({ facts }) => facts.filter(({ kind }) => kind !== 'sets-captured'));
    return [...values.facts, ...ofHelpers];
  }

  /** Completes all facts, and reports unknown names. */
  finish(): void {
    this.finished = true;
    for (const unit of this.incomplete) unit.complete();
    this.incomplete.clear();
    this.definitions.unknown.flush(this.definitions.report);
  }

  /** Throws a `Fault` if an initial value does. */
  startGlobals(machine: M): void {
    this.definitions.globals.start(machine);
  }

  private factsOf(unit: Unit): readonly Fact[] {
    this.definitions.compileReached();
    if (!unit.reachesNone) this.incomplete.add(unit);
    if (this.finished) this.finish();
    return unit.reachesNone ? unit.own.slice() : unit.facts;
  }
}
