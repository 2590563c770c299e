import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSentence } from '../../grammar/sentence.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { finish } from '../../search/count.ts';
import { startIslands } from '../../search/start-search.ts';
import { IslandTrace } from '../../trace/island-trace.ts';
import { Trace } from '../../trace/trace.ts';
import { moveOnIslands } from './island-moves.ts';

const grammar = readGrammar(readFileSync('public/grammars/island-parsing.atn', 'utf8'));
const VERB = grammar.states.get('S/NP').arcs[0].id;

/** The events: 1 carries, 2 mail, 3 the, 4 they coalesce, 5 ferry, 6 the, 7 the end. */
function move(from, how, ...breakpoints) {
  const sentence = readSentence(grammar, 'the ferry carries the mail');
  const trace = new IslandTrace(startIslands(grammar, sentence, { order: [5, 4, 1, 3, 2] }));
  const walk = new Trace(grammar, sentence, { strategy: 'backtrack' }).newWalk();
  const set = breakpoints.map(([kind, target, condition = ''], id) => ({ id, kind, target, condition }));
  return finish(moveOnIslands(trace, walk, from, how, set));
}

function stops(breakpoint) {
  const steps = [];
  for (let at = 0; ;) {
    const { index, found } = move(at, { type: 'continue' }, breakpoint);
    if (!found) return steps;
    steps.push((at = index));
  }
}

test('a word stops the event that takes it, in either direction', () => {
  expect(stops(['word', 'THE'])).toEqual([3, 6]);
  expect(move(6, { type: 'continue', backwards: true }, ['word', 'the']).index).toBe(3);
  expect(move(3, { type: 'continue', backwards: true }, ['word', 'the'])).toMatchObject({
    index: 0,
    found: false,
  });
});

test('an arc stops when it is followed, and when its saved test runs', () => {
  expect(stops(['arc', VERB]).slice(0, 2)).toEqual([1, 5]);
});

test('a state stops a move, and can be run to', () => {
  expect(stops(['state', 'NP/N'])[0]).toBe(2);
  expect(move(0, { type: 'state', state: 'NP/N' })).toEqual({ index: 2, hits: [], found: true });
  expect(move(0, { type: 'step' }, ['state', 'S/V']).hits).toHaveLength(1);
  expect(move(0, { type: 'parse' }, ['state', 'S/V']).index).toBe(7);
});

test('a condition sees the word and the registers that are known', () => {
  expect(stops(['state', 'NP/N', "(eq * 'ferry)"])).toEqual([5]);
  expect(stops(['word', 'ferry', '(getr num)'])).toEqual([5]);
  expect(stops(['word', 'ferry', '(getr subj)'])).toEqual([]);
  expect(move(0, { type: 'continue' }, ['word', 'mail', '(getr sbuj)']).hits[0].trouble).toMatch(/subj/i);
});
