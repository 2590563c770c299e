import type { Checkpoint } from '../search/walk.ts';

/** A checkpoint holds on to its whole path, some kilobytes, so only one in this many is kept for good. */
export const KEPT_EVERY = 16;
const MOST_RECENT = 512;

/** The walk as it stood at the start of each block of steps: of some blocks always, and of the latest used. */
export class Checkpoints {
  private readonly kept: Checkpoint[] = [];
  private readonly recent = new Map<number, Checkpoint>();

  add(block: number, checkpoint: Checkpoint): void {
    if (block % KEPT_EVERY === 0) this.kept[block / KEPT_EVERY] = checkpoint;
    else this.recent.set(block, checkpoint);
    if (this.recent.size > MOST_RECENT) this.recent.delete(this.recent.keys().next().value!);
  }

  /** The last one at or before a block that the search has reached. */
  nearest(block: number): { block: number; checkpoint: Checkpoint } {
    for (let at = block; ; at--) {
      const checkpoint = at % KEPT_EVERY === 0 ? this.kept[at / KEPT_EVERY]! : this.recent.get(at);
      if (checkpoint) return { block: at, checkpoint };
    }
  }
}
