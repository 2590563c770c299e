import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSentence, typedWords } from '../src/engine/grammar/sentence.ts';
import { loadGrammar } from '../src/engine/index.ts';
import { printValue } from '../src/engine/lisp/printer.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { countWithoutListing, finish } from '../src/engine/search/count.ts';
import { describeFailure } from '../src/engine/search/failure-text.ts';
import { leftToRightOnly } from '../src/engine/search/partial/levels.ts';
import { readingOf } from '../src/engine/search/path.ts';
import { startSearch, startWalk } from '../src/engine/search/start-search.ts';
import { shuffledRanks } from './english-support.ts';
import { randomGrammar } from './random-grammars.ts';
import { endsSoon, parsesOf, run, traceOf, viewsOf } from './support.ts';

const words = (most) => fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: most });
const randomSlots = fc.array(fc.array(words(2), { minLength: 1, maxLength: 3 }), {
  minLength: 1,
  maxLength: 2,
});
const textOf = (slots) => slots.map((slot) => `{${slot.map((each) => each.join(' ')).join('|')}}`).join(' ');
const readingsOf = (slots) =>
  slots
    .reduce((starts, slot) => starts.flatMap((start) => slot.map((more) => [...start, ...more])), [[]])
    .map((reading) => reading.join(' '));

/** Each parse after the words that it took. */
function listed(grammar, text, options, skipped = 0n) {
  const sentence = readSentence(grammar, text);
  const search = (options.strategy && options.strategy !== 'island' ? startWalk : startSearch)(
    grammar,
    sentence,
    {
      ...options,
      keepPaths: true,
    },
  );
  if (skipped > 0n && countWithoutListing(search) !== null) finish(search.skip(skipped));
  const parses = [];
  while (search.next() === 'parse')
    parses.push(`${readingOf(sentence, search).join(' ')}: ${printValue(search.value, false)}`);
  return parses;
}

function expectAllReadings(grammar, slots, seen = {}) {
  const [text, readings] = [textOf(slots), readingsOf(slots)];
  const oneByOne = (strategy) => readings.flatMap((each) => listed(grammar, each, { strategy })).toSorted();
  const together = listed(grammar, text, { strategy: 'backtrack' });
  expect(together.toSorted()).toEqual(oneByOne('backtrack'));
  expect(listed(grammar, text, { strategy: 'guided' })).toEqual(together);
  expect(listed(grammar, text, {})).toEqual(together);
  if (!leftToRightOnly(grammar)) {
    const { lattice, words: plain } = readSentence(grammar, text);
    for (const order of [undefined, shuffledRanks((lattice?.slots ?? plain).length, text.length)])
      expect(listed(grammar, text, { strategy: 'island', order }).toSorted()).toEqual(together.toSorted());
  }
  if (!readings.some((each) => run(grammar, each, { strategy: 'no-backup', maxSteps: 5_000 }).fault))
    expect(listed(grammar, text, { strategy: 'no-backup' }).toSorted()).toEqual(oneByOne('no-backup'));
  const count = countWithoutListing(startSearch(grammar, readSentence(grammar, text)));
  if (count === null) return;
  expect(Number(count)).toBe(together.length);
  for (let skipped = 1n; skipped < count && skipped < 8n; skipped++, seen.skips++)
    expect(listed(grammar, text, { strategy: 'guided' }, skipped)).toEqual(together.slice(Number(skipped)));
}

test('on random grammars, the parses are those of all the readings, and each says which it took', () => {
  const seen = { skips: 0 };
  const samples = fc.tuple(randomGrammar, fc.array(randomSlots, { minLength: 3, maxLength: 3 }));
  for (const [source, sentences] of fc.sample(samples, { seed: 18, numRuns: 120 })) {
    const grammar = readGrammar(source);
    if (grammar.error || grammar.effects.keepsState) continue;
    for (const slots of sentences)
      if (readingsOf(slots).every((reading) => endsSoon(grammar, reading)))
        expectAllReadings(grammar, slots, seen);
  }
  expect(seen.skips).toBeGreaterThan(30);
});

test('island takes alternatives of one word each by itself', () => {
  const oneWord = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c', 'd')), { minLength: 1, maxLength: 2 });
  let ambiguous = 0;
  const samples = fc.tuple(randomGrammar, fc.array(oneWord, { minLength: 2, maxLength: 4 }));
  for (const [source, slots] of fc.sample(samples, { seed: 18, numRuns: 120 })) {
    const [grammar, text] = [readGrammar(source), textOf(slots)];
    if (
      grammar.error ||
      leftToRightOnly(grammar) ||
      !readingsOf(slots).every((each) => endsSoon(grammar, each))
    )
      continue;
    const options = { strategy: 'island', order: shuffledRanks(slots.length, source.length) };
    const expected = listed(grammar, text, { strategy: 'backtrack' });
    expect(listed(grammar, text, options).toSorted()).toEqual(expected.toSorted());
    if (expected.length > 1 && run(grammar, text, options).search.remark === null) ambiguous++;
  }
  expect(ambiguous).toBeGreaterThan(5);
});

