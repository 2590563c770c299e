import type { Word } from '../../grammar/lexicon.ts';
import { typedWords, type Sentence } from '../../grammar/sentence.ts';

/** Why islands cannot be made of a sentence's alternatives, as a clause; null if they can. */
export function obstacleIn(sentence: Sentence): string | null {
  const { lattice, words } = sentence;
  if (!lattice) return null;
  if (lattice.slots.flat().some(({ length }) => length !== 1))
    return 'an alternative has several words, or none';
  return words.length > typedWords(sentence).length
    ? 'this grammar looks ahead at words that are uncertain'
    : null;
}

/** A sentence as a row of places. Each is a word, or alternatives of one word each, whose positions are adjacent. */
export class Places {
  /** The number of places, and so the place of the end. */
  readonly count: number;
  private readonly positions: number[][] = [];

  constructor(private readonly sentence: Sentence) {
    for (const position of sentence.words.keys()) (this.positions[this.of(position)] ??= []).push(position);
    this.count = this.positions.length;
    this.positions.push([sentence.words.length]);
  }

  of(position: number): number {
    const { lattice } = this.sentence;
    return lattice ? (lattice.places[position]?.slot ?? this.count) : position;
  }

  positionsAt(place: number): readonly number[] {
    return this.positions[place]!;
  }

  firstAt(place: number): number {
    return this.positions[place]![0]!;
  }

  wordsAt(place: number): Word[] {
    return this.positionsAt(place).flatMap((position) => this.sentence.words[position] ?? []);
  }
}
