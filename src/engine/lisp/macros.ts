// Expands calls of a text's macros. A macro runs while the grammar is read, in plain Lisp and with its own copy of
// the helpers and globals, so nothing of a parse can reach it.
import { Fault } from '../diagnostics/diagnostic.ts';
import { macroFault, tookTooLong } from '../diagnostics/lisp.ts';
import { LIMITS } from '../limits.ts';
import { spanOf, type Span } from '../text/span.ts';
import { isStackOverflow, Lambda } from './closures.ts';
import { Compiler } from './compiler.ts';
import type { Definitions } from './definitions.ts';
import { declared, type Dialect } from './dialect.ts';
import { malformed, parseLambdaList } from './lambda-list.ts';
import { checkCount } from './procedures.ts';
import { Runtime } from './runtime.ts';
import { headKey, isSymbol, itemsAsData, type ListSyntax, type Syntax } from './syntax.ts';
import { Unit } from './units.ts';
import { Cons, list, Procedure, Sym, type Value } from './values.ts';

export class Macros {
  /** The `defmacro` forms, by the key of their name. */
  readonly definitions = new Map<string, ListSyntax>();
  /** Those that have been called. */
  readonly used = new Set<ListSyntax>();
  /** The calls that are written in the text, by where they start. */
  readonly calls = new Map<number, Span>();
  private apart: Definitions | undefined;
  private readonly machine = new Runtime(LIMITS.loadSteps, true);
  private readonly lambdas = new Map<ListSyntax, Lambda | null>();
  private readonly expansions = new WeakMap<Syntax, Syntax | Fault>();
  /** Where the symbols of the macros' own text stand, and the parts of their arguments. */
  private readonly places = new WeakMap<object, Span>();
  private size = 0;
  private symbols = 0;

  /** `copy` gives the helpers and globals, uncompiled, in another dialect. */
  constructor(private readonly copy: (dialect: Dialect<Runtime>, macros: Macros) => Definitions) {}

  /** Whether a macro has used the helper or the global of this name. */
  reaches(kind: 'helper' | 'global', key: string): boolean {
    return this.apart?.reaches(kind, key) ?? false;
  }

  /** Expands a call once, or gives undefined if it is of no macro. Throws a `Fault` that points at the call. */
  expand(call: ListSyntax): Syntax | undefined {
    const definition = this.definitions.get(headKey(call) ?? '');
    if (!definition) return undefined;
    let expansion = this.expansions.get(call);
    if (!expansion) {
      this.used.add(definition);
      if (!call.macroDepth) this.calls.set(call.start, spanOf(call));
      this.expansions.set(call, (expansion = this.attempt(definition, call)));
    }
    if (expansion instanceof Fault) throw expansion;
    return expansion;
  }

  private attempt(definition: ListSyntax, call: ListSyntax): Syntax | Fault {
    const { name } = (call.items[0] as { value: Sym }).value;
    const depth = (call.macroDepth ?? 0) + 1;
    try {
      if (depth > LIMITS.macroDepth)
        throw malformed(call, `macros lead to macros more than ${LIMITS.macroDepth} times over`);
      this.checkSize(call);
      const lambda = this.lambdaOf(definition, name);
      const args = call.items.slice(1).map((item) => this.valueOf(item));
      checkCount(call, name, lambda.arity, args.length);
      this.machine.output = '';
      return this.syntaxOf(lambda.enter(this.machine, args, null, { name, span: call }), call, depth, 0);
    } catch (thrown) {
      if (isStackOverflow(thrown)) return macroFault(call, name, 'what it makes is nested too deeply');
      if (!(thrown instanceof Fault)) throw thrown;
      const { code, message, span } = thrown.diagnostic;
      if (code === 'macro-fault' && span?.start === call.start) return thrown;
      return macroFault(call, name, code === 'lisp-step-limit' ? tookTooLong() : message);
    }
  }

  private lambdaOf(definition: ListSyntax, name: string): Lambda {
    const known = this.lambdas.get(definition);
    if (known) return known;
    if (known === null) throw malformed(definition, 'it calls itself outside a backquote');
    const { items } = this.placed(definition) as ListSyntax;
    const parameters = parseLambdaList(items[2], definition, true);
    const fresh = declared.pure<Runtime, ListSyntax>(() => () => new Sym(`#:g${++this.symbols}`));
    const forms = new Map(['GENSYM', 'GENTEMP', 'MAKE-SYMBOL'].map((key) => [key, fresh]));
    const apart = (this.apart ??= this.copy({ forms, variables: new Map() }, this));
    const lambda = new Lambda(name, parameters);
    this.lambdas.set(definition, null);
    try {
      lambda.compile(new Compiler(apart, new Unit(), null), parameters, items.slice(3));
    } finally {
      this.lambdas.delete(definition);
    }
    this.lambdas.set(definition, lambda);
    apart.compileReached();
    return lambda;
  }

  /** A copy in which each mention is a symbol of its own, whose place is noted. */
  private placed(form: Syntax): Syntax {
    if (form.kind === 'list') {
      const items = form.items.map((item) => this.placed(item));
      return { ...form, items, tail: form.tail && this.placed(form.tail) };
    }
    if (!isSymbol(form)) return form;
    const value = new Sym(form.value.name);
    this.places.set(value, spanOf(form));
    return { ...form, value };
  }

  private checkSize(call: Span): void {
    if (++this.size > LIMITS.macroSize)
      throw malformed(
        call,
        `macros would make more than ${LIMITS.macroSize.toLocaleString('en-US')} forms in all`,
      );
  }

  private valueOf(form: Syntax): Value {
    this.machine.steps++;
    const value =
      form.kind === 'list'
        ? list(
            itemsAsData(form).map((item) => this.valueOf(item)),
            form.tail && this.valueOf(form.tail),
          )
        : isSymbol(form)
          ? new Sym(form.value.name)
          : form.value;
    if (value instanceof Cons || value instanceof Sym) this.places.set(value, spanOf(form));
    return value;
  }

  /** An argument that is used twice is copied, so that the limit on size also bounds the work of compiling. */
  private syntaxOf(value: Value, call: Span, depth: number, nesting: number): Syntax {
    this.checkSize(call);
    if (value instanceof Procedure) throw malformed(call, 'a function or a table cannot be a part of code');
    if (nesting > LIMITS.nesting) throw malformed(call, 'what it makes is nested too deeply');
    const { start, end } =
      ((value instanceof Cons || value instanceof Sym) && this.places.get(value)) || call;
    if (!(value instanceof Cons)) return { kind: 'atom', value, start, end };
    const items: Syntax[] = [];
    let rest: Value = value;
    for (; rest instanceof Cons; rest = rest.cdr)
      items.push(this.syntaxOf(rest.car, call, depth, nesting + 1));
    const tail = rest === null ? null : this.syntaxOf(rest, call, depth, nesting + 1);
    return { kind: 'list', items, tail, start, end, macroDepth: depth };
  }
}
