import { Fault, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { malformedForm } from '../diagnostics/lisp.ts';
import { spanOf, type Span } from '../text/span.ts';
import { compileCall } from './calls.ts';
import { isStackOverflow } from './closures.ts';
import { constant, constantValue, failing, NIL, sequence, type Op } from './code.ts';
import type { Definitions } from './definitions.ts';
import type { CompileContext, Frame } from './dialect.ts';
import type { FactKind, Safety } from './facts.ts';
import type { Global } from './globals.ts';
import { malformed } from './lambda-list.ts';
import { give, isReceiving, receive, type ValuesOp } from './multiple-values.ts';
import { isKeyword, STEPS_PER_CONS, type Site } from './procedures.ts';
import type { Runtime } from './runtime.ts';
import { lookUp, readSlot, type Scope } from './scope.ts';
import { headKey, isSymbol, type SymbolSyntax, type Syntax } from './syntax.ts';
import { Unit } from './units.ts';
import { T } from './values.ts';

/** Each unknown name keeps its own list of the local names that it might be a slip for. */
const MOST_LOCALS = 100;

/** Turns forms into closures, within one lexical scope of one unit. */
export class Compiler {
  private ownContext: CompileContext<Runtime> | undefined;

  constructor(
    readonly definitions: Definitions,
    readonly unit: Unit,
    readonly scope: Scope | null,
    /** Whether the form in hand is in tail position: see `multiple-values.ts`. */
    readonly isTail = false,
  ) {}

  /** For forms whose values are not those of the form in hand. */
  get inner(): Compiler {
    return this.isTail ? new Compiler(this.definitions, this.unit, this.scope) : this;
  }

  get tail(): Compiler {
    return new Compiler(this.definitions, this.unit, this.scope, true);
  }

  within(scope: Scope): Compiler {
    return new Compiler(this.definitions, this.unit, scope, this.isTail);
  }

  into(unit: Unit): Compiler {
    return new Compiler(this.definitions, unit, this.scope);
  }

  /** For a function that is written in this code, and counts as part of it. */
  innerUnit(): Unit {
    const unit = new Unit();
    this.unit.reaches.add(unit);
    return unit;
  }

  context(): CompileContext<Runtime> {
    return (this.ownContext ??= {
      compile: (form) => this.compile(form),
      consPrice: this.scope?.repeats ? STEPS_PER_CONS : 0,
      note: (fact) => void this.unit.own.push(fact),
      report: this.definitions.report,
    });
  }

  /** An operand, of which only the first value counts. */
  compile(form: Syntax | undefined): Op {
    return this.inner.result(form);
  }

  /** A form whose values are those of the form in hand. */
  result(form: Syntax | undefined): Op {
    if (!form) return NIL;
    try {
      if (form.kind === 'list') return form.items.length === 0 && !form.sharp ? NIL : compileCall(this, form);
      return isSymbol(form) ? this.variable(form) : constant(form.value);
    } catch (thrown) {
      return this.recover(form, thrown);
    }
  }

  allValues(form: Syntax | undefined): ValuesOp {
    const code = this.tail.result(form);
    return (m, f) => receive(m, f, code);
  }

  /** Makes these the values of the form in hand. */
  giving(values: ValuesOp): Op {
    return (m, f) => give(m, values(m, f), this.isTail && isReceiving(m));
  }

  /** As `compileAll`, where the last form gives the values. */
  endingInResult(forms: readonly Syntax[]): Op[] {
    return forms.map((form, i) => (i === forms.length - 1 ? this : this.inner).result(form));
  }

  compileAll(forms: readonly Syntax[]): Op[] {
    const { inner } = this;
    return forms.map((form) => inner.result(form));
  }

  body(forms: readonly Syntax[]): Op {
    const kept = forms.filter((form) => headKey(form) !== 'DECLARE');
    return sequence(this.endingInResult(kept));
  }

  /** The body of a form that has bound `scope`. A name from a defvar is rebound for callees too. */
  bindingBody(scope: Scope, forms: readonly Syntax[], compile = () => this.body(forms)): Op {
    const special: [Global, number][] = [];
    for (const [key, { index, symbol }] of scope.variables) {
      const global = this.special(symbol);
      if (!global) continue;
      special.push([global, index]);
      scope.variables.delete(key);
    }
    const body = compile();
    if (special.length === 0) return body;
    return (m, f) => {
      const before = m.globals;
      for (const [global, index] of special) global.assign(m, (f as Frame).values[index]);
      try {
        return body(m, f);
      } finally {
        for (const [global] of special) global.assign(m, before[global.slot]);
      }
    };
  }

  special({ value: { key } }: SymbolSyntax): Global | undefined {
    const global = this.definitions.globals.find(key);
    return global?.definition && !this.definitions.dialect.variables.has(key) ? global : undefined;
  }

  guarded(span: Span, build: () => Op): Op {
    try {
      return build();
    } catch (thrown) {
      return this.recover(span, thrown);
    }
  }

  /** Warns now, and gives code that faults if it is reached. */
  refuse(diagnostic: Diagnostic): Op {
    this.definitions.report({ ...diagnostic, severity: 'warning' });
    return failing(() => diagnostic);
  }

  note(kind: FactKind, name: string, span: Span): void {
    this.unit.own.push({ kind, name, span: spanOf(span) });
  }

  /** Notes the use of a built-in or a form, where its safety is itself a fact. */
  noteUse({ safety }: { readonly safety: Safety }, name: string, span: Span): void {
    if (safety === 'prints' || safety === 'unsafe') this.note(safety, name, span);
  }

  site(name: string, span: Span): Site {
    return { name, span: spanOf(span), resolve: this.definitions.resolve };
  }

  /** Charges for the conses that `code` makes, where a loop or a call will check the total. */
  allocating(conses: number, code: Op): Op {
    if (!this.scope?.repeats || constantValue(code) !== undefined) return code;
    const steps = conses * STEPS_PER_CONS;
    return (m, f) => {
      m.steps += steps;
      return code(m, f);
    };
  }

  unknown(kind: 'function' | 'variable', symbol: SymbolSyntax): Op {
    const locals: string[] = [];
    for (let scope = this.scope; scope; scope = scope.parent)
      for (const key of (kind === 'function' ? scope.functions : scope.variables).keys()) {
        if (locals.length === MOST_LOCALS) break;
        locals.push(key);
      }
    const { unknown } = this.definitions;
    unknown.add(kind, symbol.value, symbol, locals);
    if (kind === 'function') this.note('calls-unknown', symbol.value.name, symbol);
    let warning: Diagnostic | undefined;
    return failing(() => (warning ??= unknown.describe(kind, symbol.value, [symbol], locals)));
  }

  private recover(span: Span, thrown: unknown): Op {
    if (thrown instanceof Fault) return this.refuse(thrown.diagnostic);
    if (!isStackOverflow(thrown)) throw thrown;
    return this.refuse(
      malformedForm(span, 'this form is nested too deeply. Move a part of it into a helper.'),
    );
  }

  private variable(symbol: SymbolSyntax): Op {
    const { key, name } = symbol.value;
    if (key === 'T') return constant(T);
    if (isKeyword(symbol.value)) return constant(symbol.value);
    const address =
      this.scope &&
      lookUp(this.scope, (scope) => {
        const found = scope.variables.get(key);
        if (found) scope.read.add(key);
        return found;
      });
    if (address) return readSlot(address);
    const { dialect, globals } = this.definitions;
    const own = dialect.variables.get(key);
    if (own) {
      this.noteUse(own, name, symbol);
      return own.compile(symbol, this.context());
    }
    const global = globals.find(key);
    if (!global) {
      if (key === ',') throw malformed(symbol, 'a comma must be inside a backquote');
      return dialect.freeVariable?.(symbol, this.context()) ?? this.unknown('variable', symbol);
    }
    this.note('reads-global', name, symbol);
    this.unit.reaches.add(this.definitions.reachGlobal(global));
    const { slot } = global;
    return (m) => {
      const value = m.globals[slot];
      return value === undefined ? global.start(m, symbol) : value;
    };
  }
}
