import { describe, expect, test } from 'vitest';
import { parsesOf, run } from '../../../test/support.ts';
import { describeFailure } from './failure-text.ts';

const ANY = "(defun types (word) '(x))\n";
const PETS = `
  (defun types (word) (case word ((my) '(det)) ((cat) '(n)) ((naps) '(v n))))
  (defnode s (down np s/np))
  (defnode s/np (cat v s/v))
  (defnode s/v (up 'done))
  (defnode np (cat det np/det))
  (defnode np/det (cat n np/n))
  (defnode np/n (cat n np/n) (up 'np))`;

test('gives parses in the order of the arcs', () => {
  const text = `${ANY}(defnode s (cat x s (pushr r 1)) (cat x s (pushr r 2)) (up (getr r)))`;
  expect(parsesOf(text, 'a b')).toEqual(['(1 1)', '(2 1)', '(1 2)', '(2 2)']);
});

test('keeps what dead ends printed, as the book does', () => {
  const text = `${ANY}(defnode s (cat x stuck (progn (princ 1))) (cat x end (progn (princ 2)) (progn (princ 3)))) (defnode stuck) (defnode end (up t))`;
  expect(run(text, 'a', { strategy: 'backtrack' }).search.output).toBe('123');
});

test('asks a types function that prints on every arc', () => {
  const text = "(defun types (w) (princ w) '(x)) (defnode s (cat y s) (cat x s) (up t))";
  expect(run(text, 'a', { strategy: 'backtrack' }).search.output).toBe('AA');
});

test('parses 5,000 nested pushes', () => {
  const text = `${ANY}(defnode s (cat x s/2) (up 'core)) (defnode s/2 (down s end (setr r *))) (defnode end (up (list (getr r))))`;
  expect(run(text, 'a '.repeat(5000), {}, 1).parses).toEqual([`${'('.repeat(5000)}CORE${')'.repeat(5000)}`]);
});

test('gives the path of a parse', () => {
  const { search } = run(PETS, 'my cat naps', { keepPaths: true }, 1);
  expect(search.path().map(({ arc, from, to, depth }) => `${arc} ${from}-${to} ${depth}`)).toEqual([
    'S#1 0-0 0',
    'NP#1 0-1 1',
    'NP/DET#1 1-2 1',
    'NP/N#2 2-2 1',
    'S/NP#1 2-3 0',
    'S/V#1 3-3 0',
  ]);
});

test.each([
  ['my cat my', 'The parse stopped at "my" (word 3), where it expected N or V.'],
  ['my', 'The parse reached the end of the sentence, where it expected N.'],
  [
    'my dog naps',
    'The parse stopped at "dog" (word 2), where it expected N. The grammar does not know "dog".',
  ],
])('says why "%s" has no parse', (sentence, reason) => {
  expect(describeFailure(run(PETS, sentence, { strategy: 'backtrack' }).search.failure())).toBe(reason);
});

describe('stops with an error', () => {
  const faultOf = (nodes, sentence = 'a', options = {}) =>
    run(ANY + nodes, sentence, { strategy: 'backtrack', ...options }).fault;

  test('on a cycle that changes nothing, though it sets a register', () => {
    expect(faultOf("(defnode s (jump t2 (setr r '(same)))) (defnode t2 (jump s))").message).toMatch(
      /^the cycle (s → t2 → s|t2 → s → t2) consumes no word/,
    );
  });

  test('on a cycle through a push that takes no word', () => {
    expect(faultOf('(defnode s (down none s)) (defnode none (up nil))').code).toBe('endless-cycle');
  });

  test('on left recursion', () => {
    expect(faultOf('(defnode s (jump t2)) (defnode t2 (down s s))').message).toMatch(
      /^left recursion without end: s → t2 → s/,
    );
  });

  test('on a cycle that grows', () => {
    expect(faultOf('(defnode s (jump s (pushr r 1)))').message).toMatch(
      /limit of 100,000 arcs with no word consumed, going round s → s/,
    );
  });

  test('at the limit of steps, naming the busiest cycle and keeping the parses', () => {
    const text = `${ANY}(defnode s (cat x t2) (cat x t2) (up t)) (defnode t2 (jump s))`;
    const { parses, fault } = run(text, 'a '.repeat(30), { strategy: 'backtrack', maxSteps: 20_000 });
    expect(parses.length).toBeGreaterThan(100);
    expect(fault.message).toMatch(/limit of 20,000 steps, and was busiest in (s → t2 → s|t2 → s → t2)/);
  });

  test('on a sentence past the limit, and not at it', () => {
    expect(faultOf('(defnode s (cat x s) (up t))', 'a '.repeat(10_000))).toBeNull();
    expect(faultOf('(defnode s (up t))', 'a '.repeat(10_001)).message).toMatch(
      /10,001 words, past the limit of 10,000/,
    );
  });

  test('on a start or a strategy that does not exist', () => {
    expect(faultOf('(defnode verb (up t))', '', { start: 'vreb' }).message).toBe(
      'there is no node "vreb" to start from. Did you mean "verb"?',
    );
    expect(faultOf('(defnode s (up t))', '', { strategy: 'luck' }).message).toMatch(
      /^there is no strategy "luck". Choose/,
    );
  });
});
