import { Option, type Command } from 'commander';
import {
  FILES_HELP,
  maxStepsOption,
  orderOption,
  startOption,
  strategyOption,
  wholeNumber,
} from '../options.ts';
import type { GraphOptions } from '../print-figure.ts';

export function addGraph(program: Command): void {
  program
    .command('graph')
    .description('print the network, or one step of a parse, as a figure')
    .usage('FILE... [options]')
    .argument('<FILE...>', FILES_HELP)
    .addOption(
      new Option('--format <NAME>', 'the kind of file').choices(['svg', 'dot', 'tikz']).default('svg'),
    )
    .option('--network <NAME>', 'draw only this sub-network')
    .option('-s, --sentence <SENTENCE>', 'light a step of the search for this sentence')
    .option('--step <N>', 'as "atn parse --trace" numbers it (default: the first parse)', wholeNumber(0))
    .addOption(startOption())
    .addOption(strategyOption())
    .addOption(orderOption())
    .addOption(maxStepsOption())
    // Graphviz is large, so no other command loads it.
    .action(async (paths: string[], options: GraphOptions) =>
      (await import('../print-figure.ts')).printFigure(paths, options),
    );
}
