import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomGrammar, randomSentence } from '../../../../test/random-grammars.ts';
import { endsSoon, parsesOf, run } from '../../../../test/support.ts';
import { showExpression } from '../../grammar/grammar.ts';
import { readSentence } from '../../grammar/sentence.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { describeFailure } from '../failure-text.ts';
import { leftToRightOnly } from '../partial/levels.ts';
import { startIslands } from '../start-search.ts';
import { scopesOf } from './scopes.ts';

const FARM = `
  (S/ (PUSH NP/ T (SETR subj *) (TO S/NP)) (JUMP S/NP T (SETR subj 'you)))
  (S/NP (CAT V (NOT (GETF participle)) (SETR verb *) (TO S/V)))
  (S/V (PUSH NP/ T (SETR obj *) (TO S/END)) (JUMP S/END T))
  (S/END (PUSH PP/ T (ADDR mods *) (TO S/END)) (POP (BUILDQ (S + + + +) subj verb obj mods) T))
  (NP/ (CAT DET T (SETR det *) (TO NP/DET)) (JUMP NP/DET T))
  (NP/DET (CAT N T (ADDR nouns *) (TO NP/DET)) (CAT N T (SETR head *) (TO NP/N)))
  (NP/N (POP (BUILDQ (NP + + + +) det nouns head place) T) (PUSH PP/ (NULLR place) (SETR place *) (TO NP/N)))
  (PP/ (WRD (near by) T (TO PP/P)))
  (PP/P (PUSH NP/ T (SETR np *) (TO PP/END)))
  (PP/END (POP (BUILDQ (PP +) np) T))
  (farm (cat N V)) (ducks (cat N V)) (the (cat DET)) (pond (cat N)) (flown (cat V) (features participle))`;

const islands = (source, sentence, order) => run(source, sentence, { strategy: 'island', order });

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

function eventsOf(source, sentence, order) {
  const grammar = readGrammar(source);
  const search = startIslands(grammar, readSentence(grammar, sentence), { order });
  const events = [];
  search.onEvent = (event) => events.push(Object.assign({}, event, search.statistics));
  search.next();
  return events;
}

test('all 120 orders of an ambiguous sentence give the parses of backtrack', () => {
  const grammar = readGrammar(FARM);
  const expected = parsesOf(grammar, 'farm ducks near the pond', { strategy: 'backtrack' }).toSorted();
  expect(expected).toHaveLength(3);
  const found = permutations([1, 2, 3, 4, 5]).map((order) =>
    islands(grammar, 'farm ducks near the pond', order).parses.toSorted(),
  );
  expect(found).toEqual(Array(120).fill(expected));
});

test('random grammars in random orders give the parses and paths of backtrack', () => {
  let ambiguous = 0;
  const trial = randomSentence.chain((sentence) => {
    const ranks = sentence
      .split(' ')
      .filter(Boolean)
      .map((_, i) => i + 1);
    return fc.tuple(fc.constant(sentence), fc.shuffledSubarray(ranks, { minLength: ranks.length }));
  });
  const agrees = (text, trials) => {
    const grammar = readGrammar(text);
    // It refuses one that changes a table.
    if (leftToRightOnly(grammar)) return;
    for (const [sentence, order] of trials) {
      if (!endsSoon(grammar, sentence)) continue;
      const expected = run(grammar, sentence, { strategy: 'backtrack', keepPaths: true });
      const { parses, paths, fault } = run(grammar, sentence, { strategy: 'island', order, keepPaths: true });
      expect({ fault, parses: parses.toSorted() }).toEqual({
        fault: null,
        parses: expected.parses.toSorted(),
      });
      expect(paths.toSorted()).toEqual(expected.paths.toSorted());
      if (parses.length > 1) ambiguous++;
    }
  };
  fc.assert(fc.property(randomGrammar, fc.array(trial, { minLength: 6, maxLength: 6 }), agrees), {
    seed: 1982,
    numRuns: 300,
    endOnFailure: true,
  });
  expect(ambiguous).toBeGreaterThan(60);
});

