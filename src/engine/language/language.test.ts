import { describe, expect, test } from 'vitest';
import { applyEdits } from '../text/span.ts';
import { completionsAt } from './completion.ts';
import { helpAt } from './hover.ts';
import { readSource } from './names.ts';
import { definitionsAt, foldsOf, headingsOf, referencesAt } from './navigation.ts';
import { rename } from './rename.ts';

/** `¦` is the cursor. */
const at = (text: string) => [readSource(text.replace('¦', '')), text.indexOf('¦')] as const;

const WOODS = `(S/ (PUSH NP/ T (SETR SUBJ *) (TO S/END)))
(S/END (POP (BUILDQ (SUBJ +) SUBJ) T))
(NP/ (CAT N (GETF PLURAL) (TO NP/N)))
(NP/N (POP * T))
(owls (cat N) (features PLURAL))
`;
const ON_LISP = `(defnode s (cat n s/end (setr subj *)))
(defnode s/end (up (getr subj)))
(defun types (word) (case word ((owls) '(n))))
`;

describe('completion', () => {
  const items = (text: string) => completionsAt(...at(text)).items;
  const labels = (text: string) => items(text).map(({ label }) => label);

  test('offers only what begins as the word does, when there are thousands', () => {
    const entries = Array.from({ length: 2100 }, (_, i) => `(w${i} (cat N))`).join('\n');
    const { items: some, partial } = completionsAt(...at(`${WOODS}${entries}\n(X (WRD w209¦ T (TO S/)))`));
    expect(partial).toBe(true);
    expect(some.map(({ label }) => label)).toEqual([
      'w209',
      ...Array.from({ length: 10 }, (_, i) => `w209${i}`),
    ]);
  });

  test.each([
    [`${WOODS}(X (PUSH N¦`, ['S/', 'NP/', 'S/END', 'NP/N', 'X']],
    [`${WOODS}(X (CAT ¦`, ['N']],
    [`${WOODS}(X (POP (GETF ¦`, ['PLURAL']],
    [`${WOODS}(X (JUMP S/ T (SETR SU¦)))`, ['SUBJ']],
    [`${WOODS}(X (WRD ¦`, ['owls']],
    [`${ON_LISP}(defnode x (when t (cat n ¦`, ['s', 's/end', 'x']],
    [`${ON_LISP}(defnode x (up \`(a ,(getr ¦`, ['subj']],
    [`${ON_LISP}(defnode x (jump s (¦`, ['setr', 'pushr', 'transmit', 'progn']],
    [`${ON_LISP}(example "owls" :start ¦`, ['s', 's/end']],
    [`${ON_LISP}; (defnode x (jump ¦`, []],
    [`${ON_LISP}(example "the ¦`, []],
    [`${ON_LISP}(defnode x (up '(¦`, []],
  ])('fits the place: %#', (text, expected) => expect(labels(text)).toEqual(expected));

  test('templates are in the notation and the case of the document', () => {
    const snippet = (text: string) => items(text)[0]?.snippet;
    expect(snippet(`${WOODS}(X (¦`)).toBe('CAT ${1:category} ${2:T}${3} (TO ${4:state}))');
    expect(snippet(`${WOODS.toLowerCase()}(x (pop t t) (c¦))`)).toBe(
      'cat ${1:category} ${2:t}${3} (to ${4:state})',
    );
    expect(snippet(`${ON_LISP}(defnode x ¦)`)).toBe('(cat ${1:category} ${2:node}${3})');
    expect(labels(`${WOODS}(X (CAT N T (¦`)).toEqual(expect.arrayContaining(['TO', 'SETR', 'APPEND']));
  });
});

test.each([
  ['(PU¦SH', 'Parses a phrase on a new level'],
  ['PUSH NP¦/', 'has 1 arc.\n(CAT N (GETF PLURAL) (TO NP/N))'],
  ['+) SU¦BJ', '(SETR SUBJ *) ; in S/'],
  ['(ow¦ls', 'N owls (PLURAL T)'],
  ['(CAT ¦N', '1 word: owls'],
])('help on %s', (place, expected) => {
  const help = helpAt(...at(WOODS.replace(place.replace('¦', ''), place)));
  expect([help?.text, ...(help?.code ?? [])].join('\n')).toContain(expected);
});

test('definitions, references, headings and folds', () => {
  const [source, offset] = at(WOODS.replace('+) SUBJ', '+) ¦SUBJ'));
  expect(definitionsAt(source, offset)).toEqual([{ start: 22, end: 26 }]);
  expect(referencesAt(source, offset).map(({ defines }) => defines)).toEqual([true, false]);
  expect(referencesAt(...at('(N (WRD ¦n T (TO N))) (n (cat N2))'))).toHaveLength(2);
  expect(headingsOf(source).map(({ name }) => name)).toEqual(['S/', 'S/END', 'NP/', 'NP/N', 'owls']);
  expect(foldsOf(readSource('; a\n; b\n(S (POP\n T T)\n (JUMP S\n T))'))).toEqual([
    { start: 1, end: 2 },
    { start: 3, end: 6 },
    { start: 5, end: 6 },
  ]);
});

describe('rename', () => {
  function renamed(text: string, name: string): string {
    const [source, offset] = at(text);
    const result = rename(source, offset, name);
    return 'edits' in result ? applyEdits(source.grammar.text, result.edits) : result.refusal;
  }
  // § stands where the name must change; every A must stay.
  const check = (text: string) =>
    expect(renamed(text.replace('§', '¦A').replaceAll('§', 'A'), 'NEW')).toBe(text.replaceAll('§', 'NEW'));

  test('a state, wherever it is named', () => {
    check(`(start §) (§ (JUMP § T)) (§ (CAT A T (SCOPE (§ B) (SETR A 'A)) (TO §)) (PUSH § T (TO B)))
      (B (POP A T)) (A (cat A)) (example "a" :start "§" :gives A) (with-parses § '(A))`);
  });

  test('a register, also in superseded states and unused helpers', () => {
    check(`(A (JUMP A T (SETR § 1))) (A (POP (BUILDQ (A + #) § (LET ((A §)) A)) (NULLR §) (LIFTR §)))
      (defun unused (x) (GETR §)) (defun other (A) A) (defun unused () §)`);
  });

  test('the start stays where it was', () => {
    expect(renamed('(B (POP T T)) (¦S (JUMP B T))', 'TOP')).toBe(
      '(start TOP)\n\n(B (POP T T)) (TOP (JUMP B T))',
    );
  });

  test.each([
    ['(¦A (JUMP B T))\n(B (POP T T))', 'b', 'There is already a state "B", on line 1.'],
    ['(¦A (POP T T))', 'two words', 'is not a name'],
    ['(¦A (POP T T))', 'nil', 'is not a name'],
    ['(A (POP (LET ((X 1)) ¦R) T))', 'X', 'would mean something else'],
    ['(A (POP ¦R T))', 'LEX', 'would mean something else'],
    ['(¦A (POP T T)', 'B', 'Balance the parentheses'],
    ['(A (¦POP T T))', 'B', 'put the cursor on a state or a register'],
    ["(S (EVPUSH (CAR '(A)) T (TO S))) (¦A (POP T T))", 'B', 'EVPUSH computes'],
  ])('refuses %s to %s', (text, name, reason) => expect(renamed(text, name)).toContain(reason));
});
