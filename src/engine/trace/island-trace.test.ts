import { expect, test } from 'vitest';
import { readSentence } from '../grammar/sentence.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { startIslands } from '../search/start-search.ts';
import { IslandTrace } from './island-trace.ts';

const grammar = readGrammar(`
  (S/ (CAT DET T (SETR det *) (TO S/DET)))
  (S/DET (CAT N (GETR det) (SETR noun *) (TO S/N)))
  (S/N (CAT V T (TO S/V)))
  (S/V (POP (BUILDQ (S + +) det noun) T))
  (the (cat DET)) (ducks (cat N)) (swim (cat V))`);

function stepsOf(sentence, order) {
  const trace = new IslandTrace(startIslands(grammar, readSentence(grammar, sentence), { order }));
  while (!trace.complete) trace.extend(1);
  return { trace, steps: Array.from({ length: trace.length }, (_, step) => trace.view(step)) };
}

test('each event is a step, with its islands as they stood', () => {
  const { steps } = stepsOf('the ducks swim', [1, 3, 2]);
  expect(
    steps.map(({ islands }) =>
      [islands.kind, ...islands.spans.map(({ from, to }) => `${from}-${to}`)].join(' '),
    ),
  ).toEqual(['start', 'seed 0-1', 'seed 0-1 2-3', 'extend-right 0-2 2-3', 'coalesce 0-3', 'finish 0-3']);
  expect(steps[1].islands.statistics.segmentsMade).toBeLessThan(steps[5].islands.statistics.segmentsMade);
});

test('a test waits until the island has grown left', () => {
  const { trace } = stepsOf('the ducks swim', [2, 1, 3]);
  expect(trace.segments(1, 1, 0, 1)[0].waiting[0]).toMatchObject({ source: '(GETR det)', isTest: true });
  const [grown] = trace.segments(2, 0, 0, 1);
  expect(grown.waiting).toEqual([]);
  expect(grown.path.map(({ leftwards }) => leftwards)).toEqual([true, false]);
});

test('a word that cannot be joined is the last step', () => {
  expect(stepsOf('the swim', [1, 2]).steps.at(-1).narration).toMatch(/“swim” cannot join .* N/);
});
