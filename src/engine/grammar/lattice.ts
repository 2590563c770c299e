// A sentence with alternatives is a graph of words, and each path through it is a reading. A position is still an
// index of the sentence's words, and it grows along every path. From `words.length` on, positions are the end.
//
// Lisp that looks beyond the current word must see one reading. So a typed word gets a position for each thing that
// the grammar could see from it: the next word, the count of those before, or the whole reading.
import { tooManyReadings } from '../diagnostics/search.ts';
import { LIMITS } from '../limits.ts';
import type { Configuration } from './configuration.ts';
import type { Effects } from './effects.ts';
import { slot } from './graph.ts';
import type { Word } from './lexicon.ts';

/** One place in a sentence as typed: its alternatives, each some words. A certain word is the only one of its own. */
export type Slot = readonly (readonly Word[])[];

/** Which typed word a position is. All count from 0, and `typed` counts all the words as they are written. */
export interface Place {
  readonly slot: number;
  readonly alternative: number;
  readonly typed: number;
  /** How many of its slot's alternatives the dictionary supplied. They come first. */
  readonly supplied?: number;
}

export interface Lattice {
  readonly slots: readonly Slot[];
  /** Where a reading may begin, and by position where it may go on, in the order written. */
  readonly first: readonly number[];
  readonly next: readonly (readonly number[])[];
  readonly places: readonly Place[];
  /** By position, the ends too. Filled only for a grammar that reads these. */
  readonly wordsBefore: readonly number[];
  readonly wholeReading: readonly (readonly Word[])[];
  /** Present if the dictionary made the lattice. By position: the words after it, of which none is replaced yet. */
  readonly unread?: readonly (Unread | null)[];
}

export interface Unread {
  readonly word: Word;
  readonly rest: Unread | null;
}

/** A typed word, or the end, which has no place. */
interface Token {
  readonly word: Word | null;
  readonly place: Place | null;
  /** How far into its alternative it is. */
  readonly depth: number;
  next: readonly Token[];
}

/** A token, as the grammar can tell it apart. `ahead` is the part of the reading after it that is settled. */
interface Node {
  readonly token: Token;
  readonly ahead: readonly Token[];
  readonly behind: readonly Token[];
  readonly count: number;
  next: Node[];
  position: number;
}

/** The tokens with which a reading may begin. */
function tokensOf(slots: readonly Slot[]): readonly Token[] {
  let typed = slots.flat(2).length;
  let following: readonly Token[] = [{ word: null, place: null, depth: 0, next: [] }];
  let links = 0;
  for (const [at, alternatives] of [...slots.entries()].toReversed()) {
    const after = following;
    following = [...alternatives.entries()]
      .toReversed()
      .map(([alternative, words]) =>
        words.reduceRight<readonly Token[]>(
          (next, word, depth) => [{ word, place: { slot: at, alternative, typed: --typed }, depth, next }],
          after,
        ),
      )
      .toReversed()
      .flat();
    if ((links += following.length) > LIMITS.latticeLinks) throw tooManyReadings();
  }
  return following;
}

function unfold(first: readonly Token[], { nextWord, count, wholeSentence }: Effects['sees']) {
  const nodes = new Map<string, Node>();
  const keyOf = (tokens: readonly Token[]) => tokens.map(({ place }) => place?.typed).join();
  let links = 0;
  const spend = (work: number) => {
    if ((links += work) > LIMITS.latticeLinks) throw tooManyReadings();
  };
  const sight = wholeSentence ? Infinity : Number(nextWord);

  /** Each way to settle as much of the reading, from its first token on, as the grammar can see. */
  function settled(known: readonly Token[]): (readonly Token[])[] {
    const ways: (readonly Token[])[] = [];
    for (const agenda = [known]; agenda.length > 0;) {
      const way = agenda.pop()!;
      const { next } = way.at(-1)!;
      spend(way.length);
      if (way.length > sight || next.length === 0) ways.push(way);
      else for (const token of next.toReversed()) agenda.push([...way, token]);
    }
    return ways;
  }

  const nodesAt = (known: readonly Token[], behind: readonly Token[], before: number): Node[] =>
    settled(known).map(([token, ...ahead]) =>
      slot(nodes, `${keyOf(behind)} ${keyOf([token!, ...ahead])} ${before}`, () => ({
        token: token!,
        ahead,
        behind,
        count: before,
        next: [],
        position: 0,
      })),
    );

  const firstNodes = first.flatMap((token) => nodesAt([token], [], 0));
  for (const node of nodes.values()) {
    const { token, ahead } = node;
    const behind = wholeSentence ? [...node.behind, token] : [];
    const ways = ahead.length > 0 ? [ahead] : token.next.map((next) => [next]);
    node.next = ways.flatMap((known) => nodesAt(known, behind, node.count + Number(count)));
  }
  return { firstNodes, nodes: [...nodes.values()] };
}

/** Within a slot the order is by depth, so that the furthest position is that of the reading which got furthest. */
const inOrder = ({ token: a }: Node, { token: b }: Node): number =>
  a.place && b.place
    ? a.place.slot - b.place.slot || a.depth - b.depth || a.place.typed - b.place.typed
    : Number(!a.place) - Number(!b.place);

export function latticeOf(
  slots: readonly Slot[],
  sees: Effects['sees'],
): { words: Word[]; lattice: Lattice } {
  const { firstNodes, nodes: unsorted } = unfold(tokensOf(slots), sees);
  const nodes = unsorted.toSorted(inOrder);
  nodes.forEach((node, position) => (node.position = position));
  const positions = (some: readonly Node[]) => some.map(({ position }) => position);
  const ofWords = nodes.filter(({ token }) => token.word);
  return {
    words: ofWords.map(({ token }) => token.word!),
    lattice: {
      slots,
      first: positions(firstNodes),
      next: ofWords.map(({ next }) => positions(next)),
      places: ofWords.map(({ token }) => token.place!),
      wordsBefore: sees.count ? nodes.map(({ count }) => count) : [],
      wholeReading: sees.wholeSentence
        ? nodes.map(({ behind, token, ahead }) =>
            [...behind, token, ...ahead].flatMap(({ word }) => word ?? []),
          )
        : [],
    },
  };
}

/** The positions of the words from `from` up to `to`. Where several readings lie between them, those of the first. */
export function wordsBetween(lattice: Lattice | undefined, from: number, to: number): number[] {
  if (!lattice) return Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
  if (lattice.next[from]?.includes(to)) return [from];
  const end = Math.min(to, lattice.next.length);
  const leadsThere = new Set<number>();
  const onTheWay = (at: number) =>
    at === to || (at >= end && end === lattice.next.length) || leadsThere.has(at);
  for (let at = end - 1; at >= from; at--) if (lattice.next[at]!.some(onTheWay)) leadsThere.add(at);
  const positions: number[] = [];
  for (let at = from; leadsThere.has(at); at = lattice.next[at]!.find(onTheWay)!) positions.push(at);
  return positions;
}

/** The positions of the words that the path to `tip` has taken since `from`. The search must keep its paths. */
export function wordsTakenSince(lattice: Lattice | undefined, from: number, tip: Configuration): number[] {
  if (!lattice) return wordsBetween(lattice, from, tip.position);
  const positions: number[] = [];
  for (let at = tip; at.previous && at.position > from; at = at.previous)
    positions.push(...wordsBetween(lattice, at.previous.position, at.position).toReversed());
  return positions.toReversed();
}
