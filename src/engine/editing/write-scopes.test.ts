import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomGrammar, randomSentence } from '../../../test/random-grammars.ts';
import { run } from '../../../test/support.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { writeScopes } from './write-scopes.ts';

const scoped = (text) => writeScopes(readGrammar(text));
const looping = (arc) => `(S ; owls only\n  ${arc}\n  (POP seen T))\n(owls (cat N))`;

test.each([
  ['(CAT N T (ADDR seen *) (TO S))', '(CAT N T (SCOPE T (ADDR seen *)) (TO S))'],
  ['(CAT N (ADDR seen *) (TO S))', '(CAT N T (SCOPE T (ADDR seen *)) (TO S))'],
  ['(CAT N (SCOPE (S) (NULLR seen)) (TO S))', '(CAT N (SCOPE T (NULLR seen)) (TO S))'],
  ['(CAT N T (SCOPE SENDR (ADDR seen *)) (TO S))', '(CAT N T (SCOPE SENDR (ADDR seen *)) (TO S))'],
])('%s becomes %s', (before, after) => {
  expect(scoped(looping(before))).toBe(looping(after));
});

test('a notation is declared where the clauses would change it', () => {
  const text = '(S (WRD owls T (ADDR seen *) (TO S)) (POP seen T))';
  expect(scoped(text)).toMatch(/^\(notation woods\)\n\n\(S \(WRD owls T \(SCOPE T/);
});

test('On Lisp gets comments', () => {
  expect(scoped('(defnode s (cat n s (pushr seen *)) (up (getr seen)))')).toContain(
    '#| scope T |# (pushr seen *)',
  );
});

test('a scoped grammar gives the same parses, and is scoped already', () => {
  let changed = 0;
  fc.assert(
    fc.property(randomGrammar, randomSentence, (text, sentence) => {
      const result = scoped(text);
      if (result !== text) changed++;
      expect(scoped(result)).toBe(result);
      const order = sentence.split(' ').map((_, i, words) => words.length - i);
      for (const options of [{ strategy: 'backtrack' }, { strategy: 'island', ...(sentence && { order }) }])
        expect(run(result, sentence, options).parses.toSorted()).toEqual(
          run(text, sentence, options).parses.toSorted(),
        );
    }),
    { seed: 1982, numRuns: 100 },
  );
  expect(changed).toBeGreaterThan(50);
});
