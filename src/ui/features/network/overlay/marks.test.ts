import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heatRanges, rangeText } from './marks.ts';

test('the legend halves from the busiest arc down, and leaves out empty ranges', () => {
  expect(heatRanges(80).map(rangeText)).toEqual(['1–10', '11–20', '21–40', '41–80']);
  expect(heatRanges(2).map(rangeText)).toEqual(['1', '2']);
  expect(heatRanges()).toEqual([]);
});

test('the ranges leave no count out', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 100_000_000 }), (tried) => {
      const ranges = heatRanges(tried);
      expect([...ranges.map(({ least }) => least - 1), tried]).toEqual([
        0,
        ...ranges.map(({ most }) => most),
      ]);
    }),
    { seed: 1 },
  );
});
