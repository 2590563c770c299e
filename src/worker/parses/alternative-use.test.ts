import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomGrammar } from '../../../test/random-grammars.ts';
import { endsSoon, run } from '../../../test/support.ts';
import { readSentence } from '../../engine/grammar/sentence.ts';
import { readGrammar } from '../../engine/notations/read-grammar.ts';
import { countWithoutListing, finish } from '../../engine/search/count.ts';
import { startSearch } from '../../engine/search/start-search.ts';
import { NO_RESULTS } from '../messages.ts';
import { AlternativeUse } from './alternative-use.ts';
import { ParseListing } from './parse-listing.ts';

/** The results after each report, for at most so many turns of work. */
function reports(grammar, text, strategy, turns = Infinity) {
  const sentence = readSentence(grammar, text);
  const all = [NO_RESULTS];
  const start = (keepPaths) => startSearch(grammar, sentence, { strategy, keepPaths });
  const job = new ParseListing(start, sentence, (change) =>
    all.push({ ...all.at(-1), ...change }),
  ).listAndCount();
  for (let turn = 0; turn < turns && !job.next().done;) turn++;
  return all;
}

const words = fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: 2 }).map((some) => some.join(' '));
const randomSlots = fc.array(fc.array(words, { minLength: 2, maxLength: 3 }), { minLength: 1, maxLength: 3 });
const choicesOf = (slots) =>
  slots.reduce((starts, slot) => starts.flatMap((start) => slot.map((_, i) => [...start, i])), [[]]);

test('on random grammars, an alternative is unused just if no reading with it parses', () => {
  let mixed = 0;
  const samples = fc.tuple(randomGrammar, fc.array(randomSlots, { minLength: 3, maxLength: 3 }));
  for (const [source, sentences] of fc.sample(samples, { seed: 18, numRuns: 100 })) {
    const grammar = readGrammar(source);
    if (grammar.error || grammar.effects.keepsState) continue;
    for (const slots of sentences) {
      const textOf = (choice) => choice.map((i, at) => slots[at][i]).join(' ');
      if (!choicesOf(slots).every((choice) => endsSoon(grammar, textOf(choice)))) continue;
      const good = choicesOf(slots).filter((choice) => run(grammar, textOf(choice)).parses.length > 0);
      const unused = slots.map((slot, at) =>
        [...slot.keys()].filter((i) => good.every((way) => way[at] !== i)),
      );
      const text = slots.map((slot) => `{${slot.join('|')}}`).join(' ');
      for (const strategy of ['guided', 'backtrack']) {
        const all = reports(grammar, text, strategy);
        for (const report of all)
          report.unused.forEach((some, at) => expect(unused[at]).toEqual(expect.arrayContaining(some)));
        if (unused.flat().length > 0) expect(all.at(-1).unused).toEqual(unused);
      }
      const sentence = readSentence(grammar, text);
      const [search, use] = [startSearch(grammar, sentence), new AlternativeUse(sentence.lattice)];
      if (countWithoutListing(search) === null) continue;
      finish(search.possibleLinks(use.noteLink));
      expect(use.unused).toEqual(unused);
      if (good.length > 0 && unused.flat().length > 0) mixed++;
    }
  }
  expect(mixed).toBeGreaterThan(15);
});

const NOUNS = readGrammar(`(defnode s (cat n s) (up 'done))
  (defun types (word) (if (eq word 'g) '(v) '(n)))`);
const MANY = '{a|b|c|d|e|f|g} '.repeat(15);

test('the chart shows what none of 6^15 parses uses', () => {
  const { count, unused } = reports(NOUNS, MANY, 'guided').at(-1);
  expect(count).toBe(String(6 ** 15));
  expect(unused).toEqual(Array.from({ length: 15 }, () => [6]));
});

test('a search with no chart strikes nothing out before its end', () => {
  const { found, unused } = reports(NOUNS, MANY, 'backtrack', 200).at(-1);
  expect(found).toBeGreaterThan(0);
  expect(unused).toEqual([]);
});

test('each parse says which words it took', () => {
  const { parses } = reports(NOUNS, '{g|a|b c} {|d}', 'guided').at(-1);
  expect(parses.map(({ reading }) => reading.map(({ text }) => text).join(' '))).toEqual([
    'a',
    'a d',
    'b c',
    'b c d',
  ]);
});
