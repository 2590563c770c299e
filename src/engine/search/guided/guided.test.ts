import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { randomGrammar, randomSentence } from '../../../../test/random-grammars.ts';
import { parsesOf, run, traceOf, viewsOf } from '../../../../test/support.ts';
import { readSentence } from '../../grammar/sentence.ts';
import { printValue } from '../../lisp/printer.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { countWithoutListing, finish } from '../count.ts';
import { describeFailure } from '../failure-text.ts';
import { startSearch } from '../start-search.ts';
import { CHART_BOUNDS } from './chart.ts';

const BOUNDS = { ...CHART_BOUNDS };
afterEach(() => Object.assign(CHART_BOUNDS, BOUNDS));

const SHELVES = `
  (S (PUSH NP T (SETR subject *) (TO S/NP)))
  (S/NP (CAT V (EQ number (GETF number)) (PRINC *) (TO S/V)))
  (S/V (POP subject T))
  (NP (CAT N T (SETR noun *) (LIFTR number (GETF number)) (TO NP/N)))
  (NP/N (WRD on T (TO NP/ON)) (POP (BUILDQ (NP + +) noun places) T))
  (NP/ON (PUSH NP T (ADDR places *) (TO NP/N)))
  (box (cat N) (features (number one))) (sits (cat V) (features (number one))) (sit (cat V) (features (number many)))`;
const boxes = (phrases, verb) => `box${' on box'.repeat(phrases)} ${verb}`;

function countOf(source, text) {
  const grammar = typeof source === 'string' ? readGrammar(source) : source;
  const sentence = readSentence(grammar, text);
  const count = countWithoutListing(startSearch(grammar, sentence));
  const from = (skipped) => {
    const search = startSearch(grammar, sentence);
    finish(search.skip(skipped));
    return () =>
      search.next() === 'parse' ? printValue(search.value, grammar.options.upperCase) : undefined;
  };
  return { count, from };
}

test.each([
  ['fine', {}, 300],
  ['coarse', { fine: 0 }, 150],
])('with the %s chart, random grammars give the parses of backtrack, in order', (_, bounds, numRuns) => {
  Object.assign(CHART_BOUNDS, bounds);
  const seen = { ambiguous: 0, counted: 0 };
  const agrees = (text, sentences) => {
    const grammar = readGrammar(text);
    for (const sentence of sentences) {
      const expected = run(grammar, sentence, { strategy: 'backtrack', maxSteps: 20_000 });
      if (expected.fault) continue;
      const { parses, fault, search } = run(grammar, sentence, { strategy: 'guided' });
      expect({ parses, fault }).toEqual({ parses: expected.parses, fault: null });
      if (parses.length === 0)
        expect(search.failure().position).toBeGreaterThanOrEqual(expected.search.failure().position);
      if (parses.length > 1) seen.ambiguous++;
      const { count, from } = countOf(grammar, sentence);
      if (count === null) continue;
      expect(Number(count)).toBe(parses.length);
      if (count < 2n) continue;
      seen.counted++;
      const next = from(count / 2n);
      expect([next(), next()]).toEqual([parses[Number(count / 2n)], parses[Number(count / 2n) + 1]]);
    }
  };
  fc.assert(fc.property(randomGrammar, fc.array(randomSentence, { minLength: 6, maxLength: 6 }), agrees), {
    seed: 23,
    numRuns,
    endOnFailure: true,
  });
  expect(seen.ambiguous).toBeGreaterThan(numRuns / 5);
  expect(seen.counted).toBeGreaterThan(0);
});

test('rejects a disagreement across 40 phrases without searching, as backtrack would report it', () => {
  const { parses, search } = run(SHELVES, boxes(40, 'sit'));
  expect([parses, search.steps]).toEqual([[], 0]);
  expect(run(SHELVES, boxes(3, 'sit')).search.failure()).toEqual(
    run(SHELVES, boxes(3, 'sit'), { strategy: 'backtrack' }).search.failure(),
  );
});

test('counts a Catalan number of parses, and goes straight to the last', () => {
  const { count, from } = countOf(SHELVES, boxes(40, 'sits'));
  expect(count).toBe(2622127042276492108820n);
  const next = from(count - 1n);
  expect(next()).toBe(`(NP box (${Array(40).fill('(NP box)').join(' ')}))`);
  expect(next()).toBeUndefined();
});

