import type { Sentence } from '../grammar/sentence.ts';
import type { IslandEvent, IslandSearch } from '../search/island/island-search.ts';
import { counted, listed } from '../text/phrases.ts';
import type { SavedRunView } from './island-view.ts';

const MOST_WORDS = 6;
const MOST_LETTERS = 48;

/** The positions of a word and its alternatives. None at the end. */
export function placeOf({ words, lattice }: Sentence, first: number): number[] {
  if (first >= words.length) return [];
  const count = lattice ? lattice.slots[lattice.places[first]!.slot]!.length : 1;
  return Array.from({ length: count }, (_, i) => first + i);
}

/** The words between two positions, with alternatives as one. */
export function placeTexts(sentence: Sentence, from: number, to: number): string[] {
  const texts: string[] = [];
  for (let at = from; at < Math.min(to, sentence.words.length);) {
    const some = placeOf(sentence, at).map((position) => sentence.words[position]!.text);
    texts.push(some.length > 1 ? `{${some.join('|')}}` : some[0]!);
    at += some.length;
  }
  return texts;
}

/** What came of it, as in "runs and passes". */
export function outcomeOf({ isTest, again, passed, failed }: SavedRunView): string {
  const runs = again ? 'runs again' : 'runs';
  if (failed === 0) return isTest ? `${runs} and passes` : runs;
  if (passed > 0) return `${runs}, and ends ${failed} of ${counted(passed + failed, 'path')}`;
  return `${runs} and ${isTest ? 'fails' : 'aborts'}`;
}

/** Tells of the first, and counts the others. */
function narrateRuns([first, ...others]: readonly SavedRunView[]): string {
  if (!first) return '';
  const { state, isTest, source } = first;
  const code = source.length > MOST_LETTERS ? `${source.slice(0, MOST_LETTERS).trimEnd()}…` : source;
  const more = others.length > 0 ? ` ${others.length} more ${others.length === 1 ? 'runs' : 'run'} too.` : '';
  return ` ${state} is reached, so the saved ${isTest ? 'test' : 'action'} ${code} ${outcomeOf(first)}.${more}`;
}

/** An event in plain words, made as it ends. */
export const narrateEvent = (
  search: IslandSearch,
  event: IslandEvent,
  ran: readonly SavedRunView[],
): string => narrateGrowth(search, event) + narrateRuns(ran);

function narrateGrowth(search: IslandSearch, { kind, position, island, failed, ran }: IslandEvent): string {
  const own = placeTexts(search.sentence, island.from, island.to);
  const span = `“${(own.length > MOST_WORDS ? [...own.slice(0, 2), '…', ...own.slice(-2)] : own).join(' ')}”`;
  const word = `“${placeTexts(search.sentence, position, position + 1)[0]}”`;
  if (failed) {
    const { expected } = search.failure();
    const predicted =
      expected.length > 0 ? `Predicted there: ${listed(expected, 'or')}.` : 'Nothing was predicted there.';
    const trouble = {
      seed: `${word} cannot seed an island.`,
      'extend-left': `${word} cannot join the left of its island.`,
      'extend-right': `${word} cannot join the right of its island.`,
      coalesce: `The islands that meet before ${word} do not fit together.`,
      finish: 'The island has every word, but the grammar cannot end here.',
    };
    return `${trouble[kind]} ${predicted}`;
  }
  const segments = counted(island.size, 'segment');
  // There is room for what ran, or for the count.
  const result = ran.length > 0 ? '' : `: ${span} has ${segments}`;
  return {
    seed: `${word} seeds a new island, with ${segments}.`,
    'extend-left': `The island grows left over ${word}${result}.`,
    'extend-right': `The island grows right over ${word}${result}.`,
    coalesce: `Two islands meet and coalesce${result}.`,
    finish: 'One island has every word, and reaches both ends of the grammar: the sentence parses.',
  }[kind];
}
