// How the island parser's work grows with the length of the sentence, in each order of the words.
import { readSentence } from '../src/engine/grammar/sentence.ts';
import { printReadably } from '../src/engine/lisp/printer.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import type { Search } from '../src/engine/search/search.ts';
import { startIslands, startSearch } from '../src/engine/search/start-search.ts';
import { LONG_GRAMMARS, LONG_ORDERS, workOf } from '../test/long-islands.ts';
import type { Benchmark, Figure } from './support/benchmark.ts';

const RUNS = 5;
const [SHORT, LONG] = [40, 400];
const MOST_GROWTH = 15;

function parsesOf(search: Search): string {
  const parses: string[] = [];
  while (search.next() === 'parse') parses.push(printReadably(search.value));
  if (parses.length === 0) throw new Error('found no parse.');
  return parses.toSorted().join('\n');
}

function leastTime(start: () => Search): number {
  const times = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    start().next();
    return performance.now() - began;
  });
  return Math.min(...times);
}

const islands: Benchmark = () => {
  const figures = LONG_GRAMMARS.flatMap(([name, text, sentenceOf]) => {
    const grammar = readGrammar(text);
    return LONG_ORDERS.flatMap(([orderName, ranksOf]): Figure[] => {
      const label = `${name}, ${orderName}`;
      const measure = (count: number) => {
        const sentence = readSentence(grammar, sentenceOf(count), 'island');
        const order = ranksOf(count);
        const start = () => startIslands(grammar, sentence, { order });
        const search = start();
        if (parsesOf(search) !== parsesOf(startSearch(grammar, sentence, { strategy: 'backtrack' })))
          throw new Error(`${label}: the parses are not those of backtrack.`);
        return {
          arcs: workOf(search.statistics),
          segments: search.statistics.segmentsMade,
          time: leastTime(start),
        };
      };
      const [long, short] = [measure(LONG), measure(SHORT)];
      if (long.arcs > MOST_GROWTH * short.arcs)
        throw new Error(`${label}: ${SHORT} words take ${short.arcs} arcs, and ${LONG} take ${long.arcs}.`);
      return (['arcs', 'segments', 'time'] as const).flatMap((what) => [
        { label: `${label}: ${what}, ${LONG} words`, value: long[what], unit: what === 'time' ? 'ms' : '' },
        { label: `${label}: ${what}, ${LONG} / ${SHORT} words`, value: long[what] / short[what], unit: '×' },
      ]);
    });
  });
  return Promise.resolve(figures);
};

export default islands;
