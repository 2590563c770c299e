import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { describeFailure } from '../src/engine/search/failure-text.ts';
import { finding, parsesOf, run } from './support.ts';

const word = fc.constantFrom('a', 'b');
const randomArc = fc.record({
  type: fc.constantFrom('word', 'word', 'any', 'any', 'jump', 'push', 'pop'),
  word,
  test: fc.constantFrom(
    'T',
    'T',
    'T',
    'T',
    'T',
    "(EQ (NEXTWRD) 'a)",
    '(NULL (NEXTWRD))',
    '(NOT (ENDOFSENTENCE))',
  ),
  sends: fc.array(word, { maxLength: 2 }),
  to: fc.nat(2),
});
/** Three states, and three of a sub-network. */
const randomStage = fc.array(fc.array(randomArc, { minLength: 1, maxLength: 3 }), {
  minLength: 6,
  maxLength: 6,
});

/** Alone, a stage keeps what it would transmit in a register, and returns that in front of its value. */
function stageText(states, name, role) {
  const isAlone = role === 'alone';
  return states
    .map((arcs, at) => {
      const [base, own] = [at - (at % 3), at % 3];
      const pop = (test, sends) => `(POP ${isAlone ? '(CONS out path)' : 'path'} ${test} ${sends})`;
      const written = arcs.map((arc, i) => {
        const send = (each) => (isAlone ? `(ADDR out '${each})` : `(TRANSMIT '${each})`);
        const sends = role === 'last' ? '' : arc.sends.map(send).join(' ');
        const actions = `${sends} (ADDR path ${10 * at + i})`;
        const [anywhere, onward] = [`${name}${base + arc.to}`, `${name}${at + 1}`];
        if (arc.type === 'word') return `(WRD ${arc.word} ${arc.test} ${actions} (TO ${anywhere}))`;
        if (arc.type === 'jump' && own < 2) return `(JUMP ${onward} ${arc.test} ${actions})`;
        if (arc.type === 'push' && at < 2) {
          const keeps = isAlone ? '(SENDR out) (SETR out (CAR *)) (ADDR path (CDR *))' : '(ADDR path *)';
          return `(PUSH ${name}3 ${arc.test} ${keeps} ${actions} (TO ${onward}))`;
        }
        return arc.type === 'pop'
          ? pop(arc.test, sends)
          : `(TST any ${arc.test} ${actions} (TO ${anywhere}))`;
      });
      return `(${name}${at} ${written.join(' ')} ${own > 0 ? pop('T', '') : ''})`;
    })
    .join('\n');
}

function oneAfterAnother([first, ...later], text) {
  const parses = parsesOf(first, text, { strategy: 'backtrack', maxSteps: 3_000 });
  if (later.length === 0) return parses;
  return parses.flatMap((parse) => oneAfterAnother(later, (parse.match(/\b[ab]\b/g) ?? []).join(' ')));
}

