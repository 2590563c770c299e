import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomGrammar, randomSentence } from '../../../test/random-grammars.ts';
import { endsSoon, parsesOf, run } from '../../../test/support.ts';
import { readSentence } from '../grammar/sentence.ts';
import { printValue } from '../lisp/printer.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { startWalk } from './start-search.ts';

const results = ({ parses, fault, search }) => ({
  parses,
  fault: fault?.message,
  output: search?.output,
  failure: !fault && parses.length === 0 && search.failure(),
});

/** Tries every arc, as the debugger does. */
function stepThrough(grammar, sentence) {
  const search = startWalk(grammar, readSentence(grammar, sentence), { strategy: 'backtrack' });
  const parses = [];
  try {
    for (let kind; (kind = search.step()) !== 'end';)
      if (kind === 'parse') parses.push(printValue(search.value, grammar.options.upperCase));
    return { parses, search, fault: null };
  } catch (error) {
    return { parses, search, fault: search.faultOf(error).diagnostic };
  }
}

const SEARCHES = fc
  .sample(fc.tuple(randomGrammar, fc.array(randomSentence, { minLength: 8, maxLength: 8 })), {
    seed: 17,
    numRuns: 100,
  })
  .flatMap(([text, sentences]) => {
    const grammar = readGrammar(text);
    return grammar.error ? [] : sentences.map((sentence) => [grammar, sentence]);
  });

function forRandomSearches(check) {
  for (const [grammar, sentence] of SEARCHES) check(grammar, sentence);
}

test('backtrack gives the parses, output, faults and failures of a search that tries every arc', () => {
  let saved = 0;
  forRandomSearches((grammar, sentence) => {
    const [quick, thorough] = [
      run(grammar, sentence, { strategy: 'backtrack' }),
      stepThrough(grammar, sentence),
    ];
    expect(results(quick)).toEqual(results(thorough));
    saved += thorough.search.steps - quick.search.steps;
  });
  expect(saved).toBeGreaterThan(50);
});

test('guided gives the same parses, paths and failures whether or not it begins without a chart', () => {
  forRandomSearches((grammar, sentence) => {
    if (!endsSoon(grammar, sentence)) return;
    const hasty = run(grammar, sentence, { keepPaths: true });
    const charted = run(grammar, sentence, { keepPaths: true, strategy: 'guided' });
    expect([results(hasty), hasty.paths]).toEqual([results(charted), charted.paths]);
  });
});

test('the chart expects all that backtrack does, though it has skipped those arcs', () => {
  let compared = 0;
  forRandomSearches((grammar, sentence) => {
    if (!endsSoon(grammar, sentence)) return;
    const { failure } = results(stepThrough(grammar, sentence));
    const charted = results(run(grammar, sentence, { strategy: 'guided' })).failure;
    if (!failure || failure.position !== charted.position) return;
    expect(charted.expected).toEqual(expect.arrayContaining(failure.expected));
    compared += failure.expected.length;
  });
  expect(compared).toBeGreaterThan(100);
});

const CHOICES = `(S (WRD a T (ADDR way 'x) (TO S)) (WRD a T (ADDR way 'y) (TO S)) (POP way T))`;

test('guided gives each parse once when it changes to its chart after the first few', () => {
  const sentence = 'a a a a a a a a';
  expect(parsesOf(CHOICES, sentence)).toEqual(parsesOf(CHOICES, sentence, { strategy: 'backtrack' }));
  expect(parsesOf(CHOICES, sentence)).toHaveLength(256);
});

test.each([
  ['a fault', "(CAR 'x)"],
  ['an endless loop', '(LOOP)'],
])('%s on a dead end stops backtrack, and not guided', (_, action) => {
  const grammar = `(S (WRD a T ${action} (TO DEAD)) (WRD a T (TO END))) (DEAD (WRD z T (TO END))) (END (POP 'ok T))`;
  expect(parsesOf(grammar, 'a')).toEqual(['ok']);
  expect(run(grammar, 'a', { strategy: 'backtrack', maxSteps: 50_000 }).fault).not.toBeNull();
});
