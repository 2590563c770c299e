import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outlineOf } from '../engine/grammar/outline.ts';
import { readGrammar } from '../engine/notations/read-grammar.ts';
import { keepRows, packBands } from './bands.ts';
import { bendRoute } from './bend.ts';
import { pointsAlong } from './curves.ts';
import { boxAround, distance, ORIGIN, shift, type Box, type NetworkShape } from './geometry.ts';
import { backRoutes } from './layout-dot.ts';
import { layOutInRows } from './layout-rows.ts';
import { layOutNetwork } from './layout.ts';
import { fitName, NAME, stackSize, textWidth } from './lettering.ts';
import { sketchNetworks } from './sketch.ts';

const viz = await instance();
const sketch = (text: string) => sketchNetworks(outlineOf(readGrammar(text)));
const draw = (text: string) => sketch(text).map((each) => layOutNetwork(viz, each));
const drawInRows = (text: string) => sketch(text).map((each) => layOutInRows(each, backRoutes(each)));
const stateOf = (network: NetworkShape, id: string) => network.states.find((state) => state.id === id)!;

function overlaps(boxes: readonly Box[]): boolean {
  const meet = (a: Box, b: Box) =>
    a.x + 1 < b.x + b.width &&
    b.x + 1 < a.x + a.width &&
    a.y + 1 < b.y + b.height &&
    b.y + 1 < a.y + a.height;
  return boxes.some((a, index) => boxes.slice(index + 1).some((b) => meet(a, b)));
}

