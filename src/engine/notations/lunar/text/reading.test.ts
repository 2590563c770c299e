import { describe, expect, test } from 'vitest';
import { addWord } from '../../../editing/add-word.ts';
import { editNetwork } from '../../../editing/network/edit.ts';
import { checkExample } from '../../../examples/run-example.ts';
import { completionsAt } from '../../../language/completion.ts';
import { helpAt } from '../../../language/hover.ts';
import { readSource } from '../../../language/names.ts';
import { definitionsAt, headingsOf } from '../../../language/navigation.ts';
import { rename } from '../../../language/rename.ts';
import { elements, Sym } from '../../../lisp/values.ts';
import { printReadably } from '../../../lisp/printer.ts';
import { toValue } from '../../../lisp/syntax.ts';
import { applyEdits } from '../../../text/span.ts';
import { readGrammar } from '../../read-grammar.ts';
import { readLunarSource } from '../source.ts';

const STATES = `; The states
(DEFINEG-GRAMMAR
 (BIRD// (CAT N T (SETR WHO *) (TO BIRD///;)))
 (BIRD///; (POP (WRAP (GETR WHO NIL)) T))
 (S// (PUSH BIRD// T (SETR SUBJ *) (TO S//BIRD)))
 (S//BIRD (CAT V T
\t       (SETR ACT *)
\t       (TO S//ACT)))
 (S//ACT (POP (BUILDQ (S + (V +)) SUBJ ACT) T)))\f\x03\x03`;
const WORDS = `[;
  PUNCT * ]
[OWLS
  N (OWL (NUMBER SG/PL)) ]
[START
  V S-ED ]`;
const HELPERS = `(DEFINEDICT (HOOT V S-ED))
(IF-FOR-MACLISP
(DEFUN WRAP (X) (LIST 'ONE//MANY X 10)))
(IF-FOR-LISPM
(DEFUN WRAP (X) (OTHER-MACHINE X)))
(DEFUN SETR FEXPR (X) (NEVER-DEFINED X))
(DEFUN UNCALLED NIL (NEVER-DEFINED "; [" '[ '/"))
(PRINT 'LOADED)`;
const EXAMPLES = `(example "owls hoot" :gives (S (ONE/MANY OWL 8) (V HOOT)))
(example "owls" :start BIRD/ :parses 1)`;
const WHOLE = [STATES, WORDS, HELPERS, EXAMPLES].join('\n');
const HEADING = '(IF-FOR-LISPM (DECLARE (QUOTED-ARGS WRAP)))\n';

const codes = (text) => readGrammar(text).diagnostics.map(({ code }) => code);
const itemsOf = (text) =>
  elements(toValue(readLunarSource(text, (found) => expect.fail(found.message)).forms[0])).map((value) =>
    value instanceof Sym ? value.name : value,
  );

