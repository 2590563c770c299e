import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import type { SearchOptions } from '../../engine/search/search.ts';
import { EXIT, Refusal } from '../exit-status.ts';
import {
  DEFAULT_PORT,
  FILES_HELP,
  HOST,
  orderOption,
  startOption,
  strategyOf,
  strategyOption,
} from '../options.ts';
import { readSource } from '../source.ts';
import { print } from '../terminal.ts';

function webAddress(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Give a whole address, such as https://example.org/atn/.');
}

interface LinkOptions extends SearchOptions {
  readonly sentence?: string;
  readonly base: string;
}

async function link(paths: string[], options: LinkOptions): Promise<void> {
  const { sentence = '', start = null, order, base } = options;
  const strategy = strategyOf(options) ?? null;
  const text = (await readSource(paths)).text.replace(/\r\n?/g, '\n');
  const { encodeLink, LinkError } = await import('../../engine/link/link.ts');
  const url = new URL(base);
  try {
    url.hash = encodeLink({
      name: path.parse(paths[0]!).name,
      text,
      sentence,
      start,
      strategy,
      order: order && { kind: 'ranked', ranks: order },
      step: 0,
    });
  } catch (error) {
    throw error instanceof LinkError ? new Refusal(error.message, EXIT.limit) : error;
  }
  await print(url.href);
}

export function addLink(program: Command): void {
  program
    .command('link')
    .description('print a link that holds the grammar')
    .argument('<FILE...>', FILES_HELP)
    .option('-s, --sentence <SENTENCE>', 'the sentence to open with')
    .addOption(startOption())
    .addOption(strategyOption())
    .addOption(orderOption())
    .option('--base <URL>', 'where the workbench is served', webAddress, `http://${HOST}:${DEFAULT_PORT}/`)
    .action(link);
}
