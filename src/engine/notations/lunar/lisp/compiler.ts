// Compiles the Lisp of LUNAR's arcs, and the functions of its files that they reach. The common compiler does not
// serve, since its variables are lexical and it has no EVAL.
import { Fault, type Report } from '../../../diagnostics/diagnostic.ts';
import { callDepthLimit, lispFault, malformedForm, unknownFunction } from '../../../diagnostics/lisp.ts';
import { MOST_GUESSES, nearest } from '../../../diagnostics/suggest.ts';
import { inSequence, type Machine } from '../../../grammar/machine.ts';
import { LIMITS } from '../../../limits.ts';
import { isStackOverflow } from '../../../lisp/closures.ts';
import type { Code, Declared, Frame } from '../../../lisp/dialect.ts';
import type { Fact } from '../../../lisp/facts.ts';
import { malformed } from '../../../lisp/lambda-list.ts';
import { allocate, checkCount, spend, STEPS_PER_CONS, type NamedSpan } from '../../../lisp/procedures.ts';
import {
  headKey,
  isList,
  isNil,
  isSymbol,
  symbolKey,
  toValue,
  walk,
  type ListSyntax,
  type SymbolSyntax,
  type Syntax,
} from '../../../lisp/syntax.ts';
import { Unit } from '../../../lisp/units.ts';
import { Cons, list, T, type Value } from '../../../lisp/values.ts';
import { spanOf } from '../../../text/span.ts';
import { faulty, note, type Context } from '../../building/register-forms.ts';
import { sensePair } from '../senses.ts';
import { bindAll, copyOf, frameOf } from './bindings.ts';

/** The parser's scratch variable. It holds the sense, and what a test puts there is gone before the actions run. */
const TEMP = ['TEMP'];

export type Op = Code<Machine>;

/** A function whose number of arguments has been checked. It may keep the array. */
export type Callee = (m: Machine, args: Value[], frame: Frame | null) => Value;

/** What is built in, and what the files define. */
export interface Language {
  readonly forms: ReadonlyMap<string, Declared<Machine>>;
  readonly variables: ReadonlyMap<string, Declared<Machine, SymbolSyntax>>;
  /** Throws a `Fault` if the function does not take so many arguments. */
  readonly builtIn: (name: SymbolSyntax, count: number, call: Syntax, c: Maclisp) => Callee | undefined;
  /** A function that is used only if the files have none of the name. */
  readonly fallback: Language['builtIn'];
  readonly functions: ReadonlyMap<string, ListSyntax>;
  readonly constants: ReadonlyMap<string, Syntax>;
}

interface Helper {
  readonly kind: 'EXPR' | 'FEXPR' | 'MACRO';
  readonly unit: Unit;
  readonly keys: readonly string[];
  /** Whether it passes something to EVALLOC or to EVAL, which for a FEXPR is taken to be its arguments. */
  readonly evaluates: 'places' | 'forms' | null;
  body: Op;
}

export function parameterKeys(parameters: Syntax | undefined, form: Syntax): string[] {
  if (isNil(parameters)) return [];
  if (isList(parameters) && !parameters.tail && parameters.items.every(isSymbol))
    return parameters.items.map(({ value }) => value.key);
  throw malformed(parameters ?? form, 'a list of variables must stand here');
}

/** All that the code of one grammar shares. */
export class Library {
  private readonly helpers = new Map<string, Helper>();
  /** A queue, so that a long chain of functions does not deepen the stack. */
  private readonly waiting: (() => void)[] = [];
  /** The code of the arguments of FEXPRs, which keeps their places in the text. */
  readonly quotedCode = new WeakMap<Cons, Op>();
  guesses = 0;
  /** The grammar's own, which hears of a function's problems even if unchecked code reaches it first. */
  private report: Report = () => {};

  constructor(readonly language: Language) {}

  /** A test, an action or a watch. */
  compile(form: Syntax, outer: Context): Op {
    this.report = outer.report;
    const unit = new Unit();
    const code = new Maclisp(this, unit, outer.report, outer, TEMP).compile(form);
    this.compileReached();
    unit.complete();
    for (const fact of unit.facts) outer.note(fact);
    return (m) => code(m, bindAll(TEMP, [sensePair(m.sense)], null));
  }

  compileReached(): void {
    for (let job = this.waiting.pop(); job; job = this.waiting.pop()) job();
  }

