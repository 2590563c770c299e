import { expect, test } from 'vitest';
import { readGrammar } from '../notations/read-grammar.ts';
import { completionsAt } from './completion.ts';
import { helpAt } from './hover.ts';
import { sourceOf } from './names.ts';
import { scopeHints } from './scope-marks.ts';

const GRAMMAR = '(S (CAT N T (ADDR seen *) (SCOPE T (ADDL all *)) (TO S)) (POP seen T))\n(owls (cat N))\n';
const at = (text) => [
  sourceOf(readGrammar(GRAMMAR + text.replace('¦', ''))),
  GRAMMAR.length + text.indexOf('¦'),
];

test.each([
  ['(conj¦)', 'CONJUNCTIONS'],
  ['(conjunctions ¦)', 'owls'],
  ['(example "owls" :or¦)', ':order'],
  ['(example "owls" :order (1) ¦)', ':parses'],
  ['(example "owls" :strategy ¦)', 'island'],
])('%s suggests %s', (text, wanted) => {
  expect(completionsAt(...at(text)).items.map(({ label }) => label)).toContain(wanted);
});

test.each([
  ['(conj¦unctions and)', /join two phrases/],
  ['(example "owls" :or¦der (1))', /turn in the island parser/],
])('%s is explained', (text, help) => {
  expect(helpAt(...at(text)).text).toMatch(help);
});

test('only a scope that is not written gets a hint', () => {
  const hints = scopeHints(readGrammar(GRAMMAR));
  expect(hints.map(({ span, label }) => [GRAMMAR.slice(span.start, span.end), label])).toEqual([
    ['(ADDR seen *)', 'scope T'],
  ]);
});
