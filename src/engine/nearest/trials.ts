import { Fault } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Word } from '../grammar/lexicon.ts';
import { sentenceOf, type Sentence } from '../grammar/sentence.ts';
import type { Value } from '../lisp/values.ts';
import type { PathLink } from '../search/path.ts';
import type { Failure, SearchOptions } from '../search/search.ts';
import { startWalk } from '../search/start-search.ts';

export interface Parsed {
  readonly value: Value;
  /** Its `from` and `to` count the words that were given, whatever the dictionary read them as. */
  readonly path: readonly PathLink[];
  /** As it was searched, which the path's configurations refer to. */
  readonly sentence: Sentence;
}

export interface Trial {
  readonly parses: readonly Parsed[];
  /** Only if the search ran to its end and found none. */
  readonly failure: Failure | null;
}

/** The work between two yields, in the steps of a search. A short sentence takes one slice. */
const SLICE = 2_000;

/** Parses changed sentences, within a budget of slices. */
export class Trials {
  /** Whether a trial was cut short or left out, so that a change may have been missed. */
  wasCut = false;
  /** The furthest word that the sentence itself reaches. A change beyond it cannot help. */
  furthest: number;
  slicesUsed = 0;
  private stopAt = 0;
  private readonly options: SearchOptions;

  constructor(
    readonly grammar: Grammar,
    readonly words: readonly Word[],
    { start, strategy, maxSteps }: SearchOptions,
  ) {
    this.furthest = words.length;
    // The other strategies give the parses of the guided one.
    this.options = {
      start,
      maxSteps,
      strategy: strategy === 'no-backup' ? strategy : 'guided',
      keepPaths: true,
    };
  }

  allow(slices: number): void {
    this.stopAt = this.slicesUsed + slices;
  }

  /** Ask only when there is more to try. */
  isSpent(): boolean {
    const isSpent = this.slicesUsed >= this.stopAt;
    this.wasCut ||= isSpent;
    return isSpent;
  }

  /** The places up to `last`, nearest first to where the sentence fails, since that is seldom far from its cause. */
  *places(last: number): Generator<number> {
    for (let at = Math.min(last, this.furthest + 1); at >= 0 && !this.isSpent(); at--) {
      yield at;
      this.slicesUsed++;
    }
  }

  /** Less than 0.5, and least at the word where the sentence fails. */
  remoteness(position: number): number {
    const distance = position > this.furthest ? 2 : this.furthest - position;
    return (0.5 * distance) / (distance + 4);
  }

  *run(given: Sentence, mostParses = 1): Generator<void, Trial> {
    const parses: Parsed[] = [];
    try {
      const sentence = { ...given, ...sentenceOf(this.grammar.lexicon, given.words) };
      const own = sentence.written?.positions;
      const walk = startWalk(this.grammar, sentence, this.options);
      while (parses.length < mostParses && !this.isSpent()) {
        this.slicesUsed++;
        yield;
        const outcome = walk.next(SLICE);
        if (outcome === 'parse') {
          const links = walk.path();
          const path = own
            ? links.map((link) => ({ ...link, from: own[link.from]!, to: own[link.to]! }))
            : links;
          parses.push({ value: walk.value, path, sentence });
        }
        if (outcome !== 'done') continue;
        const failure = parses.length > 0 ? null : walk.failure();
        return { parses, failure: failure && { ...failure, position: failure.written ?? failure.position } };
      }
    } catch (error) {
      // A change that makes an action fail is no cure.
      if (!(error instanceof Fault)) throw error;
      this.wasCut ||= error.kind === 'limit';
    }
    return { parses, failure: null };
  }

  /** The sentence with `words` in the place of those from `from` up to `to`. */
  withWords(from: number, to: number, ...words: Word[]): Generator<void, Trial> {
    return this.run({ words: this.words.toSpliced(from, to - from, ...words) });
  }
}

/** Whether no arc was looking for a word like the one at `position`, so that others of its category need no trial. */
export const isUnwanted = ({ failure }: Trial, position: number): boolean =>
  failure !== null && (failure.position < position || (failure.position === position && !failure.fits));
