import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '../grammar/outline.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { finish } from '../search/count.ts';
import { repairAll } from './repair-all.ts';

const repaired = (text: string) => finish(repairAll(text));
const arcsOf = (text: string) =>
  outlineOf(readGrammar(text)).states.map(({ id, arcs }) => [id, arcs.map(({ type, to }) => [type, to])]);

test('repairs that overlap are all made', () => {
  expect(repaired('（S (WRD ﬂy (SETR a ‘b’) (TO S)) ﬁg (POP a T)）')).toBe(
    "(S (WRD fly T (SETR a 'b) (TO S))  (POP a T))",
  );
});

test('a fix that is a guess is left to the writer', () => {
  const text = '(S (JUMP SS T) (POP T T)';
  expect(repaired(text)).toBe(text);
});

test('repairing leaves no repair to make, and the same arcs', () => {
  const arcs = [
    '(WRD ﬂy (TO S))',
    '（POP ‘a’ T）',
    'ﬁg',
    '\u00a0',
    '17',
    '(POP ’(a ,b) T)',
    '(WRD “ﬁn” T (TO S))',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...arcs), { maxLength: 8 }), (parts) => {
      const text = `\`\`\`lisp\n> (S (POP T T) ${parts.join(' ')})\n\`\`\`\n`;
      const mended = repaired(text);
      expect(readGrammar(mended).diagnostics.filter(({ fixes }) => fixes?.some((fix) => fix.repair))).toEqual(
        [],
      );
      expect(arcsOf(mended)).toEqual(arcsOf(text));
    }),
    { seed: 3 },
  );
});
