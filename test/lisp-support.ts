import { Fault, type Diagnostic } from '../src/engine/diagnostics/diagnostic.ts';
import type { Dialect } from '../src/engine/lisp/dialect.ts';
import { printValue } from '../src/engine/lisp/printer.ts';
import { Program } from '../src/engine/lisp/program.ts';
import { readForms } from '../src/engine/lisp/reader.ts';
import { Runtime } from '../src/engine/lisp/runtime.ts';
import { headKey, isList, type Syntax } from '../src/engine/lisp/syntax.ts';

/** Compiles the last form of `text`, with the definitions before it. */
export function load(text: string, dialect: Partial<Dialect<Runtime>> = {}, maxSteps = 1_000_000) {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
  const { forms } = readForms(text, report);
  const program = new Program<Runtime>({ forms: new Map(), variables: new Map(), ...dialect }, report);
  for (const form of forms) if (isList(form) && headKey(form)?.startsWith('DEF')) program.define(form);
  program.declareAssignments(forms);
  const { code, facts } = program.compile(forms.at(-1) as Syntax);
  program.finish();
  const machine = new Runtime(maxSteps, true);
  const run = () => {
    program.startGlobals(machine);
    return printValue(code(machine, null), true);
  };
  const fault = (): Fault => {
    try {
      run();
    } catch (thrown) {
      if (thrown instanceof Fault) return thrown;
      throw thrown;
    }
    throw new Error('there was no fault');
  };
  return { program, diagnostics, facts, machine, run, fault };
}
