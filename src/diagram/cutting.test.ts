import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '../engine/grammar/outline.ts';
import { readGrammar } from '../engine/notations/read-grammar.ts';
import { bandsFrom, cutIntoBands } from './cutting.ts';
import { sketchNetworks } from './sketch.ts';

const outline = (text: string) => outlineOf(readGrammar(text));

/** Each name has four arcs to the next, and the last one pops. */
const chain = (names: string[]) =>
  names
    .map((name, at) => `(defnode ${name} ${names[at + 1] ? `(cat n ${names[at + 1]})`.repeat(4) : '(up 1)'})`)
    .join('\n');
const numbered = (prefix: string, length: number) => Array.from({ length }, (_, at) => `${prefix}${at}`);
const FAMILIES = chain([...numbered('a/', 3), ...numbered('b/', 10), ...numbered('c/', 4)]);

test('a sub-network of 60 arcs stays whole', () => {
  const whole = outline(chain(numbered('q', 16)).replace('(cat n q1)', ''));
  expect(whole.states.flatMap(({ arcs }) => arcs)).toHaveLength(60);
  expect(cutIntoBands(whole)).toBe(whole);
});

test('a larger one is cut where the names change, and where a band is full', () => {
  const { networks } = cutIntoBands(outline(FAMILIES));
  expect(networks.map(({ id, states, partOf }) => [id, states.length, partOf?.name])).toEqual([
    ['A/0', 3, undefined],
    ['B/0', 5, 'A/0'],
    ['B/5', 5, 'A/0'],
    ['C/0', 4, 'A/0'],
  ]);
  expect(bandsFrom(networks, 'A/0')).toEqual(networks);
  expect(bandsFrom(networks, 'B/5')).toEqual([networks[2]]);
});

test('arcs that leave a band are one stub that names their end, which is marked', () => {
  const [first, second] = sketchNetworks(cutIntoBands(outline(FAMILIES)));
  const stubs = first.routes.filter(({ to }) => to === null);
  expect(stubs.map(({ labels }) => labels.map(({ text, broken }) => [text, broken]))).toEqual([
    Array.from({ length: 4 }, () => ['cat n → B/0', false]),
  ]);
  expect([...first.states, ...second.states].filter(({ continues }) => continues)).toMatchObject([
    { id: 'B/0' },
  ]);
});

test('states that only pop stay with the state that leads to them', () => {
  const ends = numbered('end', 40);
  const text = `(defnode s ${ends.map((end) => `(cat n ${end})`).join(' ')}) ${ends.map((end) => `(defnode ${end} (up 1))`).join(' ')}`;
  expect(cutIntoBands(outline(text)).networks).toHaveLength(1);
});

test('whatever the arcs, each is drawn once, in small bands, and the start state is first', () => {
  const name = (at: number) => `${['s/', 'np/', 'q'][at % 3]}${at}`;
  const targets = fc.array(fc.array(fc.nat(39), { maxLength: 6 }), { minLength: 40, maxLength: 40 });
  const property = fc.property(targets, (all) => {
    const arcsOf = (at: number) => [(at + 1) % 40, 0, ...all[at]].map((to) => `(cat n ${name(to)})`);
    const whole = outline(all.map((_, at) => `(defnode ${name(at)} ${arcsOf(at).join(' ')})`).join('\n'));
    const bands = sketchNetworks(cutIntoBands(whole));
    const drawn = bands.map(({ routes }) => routes.flatMap(({ labels }) => labels.map(({ arc }) => arc)));
    expect(drawn.flat().toSorted()).toEqual(
      whole.states.flatMap(({ arcs }) => arcs.map(({ id }) => id)).toSorted(),
    );
    expect(Math.max(...drawn.map(({ length }) => length))).toBeLessThanOrEqual(24);
    expect(bands[0].id).toBe('S/0');
    for (const { id, states, routes } of bands) {
      expect(states[0].id).toBe(id);
      for (const { to } of routes) expect([null, ...states.map((state) => state.id)]).toContain(to);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