test('islands seed, grow both ways and coalesce', () => {
  const events = eventsOf(FARM, 'farm ducks near the pond', [1, 4, 5, 3, 2]);
  expect(
    events.map(({ kind, islands: all }) => `${kind} ${all.map(({ from, to }) => `${from}-${to}`).join(' ')}`),
  ).toEqual([
    'seed 0-1',
    'seed 0-1 4-5',
    'extend-left 0-1 3-5',
    'extend-right 0-2 3-5',
    'extend-right 0-3 3-5',
    'coalesce 0-5',
    'finish 0-5',
  ]);
});

test('a test that needs no left context kills its segment before the island reaches the first word', () => {
  const events = eventsOf(FARM, 'the ducks flown', [3, 2, 1]);
  expect(events).toMatchObject([{ kind: 'seed', position: 2, failed: true, killedEarly: 1 }]);
});

test('an action waits for its scope, and runs when the island reaches back to it', () => {
  const [seed, grown] = eventsOf(FARM, 'farm the ducks ducks', [4, 2, 1, 3]);
  expect(
    seed.island.edge
      .flatMap(({ links }) => links[0]?.waiting ?? [])
      .map((item) => showExpression(FARM, item)),
  ).toContain('(ADDR nouns *)');
  expect([seed.savedActions, grown.savedActions > 0, grown.island.from]).toEqual([0, true, 1]);
});

test('a collision builds no constituent of the right-hand island again', () => {
  const events = eventsOf(FARM, 'farm ducks near the pond', [1, 5, 2, 3, 4]);
  const phrases = ({ island }) =>
    island.edge.filter(({ origin }) => origin.entry?.id === 'NP/' && origin.from === 3);
  const [built] = phrases(events[3]);
  expect([built.origin.constituents.size, phrases(events.at(-1)).includes(built)]).toEqual([1, true]);
});

test('paths of jumps that come to the same thing share their segments', () => {
  const ladder = Array.from(
    { length: 30 },
    (_, i) => `(L${i} (JUMP L${i + 1} (NULLR a)) (JUMP L${i + 1} (NULLR b)))`,
  ).join('');
  const { search, parses } = run(
    `(S (WRD x T (TO L0))) ${ladder} (L30 (WRD y T (TO E))) (E (POP T T))`,
    'x y',
    { strategy: 'island', order: [2, 1] },
    1,
  );
  expect(parses).toEqual(['T']);
  expect(search.statistics.segmentsMade).toBeLessThan(40);
});

test.each([
  [
    'ducks the the',
    [3, 1, 2],
    '"the" (word 3) could not be joined to the right of its island, where N was predicted.',
  ],
  [
    'farm the near',
    [3, 2, 1],
    '"the" (word 2) could not be joined to the left of its island, where N or V was predicted.',
  ],
  [
    'farm the near pond',
    [1, 4, 2, 3],
    /^The island that begins with "near" \(word 3\) could not be joined to the right/,
  ],
  ['near farm', [1, 2], /^"near" \(word 1\) could not be joined to the start of the grammar, where/],
  ['farm the', [2, 1], 'The parse reached the end of the sentence, where it expected N.'],
])('says where "%s" could not be joined', (sentence, order, reason) => {
  expect(
    describeFailure(islands(FARM, sentence, order).search.failure()).replace('V or N', 'N or V'),
  ).toMatch(reason);
});

test('a gap gives the categories and words that lead to a parse', () => {
  expect(islands(FARM, 'the pond ducks ? the pond').search.gaps()[0].toSorted()).toEqual(['V', 'by', 'near']);
  expect(islands(FARM, 'the pond ducks the ?').search.gaps()).toEqual([['N']]);
});

