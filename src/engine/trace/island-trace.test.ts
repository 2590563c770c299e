import { readFileSync } from 'node:fs';
import fc from 'fast-check';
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

const gallery = (name) => readGrammar(readFileSync(`public/grammars/${name}.atn`, 'utf8'));

function stepsOf(sentence, order, using = grammar) {
  const trace = new IslandTrace(startIslands(using, readSentence(using, sentence), { order }));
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
  expect(trace.segments(1, 1, 'right', 0, 1)[0].waiting[0]).toMatchObject({
    source: '(GETR det)',
    isTest: true,
  });
  const [grown] = trace.segments(2, 0, 'right', 0, 1);
  expect(grown.waiting).toEqual([]);
  expect(grown.path.map(({ leftwards }) => leftwards)).toEqual([true, false]);
});

test('a word that cannot be joined is the last step', () => {
  expect(stepsOf('the swim', [1, 2]).steps.at(-1).narration).toMatch(/“swim” cannot join .* N/);
});

test('growing left lights the new arcs from right to left, and tells what ran', () => {
  const { steps } = stepsOf('the ferry carries the mail', [5, 4, 1, 3, 2], gallery('island-parsing'));
  expect(steps[1].islands.saved).toEqual(['S/NP#1']);
  expect(steps[5].islands).toMatchObject({ added: ['S/#1', 'NP/N#1', 'NP/DET#1'], ends: ['NP/DET'] });
  expect(steps[5].islands.ran[0]).toMatchObject({ arc: 'S/NP#1', isTest: true, failed: 0 });
  expect(steps[5].narration).toContain('saved test (agree num (GETF num)) runs and passes');
  expect(steps[6].narration).toContain('(BUILDQ (NP + +) det noun) runs.');
});

test('a saved test that fails is told with the word that it stops', () => {
  const { steps } = stepsOf('the ferries carries the mail', [5, 4, 3, 2, 1], gallery('island-parsing'));
  expect(steps.at(-1).narration).toMatch(/“ferries” cannot join .* runs and fails/);
});

test('alternatives are taken as one word', () => {
  const { steps } = stepsOf('the {swim|ducks} swim');
  expect(steps[3].narration).toContain('over “{swim|ducks}”: “the {swim|ducks}”');
  expect(steps[3]).toMatchObject({ arc: 'S/DET#1', islands: { taking: [1, 2] } });
});

test.each([
  ['island-parsing', 'the ferry carries the mail'],
  ['islands', gallery('islands').examples[0].sentence],
])('each segment at a left edge has all the words of its island, in %s', (name, sentence) => {
  const using = gallery(name);
  const ranks = readSentence(using, sentence).words.map((_, at) => at + 1);
  fc.assert(
    fc.property(fc.shuffledSubarray(ranks, { minLength: ranks.length }), (order) => {
      const { trace, steps } = stepsOf(sentence, order, using);
      expect(steps.at(-1).kind).toBe('parse');
      for (const { index, islands } of steps)
        for (const { from, to, leftSegments } of islands.spans) {
          expect(leftSegments).toBeGreaterThan(0);
          for (const { path } of trace.segments(index, from, 'left', 0, 20))
            expect(path.filter(({ word }) => word).map(({ position }) => position + 1)).toEqual(
              ranks.slice(from, to),
            );
        }
    }),
    { seed: 1, numRuns: 8 },
  );
});