test.each([
  [
    'NEXTWRD',
    '(S (TST any T (ADDR seen (LIST * (NEXTWRD))) (TO S)) (POP (LIST seen) (NOT (EQ (NEXTWRD) 1))))',
  ],
  [
    'pos',
    "(defun types (w) '(x)) (defnode s (cat x s (pushr seen pos)) (when (evenp pos) (up (getr seen))))",
  ],
  [
    '*sent*',
    "(defun types (w) '(x)) (defnode s (cat x s (pushr seen *sent*)) (up (list *sent* (getr seen))))",
  ],
])('%s sees one reading', (_, source) => {
  const grammar = readGrammar(source);
  const longer = fc.array(fc.array(words(2), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  for (const slots of fc.sample(longer, { seed: 18, numRuns: 25 })) expectAllReadings(grammar, slots);
});

const BIRDS = `
  (S (CAT DET T (TO S)) (CAT N T (SETR who *) (TO S/N)))
  (S/N (CAT V T (SETR does *) (TO S/V)) (WRD POSS T (TO S)))
  (S/V (POP (LIST who does) T))
  (the (cat DET)) (owls (cat N)) (bats (cat N)) ("barn owls" (cat N)) (hoot (cat V)) (fly (cat V)) ({x} (cat N))`;

describe('reading the braces', () => {
  test.each([
    ['{the|} owls {hoot|fly}.', ['(owls hoot)', '(owls fly)', '(owls hoot)', '(owls fly)']],
    ['"{owls|bats} fly"', ['(owls fly)', '(bats fly)']],
    ['owls {hoot.|fly!}', ['(owls hoot)', '(owls fly)']],
    ["{owls|bats}'s bats fly", ['(bats fly)', '(bats fly)']],
    ['{barn|the} owls fly', ['("barn owls" fly)', '(owls fly)']],
    ['{owls} fly', ['(owls fly)']],
    ['{x} fly', ['({x} fly)']],
  ])('%s', (text, parses) => {
    expect(parsesOf(BIRDS, text).map((parse) => parse.replace(/[|"]?barn owls[|"]?/, '"barn owls"'))).toEqual(
      parses,
    );
  });

  test.each([
    ['owls {hoot|fly', /the \{ at character 6 of the sentence is never closed/],
    ['owls hoot|fly}', /the \} at character 14 of the sentence closes nothing/],
    ['{owls {hoot|fly}}', /the \{ at character 7 of the sentence is inside other braces/],
    ['{owls|} '.repeat(1_000), /combine in too many ways/],
  ])('refuses stray braces, and too many: %#', (text, message) => {
    expect(run(BIRDS, text).fault.message).toMatch(message);
  });

  test('a grammar that knows { keeps it', () => {
    const grammar = readGrammar(
      '(S (WRD { T (TO IN))) (IN (WRD a T (TO IN)) (WRD } T (TO END))) (END (POP 1 T))',
    );
    expect(typedWords(readSentence(grammar, '{ a }')).map(({ text }) => text)).toEqual(['{', 'a', '}']);
    expect(parsesOf(grammar, '{ a }')).toEqual(['1']);
  });
});

test.each(['guided', 'backtrack'])('%s blames the reading that got furthest', (strategy) => {
  expect(describeFailure(run(BIRDS, '{the the hoot|fly} hoot', { strategy }).search.failure())).toMatch(
    /^No reading parses. The one that got furthest stopped at "hoot" \(word 3\), where it expected DET or N/,
  );
});

test.each(['backtrack', 'guided', 'no-backup'])('%s narrates the change of reading', (strategy) => {
  const told = viewsOf(traceOf(BIRDS, 'owls {bats|fly}', { strategy })).map(({ narration }) => narration);
  expect(told).toContain(
    'S/N has no arc left to try, so the parser goes back to S/N for another reading, in which "fly" comes next.',
  );
});

test('the library gives the reading of each parse', () => {
  const grammar = loadGrammar(BIRDS);
  expect([...grammar.parse('{the|} bats fly')].map(({ reading }) => reading.join(' '))).toEqual([
    'the bats fly',
    'bats fly',
  ]);
  expect([...grammar.parse('bats fly')].map(({ reading }) => reading)).toEqual([null]);
  expect(grammar.explain('{the the hoot|fly} hoot')).toMatchObject({
    position: 2,
    word: 'hoot',
    nearest: [],
  });
});
