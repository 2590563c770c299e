// How the built library's time and memory grow when a grammar is ten times the size.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, type Benchmark, type Figure } from './support/benchmark.ts';
import { largeGrammar, sentenceFor, type Size } from './support/large-grammar.ts';

const MEASURE = fileURLToPath(new URL('support/measure-load.js', import.meta.url));
/** Linear growth gives 10, and quadratic 100. The margin is for the collector and the processor's caches. */
const NEARLY_LINEAR = 20;

const COSTS = [
  { key: 'load', name: 'to load', unit: 'ms' },
  { key: 'parse', name: 'to load and find the first parse', unit: 'ms' },
  { key: 'memory', name: 'heap kept', unit: 'MB' },
] as const;

type Round = Record<(typeof COSTS)[number]['key'], number>;

function measure(dist: string, size: Size): Round[] {
  const args = ['--expose-gc', MEASURE, path.resolve(dist, 'lib/index.js'), sentenceFor(size)];
  const output = execFileSync(process.execPath, args, { input: largeGrammar(size), encoding: 'utf8' });
  return JSON.parse(output) as Round[];
}

function growth(dist: string, usual: Size, part: 'words' | 'states'): Figure[] {
  const larger = { ...usual, [part]: usual[part] * 10 };
  const [before, after] = [measure(dist, usual), measure(dist, larger)];
  return COSTS.flatMap(({ key, name, unit }) => {
    const middle = (rounds: Round[]) => median(rounds.map((round) => round[key]));
    return [
      {
        label: `${usual.dictionary}, ${usual[part].toLocaleString('en')} ${part}: ${name}`,
        value: middle(before),
        unit,
      },
      { label: `  with ${larger[part].toLocaleString('en')}`, value: middle(after), unit },
      { label: '  growth', value: middle(after) / middle(before), unit: '×', goal: NEARLY_LINEAR },
    ];
  });
}

const size: Benchmark = async ({ dist }) =>
  (['entries', 'types'] as const).flatMap((dictionary) => [
    ...growth(dist, { dictionary, states: 10, words: 10_000 }, 'words'),
    ...growth(dist, { dictionary, states: 100, words: 100 }, 'states'),
  ]);

export default size;
