import { bind, currentBindings, type Binding, type Configuration } from '../grammar/configuration.ts';
import type { Grammar, State } from '../grammar/grammar.ts';
import { wordsTakenSince, type Lattice } from '../grammar/lattice.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { SearchOptions, StepKind } from './search.ts';
import { ACCEPTED } from './take-arc.ts';
import { Walk, type Checkpoint, type Choice } from './walk.ts';

/** The registers that the levels below the current one were left with, nearest first. */
interface LeftBehind {
  readonly registers: Binding | null;
  readonly below: LeftBehind | null;
}

interface Memory {
  readonly leftBehind: LeftBehind | null;
  /** Each reading of a sentence with alternatives has a run of its own, from where it parts from the others. */
  readonly readings: Reading | null;
  readonly taken: Taken | null;
}

/** In such a sentence, the words taken so far, by failed pushes too. */
interface Taken {
  readonly position: number;
  readonly before: Taken | null;
}

interface Reading {
  readonly from: Choice;
  readonly memory: Memory;
}

function positionsOf(last: Taken | null): number[] {
  const positions: number[] = [];
  for (let taken = last; taken; taken = taken.before) positions.push(taken.position);
  return positions.toReversed();
}

/** The positions of the words that any walk has taken. Some may be off its path, so a replay brings its `reading`. */
export function wordsTakenAt(
  lattice: Lattice,
  at: Checkpoint & Partial<Memory> & { readonly reading?: readonly number[] },
): number[] {
  const { reading, taken, configuration } = at;
  if (reading) return reading.filter((position) => position < configuration.position);
  return taken === undefined ? wordsTakenSince(lattice, 0, configuration) : positionsOf(taken);
}

/**
 * The machine of Matuszek and Slocum. The first arc that applies is final, and the scanner never moves
 * back. The only choices kept are the pushes under way, whose states go on to their next arc if they fail.
 */
export class NoBackup extends Walk {
  override readonly backsUp = false;
  private memory: Memory = { leftBehind: null, readings: null, taken: null };

  constructor(grammar: Grammar, sentence: Sentence, start: State, options: SearchOptions) {
    super(grammar, sentence, start, options);
    if (sentence.lattice) this.keepReadings(sentence.lattice.first);
  }

  step(): StepKind {
    const from = this.configuration;
    if (this.parsedAt) return this.nextReading();
    const arc = from.state.arcs[this.arcIndex];
    if (!arc) return this.failLevel();

    const next = this.tryArc(arc);
    if (next === null) return 'fail';
    if (next === ACCEPTED) return this.accept();
    if (arc.type === 'pop') {
      this.leaveLevel();
      this.choices = this.choices!.below;
    }
    if (this.sentence.lattice && next.position > from.position)
      this.memory = { ...this.memory, taken: { position: from.position, before: this.memory.taken } };
    const descends = next.arc!.type === 'push';
    if (descends) this.keepChoice();
    return this.moveTo(descends ? this.enterLevel(next) : next, next.arc!);
  }

  override save(): Checkpoint & Memory {
    return { ...super.save(), ...this.memory };
  }

  override restore(checkpoint: Checkpoint & Memory): void {
    super.restore(checkpoint);
    const { leftBehind, readings, taken } = checkpoint;
    this.memory = { leftBehind, readings, taken };
  }

  wordsTaken(): number[] {
    return positionsOf(this.memory.taken);
  }

  protected override keepReading(configuration: Configuration): void {
    const { memory, choices: below } = this;
    this.memory = {
      ...memory,
      readings: { from: { configuration, arcIndex: 0, senseIndex: 0, below }, memory },
    };
  }

  private nextReading(): StepKind {
    const { readings } = this.memory;
    if (readings === null) return 'end';
    this.resume(readings.from);
    this.memory = readings.memory;
    this.parsedAt = null;
    return 'backtrack';
  }

  private enterLevel(entered: Configuration): Configuration {
    const { leftBehind } = this.memory;
    this.memory = { ...this.memory, leftBehind: leftBehind?.below ?? null };
    const kept = [...currentBindings(leftBehind?.registers ?? null), ...currentBindings(entered.registers)];
    return {
      ...entered,
      registers: kept.reduce<Binding | null>(
        (next, { register, value }) => bind(register, value, next),
        null,
      ),
    };
  }

  private leaveLevel(): void {
    this.memory = {
      ...this.memory,
      leftBehind: { registers: this.configuration.registers, below: this.memory.leftBehind },
    };
  }

  private failLevel(): StepKind {
    if (this.choices === null) return this.nextReading();
    const { position, carry } = this.configuration;
    this.leaveLevel();
    this.resume(this.choices);
    const waiting = this.configuration;
    const idle = position === waiting.position ? waiting.idle : 0;
    this.configuration = {
      ...waiting,
      position,
      idle,
      carry: { ...waiting.carry, star: carry.star, sense: carry.sense },
    };
    return 'backtrack';
  }
}
