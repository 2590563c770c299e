/** Gives numbers from 0 up to 1. */
export type Random = () => number;

export const LARGEST_SEED = 2 ** 32 - 1;

/** SplitMix32: integer arithmetic alone, so a seed means the same everywhere. */
export function seeded(seed: number): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

export const below = (random: Random, limit: number): number => Math.floor(random() * limit);

/** Lazy, so that the first few of a long list cost little. */
export function* shuffled<Item>(random: Random, items: readonly Item[]): Generator<Item> {
  const moved = new Map<number, number>();
  for (let left = items.length; left > 0; left--) {
    const place = below(random, left);
    yield items[moved.get(place) ?? place]!;
    moved.set(place, moved.get(left - 1) ?? left - 1);
  }
}

/** Takes one out of the list, each as likely as its weight. */
export function drawFrom<Item extends { readonly weight: number }>(random: Random, items: Item[]): Item {
  let left = random() * items.reduce((sum, { weight }) => sum + weight, 0);
  const place = items.findIndex(({ weight }) => (left -= weight) < 0);
  return items.splice(place, 1)[0]!;
}
