import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readForms } from '../../lisp/reader.ts';
import { documentOf } from '../registry.ts';
import { EntryIndex } from './entry-index.ts';
import { FeatureUses } from './repeated-entries.ts';

const WORDS = ['owl', 'Owl', 'owls', 'hoot', '"barn  owl"', '7'];
const word = fc.constantFrom(...WORDS);
const pair = fc.oneof(
  fc.tuple(fc.constantFrom('PL', 'PST', 'ODD'), word).map(([name, value]) => `(${name} ${value})`),
  fc.constantFrom('(kind a)', '(kind b)', '(kind a b)', '(kind (b c))', '(size big)', '(size)', 'stray'),
);
const lexeme = fc
  .tuple(word, fc.constantFrom('(N S)', '(N S)', '(V INF)', '(V ODD)', 'N'), fc.array(pair, { maxLength: 3 }))
  .map(([root, first, pairs]) => `(LEXICON (${root} ${first} ${pairs.join(' ')}))`);
const entry = fc
  .tuple(word, fc.constantFrom('(cat n)', '(cat v) (uninflected . hoot)', '((ctgy . n)) ((size . big))'))
  .map((parts) => `(${parts.join(' ')})`);

test('the entries of one word are those that reading the whole dictionary gives it', () => {
  const uses = new FeatureUses([{ kind: 'feature', name: 'kind', span: { start: 0, end: 0 } }]);
  fc.assert(
    fc.property(fc.array(fc.oneof(lexeme, lexeme, entry), { maxLength: 8 }), (forms) => {
      const text = forms.join('\n');
      const { entries } = documentOf({ text, forms: readForms(text, () => {}).forms });
      const index = new EntryIndex(entries, uses, () => {});
      const { all } = new EntryIndex(entries, uses, () => {});
      for (const key of ['OWL', 'OWLS', 'HOOT', 'BARN OWL', '7'])
        expect(index.of(key)).toEqual(all.filter(({ spelling }) => spelling.toUpperCase() === key));
    }),
    { seed: 1, numRuns: 500 },
  );
});
