import { NO_KEYS, type Builtin } from './builtin.ts';
import { TABLE_FACTS } from './builtins/hash-tables.ts';
import { BUILTINS, FOLDABLE } from './builtins/table.ts';
import { Closure, Lambda } from './closures.ts';
import { constant, constantValue, gather, NIL, type Op } from './code.ts';
import type { Compiler } from './compiler.ts';
import { Fault } from '../diagnostics/diagnostic.ts';
import type { FactKind } from './facts.ts';
import { inline } from './inline.ts';
import { malformed, parseLambdaList } from './lambda-list.ts';
import { give, isReceiving } from './multiple-values.ts';
import { checkCount, isKeyword, type Callable, type Site } from './procedures.ts';
import { Runtime } from './runtime.ts';
import { lookUp, readSlot } from './scope.ts';
import {
  headKey,
  isList,
  isNil,
  isSymbol,
  symbolKey,
  unquoted,
  walk,
  type ListSyntax,
  type Syntax,
} from './syntax.ts';
import { sharpRefusal } from './unknown-names.ts';
import type { Value } from './values.ts';

const FUNCTION_PARAMETERS = new Set(['function', 'predicate', ':TEST', ':TEST-NOT', ':KEY']);

function reachHelper(c: Compiler, key: string): Closure | undefined {
  const helper = c.definitions.helpers.get(key);
  if (!helper) return undefined;
  const { unit, closure } = c.definitions.reachHelper(helper);
  c.unit.reaches.add(unit);
  return closure;
}

/** A function is `called` by the form that it is written in, or is a `value` that may outlast it. */
type Use = 'called' | 'value';

export function compileLambda(c: Compiler, form: ListSyntax, use: Use): Op {
  const parameters = parseLambdaList(form.items[1], form);
  const unit = c.innerUnit();
  if (use === 'value') c.definitions.escaping.add(unit);
  const lambda = new Lambda('lambda', parameters).compile(c.into(unit), parameters, form.items.slice(2));
  return c.scope ? c.allocating(2, (_, f) => new Closure(lambda, f)) : constant(new Closure(lambda, null));
}

/** What `#'name` gives. A quoted name does not see local functions. */
export function compileFunction(c: Compiler, name: Syntax, use: Use, seesLocals = true): Op {
  if (isList(name) && headKey(name) === 'LAMBDA') return compileLambda(c, name, use);
  if (!isSymbol(name)) throw malformed(name, 'the name of a function, or a lambda form, must stand here');
  const { key } = name.value;
  const local = seesLocals && lookUp(c.scope, (scope) => scope.functions.get(key));
  if (local) {
    c.unit.reaches.add(local.unit);
    if (use === 'value') c.definitions.escaping.add(local.unit);
    return readSlot(local);
  }
  const helper = reachHelper(c, key);
  if (helper) return constant(helper);
  const found = BUILTINS.get(key);
  if (found) {
    c.noteUse(found, found.name, name);
    const kind = TABLE_FACTS.get(found);
    if (kind) {
      const unit = c.innerUnit();
      if (use === 'value') c.definitions.escaping.add(unit);
      c.into(unit).note(kind, '', name);
    }
    if (
      [...found.positional, ...found.keywords].some(
        (word) => FUNCTION_PARAMETERS.has(word) || word === 'type-specifier',
      )
    )
      c.note('calls-computed', '', name);
    return constant(found);
  }
  if (c.definitions.macros.definitions.has(key))
    throw malformed(name, `"${name.value.name}" is a macro, not a function. Wrap it in a lambda.`);
  if (!c.definitions.forms.has(key) && !c.definitions.dialect.forms.has(key))
    return c.unknown('function', name);
  throw malformed(name, `"${name.value.name}" is a special form, not a function. Wrap it in a lambda.`);
}

