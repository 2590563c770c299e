// The library's search where no chart can save anything: on the shortest work, and on a long list of parses.
import { fileURLToPath } from 'node:url';
import type { Benchmark, Figure } from './support/benchmark.ts';
import { inTurns } from './support/in-turns.ts';
import { CAPS, measure, type Job, type Measure } from './support/measure-parse.ts';
import { PHRASES_GRAMMAR, withPhrases } from './support/phrases.ts';

const TIME_FLIES = fileURLToPath(new URL('../public/grammars/time-flies.atn', import.meta.url));

const WORK: [label: string, job: Job, goal: number][] = [
  [
    '5 words, guided',
    { parser: 'guided', grammar: TIME_FLIES, sentence: 'time flies like an arrow', task: 'all' },
    1 / 2,
  ],
  [
    '16,796 parses, backtrack',
    { parser: 'backtrack', grammar: PHRASES_GRAMMAR, sentence: withPhrases(9), task: 'all' },
    0.67,
  ],
];

const search: Benchmark = async (settings) => {
  const figures: Figure[] = [];
  for (const [label, job, goal] of WORK) {
    const latest = new Map<string, Measure>();
    const microseconds = (dist: string) => {
      const result = measure(dist, job);
      if (!result) throw new Error(`${label} passed ${CAPS}.`);
      latest.set(dist, result);
      if (new Set([...latest.values()].map(({ parses }) => parses)).size > 1)
        throw new Error(`the two builds give different numbers of parses for ${label}.`);
      return 1000 * result.ms;
    };
    const allocated = (dist: string) => latest.get(dist)!.kilobytesAllocated;
    figures.push(
      ...(await inTurns(settings, { label, unit: 'µs', goal, measure: microseconds })),
      ...(await inTurns(settings, {
        label: `${label}: allocated`,
        unit: 'kB',
        rounds: 1,
        measure: allocated,
      })),
    );
  }
  return figures;
};

export default search;
