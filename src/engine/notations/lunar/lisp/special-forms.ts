// Maclisp's special forms, as far as a grammar and its helpers need them.
import { lispFault } from '../../../diagnostics/lisp.ts';
import type { Machine } from '../../../grammar/machine.ts';
import { declared, type Declared, type Frame } from '../../../lisp/dialect.ts';
import { malformed } from '../../../lisp/lambda-list.ts';
import { allocate, checkCount, spend } from '../../../lisp/procedures.ts';
import { STEPS_PER_JUMP } from '../../../lisp/scope.ts';
import {
  headKey,
  isList,
  isNil,
  isSymbol,
  symbolKey,
  toValue,
  type ListSyntax,
  type Syntax,
} from '../../../lisp/syntax.ts';
import { elements, eql, list, T, truth, type Value } from '../../../lisp/values.ts';
import { senseOf } from '../senses.ts';
import { bindAll, frameOf } from './bindings.ts';
import { parameterKeys, type Maclisp, type Op } from './compiler.ts';

type Compile = (c: Maclisp, args: readonly Syntax[], form: ListSyntax) => Op;

/** An entry of a table of forms, which takes from `min` to `max` arguments. */
export const special = (
  key: string,
  min: number,
  max: number,
  compile: Compile,
): [string, Declared<Machine>] => [
  key,
  declared.notes((form: ListSyntax, context) => {
    checkCount(form, key, { min, max }, form.items.length - 1);
    return compile(context as Maclisp, form.items.slice(1), form);
  }),
];

/** Thrown by GO and RETURN, to the PROG or DO that they are written in. A RETURN has no tag. */
class Exit {
  constructor(
    readonly tag: string | null,
    readonly value: Value,
  ) {}
}

/** The statements of a PROG or a DO. Their code gives undefined if it runs off the end. */
function statements(c: Maclisp, keys: readonly string[], forms: readonly Syntax[], form: ListSyntax) {
  const places = new Map<string, number>();
  forms.forEach((item, i) => isSymbol(item) && places.set(item.value.key, i));
  const inner = c.binding(keys, new Set([...(c.tags ?? []), ...places.keys()]));
  const codes = forms.map((item) => inner.compile(isList(item) ? item : undefined));
  const at = { name: headKey(form)!, span: form };
  return (m: Machine, frame: Frame): Value | undefined => {
    for (let i = 0; i < codes.length && !m.aborted; i++)
      try {
        spend(m, at, 1);
        codes[i]!(m, frame);
      } catch (thrown) {
        if (!(thrown instanceof Exit)) throw thrown;
        spend(m, at, STEPS_PER_JUMP);
        if (thrown.tag === null) return thrown.value;
        if (!places.has(thrown.tag)) throw thrown;
        i = places.get(thrown.tag)!;
      }
    return undefined;
  };
}

const prog: Compile = (c, [variables, ...body], form) => {
  const keys = parameterKeys(variables, form);
  const run = statements(c, keys, body, form);
  return (m, frame) =>
    run(
      m,
      bindAll(
        keys,
        keys.map(() => null),
        frame,
      ),
    ) ?? null;
};

const oldDo: Compile = (c, [variable, first, next, end, ...body], form) => {
  if (!isSymbol(variable)) throw malformed(form, 'write (DO VARIABLE FIRST NEXT END-TEST STATEMENT…)');
  const keys = [variable.value.key];
  const [start, step, ends] = [c.compile(first), c.binding(keys).compile(next), c.binding(keys).compile(end)];
  const run = statements(c, keys, body, form);
  const at = { name: 'DO', span: form };
  return (m, outer) => {
    const frame = bindAll(keys, [start(m, outer)], outer);
    for (; ends(m, frame) === null && !m.aborted; frame.values[0] = step(m, frame)) {
      spend(m, at, 1);
      const returned = run(m, frame);
      if (returned !== undefined) return returned;
    }
    return null;
  };
};

function assignment(c: Maclisp, variable: Syntax, form: Syntax | undefined): Op {
  if (!isSymbol(variable) || !form) throw malformed(variable, 'SETQ takes pairs of a variable and a value');
  const { key, name } = variable.value;
  const problem = `"${name}" cannot be set, since no PROG or function has bound it. Keep the value in a register.`;
  if (!c.mayBeBound(key) && key !== 'FEATURES') throw malformed(variable, problem);
  const code = c.compile(form);
  return (m, frame) => {
    const value = code(m, frame);
    const found = frameOf(m, frame, key);
    if (found) found.values[found.keys.indexOf(key)] = value;
    else if (key === 'FEATURES') m.sense = senseOf(m.sense?.category ?? '', m.sense?.root ?? m.star, value);
    else throw lispFault(variable, problem);
    return value;
  };
}

