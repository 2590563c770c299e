// The nearest parse: the single changes under which a sentence parses, smallest first. The sorts of change are
// tried in stages, in the order of their least cost.
//
// Invariant: a suggestion is given out only when no later stage can find a cheaper one, so the list only grows at
// its end, and a search for fewer suggestions gives the first ones of a search for more.
import type { Example } from '../grammar/example.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { POSSESSIVE, readSentence, writtenWords, type Sentence } from '../grammar/sentence.ts';
import type { SearchOptions } from '../search/search.ts';
import { addSenses, fillUnknownWords } from './dictionary-changes.ts';
import { findFailingTests, forgiveTests } from './forgiven-tests.ts';
import { addWords, changeForms, dropWords, swapWords } from './sentence-changes.ts';
import { COST, type Candidate, type Suggestion } from './suggestion.ts';
import { Trials } from './trials.ts';

export interface NearestOptions extends SearchOptions {
  readonly most?: number | undefined;
  /** The budget. A slice is one trial of a short sentence. */
  readonly slices?: number | undefined;
  /** The sentence is known to be good, so that changes to the grammar come first. By default, if it is an example. */
  readonly isGood?: boolean | undefined;
}

export interface Nearest {
  readonly suggestions: readonly Suggestion[];
  /** False if the budget ran out, so that a change may have been missed. */
  readonly complete: boolean;
}

export const MOST_SUGGESTIONS = 5;
const SLICES = 3_000;
/** Of the slices that are left. A stage that could use them all must leave some for the next. */
const SHARE_OF_A_STAGE = 0.5;
/** Added for each better suggestion of the same kind, so that the list shows several kinds of cause. */
const COST_OF_REPEATING = 0.75;
const COST_OF_DOUBTING_AN_EXAMPLE = 10;

/** Yields between slices, with the suggestions that are settled so far. A sentence that parses has none. */
export function* findNearest(
  grammar: Grammar,
  sentence: Sentence,
  options: NearestOptions = {},
): Generator<readonly Suggestion[], Nearest> {
  const words = writtenWords(sentence);
  const { most = MOST_SUGGESTIONS, slices = SLICES, isGood = isExample(grammar, { words }) } = options;
  const trials = new Trials(grammar, words, options);
  let settled: readonly Suggestion[] = [];
  function* sliced<Result>(job: Generator<void, Result>): Generator<readonly Suggestion[], Result> {
    trials.allow(Math.ceil((slices - trials.slicesUsed) * SHARE_OF_A_STAGE));
    for (let turn = job.next(); ; turn = job.next()) {
      if (turn.done) return turn.value;
      yield settled;
    }
  }

  const { parses, failure, tests } = yield* sliced(findFailingTests(trials));
  if (parses.length > 0 || words.length === 0 || failure?.severalSentences)
    return { suggestions: [], complete: true };
  if (failure) trials.furthest = failure.position;

  const candidates: Candidate[] = [];
  const doubt = isGood ? COST_OF_DOUBTING_AN_EXAMPLE : 0;
  const stages = [
    { least: COST.unknown, extra: 0, run: () => fillUnknownWords(trials) },
    { least: COST.repeatedWord, extra: doubt, run: () => dropWords(trials, true) },
    { least: COST.form, extra: doubt, run: () => changeForms(trials) },
    { least: COST.swap, extra: doubt, run: () => swapWords(trials) },
    { least: COST.smallWord, extra: doubt, run: () => addWords(trials, true) },
    { least: COST.test, extra: 0, run: () => forgiveTests(trials, tests) },
    { least: COST.drop, extra: doubt, run: () => dropWords(trials, false) },
    { least: COST.anyWord, extra: doubt, run: () => addWords(trials, false) },
    { least: COST.sense, extra: 0, run: () => addSenses(trials, isGood || candidates.length === 0) },
  ].toSorted((a, b) => a.least + a.extra - (b.least + b.extra));

  for (const [i, { extra, run }] of stages.entries()) {
    for (const found of yield* sliced<Candidate[]>(run()))
      candidates.push({ ...found, cost: found.cost + extra });
    const next = stages[i + 1];
    settled = ranked(candidates)
      .filter(({ cost }) => !next || cost <= next.least + next.extra)
      .slice(0, most)
      .map(({ kind, position, change, clash, parse, mend }) => ({
        kind,
        position,
        change,
        clash,
        parse,
        mend,
      }));
    if (settled.length === most) break;
  }
  return { suggestions: settled, complete: !trials.wasCut };
}

export const nearestToExample = (
  grammar: Grammar,
  { sentence, start, strategy }: Example,
  options: NearestOptions = {},
): Generator<readonly Suggestion[], Nearest> =>
  findNearest(grammar, readSentence(grammar, sentence, strategy), {
    start: start ?? undefined,
    strategy: strategy === 'no-backup' ? strategy : undefined,
    isGood: true,
    ...options,
  });

function ranked(candidates: readonly Candidate[]): Candidate[] {
  const byCost = (a: Candidate, b: Candidate) => a.cost - b.cost;
  const sorted = candidates.toSorted(byCost);
  const before = (at: number) => sorted.slice(0, at).filter(({ kind }) => kind === sorted[at]!.kind).length;
  return sorted
    .map((each, at) => ({ ...each, cost: each.cost + before(at) * COST_OF_REPEATING }))
    .toSorted(byCost);
}

function isExample({ examples }: Grammar, { words }: Sentence): boolean {
  const lettersOf = (text: string) => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
  const letters = lettersOf(words.map(({ text }) => (text === POSSESSIVE ? 's' : text)).join(''));
  return examples.some(({ sentence, parses }) => parses !== 0 && lettersOf(sentence) === letters);
}

/** What to say after the suggestions, if anything. */
export function nearestRemark({
  suggestions,
  complete,
}: {
  suggestions: readonly unknown[];
  complete: boolean;
}): string | null {
  if (suggestions.length > 0)
    return complete ? null : 'The search for changes stopped early, so there may be a smaller one.';
  return complete
    ? 'No single change was found that makes it parse.'
    : 'The search for a change that makes it parse stopped early, and found none.';
}
