// Context-free rules of the size and shape of the ATIS grammar, which was taken from a treebank: many long, flat
// rules for a few hundred phrases, some left-recursive, and a category for nearly every word.
import { seeded } from '../../src/engine/generate/random.ts';

const PHRASES = 190;
const RULES = 3800;
const CATEGORIES = 360;
const WORDS = 925;

export const TREEBANK_SENTENCE = 'w1 w2 w3 w4 w5';

export function treebankRules(): string {
  const random = seeded(1);
  const below = (limit: number) => Math.floor(random() * limit);
  const phrase = (index: number) => `PHRASE_${index}`;
  const symbol = () => (random() < 0.85 ? phrase(1 + below(PHRASES - 1)) : `pt${below(CATEGORIES)}`);
  const lines = ['%start PHRASE_0', 'PHRASE_0 -> pt1 pt2 pt3 pt4 pt5'];
  for (let i = 1; i < PHRASES; i++) lines.push(`${phrase(below(i))} -> pt0 ${phrase(i)}`);
  for (let i = 1; i < PHRASES; i++) lines.push(`${phrase(i)} -> pt${below(CATEGORIES)}`);
  for (let i = 0; i < RULES; i++) {
    const left = below(PHRASES);
    // Rules of one phrase often begin alike, and so share states.
    const opening = [0, 1].map(() => phrase(Math.min(PHRASES - 1, Math.max(1, left + below(3)))));
    lines.push(
      `${phrase(left)} -> ${[...opening, ...Array.from({ length: 1 + below(2) }, symbol)].join(' ')}`,
    );
  }
  for (let i = 0; i < WORDS; i++) lines.push(`pt${i % CATEGORIES} -> "w${i}"`);
  return `${lines.join('\n')}\n`;
}
