import { ENTRY_LENGTH } from './curves.ts';
import { union, type Box, type NetworkShape, type Point, type Size } from './geometry.ts';
import { textWidth } from './lettering.ts';

const GAP = 8;
/** Between the stages of a cascade, each of which has rows of its own. */
const STAGE_GAP = 28;
const PADDING = { top: 22, right: 12, bottom: 10, left: 12 + ENTRY_LENGTH };
/** The size allows for bold, spaced capitals. */
export const TITLE = { fontSize: 14, widest: 320 };

export interface Band {
  readonly network: NetworkShape;
  readonly box: Box;
  /** Where the network's own origin lies. */
  readonly origin: Point;
}

export interface Figure extends Size {
  readonly bands: readonly Band[];
  /** The index of the first band of each row. */
  readonly breaks: readonly number[];
}

export const isFolded = ({ states }: NetworkShape): boolean => states.length === 0;

export const bandName = ({ name, stage, partOf }: NetworkShape): string =>
  `${stage ? `Stage ${stage}: ` : ''}${name}${partOf ? ` (part of ${partOf.name})` : ''}`;

type Item = Size & { readonly network: NetworkShape };

function bandSize(network: NetworkShape): Size {
  const { width, height } = network;
  const title = Math.min(TITLE.widest, textWidth(bandName(network).toUpperCase(), TITLE.fontSize));
  return {
    width: Math.max(width, title) + PADDING.left + PADDING.right,
    height: height + PADDING.top + PADDING.bottom,
  };
}

/** The band without the width that it was stretched by. */
export const filledPart = (band: Band): Band => ({
  ...band,
  box: { ...band.box, width: bandSize(band.network).width },
});

function breaksAt(items: readonly Item[], limit: number): number[] {
  let used = Infinity;
  return items.flatMap(({ width, network }, index) => {
    used += GAP + width;
    if (used <= limit && network.stage === items[index - 1]?.network.stage) return [];
    used = width;
    return [index];
  });
}

/** Bands are stretched to fill their rows, so that the figure has straight edges. */
function arrange(items: readonly Item[], breaks: readonly number[]): Figure {
  const rows = breaks
    .map((first, row) => items.slice(first, breaks[row + 1]))
    .filter((row) => row.length > 0);
  const widthOf = (row: readonly Size[]) => row.reduce((sum, { width }) => sum + width + GAP, -GAP);
  const fullWidth = Math.max(0, ...rows.map(widthOf));
  const bands: Band[] = [];
  let y = 0;
  for (const row of rows) {
    if (bands.length > 0 && bands.at(-1)!.network.stage !== row[0]!.network.stage) y += STAGE_GAP - GAP;
    const height = Math.max(...row.map((item) => item.height));
    const spare = (fullWidth - widthOf(row)) / row.length;
    let x = 0;
    for (const item of row) {
      const origin = { x: x + PADDING.left, y: y + PADDING.top + (height - item.height) / 2 };
      const box = { x, y, width: item.width + spare, height: isFolded(item.network) ? item.height : height };
      bands.push({ network: item.network, origin, box });
      x += item.width + spare + GAP;
    }
    y += height + GAP;
  }
  const { width, height } = union(bands.map((band) => band.box));
  return { bands, breaks, width, height };
}

export const scaleToFit = (content: Size, room: Size): number =>
  Math.min(room.width / content.width, room.height / content.height);

/** Sets the bands in rows, in order, so that the figure is as large as it can be in the room. */
export function packBands(networks: readonly NetworkShape[], room: Size): Figure {
  const items = networks.map((network) => ({ network, ...bandSize(network) }));
  const widest = Math.max(0, ...items.map((item) => item.width));
  let best = arrange(items, breaksAt(items, widest));
  for (
    let limit = widest * 1.04;
    best.breaks.length > 1 && limit < widest * (items.length + 1);
    limit *= 1.04
  ) {
    const figure = arrange(items, breaksAt(items, limit));
    if (scaleToFit(figure, room) > scaleToFit(best, room)) best = figure;
  }
  return best;
}

/** Sets the bands in the rows that they have in `shown`. A new one takes the place of one that has gone, or goes last. */
export function keepRows(networks: readonly NetworkShape[], shown: Figure, room: Size): Figure {
  const byId = new Map(networks.map((network) => [network.id, network]));
  const known = new Set(shown.bands.map(({ network }) => network.id));
  const fresh = networks.filter(({ id }) => !known.has(id));
  const changesStage = ({ network }: Band) => byId.get(network.id)?.stage !== network.stage;
  // The stages of a cascade must stay apart, and in order.
  if (networks.some(({ stage }) => stage) && (fresh.length > 0 || shown.bands.some(changesStage)))
    return packBands(networks, room);
  const rows = shown.breaks.map((first, row) =>
    shown.bands
      .slice(first, shown.breaks[row + 1])
      .flatMap(({ network }) => byId.get(network.id) ?? fresh.shift() ?? []),
  );
  const kept: NetworkShape[] = [];
  const breaks: number[] = [];
  for (const row of rows.filter(({ length }) => length > 0)) breaks.push(kept.push(...row) - row.length);

  const items = kept.map((network) => ({ network, ...bandSize(network) }));
  for (const network of fresh) {
    const below = [...breaks, items.length];
    items.push({ network, ...bandSize(network) });
    const scale = (starts: readonly number[]) => scaleToFit(arrange(items, starts), room);
    if (breaks.length === 0 || scale(below) > scale(breaks)) breaks.push(items.length - 1);
  }
  return arrange(items, breaks);
}