describe('the reader', () => {
  test('in Lisp, a slash escapes and whole numbers are octal', () => {
    expect(itemsOf('(A// /# /( /; |a b| B/ C,D 17 17. -10 19 1.5 /1 NIL % ; gone\n)')).toEqual([
      'A/',
      '#',
      '(',
      ';',
      'a b',
      'B C',
      'D',
      15,
      17,
      -8,
      17,
      1.5,
      '1',
      null,
      '%',
    ]);
  });

  test('in an entry, a per cent sign escapes and numbers are decimal', () => {
    expect(itemsOf('[%% %. %] A/B \'S , ; " 17 ETC.]')).toEqual([
      '%',
      '.',
      ']',
      'A/B',
      "'S",
      ',',
      ';',
      '"',
      17,
      'ETC.',
    ]);
  });

  test('quotes and dots', () => {
    const [form] = readLunarSource("('A (1. . B) (C . (D)))", () => {}).forms;
    expect(printReadably(toValue(form))).toMatch(/^\(('A|\(QUOTE A\)) \(1 \. B\) \(C D\)\)$/);
  });

  test('a text cut off anywhere is read, and one nested too deeply is refused', () => {
    for (let end = 0; end < WHOLE.length; end += 7)
      for (const { span } of readGrammar(`(notation lunar)\n${WHOLE.slice(0, end)}`).diagnostics)
        expect(span?.end ?? 0).toBeLessThanOrEqual(end + 17);
    expect(codes(`${STATES}\n${"('".repeat(5000)}`)).toEqual(['limit-nesting']);
  });
});

describe('the files', () => {
  const files = [STATES, WORDS, HELPERS, EXAMPLES];
  test.each(['0123', '3210', '1032', '2301'])('run in the order %s, with nothing to report', (order) => {
    const grammar = readGrammar(Array.from(order, (i) => files[i]).join('\n'));
    expect([grammar.options.name, grammar.start.name, grammar.diagnostics]).toEqual(['lunar', 'S/', []]);
    expect(grammar.examples.map((example) => checkExample(grammar, example).passed)).toEqual([true, true]);
  });

  test('a start is written as in any other grammar, and a state needs no wrapper', () => {
    expect(readGrammar(`${WHOLE}\n(start BIRD/)`).start.name).toBe('BIRD/');
    expect(readGrammar(`${WHOLE}\n(DEFINEV (START BIRD//))`).start.name).toBe('BIRD/');
    expect([...readGrammar('(notation lunar)\n(A// (POP T T))').states.keys()]).toEqual(['A/']);
  });

  test.each([
    '(DEFINEG-GRAMMAR (S/ (JUMP S/ NIL) (POP T T)))',
    '; (DEFINEG-GRAMMAR \n(S/ (POP T T))',
    '#|\n(DEFINEG-GRAMMAR (A (POP T T)))\n|#\n(S/ (POP T T))',
    '(IF-FOR-MACLISP (DEFUN F (X) X))\n(S/ (POP T T))',
    '(S/ (POP T T))\n[A B C]\n[D E F]',
    '(notation woods)\n(DEFINEG-GRAMMAR (S (POP T T)))',
  ])('%j is still in the notation of Woods', (text) => {
    expect(readGrammar(text).options.name).toBe('woods');
  });
});

test('a remark in brackets does not make prose a dictionary', () => {
  expect(readGrammar('Some words for later\n[see the manual]\n(owl (cat N))').options.name).toBe('carroll');
});

describe('the problems', () => {
  const messages = (text) => readGrammar(text).diagnostics.map(({ message }) => message);

  test('each missing file is named, and nothing that follows from it', () => {
    expect(messages(WORDS)).toEqual([expect.stringContaining('the states is missing')]);
    const named = messages(HEADING + STATES).map((message) => /called (\S+)\./.exec(message)[1]);
    expect(named).toEqual(['dict.8', '+lex.21', '+parse.29', '+some.25', '+sem.25']);
    expect(messages(HEADING + WHOLE).join()).not.toMatch(/dict\.8|\+atn/);
  });

  test('real faults are listed, with no fix that would lose an escape', () => {
    const { diagnostics } = readGrammar(WHOLE.replace('(TO S//ACT)', '(TO S//AKT)'));
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'undefined-state', fixes: [] }));
    expect(messages(WHOLE.replace('(POP (WRAP', '(POP (WARP'))).toEqual([expect.stringContaining('"WARP"')]);
    expect(codes(WHOLE.replace(' (S//ACT', ' STRAY (S//ACT'))).toEqual(['malformed-state']);
  });

  test('a state that only Lisp enters is not called unreachable', () => {
    const text = `${WHOLE}\n(DEFINEG-GRAMMAR (LATER// (POP T T)))`;
    expect(codes(text)).toEqual(['unreachable-state']);
    expect(codes(text.replace('(SETR ACT *)', '(SETR ACT (RESUMETAG LATER//))'))).toEqual([]);
  });

  test.each([
    ['(SETR ACT *)', '(SETR ACT *', 'unclosed-form'],
    ['(SETR ACT *)', '(SETR ACT *))', 'extra-parenthesis'],
    ['(TO S//BIRD)))', '(TO S//BIRD))', 'unclosed-form'],
    ['SG/PL)) ]', 'SG/PL))', 'unclosed-form'],
  ])('%s written as %s is one problem, whose fix mends it', (right, wrong, code) => {
    const text = WHOLE.replace(right, wrong);
    const { diagnostics } = readGrammar(text);
    expect(diagnostics.map((found) => found.code)).toEqual([code]);
    expect(applyEdits(text, diagnostics[0].fixes[0].edits).replace(')]', ') ]')).toBe(WHOLE);
  });
});

describe('the editor', () => {
  const text = [WORDS, HELPERS, STATES, EXAMPLES].join('\n');
  const source = readSource(text);
  const at = (piece) => text.lastIndexOf(piece) + 1;
  const definitions = (piece) => definitionsAt(source, at(piece)).map(({ start }) => start);

  test('finds states, helpers and words, and keeps to the primitives', () => {
    expect(definitions('S//ACT)')).toEqual([text.indexOf('S//ACT (')]);
    expect(definitions('WRAP (GETR')).toEqual([text.indexOf('WRAP (X)')]);
    expect(definitions('owls hoot')).toEqual([text.indexOf('OWLS')]);
    expect(helpAt(source, at('SETR ACT')).text).toBe('Sets a register on this level.');
    expect(headingsOf(source).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['OWLS', 'HOOT', 'WRAP', 'S//']),
    );
  });

  test('completes a name as its place spells it', () => {
    const labels = (piece) => completionsAt(source, at(piece)).items.map(({ label }) => label);
    expect(labels('S//ACT)')).toContain('BIRD///;');
    expect(labels('BIRD/ :parses')).toContain('S/ACT');
    expect(labels('CAT V')).toContain('SPOP');
    expect(labels('S-ED ]')).toEqual([]);
  });

  test('declines to rename or to draw', () => {
    const refusal = expect.stringContaining('Make the change in the text');
    expect(rename(source, at('S//ACT)'), 'X/Y')).toEqual({ refusal });
    expect(editNetwork(source.grammar, { kind: 'addState', name: 'X/' })).toEqual({ refusal });
  });

  test.each([
    [{ spelling: 'finch', categories: ['N', 'V'] }, '[FINCH N -ES V ES-ED]'],
    [
      { spelling: 'mice', categories: ['N'], root: 'mouse', features: 'number=pl' },
      '[MICE N (MOUSE (NUMBER PL))]',
    ],
    [{ spelling: '5%', categories: ['ADJ'] }, '[5%% ADJ *]'],
    [{ spelling: 'owls', categories: ['N'] }, undefined],
  ])('enters %j', (word, entry) => {
    const adding = addWord(source.grammar, { root: '', features: '', ...word });
    let step = adding.next();
    while (!step.done) step = adding.next();
    expect(step.value?.text.trim()).toBe(entry);
  });
});
