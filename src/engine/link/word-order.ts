/** How the island parser's order was chosen. Each kind applies to any sentence. None is left to right. */
export type WordOrder =
  | { readonly kind: 'right-to-left' | 'least-ambiguous' }
  | { readonly kind: 'shuffled'; readonly seed: number }
  /** The words to take first, from 0. */
  | { readonly kind: 'clicked'; readonly positions: readonly number[] }
  /** An example's `:order`. */
  | { readonly kind: 'ranked'; readonly ranks: readonly number[] };

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
const areCounts = (value: unknown): value is number[] => Array.isArray(value) && value.every(isCount);

/** Undefined for anything that is not an order. */
export function readWordOrder(value: unknown): WordOrder | undefined {
  const fields: Record<string, unknown> = typeof value === 'object' ? { ...value } : {};
  const { kind, seed, positions, ranks } = fields;
  if (kind === 'right-to-left' || kind === 'least-ambiguous') return { kind };
  if (kind === 'shuffled' && isCount(seed)) return { kind, seed };
  if (kind === 'clicked' && areCounts(positions)) return { kind, positions };
  return kind === 'ranked' && areCounts(ranks) ? { kind, ranks } : undefined;
}
