import fc from 'fast-check';
import { expect, test } from 'vitest';
import { restoreBackquotes } from './backquotes.ts';
import { FormBuilder } from './form-builder.ts';
import { isBalanced } from './token.ts';
import { Tokenizer } from './tokenizer.ts';

const USUAL = [
  ' ',
  ' ',
  '\n',
  '\r\n  ',
  'cat',
  'S/',
  'nil',
  '12',
  '-1.5',
  '"a b"',
  "'",
  ' . ',
  '*',
  '; c)\n',
];
const ODD =
  String.raw`" , ,@ # #' #+x #|c|# #\a |a| | \ ! / % > ~~~ . ; é ﬁ ’ ʼ “ （ cl:car o'clock a,b ,x WRD @ [`
    .split(' ')
    .concat('`', '```', '\f', '\u00A0', '\uFEFF', '% a b %', '(cat ', '"\\""');
const piece = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...USUAL) },
  { weight: 1, arbitrary: fc.constantFrom(...ODD) },
  { weight: 1, arbitrary: fc.string({ minLength: 1, maxLength: 1 }) },
);
const run = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
const prefix = fc.constantFrom('', '', '', '', "'", '`', '`', ',', ',@', "#'");
const listOf = (inner: fc.Arbitrary<string>) =>
  fc
    .tuple(prefix, fc.array(fc.oneof(run, inner), { maxLength: 3 }))
    .map(([mark, parts]) => `${mark}(${parts.join('')})`);
const texts = fc
  .array(
    fc.oneof(
      run,
      listOf(listOf(listOf(listOf(run)))).map((list) => `(${list})`),
      listOf(run),
    ),
    { maxLength: 4 },
  )
  .map((parts) => parts.join(''));

function readingOf(text: string, wholeLists: boolean) {
  const { tokens, repairs, comments, errors } = new Tokenizer(text, { wholeLists });
  if (!isBalanced(tokens)) return null;
  restoreBackquotes(text, tokens, repairs);
  const { forms, skipped } = new FormBuilder(text, tokens);
  return { forms, skipped, comments, errors, repairs: repairs.diagnostics() };
}

test('a list that is read whole is what its tokens would give', () => {
  let whole = 0;
  fc.assert(
    fc.property(texts, (text) => {
      expect(readingOf(text, true)).toEqual(readingOf(text, false));
      if (new Tokenizer(text, { wholeLists: true }).tokens.some((token) => 'list' in token)) whole++;
    }),
    { seed: 1, numRuns: 4000 },
  );
  expect(whole).toBeGreaterThan(500);
});
