import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finding, parsesOf, run, traceOf, viewsOf } from '../../../../test/support.ts';
import { readSentence } from '../../grammar/sentence.ts';
import { finish } from '../../search/count.ts';
import { findPath } from '../../search/one-path.ts';
import { Trace } from '../../trace/trace.ts';
import { readGrammar } from '../read-grammar.ts';

const RESUMING = readFileSync('test/cases/lunar-arcs.atn', 'utf8');
const WORDS = '(DEFINEDICT (X N ((ONE) (TWO) (THREE)) V ((FOUR) (FIVE))) (Y N -S))';
const lunar = (states) => `${WORDS}\n(DEFINEG-GRAMMAR ${states} (END (POP (GETR R) T)))`;
const told = (source, sentence) => viewsOf(traceOf(source, sentence)).map(({ narration }) => narration);

const SENSES = lunar(
  '(S// (CAT N T (SETR R *) (TO END)) (CAT V T (SETR R *) (TO END)) (WRD X T (SETRQ R WORD) (TO END)))',
);

test("later senses come after the state's other arcs, those of the last arc first", () => {
  const { parses, paths } = run(SENSES, 'x', { keepPaths: true });
  expect(parses).toEqual(['ONE', 'FOUR', 'WORD', 'FIVE', 'TWO', 'THREE']);
  expect(paths.map((path) => path.split(',')[1])).toEqual(['0', '0', '0', '1', '1', '2']);
});

test('VIR takes only the newest item that passes its test, and sees its features', () => {
  const grammar = lunar(`
    (S// (JUMP TAKE T (HOLD '(P OLD) '((GOOD))) (HOLD '(P MIDDLE) '((GOOD))) (HOLD '(P NEW) NIL)))
    (TAKE (VIR P (GETF GOOD) (SETR R *) (TO REST)))
    (REST (VIR P T (TO REST)) (JUMP END T))`);
  expect(parsesOf(grammar, '')).toEqual(['(P MIDDLE)']);
});

test('suspended arcs are taken up last, the oldest first, with the registers of their state', () => {
  const grammar = lunar(`
    (S// (WRD Y T (SETRQ LOST 1.) (SUSPEND 2.) (SETR R (LIST 'FIRST (GETR LOST))) (TO END))
         (WRD Y T (COND ((NULLR R) (SUSPEND 1.))) (SETRQ R SECOND) (TO END))
         (WRD Y T (SETRQ R PLAIN) (TO END)))`);
  expect(parsesOf(grammar, 'y')).toEqual(['PLAIN', '(FIRST NIL)', 'SECOND']);
});

test('only a leading ! and the SENDRs straight after it come before a push', () => {
  const grammar = lunar(`
    (S// (PUSH IN T (! (SETRQ OWN SET)) (SENDR A (GETR OWN)) (SETR R *) (SENDRQ B LATE) (TO AGAIN)))
    (AGAIN (PUSH IN T (SETR R (LIST (GETR R) *)) (TO END)))
    (IN (POP (LIST (GETR A) (GETR B)) T))`);
  expect(parsesOf(grammar, '')).toEqual(['((SET NIL) (NIL NIL))']);
});

test('an arc with no destination is a warning, unless its test is NIL', () => {
  const grammar = lunar('(S// (CAT CONJ NIL) (CAT N (OR T (TO END))) (WRD Y T (TO END)))');
  expect(finding(grammar, 'arc-leads-nowhere').at).toBe('(CAT N (OR T (TO END)))');
  expect(parsesOf(grammar, 'y')).toEqual(['NIL']);
});

test('a push that has come back cannot be suspended', () => {
  const { fault } = run(lunar('(S// (PUSH END T (SETR R *) (SUSPEND 1.) (TO END)))'), '');
  expect(fault.message).toMatch(/once its push has come back/);
});

test('senses, holds, resumptions and suspensions are narrated', () => {
  expect(told(SENSES, 'x').join('\n')).toMatch(/backs up to S\/.* to try the arc CAT V with sense 2/);
  const steps = told(RESUMING, 'owl slept from barn').join('\n');
  expect(steps).toMatch(/holding \(NP OWL NIL\)/);
  expect(steps).toMatch(
    /GAP takes \(NP OWL NIL\) off the hold list, and waits while the parser resumes that phrase in NAMED at "from"/,
  );
  const suspending = told(RESUMING, 'owl barn slept').join('\n');
  expect(suspending).toMatch(
    /the arc PUSH THING from NAMED is suspended: it will be taken up when all else has failed/,
  );
  expect(suspending).toMatch(/No other choice is left, so the parser takes up the arc PUSH THING from NAMED/);
});

test.each([
  ['owl slept from barn', 1n],
  ['owl barn slept', 2n],
])('the path of "%s" can be followed alone', (text, number) => {
  const grammar = readGrammar(RESUMING);
  const sentence = readSentence(grammar, text);
  const found = finish(findPath(new Trace(grammar, sentence).newWalk(), number, false));
  const trace = new Trace(grammar, sentence, {}, found);
  trace.extend(1_000);
  const views = viewsOf(trace);
  expect(views.map(({ kind }) => kind)).not.toContain('fail');
  expect(views.find(({ kind }) => kind === 'parse').value).toBe(parsesOf(grammar, text)[Number(number) - 1]);
});

test('island refuses, and no-backup resumes too', () => {
  expect(run(RESUMING, 'owl slept', { strategy: 'island' }).fault.code).toBe('island-refuses');
  expect(parsesOf(RESUMING, 'owl slept from barn', { strategy: 'no-backup' })).toHaveLength(1);
});
