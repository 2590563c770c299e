import type { Grammar } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { withLaterStages } from './cascade.ts';
import { wordsTaken, type PathLink } from './path.ts';
import type { SearchOptions, StepKind } from './search.ts';
import { Walk, type Checkpoint } from './walk.ts';

/** What an arc met beside its configuration. Dead ends may have changed the globals on the way to it. */
type Surroundings = Pick<Checkpoint, 'senseIndex' | 'globals' | 'captured' | 'finished'>;

/** The arcs of one parse, as a search found them. */
export interface FoundPath {
  /** Its place among the sentence's parses, from 1. */
  readonly number: bigint;
  readonly grammar: Grammar;
  readonly backsUp: boolean;
  readonly links: readonly (PathLink & Partial<Surroundings>)[];
  /** The positions of its words. */
  readonly reading: readonly number[];
}

const BUDGET = 2_000;

/** Runs a new walk to a parse. `numbered` says that the parses have been counted, so that it can skip to it. */
export function* findPath(
  walk: Walk & { skip?(parses: bigint): Generator<void, void> },
  number: bigint,
  numbered: boolean,
): Generator<number | void, FoundPath | null> {
  const { machine, grammar, backsUp } = walk;
  let toFind = number;
  if (numbered && walk.skip) {
    yield* walk.skip(number - 1n);
    toFind = 1n;
  }
  // The last arc that was tried from a configuration is the one on the path.
  const met = new WeakMap<object, Surroundings>();
  const deadEndsMatter = grammar.effects.keepsState || !backsUp || walk.later !== null;
  try {
    for (let pauseAt = BUDGET; toFind > 0n;) {
      if (deadEndsMatter) {
        const { globals, captured } = machine;
        met.set(walk.configuration, {
          senseIndex: walk.senseIndex,
          globals,
          captured,
          finished: walk.finished,
        });
      }
      const kind = walk.step();
      if (kind === 'end') return null;
      if (kind === 'parse') toFind--;
      if (walk.steps < pauseAt) continue;
      pauseAt = walk.steps + BUDGET;
      yield walk.steps;
    }
  } catch (error) {
    throw walk.faultOf(error);
  }
  const links = walk.path().map((link) => Object.assign(link, met.get(link.before)));
  return { number, grammar, backsUp, links, reading: wordsTaken(walk.sentence, walk) };
}

/** Takes the arcs of one parse and no others, through the very configurations that the search made. */
export class OnePath extends Walk {
  override readonly backsUp: boolean;
  private taken = 0;

  constructor(
    readonly found: FoundPath,
    sentence: Sentence,
    options: SearchOptions,
  ) {
    super(found.grammar, sentence, found.links[0]!.before.state, options);
    this.backsUp = found.backsUp;
    withLaterStages(this, this.configuration.state);
    this.faceNextArc();
  }

  step(): StepKind {
    const link = this.found.links[this.taken];
    if (!link) return 'end';
    const { taken: arc, after } = link;
    // The outcome is known. This leaves the sense, the value and the output in the machine.
    this.tryArc(arc);
    this.taken++;
    if (!after) return this.accept();
    this.faceNextArc();
    return arc.type === 'push' || arc.type === 'pop' ? arc.type : 'take';
  }

  override save(): Checkpoint & { taken: number; reading: readonly number[] } {
    return { ...super.save(), taken: this.taken, reading: this.found.reading };
  }

  override restore(checkpoint: Checkpoint & { taken: number }): void {
    super.restore(checkpoint);
    this.taken = checkpoint.taken;
  }

  private faceNextArc(): void {
    const {
      before,
      taken,
      choice,
      senseIndex = choice,
      globals,
      captured,
      finished,
    } = this.found.links[this.taken]!;
    this.configuration = before;
    this.arcIndex = before.state.arcs.findIndex(({ index }) => index === taken.index);
    this.senseIndex = senseIndex;
    this.finished = finished ?? null;
    if (globals !== undefined) Object.assign(this.machine, { globals, captured });
  }
}