test('does not count where a test looks inside built structure', () => {
  expect(
    countOf(SHELVES.replace('(POP subject T)', '(POP subject (CDDR subject))'), boxes(3, 'sits')).count,
  ).toBeNull();
});

test('prints only on the way to a parse', () => {
  const text =
    "(defun types (w) '(x)) (defnode s (cat x stuck (progn (princ 1))) (cat x end (progn (princ 2)))) (defnode stuck) (defnode end (up t))";
  expect(run(text, 'a').search.output).toBe('2');
});

describe('recursion that consumes nothing first', () => {
  const SUMS = `
    (E (PUSH T2 T (SETR v *) (TO E/END)) (CAT N T (SETR v *) (TO E/END))) (E/END (POP v T))
    (T2 (PUSH E T (SETR v *) (TO T2/E))) (T2/E (WRD and T (TO T2/AND)))
    (T2/AND (PUSH E T (SETR v (LIST v *)) (TO E/END))) (x (cat N))`;

  test('is parsed and counted, through another network too', () => {
    expect(parsesOf(SUMS, 'x and x and x')).toEqual(['((x x) x)', '(x (x x))']);
    expect(countOf(SUMS, Array(11).fill('x').join(' and ')).count).toBe(16796n);
  });

  test('is not followed round when it changes nothing', () => {
    expect(
      parsesOf('(S (PUSH S T (SETR v *) (TO E)) (WRD x T (SETR v *) (TO E))) (E (POP v T))', 'x'),
    ).toEqual(['x']);
    expect(parsesOf('(S (JUMP B T) (WRD x T (TO E))) (B (JUMP S T)) (E (POP 1 T))', 'x')).toEqual(['1']);
  });

  test('is an error when it gives parses without end', () => {
    expect(
      run('(S (PUSH S T (SETR v (LIST *)) (TO E)) (WRD x T (TO E))) (E (POP v T))', 'x').fault.code,
    ).toBe('endless-left-recursion');
  });
});

test.each([
  [
    '(S (JUMP E T (SETQ n 1))) (E (POP n T))',
    {},
    /gives way to backtrack, because this grammar assigns global variables/,
  ],
  ['(S (JUMP E T (SETR n 1))) (E (POP n n))', { fine: 0 }, /assumes that tests of them pass/],
  ['(S (JUMP E T)) (E (POP 1 T))', { fine: 0, coarse: 0 }, /chart of this sentence is too large/],
])('says why it falls back on %s', (text, bounds, remark) => {
  Object.assign(CHART_BOUNDS, bounds);
  const { parses, search } = run(text, '', { strategy: 'guided' });
  expect(parses).toEqual(['1']);
  expect(search.remark).toMatch(remark);
});

test('gives up the fine chart at a cycle that holds ever more, which the search never enters', () => {
  const { parses, search } = run(
    "(S (JUMP L (GETR p 1)) (POP 1 T)) (L (JUMP L T (HOLD G 'x)) (VIR G T (TO S)))",
    '',
  );
  expect(parses).toEqual(['1']);
  expect(search.remark).toMatch(/cannot follow the registers and the hold list/);
});

test('its trace shows the arcs that were cut off, and is shorter', () => {
  const [guided, plain] = ['guided', 'backtrack'].map((strategy) =>
    traceOf(SHELVES, boxes(3, 'sits'), { strategy }),
  );
  expect(guided.parseSteps).toHaveLength(5);
  expect(guided.length).toBeLessThan(plain.length);
  expect(viewsOf(guided).some(({ narration }) => narration.includes('no parse lies that way'))).toBe(true);
});

test.each(['backtrack', 'guided'])(
  '%s says when a test, and not the category, ruled a word out',
  (strategy) => {
    const reason = (sentence) => describeFailure(run(SHELVES, sentence, { strategy }).search.failure());
    expect(reason('box sit')).toMatch(/The word fits, but a test rules it out\.$/);
    expect(reason('box box')).not.toMatch(/fits/);
  },
);
