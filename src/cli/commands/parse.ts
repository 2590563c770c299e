import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { prettyPrint } from '../../engine/lisp/pretty.ts';
import { printValue } from '../../engine/lisp/printer.ts';
import type { Value } from '../../engine/lisp/values.ts';
import { readSentence } from '../../engine/grammar/sentence.ts';
import { findNearest, MOST_SUGGESTIONS } from '../../engine/nearest/nearest.ts';
import { finish } from '../../engine/search/count.ts';
import { describeFailure } from '../../engine/search/failure-text.ts';
import type { SearchOptions } from '../../engine/search/search.ts';
import { EXIT, raiseStatus } from '../exit-status.ts';
import { gapText, inspectIslands } from '../inspect-islands.ts';
import { inspectWalk } from '../inspect-search.ts';
import { loadToRun, reportFault } from '../load.ts';
import { nearestJson, nearestLines } from '../nearest-output.ts';
import {
  FILES_HELP,
  maxStepsOption,
  orderOption,
  searchOf,
  startOption,
  strategyOption,
  wholeNumber,
} from '../options.ts';
import { parseSentence, type Outcome } from '../parse-sentence.ts';
import { decodeInput } from '../source.ts';
import { counted, hasReader, indented, print, printError, printJson } from '../terminal.ts';

async function allLines(): Promise<Iterable<string> | AsyncIterable<string>> {
  // Only the whole of a file tells its encoding; a person wants an answer to each line.
  if (!process.stdin.isTTY)
    return decodeInput('standard input', await buffer(process.stdin)).split(/\r\n?|\n/);
  printError('Type a sentence on each line. Ctrl+D ends.');
  return createInterface({ input: process.stdin });
}

/** The lines of standard input that are not blank. A link's own sentence serves if none is piped in. */
async function* inputSentences(own: string | undefined): AsyncGenerator<string> {
  let isEmpty = true;
  for await (const line of own && process.stdin.isTTY ? [] : await allLines()) {
    if (!line.trim()) continue;
    isEmpty = false;
    yield line.trim();
  }
  if (isEmpty && own) yield own;
}

interface ParseOptions extends SearchOptions {
  readonly sentence?: string[];
  readonly limit: number;
  readonly count?: boolean;
  readonly why?: boolean;
  readonly trace?: boolean;
  readonly stats?: boolean;
  readonly json?: boolean;
}

function verdict({ count, complete, fault }: Outcome): string {
  if (fault) return count > 0 ? `at least ${counted(count, 'parse')}, then stopped` : 'stopped';
  if (!complete) return `${counted(count, 'parse')} listed; raise --limit to look for more`;
  return count > 0 ? counted(count, 'parse') : 'no parse';
}

async function printOutcome(
  sentence: string,
  outcome: Outcome,
  withOrder: boolean,
  changes: readonly string[],
): Promise<void> {
  await print(`"${sentence}": ${verdict(outcome)}`);
  const { failure, islands, count } = outcome;
  if (islands && withOrder) await print(`  Order: ${islands.order.join(' ')}`);
  if (changes.length > 0) await print(indented(changes.join('\n'), 2));
  if (failure) await print(indented(describeFailure(failure), 2));
  if (islands && count > 0) for (const gap of islands.gaps) await print(`  ${gapText(gap)}`);
  const width = `  ${outcome.parses.length}. `.length;
  for (const [i, parse] of outcome.parses.entries()) {
    const text = outcome.readings ? `"${outcome.readings[i]!.join(' ')}"\n${parse}` : parse;
    await print(`${i + 1}. `.padStart(width) + indented(text, width).slice(width));
  }
  if (outcome.output) await print(`  Output:\n${indented(outcome.output.trimEnd(), 4)}`);
}

function jsonOf(sentence: string, outcome: Outcome, withCount: boolean): object {
  const { words, parses, readings, complete, output, fault, islands } = outcome;
  const { typed, written, ...failure } = outcome.failure ?? {};
  return {
    sentence,
    words,
    parses,
    ...(readings && { readings }),
    complete,
    output,
    failure: outcome.failure && { ...failure, position: typed ?? written ?? outcome.failure.position },
    ...(islands && {
      order: islands.order,
      gaps: islands.gaps.map((gap) => gap.categories),
      gapWords: islands.gaps.map((gap) => gap.words),
    }),
    ...(withCount && { count: String(outcome.count) }),
    ...(fault && { error: { code: fault.diagnostic.code, message: fault.message } }),
  };
}

async function parse(paths: string[], options: ParseOptions): Promise<void> {
  const loaded = await loadToRun(paths);
  if (!loaded) return;
  const { link } = loaded.source;
  const { start, strategy } = searchOf(options, link);
  const { order, maxSteps, json, why, trace, stats, count = false } = options;
  const settings = { start, strategy, order, maxSteps };
  const inspected = trace || stats;
  const inspect = strategy === 'island' ? inspectIslands : inspectWalk;
  const show = (value: Value) => (json ? printValue : prettyPrint)(value, loaded.grammar.options.upperCase);
  const listing = count ? { limit: Infinity, show: null } : { limit: options.limit, show };
  const most = why ? MOST_SUGGESTIONS : json || count ? 0 : 1;
  let seen = 0;
  const remarks = new Set<string | null>([null]);
  for await (const sentence of options.sentence ?? inputSentences(link?.sentence.trim())) {
    if (seen++ > 0 && !json && (!count || inspected)) await print('');
    const search =
      inspected && hasReader() ? inspect(loaded.grammar, sentence, settings, listing.limit) : null;
    if (search && trace && !json) await search.printTrace();
    const outcome = parseSentence(loaded.grammar, sentence, { ...settings, ...listing });
    const statistics = search && stats && hasReader() ? search.measure() : undefined;
    if (outcome.count === 0n) raiseStatus(EXIT.noParse);
    const nearest =
      outcome.failure && outcome.failure.typed === undefined && most > 0 && hasReader()
        ? finish(
            findNearest(loaded.grammar, readSentence(loaded.grammar, sentence, strategy), {
              ...settings,
              most,
            }),
          )
        : null;
    if (json) {
      const changes = why ? nearestJson(loaded, nearest ?? { suggestions: [], complete: true }) : null;
      const steps = search && trace ? search.traceJson() : null;
      await printJson({ ...jsonOf(sentence, outcome, count), ...changes, ...steps, stats: statistics?.json });
    } else {
      await printOutcome(
        sentence,
        outcome,
        order !== undefined,
        nearest ? nearestLines(loaded, nearest) : [],
      );
      if (statistics) await print(`  Statistics:\n${indented(statistics.text, 4)}`);
    }
    if (!remarks.has(outcome.remark)) printError(`atn: note: ${outcome.remark}`);
    remarks.add(outcome.remark);
    if (outcome.fault) reportFault(loaded, outcome.fault);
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
    .addOption(startOption())
    .addOption(strategyOption())
    .addOption(orderOption())
    .option('--limit <N>', 'the most parses to list for one sentence', wholeNumber(1), 1000)
    .option('--count', 'count all the parses, and list none')
    .option('--why', 'for a sentence with no parse, give up to five changes that would make it parse')
    .option('--trace', 'print each step of the search')
    .option('--stats', 'count the arcs, tests, actions and backtracks of the search')
    .addOption(maxStepsOption())
    .option('--json', 'print one object on a line for each sentence')
    .action(parse);
}