/** An argument that will be called. */
export function compileFunctionArgument(c: Compiler, form: Syntax): Op {
  const head = headKey(form);
  const operand = isList(form) && form.items.length === 2 ? form.items[1] : undefined;
  if (head === 'QUOTE' && isSymbol(operand))
    return c.guarded(form, () => compileFunction(c, operand, 'called', false));
  const written = head === 'LAMBDA' ? form : head === 'FUNCTION' ? operand : undefined;
  if (written) return c.guarded(form, () => compileFunction(c, written, 'called'));
  if (!isNil(form)) c.note('calls-computed', '', form);
  return c.compile(form);
}

const argumentsOf = ({ items }: ListSyntax) => items.slice(1);

export function compileCall(c: Compiler, form: ListSyntax): Op {
  const head = form.items[0]!;
  const count = form.items.length - 1;
  if (form.sharp) return c.refuse(sharpRefusal(`${form.sharp}(…)`, form)!);
  if (form.tail) throw malformed(form, 'a call cannot have a dot. Quote the list if it is data.');
  if (isList(head) && headKey(head) === 'LAMBDA') {
    checkCount(form, 'lambda', parseLambdaList(head.items[1], head), count);
    return callValue(
      c,
      compileLambda(c, head, 'called'),
      c.compileAll(argumentsOf(form)),
      c.site('lambda', form),
    );
  }
  if (!isSymbol(head))
    throw malformed(form, 'a call must start with the name of a function. Quote the list if it is data.');
  const { key, name } = head.value;
  const local = c.scope && lookUp(c.scope, (scope) => scope.functions.get(key));
  if (local) {
    checkCount(form, name, local.arity, count);
    c.unit.reaches.add(local.unit);
    return callValue(c, readSlot(local), c.compileAll(argumentsOf(form)), c.site(name, form));
  }
  const lambda = reachHelper(c, key)?.lambda;
  if (lambda) {
    checkCount(form, name, lambda.arity, count);
    const codes = c.compileAll(argumentsOf(form));
    const values = gather(codes);
    const at = c.site(name, form);
    if (!c.isTail) return (m, f) => lambda.enter(m, values(m, f), null, at);
    const forValues = callValue(c, constant(new Closure(lambda, null)), codes, at);
    return (m, f) => (isReceiving(m) ? forValues(m, f) : lambda.enter(m, values(m, f), null, at));
  }
  const own = c.definitions.dialect.forms.get(key);
  if (own) {
    c.noteUse(own, name, form);
    return own.compile(form, c.context());
  }
  const special = c.definitions.forms.get(key);
  if (special) {
    checkCount(form, name, special, count);
    c.noteUse(special, name, form);
    return special.compile(c, argumentsOf(form), form);
  }
  const found = BUILTINS.get(key);
  if (found) return compileBuiltin(c, found, argumentsOf(form), form);
  const expansion = c.definitions.macros.expand(form);
  return expansion ? c.result(expansion) : c.unknown('function', head);
}

function callValue(c: Compiler, callee: Op, args: Op[], at: Site): Op {
  const values = gather(args);
  if (!c.isTail) return (m, f) => (callee(m, f) as Callable).call(m, values(m, f), at);
  return (m, f) =>
    isReceiving(m)
      ? give(m, (callee(m, f) as Callable).callForValues(m, values(m, f), at), true)
      : (callee(m, f) as Callable).call(m, values(m, f), at);
}

/** A type calls the function that it names with `satisfies`. */
export function noteCallsOfType(c: Compiler, type: Syntax): void {
  walk(type, (part) => {
    if (!isList(part) || headKey(part) !== 'SATISFIES') return;
    compileFunction(c, part.items[1] ?? part, 'called', false);
  });
}

function compileTypeArgument(c: Compiler, form: Syntax): Op {
  if (headKey(form) === 'QUOTE') noteCallsOfType(c, form);
  else c.note('calls-computed', '', form);
  return c.compile(form);
}

function checkKeywords({ name, keywords }: Builtin, args: readonly Syntax[]): void {
  for (let i = 0; i < args.length; i += 2) {
    const keyword = args[i] as Syntax;
    if (
      i + 1 === args.length ||
      (isSymbol(keyword) && isKeyword(keyword.value) && !keywords.includes(keyword.value.key))
    )
      throw malformed(
        keyword,
        `here "${name}" takes only these keywords, each with a value: ${keywords.join(' ').toLowerCase()}`,
      );
  }
}

