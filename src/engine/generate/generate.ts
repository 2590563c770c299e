import { Fault } from '../diagnostics/diagnostic.ts';
import type { Grammar, State } from '../grammar/grammar.ts';
import { spellingOf, type Word } from '../grammar/lexicon.ts';
import { POSSESSIVE, readSentence, writtenWords } from '../grammar/sentence.ts';
import { keyOf } from '../lisp/values.ts';
import { startSearch, startState } from '../search/start-search.ts';
import { Distances } from './distances.ts';
import { Drafter } from './drafts.ts';
import { below, seeded } from './random.ts';
import { noMoreFound, noWayToPop, tooLong, type Shortfall } from './shortfall.ts';
import { gatherVocabulary } from './vocabulary.ts';
import { Wanderer } from './wander.ts';

const MARK = /^[,;:.?!]$/;

const spelt = ({ value, text }: Word): string =>
  typeof value === 'number' ? text : (spellingOf(value) ?? text);

function attached(text: string, word: Word): string {
  if (text === '') return spelt(word);
  if (word.key === POSSESSIVE) return text + (/s$/i.test(text) ? "'" : "'s");
  return text + (MARK.test(word.text) && !MARK.test(text.at(-1)!) ? '' : ' ') + spelt(word);
}

/** As one would write it, with possessives and marks attached, unless that would be read as other words. */
function sentenceText(grammar: Grammar, words: readonly Word[]): string {
  const natural = words.reduce(attached, '');
  const read = writtenWords(readSentence(grammar, natural));
  const same = read.length === words.length && read.every(({ key }, at) => key === words[at]!.key);
  return same ? natural : words.map(spelt).join(' ');
}

export interface GenerateOptions {
  readonly seed: number;
  /** A state's name, in any case. */
  readonly start?: string | undefined;
  /** The tries at arcs, with no new sentence, after which it gives up. */
  readonly patience?: number;
}

const PATIENCE = 300_000;
const USUAL_TRIES = 20;
/** With more kinds of word, one arc that refuses them all would use up a whole try. */
const MANY_KINDS = 200;
const MOST_WORDS = 30;
const LONGEST_SHORTEST = 500;
/** How many words longer than the shortest a sentence is meant to be, until those run short. */
const SPREAD = 11;
/** Tests may force a sentence to be longer than was meant. */
const OVERRUN = 8;
const STEPS_FOR_A_CHECK = 2_000_000;
const CHECK_STEPS_IN_A_TRY = 20;
const CHECK_SLICE = 20_000;

/**
 * Yields distinct sentences, each of which parses as it is written, and nothing between slices of work.
 * It ends when it finds no more. Throws `Fault` if the grammar has an error or no such start.
 */
export function* generateSentences(
  written: Grammar,
  options: GenerateOptions,
): Generator<string | void, Shortfall> {
  const named = startState(written, options.start);
  const { grammar, start } = written.conjoined?.(named) ?? { grammar: written, start: named };
  const vocabulary = yield* gatherVocabulary(grammar);
  const distances = new Distances(grammar, vocabulary);
  yield* distances.measure();
  const shortest = distances.from(start);
  if (shortest === Infinity) return noWayToPop(grammar, named, distances);
  if (shortest > LONGEST_SHORTEST) return tooLong(LONGEST_SHORTEST);

  const random = seeded(options.seed);
  const drafter = new Drafter(grammar, vocabulary, random);
  const wanderer = new Wanderer(grammar, drafter, distances, random);
  const first = drafter.first(start);
  const most = Math.max(MOST_WORDS, 2 * shortest + SPREAD);
  const drafted = new Set<string>();
  const given = new Set<string>();
  const { patience = PATIENCE } = options;

  for (let tries = 0, repeats = 0, lastFound = 0; drafter.work - lastFound < patience; tries++) {
    // In a grammar with many tests most tries find nothing, which is no sign that short sentences have run out.
    const misses = Math.min(tries, repeats + Math.max(0, tries - USUAL_TRIES));
    const words = Math.min(most, shortest + below(random, SPREAD + Math.min(most, misses)));
    // What is still missing may be long, and chance alone seldom goes round a loop many times.
    const urge = misses % 3 === 2 ? misses : 1;
    // Some tries stay thorough, for an arc that only a rare word passes.
    drafter.hasty = vocabulary.all.length > MANY_KINDS && tries % 10 !== 9;
    for (const draft of wanderer.search(first, { words, most: Math.min(most, words + OVERRUN), urge })) {
      yield;
      if (!draft) continue;
      const taken = draft.words.filter((word) => word !== null);
      const key = taken.map((word) => word.key).join('\n');
      if (drafted.has(key)) {
        repeats++;
        continue;
      }
      drafted.add(key);
      const text = taken.length > 0 ? yield* checked(written, named, taken, drafter) : null;
      if (text === null || given.has(keyOf(text))) continue;
      given.add(keyOf(text));
      wanderer.remember(draft);
      [tries, repeats, lastFound] = [0, 0, drafter.work];
      yield text;
      break;
    }
  }
  // A draft is of the first stage alone.
  const acceptsNoWords =
    drafted.has('') &&
    (written.stages.length === 0 || (yield* checked(written, named, [], drafter)) !== null);
  return noMoreFound({ found: given.size, most, acceptsNoWords, fault: drafter.fault });
}

/** The text of the words, if the parser accepts that text. */
function* checked(
  grammar: Grammar,
  start: State,
  words: readonly Word[],
  tally: Pick<Drafter, 'work' | 'fault'>,
): Generator<void, string | null> {
  let search;
  try {
    const text = sentenceText(grammar, words);
    search = startSearch(grammar, readSentence(grammar, text), {
      start: start.id,
      maxSteps: STEPS_FOR_A_CHECK,
    });
    let status;
    while ((status = search.next(CHECK_SLICE)) === 'paused') yield;
    return status === 'parse' ? text : null;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    tally.fault ??= error;
    return null;
  } finally {
    tally.work += 10 * words.length + (search?.steps ?? 0) / CHECK_STEPS_IN_A_TRY;
  }
}