  helper(key: string): Helper | undefined {
    const form = this.language.functions.get(key);
    if (!form || this.helpers.has(key)) return this.helpers.get(key);
    const kind = (['EXPR', 'FEXPR', 'MACRO'] as const).find((word) => word === symbolKey(form.items[2]));
    const [parameters, ...body] = form.items.slice(kind ? 3 : 2);
    const heads = new Set<string | undefined>();
    walk(form, (inner) => heads.add(headKey(inner)));
    const helper: Helper = {
      kind: kind ?? 'EXPR',
      unit: new Unit(),
      keys: parameterKeys(parameters, form),
      evaluates: heads.has('EVALLOC') ? 'places' : heads.has('EVAL') ? 'forms' : null,
      body: () => null,
    };
    this.helpers.set(key, helper);
    this.waiting.push(() => (helper.body = new Maclisp(this, helper.unit, this.report, null).body(body)));
    return helper;
  }
}

/** Compiles the forms of one arc's test or action, or of one function. */
export class Maclisp implements Context {
  readonly consPrice = STEPS_PER_CONS;

  constructor(
    private readonly library: Library,
    private readonly unit: Unit,
    readonly report: Report,
    /** Null in a function, where any variable may have been bound by a caller. */
    private readonly outer: Context | null,
    private readonly bound: readonly string[] = [],
    /** The tags that a GO can reach. Null outside any PROG or DO. */
    readonly tags: ReadonlySet<string> | null = null,
  ) {}

  note(fact: Fact): void {
    this.unit.own.push(fact);
  }

  binding(keys: readonly string[], tags = this.tags): Maclisp {
    return new Maclisp(this.library, this.unit, this.report, this.outer, [...this.bound, ...keys], tags);
  }

  mayBeBound(key: string): boolean {
    return this.outer === null || this.bound.includes(key);
  }

  compile(form: Syntax | undefined): Op {
    if (!form || isNil(form)) return () => null;
    try {
      if (isList(form)) return this.call(form);
      return isSymbol(form) ? this.variable(form) : () => form.value;
    } catch (thrown) {
      if (thrown instanceof Fault) return faulty(this, { ...thrown.diagnostic, severity: 'warning' });
      if (!isStackOverflow(thrown)) throw thrown;
      return faulty(this, malformedForm(form, 'this form is nested too deeply'));
    }
  }

  body(forms: readonly Syntax[]): Op {
    return inSequence(forms.map((form) => this.compile(form))) ?? (() => null);
  }

  /** As EVALLOC takes it: NIL is `*`, and another symbol is a register. */
  place(form: Syntax | undefined, at: Syntax): Op {
    if (isList(form) && !isNil(form)) return this.compile(form);
    if (!form || isNil(form) || symbolKey(form) === '*') {
      note(this, 'reads-star', form ?? at);
      return (m) => m.star;
    }
    const read: ListSyntax = { kind: 'list', items: [form, form], tail: null, ...spanOf(form) };
    return this.library.language.forms.get('GETR')!.compile(read, this);
  }

  /** Runs a value as code. */
  evaluate(m: Machine, value: Value, frame: Frame | null, at: NamedSpan): Value {
    let code = value instanceof Cons ? this.library.quotedCode.get(value) : undefined;
    return nested(m, at, () => {
      code ??= new Maclisp(this.library, new Unit(), () => {}, null).compile(syntaxOf(m, value, at));
      this.library.compileReached();
      return code(m, frame);
    });
  }

  /** A function whose arguments are evaluated, by its name or as a LAMBDA. */
  callee(head: Syntax, count: number, call: Syntax): Callee {
    if (isList(head) && headKey(head) === 'LAMBDA') {
      const keys = parameterKeys(head.items[1], head);
      checkCount(call, 'LAMBDA', { min: keys.length, max: keys.length }, count);
      const body = this.binding(keys).body(head.items.slice(2));
      return (m, args, frame) => body(m, bindAll(keys, args, frame));
    }
    if (!isSymbol(head)) throw malformed(head, 'the name of a function, or a LAMBDA form, must stand here');
    const { key, name } = head.value;
    const { language } = this.library;
    const builtIn = language.builtIn(head, count, call, this);
    if (builtIn) return builtIn;
    const helper = language.forms.has(key) ? undefined : this.library.helper(key);
    if (helper?.kind === 'EXPR') {
      checkCount(call, name, { min: helper.keys.length, max: helper.keys.length }, count);
      return this.entering(helper, { name, span: call });
    }
    if (helper || language.forms.has(key))
      throw malformed(head, `"${name}" does not evaluate its arguments. Wrap it in a LAMBDA.`);
    const common = language.fallback(head, count, call, this);
    if (common) return common;
    note(this, 'calls-unknown', head, name);
    const names = [...language.forms.keys(), ...language.functions.keys()];
    const guess = ++this.library.guesses <= MOST_GUESSES ? nearest(name, names) : undefined;
    throw new Fault('fault', unknownFunction(name, [head], guess));
  }

