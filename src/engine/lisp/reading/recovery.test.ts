import { describe, expect, it } from 'vitest';
import { read } from './read-for-test.ts';

const NODES = `(defnode order
  (cat drink order/drink
    (setr drink *))
  (down size order
    (setr size *)))

(defnode order/drink
  (up \`(order (size ,(getr size))
              (drink ,(getr drink)))))
`;

const STATES = `(ORDER/
  (CAT DRINK T
    (SETR drink *)
    (TO ORDER/END))
  (JUMP ORDER/END T))
(ORDER/END
  (POP (GETR drink) T))
(tea (cat DRINK))
`;

const indent = (text: string) => text.replace(/^(?=.)/gm, '    ');

/** The text with a parenthesis taken from, or added to, the end of each line in turn. */
function slips(text: string, ending: string): string[] {
  return [...text.matchAll(/\)$/gm)].map(
    ({ index }) => text.slice(0, index) + ending + text.slice(index + 1),
  );
}

function expectMended(broken: string, whole: string, codes: string[]): void {
  const { printed } = read(whole);
  const reading = read(broken);
  expect(reading, broken).toMatchObject({ printed, codes, balanced: false });
  expect(read(reading.fixed), broken).toMatchObject({ printed, codes: [] });
}

describe.each([
  ['nodes', NODES],
  ['states', STATES],
  ['an indented paste', indent(NODES + STATES)],
  ['an indented wrapper', `(setq net '(\n${indent(STATES)}))\n${NODES}`],
  ['a wrapper with states in column 1', `(setq net '(\n${STATES}))\n${NODES}`],
  ['a bare wrapper', `(\n${STATES})\n(example "tea")\n`],
])('in %s', (_, whole) => {
  it('finds a parenthesis missing from any line', () => {
    for (const broken of slips(whole, '')) expectMended(broken, whole, ['unclosed-form']);
  });

  it('finds an extra parenthesis on any line', () => {
    for (const broken of slips(whole, '))')) expectMended(broken, whole, ['extra-parenthesis']);
  });
});

describe('recovery', () => {
  it('reports two faults that would cancel out, each at its own form', () => {
    const whole = '(defnode a (up 1))\n(defnode b (up 2))\n';
    expectMended('(defnode a (up 1)))\n(defnode b (up 2)\n', whole, ['extra-parenthesis', 'unclosed-form']);
  });

  it('keeps arcs that a page break left in column 1', () => {
    const whole = '(S\n(JUMP E T)\n(CAT N T\n  (TO E)))\n(E (POP 1 T))';
    expectMended(whole.slice(0, -1), whole, ['unclosed-form']);
  });

  it('mends a paste that has lost its indentation', () => {
    const whole = STATES.replace(/^ +/gm, '');
    expectMended(whole.replace('(TO ORDER/END))', '(TO ORDER/END)'), whole, ['unclosed-form']);
  });

  it('blames the string that is unclosed, not the last one', () => {
    const whole = '(defun f () "two\n  lines" 1)\n(example "a b" :parses 1)\n(example "c")\n(example "d")\n';
    expectMended(whole.replace('b"', 'b'), whole, ['unclosed-string']);
    expectMended(whole.replace('"c"', '"c'), whole, ['unclosed-string']);
  });

  it('finds two unclosed strings by the parentheses that they hide', () => {
    expectMended('(a "b)\n(c (d "e))', '(a "b") (c (d "e"))', ['unclosed-string', 'unclosed-string']);
  });

  it('ends an unclosed comment before the next form', () => {
    expectMended(`#| a note\n\n${NODES}#| b #| c |# |#`, NODES, ['unclosed-comment']);
  });

  it('stops reporting after a hundred errors', () => {
    expect(read('(defnode a\n'.repeat(500))).toMatchObject({
      forms: { length: 500 },
      codes: { length: 100 },
    });
  });
});
