import { expect, test } from 'vitest';
import { readSentence } from '../../grammar/sentence.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { finish } from '../count.ts';
import { gapWords } from './gap-words.ts';

test('offers only the words of a fitting category that pass the tests too', () => {
  const grammar = readGrammar(`
    (S (CAT N T (SETR plural (GETF plural)) (TO S/N))) (S/N (CAT V (EQ plural (GETF plural)) (TO E))) (E (POP T T))
    (hen (cat N)) (hens (cat N) (features plural)) (lays (cat V))`);
  const gaps = finish(gapWords(grammar, readSentence(grammar, '? lays', 'island'), { strategy: 'island' }));
  expect(gaps).toEqual([{ position: 0, categories: ['N'], words: ['hen'], complete: true }]);
});
