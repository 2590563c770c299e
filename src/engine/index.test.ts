import { expect, test } from 'vitest';
import * as library from './index.ts';

const { GrammarError, loadGrammar } = library;
const TEXT =
  "(defun types (w) '(x))\n(defnode s (cat x s (pushr r *)) (cat x s) (up (getr r)))\n(defnode bad (up (car 1)))";

test('exports only what is promised', () => {
  expect(Object.keys(library).toSorted()).toEqual(['GrammarError', 'loadGrammar']);
});

test('finds parses lazily, and counts them', () => {
  const grammar = loadGrammar(TEXT);
  const [first] = grammar.parse('a '.repeat(60) + 'b');
  expect(String(first)).toMatch(/^\(B A A/);
  expect(grammar.count('a b c')).toBe(8n);
});

test('throws a GrammarError with the place of a fault in the text or in an action', () => {
  expect(() => loadGrammar('\n(defnode s (jump gone))')).toThrow(/^2:18: there is no node "gone"/);
  const parse = () => [...loadGrammar(TEXT).parse('', { start: 'bad' })];
  expect(parse).toThrow(GrammarError);
  expect(parse).toThrow(/^3:18: car/);
});
