import type { Command } from 'commander';
import { checkExample } from '../../engine/grammar/run-example.ts';
import { placeText } from '../diagnostic-text.ts';
import { EXIT, raiseStatus } from '../exit-status.ts';
import { loadToRun, reportFault } from '../load.ts';
import { FILES_HELP, maxStepsOption } from '../options.ts';
import { counted, indented, print } from '../terminal.ts';

async function test(paths: string[], { maxSteps }: { maxSteps: number }): Promise<void> {
  const loaded = await loadToRun(paths);
  if (!loaded) return;
  const { source, grammar } = loaded;
  const total = grammar.examples.length;
  if (total === 0) return print('There are no examples. Add one to the grammar: (example "a sentence")');
  let failed = 0;
  for (const example of grammar.examples) {
    const { passed, reason, fault } = checkExample(grammar, example, maxSteps);
    if (!passed) {
      failed++;
      raiseStatus(EXIT.noParse);
    }
    await print(`${passed ? 'pass' : 'FAIL'}  "${example.sentence}"`);
    if (!passed) await print(indented(`${placeText(source.placeOf(example.span.start))}: ${reason}`, 6));
    if (fault) reportFault(source, fault);
  }
  await print(`\n${counted(total, 'example')}: ${total - failed} passed, ${failed} failed`);
}

export function addTest(program: Command): void {
  program
    .command('test')
    .description("run a grammar's examples")
    .argument('<FILE...>', FILES_HELP)
    .addOption(maxStepsOption())
    .action(test);
}
