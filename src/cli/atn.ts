import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addCheck } from './commands/check.ts';
import { addConvert } from './commands/convert.ts';
import { addGenerate } from './commands/generate.ts';
import { addGraph } from './commands/graph.ts';
import { addLink } from './commands/link.ts';
import { addPage } from './commands/page.ts';
import { addParse } from './commands/parse.ts';
import { addScope } from './commands/scope.ts';
import { addServe } from './commands/serve.ts';
import { addTest } from './commands/test.ts';
import { EXIT, raiseStatus, Refusal } from './exit-status.ts';
import { isClosedPipe, printError } from './terminal.ts';

const EPILOGUE = `
Examples:
  atn time.atn
  atn parse time.atn -s "time flies like an arrow"

Exit status:
  0  all went well
  1  a sentence has no parse, or an example fails
  2  a fault in the grammar, the call or an action
  3  a limit, or an endless cycle`;

function stop(error: unknown): never {
  if (error instanceof CommanderError) raiseStatus(error.exitCode === 0 ? EXIT.success : EXIT.fault);
  else {
    printError(`atn: error: ${error instanceof Error ? error.message : String(error)}`);
    raiseStatus(error instanceof Refusal ? error.status : EXIT.fault);
  }
  process.exit();
}

process.on('uncaughtException', stop);
// A reader that has had enough, such as `head`, is no fault. The command goes on, to find its exit status.
process.stdout.on('error', (error: Error) => {
  if (!isClosedPipe(error)) stop(error);
});
// The results are still wanted when no one reads the diagnostics.
process.stderr.on('error', () => undefined);

const program = new Command('atn')
  .description(description)
  .version(version)
  .usage('[options] [FILE...]\n       atn COMMAND [options] FILE...')
  .enablePositionalOptions()
  .helpCommand(true)
  .showHelpAfterError('Add --help to see how the command is used.')
  .configureOutput({ outputError: (text, write) => write(`atn: ${text}`) })
  .addHelpText('after', EPILOGUE)
  .exitOverride();
for (const add of [
  addServe,
  addParse,
  addCheck,
  addTest,
  addConvert,
  addScope,
  addGraph,
  addLink,
  addPage,
  addGenerate,
])
  add(program);
program.parseAsync().catch(stop);
