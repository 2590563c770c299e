import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { outlineOf } from '../engine/grammar/outline.ts';
import { readGrammar } from '../engine/notations/read-grammar.ts';
import { layOutOverview, sketchOverview } from './overview.ts';

const { networks, states } = outlineOf(
  readGrammar(`
    (S/ (PUSH NP/ T (TO S/END)) (PUSH NP/END T (TO S/END)) (PUSH S/ T (TO S/END)))
    (S/END (POP T T))
    (NP/ (PUSH PP/ T (TO NP/END)))
    (NP/END (POP T T))
    (PP/ (PUSH NP/ T (TO PP/)) (POP T T))`),
);
const sketch = sketchOverview(networks, new Map(states.map((state) => [state.id, state])));

test('two sub-networks are joined once, wherever and whichever way they push', () => {
  expect(sketch.pushes).toEqual([
    { from: 'S/', to: 'NP/', mutual: false },
    { from: 'S/', to: 'S/', mutual: false },
    { from: 'NP/', to: 'PP/', mutual: true },
  ]);
});

test.each([
  ['down', 'y', 'height'],
  ['across', 'x', 'width'],
] as const)('laid out %s, each lies beyond the one that pushes to it', async (direction, axis, extent) => {
  const shape = layOutOverview(await instance(), sketch, direction);
  const [s, np, pp] = shape.networks.map(({ box }) => box);
  expect(np![axis]).toBeGreaterThan(s![axis] + s![extent]);
  expect(pp![axis]).toBeGreaterThan(np![axis] + np![extent]);
  expect(shape[extent]).toBeGreaterThanOrEqual(pp![axis] + pp![extent]);
});
