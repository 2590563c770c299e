import { expect, test } from 'vitest';
import { traceOf, viewsOf } from '../../../test/support.ts';

const GRAMMAR = `
  (defun types (word) (case word ((fish) '(n v)) ((old) '(adj))))
  (defnode s (down np s/np (setr subj *)))
  (defnode s/np (cat v s/v (setr verb *) (progn (princ "verb!"))))
  (defnode s/v (up (list (getr subj) (getr verb))))
  (defnode np (cat adj np) (cat n np/n (setr noun *)))
  (defnode np/n (cat n np/n (pushr noun *)) (up (getr noun)))`;

test('tells each step in a sentence', () => {
  expect(
    viewsOf(traceOf(GRAMMAR, 'fish fish')).map(({ kind, narration }) => `${kind}: ${narration}`),
  ).toEqual([
    'start: The parse starts in S, at "fish".',
    'push: S waits while the parser goes down to look for an NP at "fish".',
    'fail: "fish" is an N or a V, not an ADJ, so the arc cat adj from NP fails.',
    'take: "fish" is an N, so NP takes it and moves to NP/N, setting NOUN.',
    'take: "fish" is an N, so NP/N takes it and stays there, setting NOUN.',
    'fail: There is no word left to be an N, so the arc cat n from NP/N fails.',
    'pop: NP has found "fish fish" and pops, so S gets its value and moves on to S/NP, setting SUBJ.',
    'fail: There is no word left to be a V, so the arc cat v from S/NP fails.',
    'backtrack: S/NP has no arc left to try, so the parser backs up to NP/N, giving back "fish", to try up.',
    'pop: NP has found "fish" and pops, so S gets its value and moves on to S/NP, setting SUBJ.',
    'take: "fish" is a V, so S/NP takes it and moves to S/V, setting VERB.',
    'parse: S/V pops with every word used, so this is parse 1.',
    'end: No choice is left to go back to, so the search ends with 1 parse.',
  ]);
});

test('shows the stack, the changes, the alternatives and the output', () => {
  const views = viewsOf(traceOf(GRAMMAR, 'fish fish'));
  expect(views[4].levels).toMatchObject([
    {
      network: 'NP',
      waitingOn: null,
      registers: [{ name: 'NOUN', value: '(FISH FISH)', change: 'changed', previous: 'FISH' }],
    },
    { network: 'S', waitingOn: 'S#1', registers: [] },
  ]);
  expect(views[4].alternatives.map(({ arc, position }) => `${arc} ${position}`)).toEqual([
    'NP/N#1 2',
    'NP/N#2 2',
    'NP/N#2 1',
  ]);
  expect(views[8].unwound).toEqual(['NP/N#2', 'NP/N#1']);
  expect([views[9].output, views[10].output]).toEqual(['', 'verb!']);
  expect(views[11]).toMatchObject({ value: '(FISH FISH)', parsesFound: 1 });
});

test('ends in an error step that can be revisited', () => {
  const trace = traceOf('(defnode s (jump s))', '');
  expect(viewsOf(trace).map(({ kind }) => kind)).toEqual(['start', 'error']);
  expect(trace.view(1).error.code).toBe('endless-cycle');
});
