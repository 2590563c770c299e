import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsesOf } from '../../../../../test/support.ts';

const RESUMING = readFileSync('test/cases/lunar-arcs.atn', 'utf8');

test('lines may end in a carriage return alone', () => {
  expect(parsesOf(RESUMING.replaceAll('\n', '\r'), 'owl slept')).toEqual(parsesOf(RESUMING, 'owl slept'));
});

test("Woods's states in a wrapper of that name, with no other sign of LUNAR, stay his", () => {
  const text = '(DEFINEG-GRAMMAR (S (CAT N T (SETR n *) (TO END))) (END (POP n T))) (owl (cat N))';
  expect(parsesOf(text, 'owl')).toEqual(['owl']);
});
