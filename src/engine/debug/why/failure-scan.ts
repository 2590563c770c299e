import type { Arc } from '../../grammar/arc.ts';
import { hasFact } from '../../lisp/facts.ts';
import type { Value } from '../../lisp/values.ts';
import type { Configuration, Level } from '../../grammar/configuration.ts';
import type { Checkpoint, Walk } from '../../search/walk.ts';
import { isCut } from '../../trace/step.ts';
import type { Trace } from '../../trace/trace.ts';
import { FailureTally, isTelling } from './failure-tally.ts';

export interface Piece {
  readonly step: number;
  readonly arc: Arc;
  readonly level: Level;
  readonly to: number;
  readonly value: Value | undefined;
  /** Where the walk stood, which tells the words that it had taken. */
  readonly at: Checkpoint;
}

const WORK_IN_A_TURN = 2_000;

/** Goes through a search once, and keeps what would explain its failure. It can be left and taken up again. */
export class FailureScan {
  steps = 0;
  ending: 'parse' | 'no-parse' | null = null;
  /** Where the search first stood at its furthest word. */
  furthest: { readonly step: number; readonly at: Checkpoint };
  readonly failures: FailureTally;
  /** The longest piece that begins at each word. */
  readonly pieces = new Map<number, Piece>();
  /** The most words that would have been a parse by themselves. */
  wholeStart: Piece | null = null;
  /** By word: the arcs with a test that were followed there. */
  private readonly followed: (Set<Arc> | undefined)[] = [];
  private readonly walk: Walk;

  constructor(readonly trace: Trace) {
    this.walk = trace.newWalk();
    this.furthest = { step: 0, at: this.walk.save() };
    this.failures = new FailureTally(trace.grammar);
  }

  *run(mostSteps = Infinity): Generator<number, void> {
    while (this.ending === null && this.steps < mostSteps) {
      this.takeTurn();
      yield this.steps;
    }
  }

  wasFollowed(arc: Arc, position: number): boolean {
    return this.followed[position]?.has(arc) ?? false;
  }

  private takeTurn(): void {
    const { walk } = this;
    const until = walk.steps + WORK_IN_A_TURN;
    try {
      while (this.ending === null && walk.steps < until) this.step();
    } catch (error) {
      // The results report the fault. Anything else is thrown on.
      walk.faultOf(error);
      this.ending = 'no-parse';
    }
  }

  private step(): void {
    const { walk } = this;
    const { configuration: from, senseIndex } = walk;
    const kind = walk.step();
    this.steps++;
    if (kind === 'fail') return this.noteFailure(from, senseIndex);
    if (kind === 'parse' || kind === 'end') {
      this.ending = kind === 'parse' ? 'parse' : 'no-parse';
      return;
    }
    const arc = walk.arc!;
    if (kind !== 'backtrack' && (arc.test !== null || arc.guard !== null))
      (this.followed[from.position] ??= new Set()).add(arc);
    if (kind === 'pop') this.notePiece(from);
    const reached = this.furthest.at.configuration.position;
    if (walk.configuration.position > reached) {
      this.failures.leave(reached);
      this.furthest = { step: this.steps, at: walk.save() };
    }
  }

  private noteFailure(from: Configuration, choice: number): void {
    const { machine } = this.walk;
    if (isCut(machine.refusal)) return;
    const { level, position } = from;
    const arc = this.walk.arc!;
    const onReturn = arc.type === 'pop' && level.arc !== null && machine.level === level.parent;
    if (onReturn) this.notePiece(from);
    // The later stages of a cascade might not have ended there.
    if (machine.refusal === 'input-left' && !this.walk.later && position > (this.wholeStart?.to ?? 0))
      this.wholeStart = {
        step: this.steps,
        arc,
        level,
        to: position,
        value: undefined,
        at: this.walk.save(),
      };
    const blamesPush =
      onReturn &&
      (machine.refusal !== 'stage' || level.arc.actions.some((action) => hasFact(action, 'transmits')));
    if (position === this.furthest.at.configuration.position || isTelling(machine.refusal))
      this.failures.add(this.steps, blamesPush ? level.arc! : arc, from, choice, machine);
  }

  /** Of two pieces with the same words, the one that contains the other is kept. */
  private notePiece({ level, position: to }: Configuration): void {
    const best = this.pieces.get(level.from);
    const isBetter = best
      ? to > best.to || (to === best.to && level.depth < best.level.depth)
      : to > level.from;
    if (!isBetter) return;
    const { arc, machine } = this.walk;
    this.pieces.set(level.from, {
      step: this.steps,
      arc: arc!,
      level,
      to,
      value: machine.popped,
      at: this.walk.save(),
    });
  }
}
