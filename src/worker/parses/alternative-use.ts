import type { Lattice } from '../../engine/grammar/lattice.ts';
import type { OnLink } from '../../engine/search/guided/used-words.ts';

/** Which alternatives of a sentence some readings take. An empty one is taken by passing over its slot. */
export class AlternativeUse {
  /** By slot: those that no reading has taken yet. */
  private readonly left: Set<number>[];

  constructor(private readonly lattice: Lattice) {
    this.left = lattice.slots.map((slot) => new Set(slot.length > 1 ? slot.keys() : []));
  }

  get unused(): number[][] {
    return this.left.map((alternatives) => [...alternatives]);
  }

  get isComplete(): boolean {
    return this.left.every(({ size }) => size === 0);
  }

  readonly noteLink: OnLink = (from, to) => {
    const { places, slots } = this.lattice;
    const place = places[to];
    if (place) this.left[place.slot]!.delete(place.alternative);
    for (let slot = from === null ? 0 : places[from]!.slot + 1; slot < (place?.slot ?? slots.length); slot++)
      for (const alternative of this.left[slot]!)
        if (slots[slot]![alternative]!.length === 0) this.left[slot]!.delete(alternative);
  };

  noteReading(positions: readonly number[]): void {
    for (const [i, to] of [...positions, Infinity].entries()) this.noteLink(positions[i - 1] ?? null, to);
  }
}
