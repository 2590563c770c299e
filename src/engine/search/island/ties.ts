// Which parts of the chart still reach back to the left edge of their island. When that edge moves, what the new
// one has joined is kept, and the rest is cut loose.
//
// Invariant: no tie leads to an earlier position, so a cycle lies within one position. The positions can then be
// settled from left to right, and a sweep stops as soon as it finds nothing more to cut.
import { addTo, reachable } from '../../grammar/graph.ts';

/** Stands for a whole level, or for one item of a level that began outside its island. */
export class Tie {
  /** The moment at which it was cut loose. */
  cutAt = Infinity;
  isAnchor = false;
  holders: Tie[] = [];
  readonly held: Tie[] = [];
  /** The place of each of its segments that has stood at a right edge. */
  readonly edges: number[] = [];

  constructor(readonly position: number) {}

  get holds(): boolean {
    return this.cutAt === Infinity;
  }

  hangFrom(holder: Tie): void {
    this.holders.push(holder);
    holder.held.push(this);
  }
}

export class Ties {
  private readonly byPosition = new Map<number, Tie[]>();

  make(position: number): Tie {
    const tie = new Tie(position);
    addTo(this.byPosition, position, tie);
    return tie;
  }

  /** Lets go of some anchors, and returns all that only they held. */
  release(anchors: readonly Tie[], moment: number): Tie[] {
    const cut: Tie[] = [];
    const unsettled: number[] = [];
    const queued = new Set<number>();
    const unsettle = ({ position }: Tie) => {
      if (queued.has(position)) return;
      queued.add(position);
      unsettled.splice(unsettled.findLastIndex((other) => other > position) + 1, 0, position);
    };
    for (const anchor of anchors) {
      anchor.isAnchor = false;
      unsettle(anchor);
    }
    for (let position = unsettled.pop(); position !== undefined; position = unsettled.pop()) {
      const here = this.byPosition.get(position)!;
      const kept = keptAmong(here, position);
      this.byPosition.set(position, [...kept]);
      for (const tie of here) {
        if (kept.has(tie)) continue;
        tie.cutAt = moment;
        tie.held.forEach(unsettle);
        cut.push(tie);
      }
    }
    return cut;
  }
}

/** All earlier positions are settled. */
function keptAmong(ties: readonly Tie[], position: number): Set<Tie> {
  for (const tie of ties) tie.holders = tie.holders.filter(({ holds }) => holds);
  return reachable(
    ties.filter(({ isAnchor, holders }) => isAnchor || holders.some((holder) => holder.position < position)),
    ({ held }) => held.filter((tie) => tie.position === position),
  );
}