test('a cascade gives the parses of its stages run one after another, in their order', () => {
  const seen = { parses: 0, threeStages: 0, lookAhead: 0, refusals: 0 };
  const stagesOf = fc.array(randomStage, { minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(stagesOf, fc.array(word, { maxLength: 2 }), (stages, words) => {
      const [names, text] = [['P', 'Q', 'R'].slice(0, stages.length), words.join(' ')];
      const texts = (role) =>
        stages.map((each, i) => stageText(each, names[i], i < stages.length - 1 ? role : 'last'));
      let wanted;
      try {
        wanted = oneAfterAnother(texts('alone').map(readGrammar), text);
      } catch (error) {
        fc.pre(!/steps/.test(error.message));
        throw error;
      }
      const grammar = readGrammar(
        `(cascade ${names.map((name) => `${name}0`).join(' ')}) ${texts('joined').join('\n')}`,
      );
      for (const strategy of ['backtrack', 'guided'])
        expect(parsesOf(grammar, text, { strategy })).toEqual(wanted);
      if (wanted.length === 0)
        return void (seen.refusals += Number(!!run(grammar, text).search.failure().refusedBy));
      seen.parses++;
      if (stages.length === 3) seen.threeStages++;
      if (grammar.stages[1].looksAhead === 1) seen.lookAhead++;
    }),
    { seed: 1980, numRuns: 300 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(15);
});

const SINGS = `(cascade S/ SENSE/)
(S/ (CAT V T (TRANSMIT (LIST 'ACT *)) (TO S/V)))
(S/V (WRD la T (TO S/V)) (WRD loudly T (TRANSMIT *) (TO S/V)) (POP 'syntax T))
(SENSE/ (CAT ACT (NOT (EQ (CADR *) 'chew)) (SETR act (CADR *)) (TO SENSE/ACT)))
(SENSE/ACT (POP act (EQ act 'sing)) (POP (LIST act 'again) (EQ act 'sing)) (WRD loudly T (TO SENSE/END)))
(SENSE/END (POP (LIST act 'loudly) T))
(sing (cat V)) (chew (cat V)) (hum (cat V))`;

describe('the search', () => {
  test('an arc fails as soon as the next stage does, and the failure says so', () => {
    const { search } = run(SINGS, 'chew la la');
    expect(describeFailure(search.failure())).toBe(
      'The parse stopped at "chew" (word 1), where it expected V. There the next stage, SENSE/, refused (ACT chew).',
    );
    expect(describeFailure(run(SINGS, 'hum').search.failure())).toContain('SENSE/, could not end');
  });

  test('guided gives way, island refuses, and no-backup takes the first arc that the next stage allows', () => {
    expect(run(SINGS, 'sing').search.remark).toMatch(
      /gives way to backtrack, because this grammar is a cascade/,
    );
    expect(run(SINGS, 'sing', { strategy: 'island' }).fault.message).toContain('is a cascade');
    const twoWays = SINGS.replace('(S/ ', "(S/ (CAT V T (TRANSMIT 'noise) (TO S/V)) ");
    expect(parsesOf(twoWays, 'sing la', { strategy: 'no-backup' })).toEqual(['sing']);
  });

  test('alternatives that a later stage refuses have no parse', () => {
    expect(parsesOf(SINGS, '{chew|hum|sing} {loudly|}')).toEqual([
      '(hum loudly)',
      '(sing loudly)',
      'sing',
      '(sing again)',
    ]);
  });

  test('a cycle that transmits is ended by the next stage', () => {
    const counts = '(cascade A B) (B (WRD x T (TO C))) (C (WRD x T (TO D)) (POP 1 T)) (D (POP 2 T))';
    const loop = readGrammar(`${counts} (A (JUMP A T (TRANSMIT 'x)) (POP T T))`);
    expect([loop.diagnostics, parsesOf(loop, '')]).toEqual([[], ['2', '1']]);
    expect(
      parsesOf(`${counts} (A (JUMP E T (TRANSMIT 'x)) (POP T T)) (E (PUSH A T (TO F))) (F (POP T T))`, ''),
    ).toEqual(['2', '1']);
  });

  test('the stages share the limit on steps, what is printed, and the globals', () => {
    const shared = `(cascade A B) (defvar *n* 0)
      (A (WRD x T (princ "a") (incf *n*) (TRANSMIT *) (TO A)) (POP T T))
      (B (WRD x T (princ "b") (incf *n* 10) (TO B)) (POP *n* T))`;
    const { parses, search } = run(shared, 'x x');
    expect([parses, search.output]).toEqual([['22'], 'abab']);
    const endless = '(cascade A B) (A (WRD x T (TRANSMIT *) (TO A))) (B (JUMP B T (SETR n (CONS 1 n))))';
    expect(run(endless, 'x', { maxSteps: 500 }).fault.message).toMatch(/500 steps.*B → B/);
  });

  test('On Lisp transmits with a command, and a stage that reads *sent* waits for all of it', () => {
    const text = `(cascade s m) (defun types (w) '(word))
      (defnode s (cat word s (transmit (list 'item *)) (transmit *)) (up nil))
      (defnode m (cat item m (pushr left (- (length *sent*) pos))) (cat word m) (up (getr left)))`;
    expect(readGrammar(text).diagnostics).toEqual([]);
    expect([parsesOf(text, 'x y'), parsesOf(text, 'x')]).toEqual([['(2 4)'], ['2']]);
  });

  test('a types function that is asked on each arc is not asked about a list', () => {
    const text = `(cascade s m) (defun types (w) (princ w) '(word))
      (defnode s (cat word s (transmit (list 'item *))) (up nil))
      (defnode m (cat item m (setr last *)) (up (getr last)))`;
    expect(parsesOf(text, 'x')).toEqual(['(ITEM X)']);
  });

  test.each(['carroll', 'matuszek', 'sneps'])('the notation %s has cascades', (notation) => {
    const text = `(notation ${notation}) (cascade A B) (A (WRD x T (TRANSMIT '(N 1)) (TRANSMIT *) (TO E))) (E (POP T T))
      (B (CAT N T (SETR n (CADR *)) (TO C))) (C (WRD x T (TO D))) (D (POP (GETR n) T))`;
    expect(parsesOf(text, 'x')).toEqual(['1']);
  });

  test('conjunctions join whole sentences of the first stage', () => {
    const text =
      '(cascade A B) (conjunctions and) (A (WRD (x y) T (TRANSMIT *) (TO E))) (E (POP T T)) (B (TST any T (ADDR all *) (TO B)) (POP all T))';
    expect(parsesOf(text, 'x and y')).toEqual(['(x y)']);
  });
});

describe('reading', () => {
  test('later stages, and what only they match, draw no warning', () => {
    expect(readGrammar(SINGS).diagnostics).toEqual([]);
  });

  test.each([
    ['(cascade S/ SENS/)', 'undefined-state', 'SENS/'],
    ['(cascade S/ SENSE/ s/)', 'stage-twice', 's/'],
    ['(cascade S/)', 'malformed-setting', '(cascade S/)'],
    ['(cascade SENSE/ S/)', 'no-next-stage', "(TRANSMIT (LIST 'ACT *))"],
  ])('%s is the error %s', (setting, code, place) => {
    const text = SINGS.replace('(cascade S/ SENSE/)', setting);
    const { error } = readGrammar(text);
    expect([error.code, text.slice(error.span.start, error.span.end)]).toEqual([code, place]);
  });

  test('with no cascade, TRANSMIT is a warning, and the grammar still parses', () => {
    const text = '(S (WRD a T (TO E)) (WRD b T (TRANSMIT *) (TO E))) (E (POP 1 T))';
    expect(finding(text, 'no-next-stage')).toMatchObject({ severity: 'warning', at: '(TRANSMIT *)' });
    expect(run(text, 'a').parses).toEqual(['1']);
  });

  test('a condition of On Lisp cannot transmit', () => {
    const text = '(cascade s m) (defnode s (when (transmit 1) (up 1))) (defnode m (up 2))';
    expect(finding(text, 'transmit-in-condition').severity).toBe('error');
  });

  test('a sub-network of two stages may transmit only for the earlier', () => {
    const text =
      '(cascade A B) (A (PUSH X T (TO E))) (B (PUSH X T (TO E))) (X (WRD x T (TRANSMIT *) (TO E))) (E (POP T T))';
    expect(readGrammar(text).error).toBeNull();
    expect(run(text, 'x').fault.code).toBe('no-next-stage');
  });

  test.each([
    [
      'states',
      '(S (PUSH CASCADE T (SETR v *) (TO TRANSMIT))) (CASCADE (WRD x T (TO E))) (E (POP 1 T)) (TRANSMIT (POP v T))',
      'x',
    ],
    [
      'words',
      '(S (CAT N T (TO V))) (V (CAT V T (TO E))) (E (POP 1 T)) (cascade (cat N)) (transmit (cat V))',
      'cascade transmit',
    ],
    ['registers', '(S (WRD x T (SETR cascade 1) (SETR transmit cascade) (TO E))) (E (POP transmit T))', 'x'],
    [
      'functions',
      '(defun transmit (w) (eq w (quote x))) (defun cascade (a b) 1) (cascade S E) (S (TST any (transmit *) (TO E)) (TST any (transmit 0) (TO E))) (E (POP (cascade 1 2) T))',
      'x',
    ],
    ['macros', '(defmacro transmit (v) `(SETR v ,v)) (S (WRD x T (transmit 1) (TO E))) (E (POP v T))', 'x'],
    ['remarks', '(cascade of rules) (S (WRD x T (TO E))) (E (POP 1 T))', 'x'],
  ])('%s named CASCADE or TRANSMIT keep their meaning', (_, text, sentence) => {
    const grammar = readGrammar(text);
    expect([grammar.stages, parsesOf(grammar, sentence)]).toEqual([[], ['1']]);
  });
});
