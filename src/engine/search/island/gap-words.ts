import { Fault } from '../../diagnostics/diagnostic.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Word } from '../../grammar/lexicon.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { keyOf } from '../../lisp/values.ts';
import type { Search, SearchOptions } from '../search.ts';
import { startIslands } from '../start-search.ts';

export interface Gap {
  readonly position: number;
  /** The categories, and the words named by arcs, that lead to a parse. */
  readonly categories: readonly string[];
  /** Each gave a parse when it was put in, with the other gaps left open. */
  readonly words: readonly string[];
  /** Whether every word was tried to the end. */
  readonly complete: boolean;
}

const MOST_WORDS = 40;
const SLICE = 2_000;
const STEPS_IN_ALL = 2_000_000;
/** What it costs to start a search, however soon it fails. */
const STEPS_TO_START = 200;

/** What would fit each `?`. It yields between slices of work. */
export function* gapWords(
  grammar: Grammar,
  sentence: Sentence,
  options: SearchOptions,
): Generator<void, Gap[]> {
  const positions = sentence.words.flatMap((word, position) => (word.isGap ? [position] : []));
  if (positions.length === 0) return [];
  const start = (words: readonly Word[]) =>
    startIslands(grammar, { ...sentence, words }, { ...options, keepPaths: false });
  const open = start(sentence.words);
  const fitting = (yield* hasParse(open, STEPS_IN_ALL)) ? open.gaps() : [];

  const gaps: Gap[] = [];
  for (const [index, position] of positions.entries()) {
    const categories = fitting[index] ?? [];
    const words: string[] = [];
    let stepsLeft = STEPS_IN_ALL / positions.length;
    let complete = true;
    for (const word of yield* candidates(grammar, categories)) {
      if (stepsLeft <= 0 || words.length === MOST_WORDS) {
        complete = false;
        break;
      }
      const search = start(sentence.words.with(position, word));
      const fits = yield* hasParse(search, stepsLeft);
      if (fits) words.push(word.text);
      if (fits === null) complete = false;
      stepsLeft -= search.steps + STEPS_TO_START;
      yield;
    }
    gaps.push({ position, categories, words, complete });
  }
  return gaps;
}

/** Words of a fitting category come first. The others may still fit, since a gap has no features to pass a test with. */
function* candidates({ lexicon }: Grammar, categories: readonly string[]): Generator<void, Word[]> {
  const wanted = new Set(categories.map(keyOf));
  const likely: Word[] = [];
  const others: Word[] = [];
  for (const [index, spelling] of lexicon.spellings().entries()) {
    const word = lexicon.word(spelling);
    (word.senses.some(({ category }) => wanted.has(keyOf(category))) ? likely : others).push(word);
    if (index % 500 === 0) yield;
  }
  return [...likely, ...others];
}

/** Null if the steps ran out, or the grammar met an error. */
function* hasParse(search: Search, mostSteps: number): Generator<void, boolean | null> {
  try {
    while (search.steps < mostSteps) {
      const outcome = search.next(SLICE);
      if (outcome !== 'paused') return outcome === 'parse';
      yield;
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  return null;
}
