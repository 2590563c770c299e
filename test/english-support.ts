// What the English grammar's test and its benchmark share.
import { readFileSync } from 'node:fs';
import { seeded, shuffled } from '../src/engine/generate/random.ts';
import type { Grammar } from '../src/engine/grammar/grammar.ts';
import { printReadably } from '../src/engine/lisp/printer.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import type { Search } from '../src/engine/search/search.ts';

export const readEnglish = (): Grammar => readGrammar(readFileSync('public/grammars/english.atn', 'utf8'));

export function shuffledRanks(count: number, seed: number): number[] {
  const ranks = Array.from({ length: count }, (_, at) => at + 1);
  return [...shuffled(seeded(seed), ranks)];
}

export function sortedParses(search: Search): string[] {
  const parses: string[] = [];
  while (search.next() === 'parse') parses.push(printReadably(search.value));
  return parses.toSorted();
}
