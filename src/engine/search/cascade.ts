// Cascades (Woods 1980). TRANSMIT only adds to a list in the configuration. Once its arc is otherwise sure to be
// followed, the walk of the next stage is resumed from where the earlier values left it, and is paused as soon as it has
// taken them all. Its checkpoint is kept with the last value, so backing up in one stage backs up all the later ones.
//
// A paused walk has tried no arc that could see a word yet to come. So it takes the very steps that it would take on the
// whole of its input, and its parses keep their order. If it runs out, no further word could have helped it.
import { transmitFromLastStage } from '../diagnostics/cascade.ts';
import { Fault } from '../diagnostics/diagnostic.ts';
import type { Arc } from '../grammar/arc.ts';
import type { Transmitted } from '../grammar/configuration.ts';
import type { Stage, State } from '../grammar/grammar.ts';
import type { Word } from '../grammar/lexicon.ts';
import type { Machine } from '../grammar/machine.ts';
import { Backtrack } from './backtrack.ts';
import { NoBackup } from './no-backup.ts';
import { ACCEPTED, takeArc, type Outcome } from './take-arc.ts';
import type { Checkpoint, LaterStages, StageRefusal, Standing, Walk } from './walk.ts';

/** The last value that an arc transmitted has the walk that took it. */
type Taken = Transmitted & { checkpoint?: Checkpoint };

/** Where the next stage paused once it had been given these values. */
export const checkpointAfter = (input: Taken | null): Checkpoint | undefined => input?.checkpoint;

/** Joins the later stages to a walk that starts where a stage does. Any other walk keeps what it transmits. */
export function withLaterStages<W extends Walk>(walk: W, start: State): W {
  const { stages } = walk.grammar;
  const at = stages.findIndex((stage) => stage.start === start);
  if (at >= 0)
    walk.later = stages[at + 1] ? new NextStage(walk, stages.slice(at + 1)) : new NoNextStage(walk, start);
  return walk;
}

class NoNextStage implements LaterStages {
  readonly refusal = null;
  observer = null;

  constructor(
    private readonly sender: Walk,
    private readonly start: State,
  ) {}

  takeArc(arc: Arc): Outcome {
    const { machine, configuration, senseIndex } = this.sender;
    const next = takeArc(machine, configuration, arc, senseIndex);
    if (next === null || machine.carry.transmitted === null) return next;
    throw new Fault('fault', transmitFromLastStage(this.start.name, [arc.form]));
  }
}

export class NextStage implements LaterStages {
  refusal: StageRefusal | null = null;
  observer: LaterStages['observer'] = null;
  private readonly stage: Stage;
  private walk: Walk;
  private readonly first: Checkpoint;
  /** The walk's input, and the transmitted value that each word is. */
  private words: Word[] = [];
  private values: Transmitted[] = [];

  constructor(
    private readonly sender: Walk,
    /** This one, and those after it. */
    readonly stages: readonly Stage[],
  ) {
    this.stage = stages[0]!;
    this.walk = this.newWalk();
    this.first = this.walk.save();
  }

  takeArc(arc: Arc): Outcome {
    const { sender } = this;
    const { machine, configuration: from, senseIndex } = sender;
    // Each further parse of the later stages is one more way to take the last pop.
    if (arc.type === 'pop' && senseIndex > 0) return this.finish(sender.finished!, true);
    const next = takeArc(machine, from, arc, senseIndex);
    if (next === null) return null;
    const [earlier, input] = [from.carry.transmitted, machine.carry.transmitted as Taken | null];
    if (next !== ACCEPTED && input === earlier) return next;
    const standing = { input, checkpoint: checkpointAfter(earlier) ?? this.first };
    if (next === ACCEPTED) return this.finish(standing, false);
    if (!this.run(standing, 'open')) return null;
    input!.checkpoint = this.walk.save();
    return next;
  }

  /** The stage's own walk, put there. It is good until this is next used. */
  walkAt({ input, checkpoint }: Standing): Walk {
    this.read(input);
    this.walk.restore(checkpoint);
    return this.walk;
  }

  private finish(standing: Standing, isAnother: boolean): Outcome {
    const { sender } = this;
    sender.machine.hasAnother = false;
    if (!this.run(standing, isAnother ? 'again' : 'closed')) return null;
    sender.finished = { input: standing.input, checkpoint: this.walk.save(), pop: this.walk.arc! };
    sender.machine.popped = this.walk.value;
    sender.machine.hasAnother = sender.backsUp;
    return ACCEPTED;
  }

  /** Runs until the walk needs a word that it has not been given or, if no more will come, to its next parse. */
  private run(standing: Standing, input: 'open' | 'closed' | 'again'): boolean {
    const { sender, stage, observer } = this;
    const walk = this.walkAt(standing);
    const pausesAt = input === 'open' ? this.words.length - stage.looksAhead : Infinity;
    if (walk.later) walk.later.observer = observer;
    let furthest = walk.configuration.position;
    let deadEnd: Checkpoint | null = null;
    let weight = -1;
    // Steps, output and globals are those of the whole cascade.
    walk.machine.takeOver(sender.machine);
    try {
      while (walk.configuration.position < pausesAt) {
        const { position } = walk.configuration;
        const before = position >= furthest && walk.machine.keepPaths ? walk.save() : null;
        const kind = observer ? observer(walk) : walk.step();
        if (kind === 'parse') return true;
        if (kind === 'end') {
          const word = this.words[furthest] ?? null;
          const at = deadEnd && { input: standing.input, checkpoint: deadEnd };
          this.refusal = {
            stage: stage.start,
            word,
            position: furthest,
            isAnother: input === 'again',
            input: standing.input,
            deadEnd: at,
          };
          sender.machine.refusal = 'stage';
          return false;
        }
        if (walk.configuration.position > furthest)
          [furthest, deadEnd, weight] = [walk.configuration.position, null, -1];
        else if (kind === 'fail' && before && weightOf(walk.machine) > weight)
          [deadEnd, weight] = [before, weightOf(walk.machine)];
      }
      return true;
    } catch (error) {
      throw walk.faultOf(error);
    } finally {
      sender.machine.takeOver(walk.machine);
    }
  }

  /** Makes the walk's words those of `input`. Mostly only the last few differ. */
  private read(input: Transmitted | null): void {
    // The whole sentence, as a list, is remembered for each array of words.
    if (this.stage.looksAhead === Infinity && input !== (this.values.at(-1) ?? null))
      this.words = [...this.words];
    const fresh: Transmitted[] = [];
    let kept = input;
    for (; kept !== null && this.values[kept.count - 1] !== kept; kept = kept.before) fresh.push(kept);
    this.words.length = this.values.length = kept?.count ?? 0;
    for (const item of fresh.toReversed()) {
      this.values.push(item);
      this.words.push(this.sender.grammar.lexicon.wordFor(item.value));
    }
    if (this.walk.sentence.words !== this.words) this.walk = this.newWalk();
  }

  private newWalk(): Walk {
    const { grammar, backsUp, machine } = this.sender;
    const { maxSteps, keepPaths } = machine;
    const { start } = this.stage;
    const walk = new (backsUp ? Backtrack : NoBackup)(grammar, { words: this.words }, start, {
      maxSteps,
      keepPaths,
    });
    return withLaterStages(walk, start);
  }
}

/** An arc that fits the word and fails all the same says more of a refusal than one that wants another word. */
function weightOf({ refusal }: Machine): number {
  if (refusal === 'stage') return 3;
  if (refusal === 'input-left') return 0;
  return refusal === 'category' || refusal === 'word' || refusal === 'no-word' ? 1 : 2;
}
