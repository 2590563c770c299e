import type { Arc } from '../grammar/arc.ts';
import type { Configuration, Transmitted } from '../grammar/configuration.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { Machine } from '../grammar/machine.ts';
import { heldFor, wordToMatch } from './take-arc.ts';
import type { Checkpoint, Choice } from './walk.ts';

/** One arc of a parse. A push comes before the arcs of its lower level. */
export interface PathLink {
  /** The arc's id, which one that `(conjunctions …)` implies shares with the push that it doubles. */
  readonly arc: string;
  readonly taken: Arc;
  /** Which of the word's senses, or of the held items, it took, from 0. */
  readonly choice: number;
  /** Words consumed before the arc, and after it. */
  readonly from: number;
  readonly to: number;
  readonly depth: number;
  readonly before: Configuration;
  /** Null for the last pop. */
  readonly after: Configuration | null;
}

export const linkOf = (
  before: Configuration,
  taken: Arc,
  choice: number,
  after: Configuration | null,
): PathLink => ({
  arc: taken.id,
  taken,
  choice,
  from: before.position,
  to: after?.position ?? before.position,
  depth: before.level.depth,
  before,
  after,
});

/** The path that ends in `pop` from `last`. It is read from what the search keeps anyway. */
export function pathTo(machine: Machine, last: Configuration, pop: Arc, choices: Choice | null): PathLink[] {
  const waiting = new Map<Configuration, Choice>();
  for (let choice = choices; choice; choice = choice.below) waiting.set(choice.configuration, choice);

  const link = (before: Configuration, arc: Arc, after: Configuration | null): PathLink => {
    // A choice that waits on the same arc holds the next sense. Without one, the arc took its last.
    const next = waiting.get(before)?.senseIndex || waysToTake(machine, before, arc);
    return linkOf(before, arc, next - 1, after);
  };
  const links = [link(last, pop, null)];
  for (let at = last; at.previous; at = at.previous) links.push(link(at.previous, at.arc!, at));
  return links.toReversed();
}

/** The part of a parse that a later stage of a cascade took. Its positions count the values of its `input`. */
export interface StagePath {
  readonly input: Transmitted | null;
  /** They do not say which sense an arc took. */
  readonly links: readonly PathLink[];
}

export function pathsOfStages(finished: Checkpoint['finished']): StagePath[] {
  if (finished === null) return [];
  const { input, checkpoint, pop } = finished;
  const links = [linkOf(checkpoint.configuration, pop, 0, null)];
  for (let at = checkpoint.configuration; at.previous; at = at.previous)
    links.push(linkOf(at.previous, at.arc!, 0, at));
  return [{ input, links: links.toReversed() }, ...pathsOfStages(checkpoint.finished)];
}

/** The ids of the arcs of a search's latest parse, those of later stages too. */
export const arcsOfParse = (path: readonly PathLink[], later: readonly StagePath[] = []): Set<string> =>
  new Set([...path, ...later.flatMap(({ links }) => links)].map(({ arc }) => arc));

/** How many senses or held items an arc has to choose from. */
function waysToTake(machine: Machine, at: Configuration, arc: Arc): number {
  switch (arc.type) {
    case 'cat':
      return wordToMatch(machine, at)?.byCategory[arc.category!.index]?.length ?? 1;
    case 'virtual':
      return heldFor(at, arc).length;
    case 'word':
    case 'test':
    case 'jump':
    case 'push':
    case 'pop':
    case 'unsupported':
      return 1;
  }
}

/** What a search can say of its latest parse. `wordsTaken` is for one that takes words off its path too. */
interface Found {
  path(): PathLink[];
  wordsTaken?(): number[];
}

/** The positions of the words of a search's latest parse. With alternatives, the search must keep its paths. */
export function wordsTaken({ words, lattice }: Sentence, search: Found): number[] {
  if (!lattice) return [...words.keys()];
  return search.wordsTaken?.() ?? search.path().flatMap(({ from, to }) => (to > from ? [from] : []));
}

export const readingOf = (sentence: Sentence, search: Found): string[] =>
  wordsTaken(sentence, search).map((position) => sentence.words[position]!.text);