test('a fault is raised only on the way to a parse', () => {
  const text = '(S (WRD x T (SETR a (CAR *)) (TO B)) (WRD x T (TO E))) (B (WRD y T (TO E))) (E (POP T T))';
  expect(islands(text, 'x')).toMatchObject({ parses: ['T'], fault: null });
  expect(islands(text, 'x y', [2, 1]).fault.message).toMatch(/^car/i);
});

test.each([
  [
    FARM,
    [1, 1],
    'the order "1 1" does not fit this sentence. Give each of its 2 words a different rank, from 1 to 2.',
  ],
  ['(S (WRD farm T (HOP S)))', undefined, /^island cannot run this grammar, because it uses HOP or TO\*/],
])('refuses what it cannot do', (text, order, message) => {
  expect(islands(text, 'farm ducks', order).fault.message).toMatch(message);
});

test('a possessive shares the rank of its owner, and the half next to an island goes first', () => {
  const text = '(S (MEM (a b POSS) T (TO S)) (POP T T))';
  expect(islands(text, "a's b", [2, 1]).search.order).toEqual([2, 1, 0]);
  expect(islands(text, "a's b", [1, 2]).search.order).toEqual([0, 1, 2]);
});

test('scopes wait for the states before a loop, for what is sent, and for what the writer says', () => {
  const text = `
    (S (WRD a T (SCOPE T (SETR z *)) (TO S2))) (S2 (WRD b T (ADDL all *) (TO S2)) (PUSH LOW T (SENDR x 1) (TO S3))) (S3 (POP all T))
    (LOW (JUMP LOW2 T (SETR y x) (SETR own 1))) (LOW2 (POP y T))`;
  expect(
    scopesOf(readGrammar(text)).map(
      ({ expression, scope }) =>
        `${showExpression(text, expression)} ${scope.map?.(({ name }) => name) ?? scope}`,
    ),
  ).toEqual(['(SETR z *) T', '(ADDL all *) S', '(SENDR x 1) T', '(SETR y x) SENDR']);
});

describe.each(['backtrack', 'guided', 'island'])('conjunctions under %s', (strategy) => {
  const text = `(conjunctions and or)
    (S (PUSH NP T (SENDR role 'subject) (SETR subj *) (TO S2)))
    (S2 (CAT V (EQ number (GETF number)) (TO S3))) (S3 (POP subj T))
    (NP (CAT N T (SETR n *) (LIFTR number (GETF number)) (TO NP2))) (NP2 (POP (LIST role n) T))
    (hen (cat N) (features (number 1))) (geese (cat N) (features (number 2))) (honk (cat V) (features (number 2)))`;

  test.each([
    ['hen and hen and geese honk', ['(and (subject hen) (subject hen) (subject geese))']],
    ['geese honk or geese honk', ['(or (subject geese) (subject geese))']],
    ['geese or hen honk', []],
    ['hen and hen or geese honk', []],
    ['geese and honk', []],
  ])('%s', (sentence, parses) => {
    expect(parsesOf(text, sentence, { strategy })).toEqual(parses);
  });

  test('in the On Lisp notation', () => {
    const nodes =
      "(conjunctions and) (defun types (w) (if (numberp w) '(n))) (defnode s (cat n e (setr r *))) (defnode e (up (getr r)))";
    expect(parsesOf(nodes, '1 and 2', { strategy })).toEqual(['(AND 1 2)']);
  });
});

test('a cycle through an empty constituent, which no parse enters, does not keep an island growing', () => {
  const text = `
    (S (WRD x T (TO E)) (WRD y NIL (TO L))) (E (WRD z T (TO END))) (END (POP T T))
    (L (WRD z T (SETR n 0) (TO LOOP))) (LOOP (PUSH EMPTY T (ADDL n *) (TO LOOP))) (EMPTY (POP 1 T))`;
  expect(islands(text, 'x z', [2, 1])).toMatchObject({ parses: ['T'], fault: null });
});
