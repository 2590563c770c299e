import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsesOf } from '../../../../test/support.ts';
import { loadGrammar } from '../../index.ts';

// Random grammars in Chomsky's normal form, which recurse on the left freely, against the CYK algorithm.
const symbol = fc.constantFrom('A', 'B', 'C');
const word = fc.constantFrom('x', 'y');
const rules = fc.uniqueArray(fc.tuple(symbol, symbol, symbol), {
  minLength: 2,
  maxLength: 5,
  selector: String,
});

function networkOf(pairs, words) {
  const states = ['A', 'B', 'C'].map((name, index) => {
    const pushes = pairs
      .filter(([head]) => head === name)
      .map((rule) => `(PUSH ${rule[1]} T (SETR first *) (TO ${rule.join('/')}))`);
    return `(${name} ${pushes.join(' ')} (WRD ${words[index]} T (SETR v (LIST '${name} *)) (TO ${name}/END)))
            (${name}/END (POP v T))`;
  });
  const seconds = pairs.map(
    (rule) =>
      `(${rule.join('/')} (PUSH ${rule[2]} T (SETR v (LIST '${rule[0]} first *)) (TO ${rule[0]}/END)))`,
  );
  return [...states, ...seconds].join('\n');
}

function treesOf(pairs, words, name, span) {
  if (span.length === 1) return words['ABC'.indexOf(name)] === span[0] ? [`(${name} ${span[0]})`] : [];
  const trees = [];
  for (const [, first, second] of pairs.filter(([head]) => head === name))
    for (let cut = 1; cut < span.length; cut++)
      for (const left of treesOf(pairs, words, first, span.slice(0, cut)))
        for (const right of treesOf(pairs, words, second, span.slice(cut)))
          trees.push(`(${name} ${left} ${right})`);
  return trees;
}

test('left-recursive grammars give every tree once, and are counted', () => {
  let ambiguous = 0;
  fc.assert(
    fc.property(
      rules,
      fc.tuple(word, word, word),
      fc.array(word, { minLength: 2, maxLength: 5 }),
      (pairs, words, sentence) => {
        const text = networkOf(pairs, words);
        const expected = treesOf(pairs, words, 'A', sentence);
        expect(parsesOf(text, sentence.join(' ')).toSorted()).toEqual(expected.toSorted());
        expect(loadGrammar(text).count(sentence.join(' '))).toBe(BigInt(expected.length));
        if (expected.length > 1) ambiguous++;
      },
    ),
    { seed: 23, numRuns: 400 },
  );
  expect(ambiguous).toBeGreaterThan(10);
});
