import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDocument } from '../src/engine/language/format.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { CASE_TEXTS, mutatedCase, pieceSoup, piecesOf } from './robustness-support.ts';
import { run } from './support.ts';

test('gives each arc of a run-together state a line', () => {
  expect(formatDocument('  ( S/(CAT  N T(TO S/) )(POP  T T)\n) (dog (cat N))')).toBe(
    '(S/\n  (CAT N T (TO S/))\n  (POP T T))\n(dog (cat N))\n',
  );
});

test('gives each action of an over-long arc a line', () => {
  const action = `(SETR ${'x'.repeat(40)} *)`;
  expect(formatDocument(`(S (CAT N T ${action} ${action} (TO S)))`)).toBe(
    `(S\n  (CAT N T\n    ${action}\n    ${action}\n    (TO S)))\n`,
  );
});

test('keeps comments, strings and single empty lines', () => {
  expect(formatDocument('; top  \r\n\r\n\r\n(defnode s   ; why\n#| a\n b |#\n(up "a  \n b") ; last\n)')).toBe(
    '; top\n\n(defnode s   ; why\n  #| a\n b |#\n  (up "a  \n b") ; last\n  )\n',
  );
});

test('leaves unbalanced text alone', () => {
  const text = '(defnode   s\n(up 1)\n(defnode t (up 2))';
  expect(formatDocument(text)).toBe(text);
});

function parsesOfExamples(text: string) {
  const grammar = readGrammar(text);
  return grammar.examples.map(
    ({ sentence, start }) =>
      run(grammar, sentence, { start: start ?? undefined, maxSteps: 5_000 }, 20).parses,
  );
}

const SPACES = [' ', '   ', '\t', '\n', '\r\n  ', '\n\n\n', ' ; note\n'];

const scrambledCase = fc
  .tuple(
    fc.constantFrom(...CASE_TEXTS),
    fc.array(fc.constantFrom(...SPACES), { minLength: 1, maxLength: 13 }),
  )
  .map(([text, spaces]) =>
    piecesOf(text)
      .map((piece, i) =>
        piece.startsWith(';') ? `${piece}\n` : piece.trim() ? piece : spaces[i % spaces.length],
      )
      .join(''),
  );

test.each([
  ['a grammar with any spacing', scrambledCase],
  ['a damaged grammar', mutatedCase],
  ['random tokens', pieceSoup],
])('changes only white space, once, and no parse of %s', (_, texts) => {
  const holds = (text: string) => {
    const formatted = formatDocument(text);
    expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(formatDocument(formatted)).toBe(formatted);
    expect(parsesOfExamples(formatted)).toEqual(parsesOfExamples(text));
  };
  fc.assert(fc.property(texts, holds), { seed: 1982, numRuns: 100, endOnFailure: true });
});
