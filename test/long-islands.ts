// Grammars that take sentences of any length in one way or two, and orders that make islands grow left and collide.
import { readFileSync } from 'node:fs';
import { seeded, shuffled } from '../src/engine/generate/random.ts';
import type { IslandStatistics } from '../src/engine/search/island/segment.ts';

const WORDS = '(the (cat DET)) (owl (cat N)) (hoots (cat V)) (says (cat V))';
const FRAME =
  '(S (PUSH NP T (SETR subj *) (TO S/NP))) (S/NP (CAT V T (SETR verb *) (TO S/V))) (S/V (POP (LIST subj verb) T))';
const owners = (count: number) => "owl's ".repeat(count / 2 - 2);

/** Each makes a sentence of an even number of words. A possessive counts as two. */
export const LONG_GRAMMARS: [name: string, text: string, sentenceOf: (count: number) => string][] = [
  [
    'possessives',
    readFileSync('public/grammars/islands.atn', 'utf8'),
    (count) => `the ${"girl's ".repeat(count / 2 - 2)}cat is lost`,
  ],
  [
    'loop',
    `${FRAME} (NP (CAT N T (SETR nouns (LIST *)) (TO NP/N)))
     (NP/N (CAT N (GETR nouns) (ADDL nouns *) (TO NP/N)) (POP nouns T)) ${WORDS}`,
    (count) => `${'owl '.repeat(count - 1)}hoots`,
  ],
  [
    'loop of pushes',
    `(S (JUMP S/ALL T)) (S/ALL (PUSH NP T (ADDL all *) (TO S/ALL)) (POP all T))
     (NP (CAT DET T (TO NP/DET))) (NP/DET (CAT N T (SETR n *) (TO NP/N))) (NP/N (POP n T)) ${WORDS}`,
    (count) => 'the owl '.repeat(count / 2),
  ],
  [
    'right recursion',
    `(S (CAT N T (SETR who *) (TO S/N))) (S/N (CAT V T (TO S/V)))
     (S/V (PUSH S T (SENDR teller who) (SETR what *) (TO S/END)) (JUMP S/END T))
     (S/END (POP (LIST teller who what) T)) ${WORDS}`,
    (count) => `${'owl says '.repeat(count / 2 - 1)}owl hoots`,
  ],
  [
    'possessives by recursion',
    `${FRAME} (NP (CAT DET T (TO NP)) (CAT N T (SETR n *) (TO NP/N)))
     (NP/N (WRD POSS T (TO NP/POSS)) (POP n T)) (NP/POSS (PUSH NP T (SETR owned *) (TO NP/END)))
     (NP/END (POP (LIST n owned) T)) ${WORDS}`,
    (count) => `the the ${owners(count)}owl hoots`,
  ],
];

/** Every other word is a seed, so each of the rest is a collision. */
const colliding = (arrange: (between: number[]) => number[]) => (positions: number[]) => [
  ...positions.filter((at) => at % 2 === 0),
  ...arrange(positions.filter((at) => at % 2 === 1)),
];

const ARRANGEMENTS: [string, (positions: number[]) => number[]][] = [
  ['left to right', (positions) => positions],
  ['right to left', (positions) => positions.toReversed()],
  ['shuffled', (positions) => [...shuffled(seeded(1982), positions)]],
];

/** Each gives the ranks of so many words. */
export const LONG_ORDERS = [
  ...ARRANGEMENTS,
  ...ARRANGEMENTS.map(([name, arrange]) => [`collisions ${name}`, colliding(arrange)] as const),
].map(([name, arrange]) => {
  const ranksOf = (count: number) => {
    const ranks = Array.from({ length: count }, (_, at) => at);
    for (const [index, position] of arrange([...ranks]).entries()) ranks[position] = index + 1;
    return ranks;
  };
  return [name, ranksOf] as const;
});

/** Every arc that was taken or gone over again, and every saved test and action that ran. */
export const workOf = (done: IslandStatistics): number =>
  done.consumingAndJumpArcs +
  done.arcsRevisited +
  done.pushArcs +
  done.popArcs +
  done.savedActions +
  done.savedTests;
