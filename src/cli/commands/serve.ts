import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { didYouMean, nearest } from '../../engine/diagnostics/suggest.ts';
import { Refusal } from '../exit-status.ts';
import { DEFAULT_PORT, wholeNumber } from '../options.ts';
import { readSource } from '../source.ts';
import { print, printError } from '../terminal.ts';

function refuseMistypedCommand(word: string | undefined, program: Command): void {
  if (word === undefined || /^-|[./\\]/.test(word) || existsSync(word)) return;
  const commands = program.commands.map((command) => command.name());
  const advice = didYouMean(nearest(word, commands)) || ` The commands are: ${commands.join(', ')}.`;
  throw new Refusal(`there is no command or file "${word}".${advice}`);
}

async function serve(
  paths: string[],
  options: { port?: number; open: boolean },
  program: Command,
): Promise<void> {
  refuseMistypedCommand(paths[0], program);
  // Options are let through so that `atn prase FILE -s …` is told of "prase", not of "-s".
  const unknown = paths.find((path) => path.startsWith('-') && !existsSync(path));
  if (unknown) program.error(`error: unknown option '${unknown}'`);
  await readSource(paths);
  const { startServer } = await import('../server.ts');
  const url = await startServer(paths, options.port);
  await print(`ATN Workbench is at ${url}\nPress Ctrl+C to stop.`);
  if (!options.open || !process.stdout.isTTY) return;
  const { default: open } = await import('open');
  const advise = () => printError('No browser could be started. Open that address in one.');
  await open(url).then((browser) => browser.on('error', advise), advise);
}

export function addServe(program: Command): void {
  program
    .argument('[FILE...]', 'serve the workbench on this machine, with these files open')
    .option(
      '--port <N>',
      `0 takes any (default: ${DEFAULT_PORT}, or the next that is free)`,
      wholeNumber(0, 65535),
    )
    .option('--no-open', 'do not open a browser')
    .allowUnknownOption()
    .action(serve);
}
