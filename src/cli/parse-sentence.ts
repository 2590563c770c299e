import { Fault } from '../engine/diagnostics/diagnostic.ts';
import { readSentence, writtenWords } from '../engine/grammar/sentence.ts';
import type { Value } from '../engine/lisp/values.ts';
import { countWithoutListing } from '../engine/search/count.ts';
import { IslandSearch } from '../engine/search/island/island-search.ts';
import type { Failure, Search, SearchOptions } from '../engine/search/search.ts';
import { readingOf } from '../engine/search/path.ts';
import { startSearch } from '../engine/search/start-search.ts';
import { reportIslands, type IslandReport } from './inspect-islands.ts';
import type { Loaded } from './load.ts';

export interface Listing extends SearchOptions {
  readonly limit: number;
  /** Null to count the parses and keep none. */
  readonly show: ((value: Value) => string) | null;
}

export interface Outcome {
  words: string[];
  parses: string[];
  /** For a sentence with alternatives, the words that each parse took. Otherwise null. */
  readings: string[][] | null;
  count: bigint;
  remark: string | null;
  complete: boolean;
  output: string;
  failure: Failure | null;
  fault: Fault | null;
  islands: IslandReport | null;
}

const STEPS_PAST_LIMIT = 1_000_000;

/** Whether the list happens to end at the limit. The user did not ask for this work, so it is brief and raises nothing. */
function endsHere(search: Search): boolean {
  try {
    return search.next(STEPS_PAST_LIMIT) === 'done';
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

/** A fault ends the list, and keeps what was found before it. */
export function parseSentence(
  grammar: Loaded['grammar'],
  text: string,
  { limit, show, ...options }: Listing,
): Outcome {
  const outcome: Outcome = {
    words: [],
    parses: [],
    readings: null,
    count: 0n,
    remark: null,
    complete: false,
    output: '',
    failure: null,
    fault: null,
    islands: null,
  };
  let search: Search | undefined;
  try {
    const sentence = readSentence(grammar, text, options.strategy);
    outcome.words = writtenWords(sentence).map((word) => word.text);
    if (sentence.lattice) outcome.readings = [];
    search = startSearch(grammar, sentence, { ...options, keepPaths: !!show && !!sentence.lattice });
    const exact = show ? null : countWithoutListing(search);
    if (exact !== null) Object.assign(outcome, { count: exact, complete: true });
    while (!outcome.complete && outcome.count < limit) {
      const result = search.next();
      outcome.complete = result === 'done';
      if (result !== 'parse') continue;
      if (show) outcome.parses.push(show(search.value));
      if (show) outcome.readings?.push(readingOf(sentence, search));
      outcome.count++;
    }
    if (outcome.count === 0n) outcome.failure = search.failure();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    outcome.fault = error;
  }
  if (search instanceof IslandSearch) outcome.islands = reportIslands(search, grammar, options);
  outcome.output = search?.output ?? '';
  outcome.remark = search?.remark ?? null;
  if (search && Number(outcome.count) === limit && endsHere(search))
    return { ...outcome, complete: true, output: search.output };
  return outcome;
}
