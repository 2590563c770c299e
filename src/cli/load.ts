import type { Fault } from '../engine/diagnostics/diagnostic.ts';
import { readGrammar } from '../engine/notations/read-grammar.ts';
import { diagnosticText } from './diagnostic-text.ts';
import { EXIT, raiseStatus, statusOf } from './exit-status.ts';
import { readSource, type Source } from './source.ts';
import { printError } from './terminal.ts';

export interface Loaded {
  readonly source: Source;
  readonly grammar: ReturnType<typeof readGrammar>;
}

/** Reads the files as one grammar. Its errors set the exit status. */
export async function load(paths: readonly string[]): Promise<Loaded> {
  const source = await readSource(paths);
  const grammar = readGrammar(source.text);
  for (const diagnostic of grammar.diagnostics) raiseStatus(statusOf(diagnostic));
  return { source, grammar };
}

/** Prints the errors and warnings. Null if the grammar cannot run. */
export async function loadToRun(paths: readonly string[]): Promise<Loaded | null> {
  const loaded = await load(paths);
  const { diagnostics } = loaded.grammar;
  for (const each of diagnostics)
    if (each.severity !== 'note') printError(diagnosticText(loaded.source, each));
  return diagnostics.some(({ severity }) => severity === 'error') ? null : loaded;
}

export function reportFault(source: Source, fault: Fault): void {
  printError(diagnosticText(source, fault.diagnostic));
  raiseStatus(EXIT[fault.kind]);
}
