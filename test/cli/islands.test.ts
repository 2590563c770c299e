import { expect, test } from 'vitest';
import { decodeLink } from '../../src/engine/link/link.ts';
import { builtCommand } from './built-command.ts';

const { atn, write } = builtCommand();
const parse = (...args) => atn(['parse', 'dogs.atn', ...args]);

test('an order implies island, and a gap is filled', () => {
  expect(
    JSON.parse(parse('-s', '? run', '--order', '2 1', '--json', '--trace', '--stats').stdout),
  ).toMatchObject({
    order: ['run', '?'],
    gaps: [[expect.stringMatching(/^noun$/i)]],
    gapWords: [expect.arrayContaining([expect.stringMatching(/^dogs$/i)])],
    trace: [{ kind: 'start' }, { kind: 'seed', position: 1 }, { kind: 'extend-left' }, { kind: 'finish' }],
    stats: { pushArcs: 0 },
  });
  expect(parse('-s', '? run', '--order', '2 1', '--trace', '--stats').stdout).toMatch(
    /1 {2}seed .*run[^]*Order: run \?\n {2}Word 1 could be noun: .*dogs[^]*Segments made +[1-9]/i,
  );
});

test.each([
  [['--order', '1 1'], /each number from 1 once/],
  [['--order', '1 3 2'], /error/],
  [['--order', '2 1', '--strategy', 'guided'], /--order is for the island strategy/],
])('%j is refused', (args, message) => {
  expect(parse('-s', 'dogs run', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('scope prints a grammar that loads, or a list', () => {
  write('loop.atn', '(S (WRD owls T (ADDR seen *) (TO S))\r\n\f(POP seen T))\r\n');
  write('scoped.atn', atn(['scope', 'loop.atn']).stdout);
  expect(atn(['parse', 'scoped.atn', '-s', 'owls owls']).stdout).toMatch(/1\. \(owls owls\)/i);
  expect(JSON.parse(atn(['scope', 'scoped.atn', '--json']).stdout)).toEqual([
    { state: 'S', arc: 1, form: '(ADDR seen *)', scope: 'T' },
  ]);
});

test('a link keeps the start, strategy and order', () => {
  const { hash } = new URL(atn(['link', 'dogs.atn', '--start', 's/verb', '--order', '2 1']).stdout);
  expect(decodeLink(hash.slice(1))).toMatchObject({
    start: 's/verb',
    strategy: 'island',
    order: { kind: 'ranked', ranks: [2, 1] },
  });
});
