import { expect, test } from 'vitest';
import { finding } from '../../../../test/support.ts';
import { applyEdits } from '../../text/span.ts';
import { readGrammar } from '../read-grammar.ts';

const END = "(defun types (w) '(x)) (defnode end (up (getr r)))";

test.each([
  ['(defnode s (cat x edn))', 'undefined-state', 'edn', 'there is no node "edn". Did you mean "end"?'],
  ['(defnode END (up 1))', 'state-redefined', 'end', /defined again here/],
  ['(defnode (up 1))', 'malformed-state', '(defnode (up 1))', /needs a name/],
  [
    '(defnode s (cat x))',
    'malformed-arc',
    '(cat x)',
    /does not name the node that it goes to. Write \(cat CATEGORY/,
  ],
  ['(defnode s (up 1 2))', 'malformed-arc', '(up 1 2)', /exactly one value/],
  ['(defnode s (jump end (setr r)))', 'malformed-arc', '(setr r)', /needs a register and one value/],
  ['(defnode s (jmup end))', 'unknown-arc', 'jmup', '"jmup" is not a kind of arc. Did you mean "jump"?'],
  ['(defnode s t (jump end))', 'stray-atom', 't', /is skipped/],
  ['(defnode s (jump end setr r 1))', 'bare-command', 'setr r 1', /has its own parentheses/],
  ['(defnode s (jump end (princ 1)))', 'unknown-command', 'princ', /wrap other Lisp in \(progn/],
  ['(defnode s (up (getr)))', 'malformed-register-form', '(getr)', /Write \(getr REGISTER\)/],
  [
    '(defnode s (jump end (progn (setr r 1))))',
    'command-in-lisp',
    '(setr r 1)',
    /only as a command of its own/,
  ],
  [
    '(defnode s (jump end (setr r 1) (setr r 2)))',
    'register-set-twice',
    '(setr r 2)',
    /the first setr of a register wins/,
  ],
  [
    '(defnode s (jump end (setr r 1) (setr q (getr r))))',
    'register-read-after-set',
    '(getr r)',
    /as it was before the arc/,
  ],
  ['(denode s (up 1))', 'misspelt-definition', 'denode', /Did you mean "defnode"\?/],
  ['(in-package :atn)', 'skipped-form', 'in-package', /not part of a grammar/],
  ['(start 1 2)', 'malformed-setting', '(start 1 2)', /Write \(start NAME\)/],
  ['(example "a" :parse 1)', 'malformed-example', ':parse', /did you mean ":parses"/],
])('%s', (text, code, at, message) => {
  const found = finding(`${text} ${END}`, code);
  expect(found.at).toBe(at);
  expect(found.message).toMatch(message);
});

test('a text with no states says so', () => {
  expect(finding('; (defnode s (up 1))', 'no-states').message).toMatch(
    /no state or node in this text outside its comments/,
  );
});

test.each([
  ['(defnode s (cat x edn))', 'undefined-state'],
  ['(defnode s (cat x elsewhere))', 'undefined-state'],
  ['(defnode s (jump end setr r 1))', 'bare-command'],
  ['(defnode s (jump end (princ 1)))', 'unknown-command'],
])('each fix mends %s', (start, code) => {
  const text = `${start} ${END}`;
  const { fixes } = finding(text, code);
  expect(fixes.map(({ edits }) => readGrammar(applyEdits(text, edits)).error)).toEqual(fixes.map(() => null));
});