  private entering(helper: Helper, at: NamedSpan): Callee {
    this.unit.reaches.add(helper.unit);
    return (m, args, frame) => nested(m, at, () => helper.body(m, bindAll(helper.keys, args, frame)));
  }

  private call(form: ListSyntax): Op {
    if (form.tail) throw malformed(form, 'a call cannot have a dot. Quote the list if it is data.');
    const [head, ...args] = form.items;
    const key = symbolKey(head) ?? '';
    const { language } = this.library;
    const special = language.forms.get(key);
    if (special) {
      if (special.safety === 'unsafe') note(this, 'unsafe', form, key);
      return special.compile(form, this);
    }
    const kind = symbolKey(language.functions.get(key)?.items[2]);
    const isBuiltIn = () => language.builtIn(head as SymbolSyntax, args.length, form, this) !== undefined;
    if ((kind === 'FEXPR' || kind === 'MACRO') && !isBuiltIn())
      return this.quotingCall(this.library.helper(key)!, form, { name: key, span: form });
    const callee = this.callee(head!, args.length, form);
    const codes = args.map((arg) => this.compile(arg));
    return (m, frame) => {
      const values: Value[] = [];
      for (const code of codes) values.push(code(m, frame));
      return callee(m, values, frame);
    };
  }

  /** A FEXPR gets the list of its arguments as they are written, and a macro the whole call. */
  private quotingCall(helper: Helper, form: ListSyntax, at: NamedSpan): Op {
    if (helper.keys.length !== 1)
      throw malformed(form, `the ${helper.kind} "${at.name}" must have one variable`);
    const enter = this.entering(helper, at);
    if (helper.kind === 'MACRO') {
      const call = toValue(form);
      return (m, frame) => this.evaluate(m, enter(m, [copyOf(m, at, call, frame)], frame), frame, at);
    }
    const args = form.items.slice(1).map((arg) => {
      const value = toValue(arg);
      if (helper.evaluates === null) return value;
      // An argument may be data after all, so it is not checked. It is compiled for its facts and its place.
      const quiet = new Maclisp(this.library, this.unit, () => {}, null);
      const code = helper.evaluates === 'places' ? quiet.place(arg, form) : quiet.compile(arg);
      if (value instanceof Cons) this.library.quotedCode.set(value, code);
      return value;
    });
    const written = list(args);
    return (m, frame) => enter(m, [written], frame);
  }

  private variable(symbol: SymbolSyntax): Op {
    const { key, name } = symbol.value;
    if (key === 'T') return () => T;
    const unbound = this.bound.includes(key) ? undefined : this.unboundValue(symbol);
    if (!this.mayBeBound(key)) return unbound ?? this.outer!.compile(symbol);
    return (m, frame) => {
      const found = frameOf(m, frame, key);
      if (found) return found.values[found.keys.indexOf(key)] as Value;
      if (!unbound) throw lispFault(symbol, `the variable "${name}" has no value here`);
      return unbound(m, frame);
    };
  }

  private unboundValue(symbol: SymbolSyntax): Op | undefined {
    const { variables, constants } = this.library.language;
    const own = variables.get(symbol.value.key);
    if (own) return own.compile(symbol, this);
    const given = constants.get(symbol.value.key);
    const value = given && toValue(given);
    return value === undefined ? undefined : () => value;
  }
}

/** Runs a call, within the limits on steps and on depth. */
function nested(m: Machine, at: NamedSpan, run: () => Value): Value {
  const depth = m.callDepth;
  if (depth >= LIMITS.callDepth) throw callDepthLimit(at.span, at.name);
  spend(m, at, 1);
  m.callDepth = depth + 1;
  try {
    return run();
  } catch (thrown) {
    throw isStackOverflow(thrown) ? callDepthLimit(at.span, at.name) : thrown;
  } finally {
    m.callDepth = depth;
  }
}

/** Code that was made at run time stands where its EVAL does. */
function syntaxOf(m: Machine, value: Value, at: NamedSpan): Syntax {
  const span = spanOf(at.span);
  allocate(m, at, 4);
  if (!(value instanceof Cons)) return { kind: 'atom', value, ...span };
  const items: Syntax[] = [];
  let rest: Value = value;
  for (; rest instanceof Cons; rest = rest.cdr) items.push(syntaxOf(m, rest.car, at));
  return { kind: 'list', items, tail: rest === null ? null : syntaxOf(m, rest, at), ...span };
}
