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

const popping = (form, helpers = '') =>
  [...loadGrammar(`(S/ (WRD a T (TO S/A))) (S/A (POP ${form} T)) ${helpers}`).parse('a')][0];

test('a parse is data: lists, atoms and dotted pairs, at any depth, and within the limit on size', () => {
  expect(popping(`'(s nil 2.5 "two words" #\\x (a b . c))`).toJSON()).toEqual([
    's',
    [],
    2.5,
    'two words',
    'x',
    { items: ['a', 'b'], tail: 'c' },
  ]);
  const grow = (step) => `(defun grow (n) (let (x) (dotimes (i n x) (setq x ${step}))))`;
  let depth = 0;
  for (let part = popping('(grow 50000)', grow('(list x)')).toJSON(); part.length > 0; part = part[0])
    depth++;
  expect(depth).toBe(50_000);
  expect(() => popping('(grow 60)', grow('(list x x)')).toJSON()).toThrow(GrammarError);
});

test('explains a failure, with the nearest parses', () => {
  const grammar = loadGrammar(
    "(S/ (WRD a T (TO S/A)))\n(S/A (WRD b (EQ 1 2) (TO S/B)) (POP 'one T))\n(S/B (POP 'two T))",
  );
  expect(grammar.explain('a')).toBeNull();
  expect(JSON.parse(JSON.stringify(grammar.explain('a b')))).toEqual({
    message: expect.stringContaining('The parse stopped at "b" (word 2)'),
    position: 1,
    word: 'b',
    expected: ['b'],
    unknown: [],
    nearest: [
      { kind: 'test', text: expect.stringContaining('(EQ 1 2)'), position: 1, line: 2, parse: 'two' },
      { kind: 'drop', text: 'Leave out "b".', position: 1, line: null, parse: 'one' },
    ],
    nearestComplete: true,
  });
  expect(grammar.explain('a b', { nearest: 0 }).nearest).toEqual([]);
  expect(() => grammar.explain('a b', { nearest: -1 })).toThrow(TypeError);
  expect(() => grammar.explain('a b', { start: 'nowhere' })).toThrow(GrammarError);
});

test('the warnings are the same before a parse and after one that compiles more', () => {
  const text = `(S/ (CAT n T (SETR f 'shout) (SETR spare *) (TO S/N)))
    (S/N (POP (FUNCALL f) T))
    (LOST (POP 1 T))
    (defun shout () (if nil (car) 'hoot))
    (owl (cat n) (features 7))`;
  const before = loadGrammar(text).diagnostics;
  const grammar = loadGrammar(text);
  expect([...grammar.parse('owl')].map(String)).toEqual(['hoot']);
  expect(grammar.diagnostics).toEqual(before);
  expect(before.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['unreachable-state', 'malformed-entry']),
  );
});