const grammars = fc
  .array(fc.array(fc.nat(6), { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 6 })
  .map((states) =>
    states
      .map(
        (targets, at) =>
          `(defnode q${at} ${targets.map((to) => (to === 6 ? '(up 1)' : `(cat n q${to})`)).join(' ')})`,
      )
      .join('\n'),
  );

describe('a sub-network', () => {
  test('runs left to right from its entry, even with an arc back to it', () => {
    const [network] = draw('(defnode s (cat a t1)) (defnode t1 (cat b t2)) (defnode t2 (cat c s) (up 1))');
    const [s, t1, t2] = ['S', 'T1', 'T2'].map((id) => stateOf(network!, id).x);
    expect(s).toBeLessThan(t1!);
    expect(t1).toBeLessThan(t2!);
  });

  test('merges the loops of a state, and draws a pop as an exit', () => {
    const [network] = draw('(defnode s (cat a s) (up 1) (cat b s (setr x *)))');
    expect(network!.routes).toMatchObject([
      {
        to: 'S',
        labels: [
          { priority: 1, hasActions: false },
          { priority: 3, hasActions: true },
        ],
      },
      { to: null, labels: [{ text: 'up' }] },
    ]);
  });

  test('has the same sketch after an edit that does not show', () => {
    expect(sketch('; moved\n(defnode s (cat a s (setr y 2)))')).toEqual(
      sketch('(defnode s (cat a s (setr x 1)))'),
    );
  });

  test('keeps names that mean something in DOT', () => {
    const [network] = draw('(defnode <b>&->{ (cat </td> node)) (defnode node (up 1))');
    expect(network!.states.map(({ id }) => id)).toEqual(['<B>&->{', 'NODE']);
  });

  test.each([
    ['by Graphviz', draw],
    ['in rows', drawInRows],
  ])('joins rim to rim, with no two labels overlapping, %s', (_, layOut) => {
    const property = fc.property(grammars, (text) => {
      for (const network of layOut(text)) {
        for (const { from, to, spline } of network.routes) {
          const [start, end] = [stateOf(network, from), to === null ? null : stateOf(network, to)];
          expect(Math.abs(distance(spline[0]!, start) - start.radius)).toBeLessThan(2);
          expect(end ? Math.abs(distance(spline.at(-1)!, end) - end.radius) : 0).toBeLessThan(2);
        }
        const labels = network.routes.map((route) => ({ ...stackSize(route.labels), at: route.labelAt }));
        expect(overlaps(labels.map(({ at, width, height }) => boxAround(at, width, height)))).toBe(false);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('in rows has no line through a state or a label', () => {
    const property = fc.property(grammars, (text) => {
      for (const { states, routes } of drawInRows(text)) {
        const points = routes.flatMap(({ spline }) => pointsAlong(spline));
        const inState = (point) => states.some((state) => distance(point, state) < state.radius - 1);
        const inLabel = ({ x, y }) =>
          routes.some(({ labels, labelAt }) => {
            const { width, height } = stackSize(labels);
            return Math.abs(x - labelAt.x) < width / 2 - 1 && Math.abs(y - labelAt.y) < height / 2;
          });
        expect(points.filter((point) => inState(point) || inLabel(point))).toEqual([]);
        expect(overlaps(states.map((state) => boxAround(state, 2 * state.radius)))).toBe(false);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('of hundreds of states is laid out without Graphviz', () => {
    const states = Array.from({ length: 300 }, (_, at) => `(defnode q${at} (cat n q${at + 1}) (cat v q0))`);
    const network = layOutNetwork(null, sketch(states.join('\n'))[0]);
    expect(network.routes).toHaveLength(600);
    expect(stateOf(network, 'Q299').x).toBeGreaterThan(stateOf(network, 'Q298').x);
  });
});

test('an arc stays on the rim of a dragged state', () => {
  const [network] = draw('(defnode s (cat a e) (cat b e)) (defnode e (up 1))');
  const [s, e] = [stateOf(network!, 'S'), stateOf(network!, 'E')];
  const offset = { x: -60, y: 170 };
  const { spline } = bendRoute(network!.routes[0]!, { circle: s, offset: ORIGIN }, { circle: e, offset });
  expect(Math.abs(distance(spline[0]!, s) - s.radius)).toBeLessThan(3);
  expect(Math.abs(distance(spline.at(-1)!, shift(e, offset)) - e.radius)).toBeLessThan(3);
});

test.each([
  's',
  'np/adjectives',
  'a-very-long-name-for-one-small-state-indeed',
  '名詞句の修飾語のあと',
  'W'.repeat(90),
])('the name %s fits its circle', (name) => {
  const { lines, radius } = fitName(name);
  expect(radius).toBeLessThan(82);
  expect(name.startsWith(lines.join('').replace('…', ''))).toBe(true);
  for (const line of lines) expect(textWidth(line, NAME.fontSize)).toBeLessThan(2 * radius);
});

test.each([
  ['RELATIVE/', ['RELATIVE/']],
  ['RELATIVE/WHOSE', ['RELATIVE/', 'WHOSE']],
  ['COMPLEMENTIZER/END', ['COMPLEMENTIZER/', 'END']],
  ['ОПРЕДЕЛЕНИЕ/', ['ОПРЕДЕЛЕНИЕ/']],
  ['/SUBORDINATE', ['/SUBORDINATE']],
  ['s/subj', ['s/subj']],
])('the name %s is broken only between its words', (name, lines) =>
  expect(fitName(name).lines).toEqual(lines),
);

test('only the arcs of a state that has several are numbered', () => {
  const [network] = sketch('(defnode s (cat a e) (jump e)) (defnode e (up 1))');
  expect(network!.routes.flatMap(({ labels }) => labels.map(({ numbered }) => numbered))).toEqual([
    true,
    true,
    false,
  ]);
});

describe('bands', () => {
  const networks = ['a', 'b', 'c', 'd'].map((id) => ({
    id,
    name: id,
    width: 200,
    height: 100,
    states: [],
    routes: [],
  }));

  test.each([
    [300, 900, [0, 1, 2, 3]],
    [600, 350, [0, 2]],
    [1200, 150, [0]],
  ])('suit a pane of %i by %i', (width, height, breaks) => {
    const figure = packBands(networks, { width, height });
    expect(figure.breaks).toEqual(breaks);
    expect(overlaps(figure.bands.map(({ box }) => box))).toBe(false);
  });

  const room = { width: 600, height: 350 };
  const [a, b, c, d] = networks;
  test.each([
    ['one grows', [{ ...a, width: 900 }, b, c, d], 'ab cd'],
    ['their order changes', [d, c, b, a], 'ab cd'],
    ['one is renamed', [a, { ...b, id: 'x' }, c, d], 'ax cd'],
    ['one goes', [b, c, d], 'b cd'],
    ['a row goes', [c, d], 'cd'],
    ['one comes', [a, { ...b, id: 'x' }, b, c, d], 'ab cd x'],
  ])('keep their rows when %s', (_, edited, rows) => {
    const { bands, breaks } = keepRows(edited, packBands(networks, room), room);
    const ids = bands.map(({ network }, at) => (at > 0 && breaks.includes(at) ? ' ' : '') + network.id);
    expect(ids.join('')).toBe(rows);
    expect(overlaps(bands.map(({ box }) => box))).toBe(false);
  });
});
