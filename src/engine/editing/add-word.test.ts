import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { finish } from '../search/count.ts';
import { applyEdits } from '../text/span.ts';
import { addWord, type NewWord } from './add-word.ts';

const NET = '(S (CAT N T (TO S)) (CAT V T (TO S)) (POP T T))\n';
const NODE = '(defnode s (cat N s) (up 1))\n';

function added(text: string, word: Partial<NewWord> = {}): string | null {
  const whole = { spelling: 'owls', categories: ['N'], root: '', features: '', ...word };
  const edit = finish(addWord(readGrammar(text), whole));
  return edit && applyEdits(text, [edit]);
}

test('a Carroll entry follows the last one and its comment', () => {
  expect(
    added(`${NET}(owl (cat N)) ; bird\n(start S)`, {
      root: 'owl',
      features: 'plural, person = 3 (case nom)',
    }),
  ).toBe(
    `${NET}(owl (cat N)) ; bird\n(owls (cat N) (features plural (person 3) (case nom)) (uninflected . owl))\n(start S)`,
  );
});

test('a SNePS entry has a sense for each category', () => {
  expect(added(`${NET}("a" ((ctgy . N)))`, { categories: ['N', 'V'], features: 'num=plur' })).toBe(
    `${NET}("a" ((ctgy . N)))\n("owls" ((ctgy . N) (num . plur)) ((ctgy . V) (num . plur)))`,
  );
});

test('a LEXICON gets an entry, or a form in the entry of the root', () => {
  const text = `${NET}(LEXICON ((OWL (N S))))`;
  expect(added(text, { spelling: 'bat', features: 'S' })).toBe(
    `${NET}(LEXICON ((OWL (N S))\n          (BAT (N S))))`,
  );
  expect(added(text, { root: 'owl', features: 'PL' })).toBe(`${NET}(LEXICON ((OWL (N S) (PL OWLS))))`);
  expect(added(text, { root: 'owl' })).toBe(`${text}\n\n(owls (cat N) (uninflected . owl))\n`);
});

test('a plain case gets a clause before its default, and any other function an entry', () => {
  const types = (clause: string) =>
    `${NODE}(defun types (w)\n  (case w\n    ((a) '(N))${clause}\n    (t nil)))`;
  expect(added(types(''))).toBe(types("\n    ((owls) '(N))"));
  const other = `${NODE}(defun types (w) (if (eq w 'a) '(N)))\n`;
  expect(added(other)).toBe(`${other}\n(owls (cat N))\n`);
});

test('a first entry does not change the notation', () => {
  expect(added(NET)).toBe(`${NET}\n(notation woods)\n(owls (cat N))\n`);
});

test('nothing is added that would put the document past its limit', () => {
  expect(added(`${NET};${'-'.repeat(LIMITS.documentBytes - NET.length - 2)}`)).toBeNull();
});

test('a word of any spelling becomes known in every style', () => {
  const texts = [
    `${NET}(a (cat N))`,
    `${NET}("a" ((ctgy . N)))`,
    `${NET}(LEXICON ((A (N S))))`,
    `${NODE}(defun types (w) (case w ((a) '(N))))`,
  ];
  const spellings = fc.oneof(
    fc.constantFrom('t', 'nil', 'otherwise', 'start', '__proto__', '42', '3.5', "don't", ',', 'été'),
    fc.stringMatching(/^[b-z()|;"#.\\]{1,5}$/),
  );
  fc.assert(
    fc.property(fc.constantFrom(...texts), spellings, (text, spelling) => {
      expect(readGrammar(added(text, { spelling }) ?? '').lexicon.word(spelling).known).toBe(true);
    }),
    { seed: 7, numRuns: 200 },
  );
});
