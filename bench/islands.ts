// The island parser beside backtrack, on sentences that have two readings at every length.
import { readFileSync } from 'node:fs';
import { readSentence } from '../src/engine/grammar/sentence.ts';
import { printReadably } from '../src/engine/lisp/printer.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import type { Search } from '../src/engine/search/search.ts';
import { startIslands, startSearch } from '../src/engine/search/start-search.ts';
import type { Benchmark, Figure } from './support/benchmark.ts';

const RUNS = 5;
const LENGTHS = [5, 10, 20, 50];

/** Each gives the rank of the word at `at`, among `count`. */
const ORDERS: [label: string, rank: (at: number, count: number) => number][] = [
  ['left to right', (at) => at + 1],
  ['right to left', (at, count) => count - at],
  ['alternate words', (at, count) => (at % 2 === 0 ? at / 2 + 1 : Math.ceil(count / 2) + (at + 1) / 2)],
];

/** A possessive counts as two words. */
const sentenceOf = (count: number) =>
  `the ${"girl's ".repeat(Math.floor((count - 4) / 2))}cat is ${count % 2 === 1 ? 'not ' : ''}lost`;

function parsesOf(search: Search): string {
  const parses: string[] = [];
  while (search.next() === 'parse') parses.push(printReadably(search.value));
  if (parses.length !== 2) throw new Error(`found ${parses.length} parses, not 2.`);
  return parses.toSorted().join('\n');
}

function leastTime(start: () => Search): number {
  const times = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    parsesOf(start());
    return performance.now() - began;
  });
  return Math.min(...times);
}

const islands: Benchmark = () => {
  const grammar = readGrammar(readFileSync('public/grammars/islands.atn', 'utf8'));
  const figures = LENGTHS.flatMap((count) => {
    const sentence = readSentence(grammar, sentenceOf(count), 'island');
    const backtrack = () => startSearch(grammar, sentence, { strategy: 'backtrack' });
    const expected = parsesOf(backtrack());
    return ORDERS.flatMap(([name, rank]): Figure[] => {
      const order = sentence.words.map((_, at) => rank(at, count));
      const start = () => startIslands(grammar, sentence, { order });
      const label = `${count} words, ${name}`;
      const search = start();
      if (parsesOf(search) !== expected) throw new Error(`${label}: the parses are not those of backtrack.`);
      return [
        { label: `${label}: time / backtrack`, value: leastTime(start) / leastTime(backtrack), unit: '×' },
        { label: `${label}: segments made`, value: search.statistics.segmentsMade, unit: '' },
      ];
    });
  });
  return Promise.resolve(figures);
};

export default islands;
