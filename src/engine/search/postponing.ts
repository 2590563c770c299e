// The order of Woods's own parser. It is depth first, but for three things. A word's later senses come after the
// other arcs of the state. A virtual arc takes only the newest item that passes its test. And the rest of an arc may
// be suspended until all else has failed, the oldest first.
import { restOf } from '../grammar/arc.ts';
import type { Configuration } from '../grammar/configuration.ts';
import type { Expression } from '../grammar/grammar.ts';
import { Backtrack } from './backtrack.ts';
import type { PathLink } from './path.ts';
import type { StepKind } from './search.ts';
import { ACCEPTED } from './take-arc.ts';
import type { Checkpoint, Choice } from './walk.ts';

/** An arc to be taken up again after one of its actions. */
interface Suspended {
  readonly choice: Choice;
  readonly after: Expression;
  readonly next: Suspended | null;
}

/** A queue that a checkpoint can share: the oldest first, and those added since, the newest first. */
interface Queue {
  readonly oldest: Suspended | null;
  readonly newest: Suspended | null;
}

export class Postponing extends Backtrack {
  private queue: Queue = { oldest: null, newest: null };
  private takesUpAfter: Expression | null = null;
  /** The sense or held item that was last taken from a configuration, which is the one on the path. */
  private readonly chosen = new WeakMap<Configuration, number>();

  override step(): StepKind {
    const { configuration, arcIndex, senseIndex, takesUpAfter, machine } = this;
    const { arcs } = configuration.state;
    const arc = arcs[arcIndex];
    if (!arc) return this.choices === null ? this.takeUpSuspended() : super.step();

    this.takesUpAfter = null;
    const next = this.tryArc(takesUpAfter ? restOf(arc, takesUpAfter) : arc);
    this.arc = arc;
    if (takesUpAfter || (arc.type === 'cat' && senseIndex > 0 && !machine.hasAnother))
      this.goOnAt(arcs.length);
    else if (arc.type === 'cat' && senseIndex === 0 && machine.hasAnother) {
      this.keepChoice();
      this.goOnAt(arcIndex + 1);
    } else if (arc.type === 'virtual' && (next !== null || machine.refusal !== 'test'))
      this.goOnAt(arcIndex + 1);

    if (next === ACCEPTED) return this.accept();
    if (next === null) {
      if (machine.refusal === 'suspended') this.suspend({ configuration, arcIndex, senseIndex, below: null });
      return 'fail';
    }
    if (machine.keepPaths) this.chosen.set(configuration, senseIndex);
    if (this.arcIndex < arcs.length) this.keepChoice();
    return this.moveTo(next, next.arc!);
  }

  override path(): PathLink[] {
    return super
      .path()
      .map((link) => ({ ...link, choice: link.after ? (this.chosen.get(link.before) ?? 0) : 0 }));
  }

  override save(): Checkpoint & { queue: Queue } {
    return { ...super.save(), queue: this.queue, takesUpAfter: this.takesUpAfter };
  }

  override restore(checkpoint: Checkpoint & { queue: Queue }): void {
    super.restore(checkpoint);
    this.queue = checkpoint.queue;
    this.takesUpAfter = checkpoint.takesUpAfter ?? null;
  }

  protected override lookAhead(): null {
    return null;
  }

  private goOnAt(arcIndex: number): void {
    this.arcIndex = arcIndex;
    this.senseIndex = 0;
  }

  private suspend(choice: Choice): void {
    const { oldest, newest } = this.queue;
    this.queue = { oldest, newest: { choice, after: this.machine.interruption!.after!, next: newest } };
  }

  private takeUpSuspended(): StepKind {
    let { oldest, newest } = this.queue;
    if (oldest === null) for (; newest; newest = newest.next) oldest = { ...newest, next: oldest };
    if (oldest === null) return 'end';
    this.queue = { oldest: oldest.next, newest };
    this.resume(oldest.choice);
    this.takesUpAfter = oldest.after;
    return 'backtrack';
  }
}
