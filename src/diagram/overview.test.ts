import { expect, test } from 'vitest';
import { outlineOf } from '../engine/grammar/outline.ts';
import { readGrammar } from '../engine/notations/read-grammar.ts';
import { pointsAlong } from './curves.ts';
import { layOutOverview } from './overview.ts';

const { networks, states } = outlineOf(
  readGrammar(`
    (S/ (PUSH NP/ T (TO S/END)) (PUSH NP/END T (TO S/END)) (PUSH S/ T (TO S/END)))
    (S/END (POP T T))
    (NP/ (PUSH PP/ T (TO NP/END)))
    (NP/END (POP T T))
    (PP/ (PUSH NP/ T (TO PP/)) (POP T T))`),
);
const shape = layOutOverview(networks, new Map(states.map((state) => [state.id, state])), 24);

test('one arrow stands for all the pushes from one sub-network into another', () => {
  expect(shape.pushes.map(({ from, to }) => `${from} ${to}`)).toEqual([
    'S/ NP/',
    'S/ S/',
    'NP/ PP/',
    'PP/ NP/',
  ]);
});

test('an arrow ends on its box, and crosses none', () => {
  const [left, right] = shape.networks.map(({ box }) => box);
  for (const { to, spline } of shape.pushes) {
    const { box } = shape.networks.find(({ id }) => id === to)!;
    expect(Math.abs(spline.at(-1)!.y - box.y - box.height / 2)).toBeLessThan(box.height / 2);
    for (const { x } of pointsAlong(spline)) {
      expect(x).toBeGreaterThanOrEqual(left!.width);
      expect(x).toBeLessThanOrEqual(right!.x);
    }
  }
});