/** Notes a use of a hash table or a property, by its name where the call shows that. */
export function noteTableUse(
  c: Compiler,
  kind: FactKind,
  { positional }: Builtin,
  args: readonly Syntax[],
  form: Syntax,
): void {
  const [table, property] = [args[positional.indexOf('table')], args[positional.indexOf('property')]];
  const isGlobal = isSymbol(table) && !lookUp(c.scope, (scope) => scope.variables.get(table.value.key));
  const isFixed = headKey(property) === 'QUOTE' || (isSymbol(property) && isKeyword(property.value));
  c.note(kind, symbolKey(isGlobal ? table : isFixed ? unquoted(property!) : undefined) ?? '', form);
}

function compileBuiltin(c: Compiler, found: Builtin, args: readonly Syntax[], form: ListSyntax): Op {
  const { name, positional, keywords } = found;
  checkCount(form, name, found, args.length);
  if (keywords.length > 0) checkKeywords(found, args.slice(positional.length));
  if (!(name === 'format' && isNil(args[0]))) c.noteUse(found, name, form);
  const kind = TABLE_FACTS.get(found);
  if (kind) noteTableUse(c, kind, found, args, form);
  const computesKeyword = (arg: Syntax, i: number) => i % 2 === 0 && !(isSymbol(arg) && isKeyword(arg.value));
  if (keywords.length > 0 && args.slice(positional.length).some(computesKeyword))
    c.note('calls-computed', '', form);
  const codes = args.map((arg, i) => {
    const role = positional[i] ?? (keywords.length > 0 ? symbolKey(args[i - 1]) : undefined) ?? '';
    if (role === 'type-specifier') return compileTypeArgument(c, arg);
    return FUNCTION_PARAMETERS.has(role) ? compileFunctionArgument(c, arg) : c.compile(arg);
  });
  const at = c.site(name, form);
  const code = inline(c, codes, at) ?? callBuiltin(found, codes, at);
  if (c.isTail && found.runForValues) {
    const forValues = callValue(c, constant(found), codes, at);
    return (m, f) => (isReceiving(m) ? forValues : code)(m, f);
  }
  return codes.every(isConstant) && FOLDABLE.has(name.toUpperCase()) ? fold(code) : code;
}

const isConstant = (code: Op) => constantValue(code) !== undefined;

function fold(code: Op): Op {
  try {
    return constant(code(new Runtime(1000, true), null));
  } catch (thrown) {
    if (thrown instanceof Fault) return code;
    throw thrown;
  }
}

function callBuiltin(found: Builtin, codes: readonly Op[], at: Site): Op {
  const { run } = found;
  const count = found.positional.length;
  const [a = NIL, b = NIL, c = NIL] = codes;
  if (found.hasRest) {
    const more = gather(codes.slice(count));
    if (count === 0) return (m, f) => run(m, at, more(m, f));
    if (count === 1) return (m, f) => run(m, at, a(m, f), more(m, f));
    if (count === 2) return (m, f) => run(m, at, a(m, f), b(m, f), more(m, f));
  } else if (found.keywords.length === 0) {
    if (codes.length === 1) return (m, f) => run(m, at, a(m, f));
    if (codes.length === 2) return (m, f) => run(m, at, a(m, f), b(m, f));
    if (codes.length === 3) return (m, f) => run(m, at, a(m, f), b(m, f), c(m, f));
  } else if (count === 2) {
    if (codes.length === 2) return (m, f) => run(m, at, a(m, f), b(m, f), NO_KEYS);
    const given = codes.slice(2).map(constantValue);
    if (given.every((value, i) => (i % 2 === 0 ? isKeyword(value) : value !== undefined))) {
      const keys = found.keys(new Runtime(0, true), at, given as Value[]);
      return (m, f) => run(m, at, a(m, f), b(m, f), keys);
    }
  }
  const values = gather(codes);
  return (m, f) => found.spread(m, at, values(m, f));
}
