import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../text/span.ts';
import { indentationAt, indentLines } from './indentation.ts';

const indent = (text: string) => applyEdits(text, indentLines(text, { start: 0, end: text.length }));

test.each([
  ['a finished form', '(defnode s (up 1))', 0],
  ['a node', '(defnode s', 2],
  ['an arc', '(defnode s\n  (cat n s/n', 4],
  ['an arc in capitals', '(S/\n  (PUSH NP/ T', 4],
  ['a state with an arc on its line', '(S/ (POP 1 T)', 4],
  ['a call', '(list a', 6],
  ['a template', '(up `(s ,(getr a)', 8],
  ['a list of lists', '(let ((a 1)', 6],
  ['a comment with a parenthesis', '(defnode s ; (no', 2],
  ['a block comment', '(defnode s #| ( |#', 2],
  ['escaped parentheses', '(defnode s #\\( "(" |(| \\(', 2],
  ['an open string', '(example "one', 0],
  ['a line set in by a tab', '(defnode s\n\t(cat n s', 10],
  ['a node after one that is not closed', '(defnode a (up 1)\n(defnode b (up 2))', 0],
])('a new line after %s', (_, text, column) => {
  expect(indentationAt(text, text.length)).toBe(column);
});

test('lines follow those that were moved before them', () => {
  expect(indent(' (defnode s\n(up `(s a\nb))\n  \n      (jump s))')).toBe(
    '(defnode s\n  (up `(s a\n          b))\n\n  (jump s))',
  );
});

test('only the lines that the span touches move', () => {
  const text = '(when a\n b\n c\n d)';
  expect(applyEdits(text, indentLines(text, { start: 12, end: 12 }))).toBe('(when a\n b\n  c\n d)');
});

test('the lines of a string stay as they are', () => {
  expect(indent('(example "a\n     b"\n:parses 1)')).toBe('(example "a\n     b"\n  :parses 1)');
});

test('indenting changes only margins, and a second time changes nothing', () => {
  const piece = fc.constantFrom('(', ')', '\n', ' ', 'cat', 'x', '"', ';', "'", ',', '#|', '|#', '\\');
  const withoutMargins = (text: string) => text.replace(/^ +/gm, '');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), (text) => {
      const once = indent(text);
      expect(withoutMargins(once)).toBe(withoutMargins(text));
      expect(indent(once)).toBe(once);
    }),
    { seed: 1, numRuns: 500 },
  );
});
