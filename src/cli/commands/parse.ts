import { Option, type Command } from 'commander';
import { prettyPrint } from '../../engine/lisp/pretty.ts';
import { printValue } from '../../engine/lisp/printer.ts';
import type { Value } from '../../engine/lisp/values.ts';
import { describeFailure } from '../../engine/search/failure-text.ts';
import { STRATEGIES, type SearchOptions } from '../../engine/search/search.ts';
import { EXIT, raiseStatus } from '../exit-status.ts';
import { measure, printTrace, statisticsText, traceFor, traceJson } from '../inspect-search.ts';
import { loadToRun, reportFault } from '../load.ts';
import { FILES_HELP, maxStepsOption, wholeNumber } from '../options.ts';
import { parseSentence, type Outcome } from '../parse-sentence.ts';
import { inputSentences } from '../standard-input.ts';
import { counted, indented, print, printError, printJson } from '../terminal.ts';

interface ParseOptions extends SearchOptions {
  readonly sentence?: string[];
  readonly limit: number;
  readonly count?: boolean;
  readonly trace?: boolean;
  readonly stats?: boolean;
  readonly json?: boolean;
}

function verdict({ count, complete, fault }: Outcome): string {
  if (fault) return count > 0 ? `at least ${counted(count, 'parse')}, then stopped` : 'stopped';
  if (!complete) return `${counted(count, 'parse')} listed; raise --limit to look for more`;
  return count > 0 ? counted(count, 'parse') : 'no parse';
}

async function printOutcome(sentence: string, outcome: Outcome): Promise<void> {
  await print(`"${sentence}": ${verdict(outcome)}`);
  if (outcome.failure) await print(indented(describeFailure(outcome.failure), 2));
  const width = `  ${outcome.parses.length}. `.length;
  for (const [i, parse] of outcome.parses.entries())
    await print(`${i + 1}. `.padStart(width) + indented(parse, width).slice(width));
  if (outcome.output) await print(`  Output:\n${indented(outcome.output.trimEnd(), 4)}`);
}

function jsonOf(sentence: string, outcome: Outcome, withCount: boolean): object {
  const { words, parses, complete, output, failure, fault } = outcome;
  return {
    sentence,
    words,
    parses,
    complete,
    output,
    failure,
    ...(withCount && { count: String(outcome.count) }),
    ...(fault && { error: { code: fault.diagnostic.code, message: fault.message } }),
  };
}

async function parse(paths: string[], options: ParseOptions): Promise<void> {
  const loaded = await loadToRun(paths);
  if (!loaded) return;
  const { start, strategy, maxSteps, json, trace, stats, count = false } = options;
  const settings = { start, strategy, maxSteps };
  const inspected = trace || stats;
  const show = (value: Value) => (json ? printValue : prettyPrint)(value, loaded.grammar.options.upperCase);
  const listing = count ? { limit: Infinity, show: null } : { limit: options.limit, show };
  let seen = 0;
  const remarks = new Set<string | null>([null]);
  for await (const sentence of options.sentence ?? inputSentences()) {
    if (seen++ > 0 && !json && (!count || inspected)) await print('');
    const search = inspected ? traceFor(loaded.grammar, sentence, settings) : null;
    if (search && trace && !json) await printTrace(search, listing.limit);
    const outcome = parseSentence(loaded.grammar, sentence, { ...settings, ...listing });
    const statistics = search && stats ? measure(search, listing.limit) : undefined;
    if (outcome.count === 0n) raiseStatus(EXIT.noParse);
    if (json) {
      const steps = search && trace ? traceJson(search, listing.limit) : null;
      await printJson({ ...jsonOf(sentence, outcome, count), ...steps, stats: statistics });
    } else {
      await printOutcome(sentence, outcome);
      if (statistics) await print(`  Statistics:\n${indented(statisticsText(statistics), 4)}`);
    }
    if (!remarks.has(outcome.remark)) printError(`atn: note: ${outcome.remark}`);
    remarks.add(outcome.remark);
    if (outcome.fault) reportFault(loaded.source, outcome.fault);
  }
  if (seen === 0) printError('atn: warning: there is no sentence. Give one with -s, or on standard input.');
}

export function addParse(program: Command): void {
  program
    .command('parse')
    .description('parse sentences')
    .usage('FILE... [options]')
    .argument('<FILE...>', FILES_HELP)
    .option('-s, --sentence <SENTENCE...>', 'each in quotes; without it, each line of standard input')
    .option('--start <STATE>', "where to start (default: the grammar's own start)")
    .addOption(new Option('--strategy <NAME>', 'how to search').choices(STRATEGIES))
    .option('--limit <N>', 'the most parses to list for one sentence', wholeNumber(1), 1000)
    .option('--count', 'count all the parses, and list none')
    .option('--trace', 'print each step of the search')
    .option('--stats', 'count the arcs, tests, actions and backtracks of the search')
    .addOption(maxStepsOption())
    .option('--json', 'print one object on a line for each sentence')
    .action(parse);
}
