import { Fault, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { callDepthLimit } from '../../diagnostics/lisp.ts';
import { expressionTooSlow, noSuchRegister, notOneExpression } from '../../diagnostics/probe.ts';
import { nearest } from '../../diagnostics/suggest.ts';
import type { Grammar, Register } from '../../grammar/grammar.ts';
import { isStackOverflow } from '../../lisp/closures.ts';
import type { Code, Dialect } from '../../lisp/dialect.ts';
import type { Fact } from '../../lisp/facts.ts';
import { readForms } from '../../lisp/reader.ts';
import { walk as visit, type Syntax } from '../../lisp/syntax.ts';
import { keyOf, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../../notations/building/builder.ts';
import { readRegister, useRegister } from '../../notations/building/register-forms.ts';
import { Machine } from '../../grammar/machine.ts';
import { readingOf } from '../../notations/registry.ts';
import { starAt } from '../../search/take-arc.ts';
import type { Walk } from '../../search/walk.ts';

const PROBE_STEPS = 100_000;

/** An expression to ask of a search. It runs on a machine of its own, so whatever it sets or prints is lost. */
export class Probe {
  private machine: Machine | null = null;

  constructor(
    private readonly grammar: Grammar,
    private readonly code: Code<Machine>,
  ) {}

  /** Its value where the walk stands, or at another of its configurations. Throws only `Fault`. */
  evaluate(walk: Walk, at = walk.configuration): Value {
    const { words, globals, captured } = walk.machine;
    if (this.machine?.words !== words) this.machine = new Machine(this.grammar, words, PROBE_STEPS);
    const { machine } = this;
    machine.steps = machine.callDepth = 0;
    machine.output = '';
    machine.lattice = walk.machine.lattice;
    machine.globals = globals;
    machine.captured = captured;
    machine.load(at, starAt(machine, at));
    try {
      const value = this.code(machine, null);
      return machine.aborted ? null : value;
    } catch (thrown) {
      if (thrown instanceof Fault && thrown.diagnostic.code === 'lisp-step-limit')
        throw expressionTooSlow(PROBE_STEPS);
      throw isStackOverflow(thrown) ? callDepthLimit(null, 'the expression') : thrown;
    }
  }
}

/** Compiles one expression in the grammar's notation. A diagnostic's span is within `source`. */
export function compileProbe(grammar: Grammar, source: string): Probe | Diagnostic {
  const found: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void found.push(diagnostic);
  const { forms } = readForms(source, report);
  const unreadable = found.find(({ severity }) => severity === 'error');
  if (unreadable) return { ...unreadable, fixes: [] };
  const [form] = forms;
  if (!form || forms.length > 1) return notOneExpression(forms.length);

  // Placed after the document, the expression can be told from the helpers that it calls.
  const offset = grammar.text.length;
  shift(form, offset);
  found.length = 0;
  const program = grammar.program.fork(dialectOf(grammar, source), report);
  program.declareAssignments(forms);
  const { code, facts } = program.compile(form);
  program.finish();

  for (const { severity, span, code: name, message } of [...found, ...unknownRegisters(grammar, facts)]) {
    if (severity === 'note' || !span || span.start < offset) continue;
    const within = { start: span.start - offset, end: span.end - offset };
    return { code: name, severity: 'error', message, span: within };
  }
  return new Probe(grammar, code);
}

function shift(form: Syntax, by: number): void {
  const parts = new Set<Syntax>();
  visit(form, (part) => parts.add(part));
  for (const part of parts) Object.assign(part, { start: part.start + by, end: part.end + by });
}

/** The notation's own forms, with a host that adds no register or category to the grammar. */
function dialectOf({ text, forms, options, registers, lexicon }: Grammar, source: string): Dialect<Machine> {
  const known = new Map<string, Register>(registers);
  const host: DialectHost = {
    options,
    lexicon: { word: (word) => lexicon.word(word), category: (name) => ({ name, index: Infinity }) },
    source: ({ start, end }) => (text + source).slice(start, end),
    register(name) {
      if (!known.has(keyOf(name))) known.set(keyOf(name), { name });
      return known.get(keyOf(name))!;
    },
  };
  const dialect = readingOf({ options, forms }).dialect(host);
  if (dialect.freeVariable) return dialect;
  return {
    ...dialect,
    // A register's bare name is the first thing that anyone types.
    freeVariable(symbol, context) {
      const { key } = symbol.value;
      const meansRegister = registers.has(key) || nearest(key, [...registers.keys()]) !== undefined;
      if (!meansRegister || symbol.start < text.length) return undefined;
      return readRegister(useRegister(host, context, symbol, 'reads')!);
    },
  };
}

/** A misspelt register would be NIL at every step, and look like an answer. */
function unknownRegisters({ registers }: Grammar, facts: readonly Fact[]): Diagnostic[] {
  const set = new Set(facts.filter(({ kind }) => kind === 'sets').map(({ name }) => keyOf(name)));
  const names = Array.from(registers.values(), ({ name }) => name);
  return facts
    .filter(({ kind }) => kind === 'reads' || kind === 'reads-above')
    .filter(({ name }) => !registers.has(keyOf(name)) && !set.has(keyOf(name)))
    .map(({ name, span }) => noSuchRegister(name, span, nearest(name, names)));
}
