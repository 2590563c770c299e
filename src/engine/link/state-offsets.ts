/** How far each dragged state lies from the place that the layout gives it, as `[x, y]` by state id. */
export type StateOffsets = Readonly<Record<string, readonly [x: number, y: number]>>;

/** Further than anyone drags. A state beyond it would shrink the rest of the picture to nothing. */
const MOST_PIXELS = 100_000;

const isDistance = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= MOST_PIXELS;

const isOffset = (entry: [string, unknown]): entry is [string, [number, number]] =>
  Array.isArray(entry[1]) && entry[1].length === 2 && entry[1].every(isDistance);

/** Leaves out each entry that is not an offset. Undefined if none is left. */
export function readStateOffsets(value: unknown): StateOffsets | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const entries = Object.entries(value).filter(isOffset);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
