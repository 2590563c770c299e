import type { IslandEvent, IslandSearch } from '../search/island/island-search.ts';
import { counted, listed } from '../text/phrases.ts';

const MOST_WORDS = 6;

/** One plain sentence about an event, made as the event ends. */
export function narrateEvent(search: IslandSearch, { kind, position, island, failed }: IslandEvent): string {
  const words = search.sentence.words.map(({ text }) => text);
  const own = words.slice(island.from, island.to);
  const span = `“${(own.length > MOST_WORDS ? [...own.slice(0, 2), '…', ...own.slice(-2)] : own).join(' ')}”`;
  const word = `“${words[position]}”`;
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
  const segments = counted(island.edge.length, 'segment');
  return {
    seed: `${word} seeds a new island, with ${segments}.`,
    'extend-left': `The island grows left over ${word}: ${span} has ${segments}.`,
    'extend-right': `The island grows right over ${word}: ${span} has ${segments}.`,
    coalesce: `Two islands meet and coalesce: ${span} has ${segments}.`,
    finish: 'One island has every word, and reaches both ends of the grammar: the sentence parses.',
  }[kind];
}
