import { expect, it } from 'vitest';
import { read } from '../lisp/reading/read-for-test.ts';
import { documentTooLarge, notText, printedValueTooLarge } from './reading.ts';

it.each([
  ['(defnode s\n  (up 1)', '"(defnode s" is missing a closing parenthesis, probably on line 2'],
  ['(a (b', '"(a" is missing 2 closing parentheses, probably on line 1'],
  ['(a))', '"(a" has one closing parenthesis too many. Remove it, or add the "(" that is missing'],
  ['))', 'the text has 2 closing parentheses too many. Remove them, or add the "(" that is missing'],
  ['"a', 'this string is never closed. End it with a double quote'],
  ['#| a', 'this comment is never closed. End it with "|#"'],
  ["'".repeat(2000), 'this form is nested deeper than the limit of 1,000 levels. Make it flatter'],
  ['’a ’b', 'a curly quote is read as a straight one, which Lisp needs (2 places)'],
  ["'(,a)", 'this quote is read as a backquote (`), because its list holds a comma that unquotes'],
  ["'a'", "the closing quote is ignored: Lisp quotes with one mark, as in 'word"],
  ['ﬂy', 'a ligature or an invisible character is read as the plain letters, which Lisp needs'],
  ['\u00A0', 'a no-break or other special space is read as a plain one, which Lisp needs'],
  ['（a)', 'a full-width parenthesis is read as a plain one, which Lisp needs'],
  ['```', 'a Markdown fence is not part of the grammar, and is ignored'],
  ['> (a)', 'a Lisp prompt is not part of the grammar, and is ignored'],
])('says what is wrong with text %#', (text, message) => {
  expect(read(text).diagnostics.map((diagnostic) => diagnostic.message)).toEqual([message]);
});

it('says what is wrong with a whole file or value', () => {
  expect(documentTooLarge().message).toContain('larger than the limit of 5 MB');
  expect(printedValueTooLarge().message).toContain('the limit is 10,000,000 characters');
  expect(notText().message).toContain('not plain text');
});