const setq: Compile = (c, args) => {
  const codes = args.flatMap((variable, i) => (i % 2 === 0 ? [assignment(c, variable, args[i + 1])] : []));
  return (m, frame) => codes.reduce<Value>((_, code) => code(m, frame), null);
};

function clauseOf(clause: Syntax): [Syntax, Syntax[]] {
  if (!isList(clause) || isNil(clause)) throw malformed(clause, 'a clause must be a list that is not empty');
  return [clause.items[0]!, clause.items.slice(1)];
}

const cond: Compile = (c, args) => {
  const clauses = args
    .map(clauseOf)
    .map(([test, body]) => ({ test: c.compile(test), body: body.length > 0 ? c.body(body) : null }));
  return (m, frame) => {
    for (const { test, body } of clauses) {
      const value = test(m, frame);
      if (value !== null) return body ? body(m, frame) : value;
    }
    return null;
  };
};

const selectq: Compile = (c, [subject, ...args]) => {
  const code = c.compile(subject);
  const clauses = args.map(clauseOf).map(([keys, body]) => ({
    takesAll: ['OTHERWISE', 'T'].includes(symbolKey(keys) ?? ''),
    keys: isList(keys) && !isNil(keys) ? keys.items.map(toValue) : [toValue(keys)],
    body: c.body(body),
  }));
  return (m, frame) => {
    const value = code(m, frame);
    const clause = clauses.find(({ takesAll, keys }) => takesAll || keys.some((key) => eql(key, value)));
    return clause ? clause.body(m, frame) : null;
  };
};

/** AND and OR: the first value that is NIL, or that is not, or else the last. */
const until =
  (stopsAtNil: boolean): Compile =>
  (c, args) => {
    const codes = args.map((arg) => c.compile(arg));
    return (m, frame) => {
      let value: Value = stopsAtNil ? T : null;
      for (const code of codes) if (((value = code(m, frame)) === null) === stopsAtNil) break;
      return value;
    };
  };

/** The function must be written in the call. */
const mapping =
  (result: (values: Value[], given: Value) => Value): Compile =>
  (c, [written, items], form) => {
    const quoted =
      isList(written) && ['QUOTE', 'FUNCTION'].includes(headKey(written) ?? '') && written.items[1];
    if (!quoted)
      throw malformed(written!, 'write the function here as (FUNCTION NAME) or (FUNCTION (LAMBDA …))');
    const [callee, code] = [c.callee(quoted, 1, form), c.compile(items)];
    const at = { name: headKey(form)!, span: form };
    return (m, frame) => {
      const given = code(m, frame);
      const all = elements(given);
      allocate(m, at, all.length);
      return result(
        all.map((item) => callee(m, [item], frame)),
        given,
      );
    };
  };

export const SPECIAL_FORMS = [
  special('QUOTE', 1, 1, (_, [quoted]) => {
    const value = toValue(quoted!);
    return () => value;
  }),
  special('COMMENT', 0, Infinity, () => () => null),
  special('PROGN', 0, Infinity, (c, args) => c.body(args)),
  special('AND', 0, Infinity, until(true)),
  special('OR', 0, Infinity, until(false)),
  special('NOR', 0, Infinity, (c, args, form) => {
    const any = until(false)(c, args, form);
    return (m, frame) => truth(any(m, frame) === null);
  }),
  special('COND', 0, Infinity, cond),
  special('SELECTQ', 1, Infinity, selectq),
  special('SETQ', 2, Infinity, setq),
  special('PROG', 1, Infinity, prog),
  special('DO', 4, Infinity, oldDo),
  special('GO', 1, 1, (c, [tag]) => {
    if (!isSymbol(tag) || !c.tags?.has(tag.value.key))
      throw malformed(tag!, 'no PROG around this GO has that tag');
    const exit = new Exit(tag.value.key, null);
    return () => {
      throw exit;
    };
  }),
  special('RETURN', 0, 1, (c, [value], form) => {
    if (!c.tags) throw malformed(form, 'RETURN must stand inside a PROG or a DO');
    const code = c.compile(value);
    return (m, frame) => {
      throw new Exit(null, code(m, frame));
    };
  }),
  special(
    'MAPC',
    2,
    2,
    mapping((_, given) => given),
  ),
  special(
    'MAPCAR',
    2,
    2,
    mapping((values) => list(values)),
  ),
];
