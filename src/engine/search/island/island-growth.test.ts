import { describe, expect, test } from 'vitest';
import { LONG_GRAMMARS, LONG_ORDERS, workOf } from '../../../../test/long-islands.ts';
import { parsesOf, run } from '../../../../test/support.ts';
import { readSentence } from '../../grammar/sentence.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { startIslands } from '../start-search.ts';

const islands = (source, sentence, order) => run(source, sentence, { strategy: 'island', order });

function eventsOf(source, sentence, order) {
  const grammar = readGrammar(source);
  const search = startIslands(grammar, readSentence(grammar, sentence), { order });
  const events = [];
  search.onEvent = (event) => events.push(event);
  search.next();
  return events;
}

test.each(LONG_GRAMMARS)('%s: ten times the words take at most 15 times the work', (_, text, sentenceOf) => {
  const grammar = readGrammar(text);
  for (const [name, ranksOf] of LONG_ORDERS) {
    const [short, long] = [20, 200].map((count) => {
      const { search, parses } = islands(grammar, sentenceOf(count), ranksOf(count));
      expect(parses.toSorted(), name).toEqual(parsesOf(grammar, sentenceOf(count)).toSorted());
      return { work: workOf(search.statistics), steps: search.steps };
    });
    expect(Math.max(long.work / short.work, long.steps / short.steps), name).toBeLessThanOrEqual(15);
  }
});

const CHAIN = `
  (S (WRD a T (SETR first *) (TO B))) (B (WRD b T (SETR second *) (TO C))) (C (WRD c T (SETR third *) (TO D)))
  (D (WRD d T (SETR fourth *) (TO E))) (E (WRD e first (TO END))) (END (POP (LIST first second third fourth) T))`;

test('a word on the left joins the segments that are there, and what was saved runs at its scope', () => {
  const events = eventsOf(CHAIN, 'a b c d e', [5, 4, 3, 2, 1]);
  const [seed, ...grown] = events.slice(0, 4);
  expect(grown.map(({ arcs }) => arcs.map(({ from }) => from.name))).toEqual([['D'], ['C'], ['B']]);
  expect(grown.every(({ island }) => island.edge[0] === seed.island.edge[0])).toBe(true);
  expect(grown.map(({ island }) => island.wayTo(island.edge[0]).firstState.name)).toEqual(['D', 'C', 'B']);
  expect(grown.flatMap(({ ran }) => ran)).toEqual([]);
  expect(events[4].ran.map(({ arc, state }) => `${arc.from.name} ${state.name}`)).toContain('E S');
});

test('a collision joins the segments of both islands', () => {
  const [right, , , met, joined] = eventsOf(CHAIN, 'a b c d e', [5, 3, 4, 2, 1]);
  expect([met.kind, joined.kind]).toEqual(['extend-right', 'coalesce']);
  expect(joined.island.edge[0]).toBe(right.island.edge[0]);
  expect([joined.arcs, joined.island.wayTo(joined.island.edge[0]).links.length]).toEqual([[], 4]);
});

test('a segment that a new word does not join no longer keeps its island alive', () => {
  const text = `
    (S (WRD go T (TO T1))) (T1 (WRD p T (TO P)) (WRD q T (TO Q)))
    (P (WRD x T (TO P2))) (P2 (JUMP P3 T) (WRD p T (TO END))) (P3 (JUMP P2 T))
    (Q (WRD x T (TO Q2))) (Q2 (WRD q T (TO END))) (END (POP T T))`;
  expect(islands(text, 'go q x p', [4, 2, 1, 3]).search.failure()).toMatchObject({
    position: 3,
    side: 'right',
    expected: ['q'],
  });
});

test('a long island takes a word that the one before cannot lead to, and blames that one', () => {
  const [, text] = LONG_GRAMMARS.find(([name]) => name === 'loop');
  const sentence = 'the owl owl owl owl owl hoots';
  for (const order of [
    [7, 6, 5, 4, 3, 2, 1],
    [7, 5, 6, 4, 3, 2, 1],
  ])
    expect(islands(text, sentence, order).search.failure()).toMatchObject({ position: 0, side: 'left' });
});

describe('alternatives', () => {
  const ANY = '(S (MEM (a b c) T (TO S)) (POP T T))';

  test('the certain words go first, and alternatives have one rank', () => {
    expect(islands(ANY, '{a|b} c {a|b} c').search.order).toEqual([2, 5, 0, 1, 3, 4]);
    expect(islands(ANY, '{a|b} c', [1, 2]).search.order).toEqual([0, 1, 2]);
  });

  test('readings share their work', () => {
    const { search } = run(ANY, '{a|b|c} '.repeat(30), { strategy: 'island' }, 1);
    expect([search.remark, search.statistics.consumingAndJumpArcs]).toEqual([null, 90]);
  });

  test('it gives way to those of other lengths, unless there is a gap', () => {
    const { search, parses } = islands(ANY, '{a b|} c');
    expect([parses.length, search.remark]).toEqual([2, expect.stringMatching(/several words, or none/)]);
    expect(islands(ANY, '{a b|} ?').fault.code).toBe('island-refuses');
    expect(islands(ANY, '{a|b} ?').search.gaps()).toEqual([['a', 'b', 'c']]);
  });
});
