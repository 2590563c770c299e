import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from './span.ts';
import { minimalEdit } from './minimal-edit.ts';

test('only what differs is replaced', () => {
  expect(minimalEdit('(cat v s/ob)', '(cat v s/obj)')).toEqual({ span: { start: 11, end: 11 }, text: 'j' });
});

test('the edit gives the new text, in whole characters', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '𝈀') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = minimalEdit(before, after);
      expect(applyEdits(before, [edit])).toBe(after);
      expect(edit.text).not.toMatch(/\p{Surrogate}/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('finds an edit at any place in a long text', () => {
  const length = fc.oneof(fc.noBias(fc.nat(4000)), fc.constantFrom(0, 1023, 1024, 1025, 2048));
  fc.assert(
    fc.property(length, length, (start, rest) => {
      const around = (middle: string) => 'a'.repeat(start) + middle + 'b'.repeat(rest);
      expect(minimalEdit(around('x'), around('yz'))).toEqual({ span: { start, end: start + 1 }, text: 'yz' });
    }),
    { seed: 1 },
  );
});
