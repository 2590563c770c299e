// The built library on ambiguous sentences: beside nearley, and at ten times the usual length.
import type { Benchmark, Figure } from './support/benchmark.ts';
import { CAPS, fallsBack, measure, type Job, type Measure } from './support/measure-parse.ts';
import {
  AGREEMENT_GRAMMAR,
  failingWithPhrases,
  PHRASES_GRAMMAR,
  subjectAndVerb,
  withPhrases,
} from './support/phrases.ts';

type Work = Omit<Job, 'parser'>;

const phrases = (task: Job['task'], sentence: string): Work => ({ grammar: PHRASES_GRAMMAR, task, sentence });
const agreement = (task: Job['task'], sentence: string): Work => ({
  grammar: AGREEMENT_GRAMMAR,
  task,
  sentence,
});

/** The ways to attach n phrases to one noun. */
function catalan(n: number): bigint {
  let ways = 1n;
  for (let i = 0n; i < n; i++) ways = (ways * (4n * i + 2n)) / (i + 2n);
  return ways;
}

const RACES: [label: string, work: Work, parses: bigint][] = [
  ['all parses, 1 phrase', phrases('all', withPhrases(1)), catalan(2)],
  ['all parses, 9 phrases', phrases('all', withPhrases(9)), catalan(10)],
  ['first parse, 9 phrases', phrases('first', withPhrases(9)), 1n],
  ['rejection, 9 phrases', phrases('all', failingWithPhrases(9)), 0n],
];

const GROWTHS: [label: string, at: (count: number) => [work: Work, parses: bigint]][] = [
  ['rejection', (n) => [phrases('all', failingWithPhrases(n)), 0n]],
  ['first parse', (n) => [phrases('first', withPhrases(n)), 1n]],
  ['exact count', (n) => [phrases('count', withPhrases(n)), catalan(n + 1)]],
  ['agreement, rejection', (n) => [agreement('all', subjectAndVerb(n, 'bark')), 0n]],
  ['agreement, first parse', (n) => [agreement('first', subjectAndVerb(n, 'barks')), 1n]],
  ['agreement, exact count', (n) => [agreement('count', subjectAndVerb(n, 'barks')), catalan(n)]],
];
const [USUAL, LONG] = [30, 300];

function checked(dist: string, job: Job, parses: bigint): Measure | null {
  const result = measure(dist, job);
  if (result && result.parses !== String(parses))
    throw new Error(`${job.parser} found ${result.parses} parses, not ${parses}, of "${job.sentence}".`);
  return result;
}

function* beside(dist: string): Generator<Figure> {
  for (const [label, work, parses] of RACES) {
    const peer = checked(dist, { ...work, parser: 'nearley' }, parses);
    yield { label: `${label}: nearley${peer ? '' : ` passed ${CAPS}`}`, value: peer?.ms ?? NaN, unit: 'ms' };
    for (const parser of ['backtrack', 'guided'] as const) {
      const ours = checked(dist, { ...work, parser }, parses);
      if (!ours) throw new Error(`${parser} passed ${CAPS} on ${label}.`);
      if (peer) yield { label: `  ${parser}, times faster`, value: peer.ms / ours.ms, unit: '×' };
      else yield { label: `  ${parser}`, value: ours.ms, unit: 'ms' };
    }
  }
}

function* growth(dist: string): Generator<Figure> {
  for (const [label, at] of GROWTHS) {
    const [usual, long] = [USUAL, LONG].map((count) => {
      const [work, parses] = at(count);
      const result = checked(dist, { ...work, parser: 'guided' }, parses);
      if (!result) throw new Error(`guided passed ${CAPS} on ${label}, ${count} phrases.`);
      return result;
    }) as [Measure, Measure];
    const exponent = (of: 'ms' | 'megabytes') => Math.log(long[of] / usual[of]) / Math.log(LONG / USUAL);
    const fallback = fallsBack(dist, at(LONG)[0]) ? ' (FELL BACK)' : '';
    yield { label: `${label}: guided, ${USUAL} phrases`, value: usual.ms, unit: 'ms' };
    yield { label: `  ${LONG} phrases${fallback}`, value: long.ms, unit: 'ms' };
    yield { label: '  exponent of time', value: exponent('ms'), unit: '', goal: 3 };
    yield { label: `  memory, ${LONG} phrases`, value: long.megabytes, unit: 'MB' };
    yield { label: '  exponent of memory', value: exponent('megabytes'), unit: '', goal: 3 };
  }
}

const ambiguity: Benchmark = ({ dist }) => Promise.resolve([...beside(dist), ...growth(dist)]);

export default ambiguity;
