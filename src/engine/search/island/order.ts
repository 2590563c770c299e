import { ranksDoNotFit } from '../../diagnostics/search.ts';
import type { Word } from '../../grammar/lexicon.ts';
import { POSSESSIVE, type Sentence } from '../../grammar/sentence.ts';

/** Words that were typed as part of the one before. */
const isAttached = (word: Word) => word.text === POSSESSIVE || (!word.isGap && /^\p{P}$/u.test(word.text));

interface Group {
  readonly positions: number[];
  readonly typedAs: number;
}

function groupsOf(words: readonly Word[], attaches: boolean, splitsPhrases: boolean): Group[] {
  const groups: Group[] = [];
  for (const [position, word] of words.entries()) {
    if (attaches && position > 0 && isAttached(word)) groups.at(-1)!.positions.push(position);
    else groups.push({ positions: [position], typedAs: splitsPhrases ? word.text.split(' ').length : 1 });
  }
  return groups;
}

/** The positions of the words, in the order in which they are taken. There is a rank for each word, or each word as typed. */
function orderOf(words: readonly Word[], ranks: readonly number[] | undefined): number[] {
  if (!ranks) return words.map((_, position) => position);
  const readings = [groupsOf(words, false, false), groupsOf(words, true, false), groupsOf(words, true, true)];
  const groups = readings.find(
    (reading) => reading.reduce((sum, { typedAs }) => sum + typedAs, 0) === ranks.length,
  );
  const isRanking =
    new Set(ranks).size === ranks.length &&
    ranks.every((rank) => Number.isInteger(rank) && rank >= 1 && rank <= ranks.length);
  if (!groups || !isRanking) throw ranksDoNotFit(ranks, readings[1]!.length);

  let used = 0;
  const ranked = groups.map(({ positions, typedAs }) => ({
    positions,
    rank: Math.min(...ranks.slice(used, (used += typedAs))),
  }));
  const taken = new Set<number>();
  for (const { positions } of ranked.toSorted((a, b) => a.rank - b.rank)) {
    const fromRight = taken.has(positions.at(-1)! + 1) && !taken.has(positions[0]! - 1);
    for (const position of fromRight ? positions.toReversed() : positions) taken.add(position);
  }
  return [...taken];
}

/** The same for a sentence's places, where alternatives have one rank. With no ranks, the certain words go first. */
export function orderOfPlaces({ words, lattice }: Sentence, ranks: readonly number[] | undefined): number[] {
  if (!lattice) return orderOf(words, ranks);
  const { slots } = lattice;
  const isUncertain = (place: number) => Number(slots[place]!.length > 1);
  if (!ranks) return [...slots.keys()].toSorted((a, b) => isUncertain(a) - isUncertain(b));
  // With a rank for every word, alternatives go by their first.
  if (ranks.length === words.length)
    return [...new Set(orderOf(words, ranks).map((at) => lattice.places[at]!.slot))];
  return orderOf(
    slots.map(([alternative]) => alternative![0]!),
    ranks,
  );
}
