import type { Command } from 'commander';
import { writeScopes } from '../../engine/editing/write-scopes.ts';
import { showExpression } from '../../engine/grammar/grammar.ts';
import { scopesOf } from '../../engine/search/island/scopes.ts';
import { Refusal } from '../exit-status.ts';
import { loadToRun } from '../load.ts';
import { FILES_HELP } from '../options.ts';
import { print, printJson } from '../terminal.ts';

async function printScopes(paths: string[], { json }: { json?: boolean }): Promise<void> {
  const grammar = (await loadToRun(paths))?.grammar;
  if (!grammar) return;
  if (!json && grammar.options.editRefusal) throw new Refusal('this notation has no SCOPE clauses to write.');
  // Returns and page breaks would be printed as visible signs, which do not load.
  if (!json)
    return print(
      writeScopes(grammar)
        .replace(/\r\n?|\f/g, '\n')
        .trimEnd(),
    );
  return printJson(
    scopesOf(grammar).map(({ arc, expression, scope }) => ({
      state: arc.from.name,
      arc: arc.priority,
      form: showExpression(grammar.text, expression, Infinity),
      scope: typeof scope === 'string' ? scope : scope.map(({ name }) => name),
    })),
  );
}

export function addScope(program: Command): void {
  program
    .command('scope')
    .description("print the grammar with the island parser's SCOPE clauses")
    .argument('<FILE...>', FILES_HELP)
    .option('--json', 'print a list of the tests and actions that wait')
    .action(printScopes);
}
