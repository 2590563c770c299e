import { Fault } from '../../engine/diagnostics/diagnostic.ts';
import type { Grammar } from '../../engine/grammar/grammar.ts';
import type { Word } from '../../engine/grammar/lexicon.ts';
import type { Sentence } from '../../engine/grammar/sentence.ts';
import { checksum } from '../../engine/link/checksum.ts';
import type { WordOrder } from '../../engine/link/word-order.ts';
import { gapWords } from '../../engine/search/island/gap-words.ts';
import { orderOfPlaces } from '../../engine/search/island/order.ts';
import { obstacleIn, Places } from '../../engine/search/island/places.ts';
import type { SearchOptions } from '../../engine/search/search.ts';
import type { ParseRequest, RunEvent, WordView } from '../messages.ts';
import type { Job } from '../scheduler.ts';

/** Links repeat a shuffle by its seed, so this must not change. */
const lotOf = (seed: number, position: number) =>
  Number.parseInt(checksum(checksum(`${position} ${seed}`)), 16);

/** A word that says nothing about itself is the worst place to start from. */
const ambiguityOf = ({ isGap, known, senses }: Word) =>
  isGap || !known ? Infinity : Math.max(senses.length, 1);

/** The places to take first. They may repeat, or lie beyond a sentence that has been edited. */
function firstPlaces(sentence: Sentence, places: Places, order: WordOrder | undefined): readonly number[] {
  const by = (key: (place: number) => number) =>
    Array.from({ length: places.count }, (_, place) => place).toSorted((a, b) => key(a) - key(b) || a - b);
  if (order?.kind === 'right-to-left') return by((place) => -place);
  if (order?.kind === 'least-ambiguous')
    return by((place) => places.wordsAt(place).reduce((sum, word) => sum + ambiguityOf(word), 0));
  if (order?.kind === 'shuffled') return by((place) => lotOf(order.seed, place));
  if (order?.kind === 'clicked') return order.positions.map((position) => places.of(position));
  try {
    return order?.kind === 'ranked' ? orderOfPlaces(sentence, order.ranks) : [];
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
}

/** Under `island`, gives each word its rank, for the search and for the page. Alternatives have one, on the first. */
export function orderWords(
  sentence: Sentence,
  { wordOrder, ...options }: ParseRequest['options'],
  views: readonly WordView[],
): [SearchOptions, readonly WordView[]] {
  if (options.strategy !== 'island' || obstacleIn(sentence)) return [options, views];
  const places = new Places(sentence);
  const first = firstPlaces(sentence, places, wordOrder).filter((place) => place < places.count);
  const ranks = Array.from({ length: places.count }, () => 0);
  for (const [index, place] of [...new Set([...first, ...orderOfPlaces(sentence, undefined)])].entries())
    ranks[place] = index + 1;
  const order = options.order ?? ranks;
  const rankAt = (at: number) => places.firstAt(places.of(at)) === at && { rank: order[places.of(at)]! };
  return [
    { ...options, order },
    views.map((view, at) => ({ ...view, ...rankAt(at), isGap: sentence.words[at]!.isGap })),
  ];
}

export function* listGaps(
  grammar: Grammar,
  sentence: Sentence,
  options: SearchOptions,
  emit: (event: RunEvent) => void,
): Job {
  if (!sentence.words.some(({ isGap }) => isGap)) return;
  try {
    emit({ type: 'results', change: { gaps: yield* gapWords(grammar, sentence, options) } });
  } catch (error) {
    // The search for parses has met the same error, and reported it.
    if (!(error instanceof Fault)) throw error;
  }
}
