import type { StateOutline } from '../engine/grammar/outline-types.ts';
import type { Box, Size, Spline } from './geometry.ts';
import { shorten, textWidth } from './lettering.ts';

const BOX = { fontSize: 11.5, padding: 5, narrowest: 44, widest: 96 };
const GUTTER = 96;
/** Arrows leave a box this far above its middle, and arrive as far below. */
const PORT = 3;

interface Named {
  readonly id: string;
  readonly name: string;
}

export interface Push {
  readonly from: string;
  readonly to: string;
  readonly spline: Spline;
}

/** Which sub-network pushes to which. */
export interface OverviewShape extends Size {
  readonly networks: readonly (Named & { readonly text: string; readonly box: Box })[];
  readonly pushes: readonly Push[];
}

/** Across the gutter, or out into it and back: the further the two are apart, the further out. */
function splineBetween(from: Box, to: Box): Spline {
  const port = ({ x, y, width, height }: Box, drop: number) => ({
    x: x === 0 ? width : x,
    y: y + height / 2 + drop,
  });
  const [start, end] = [port(from, -PORT), port(to, PORT)];
  const reach = from.x === to.x ? Math.min(GUTTER * 0.75, 26 + Math.abs(end.y - start.y) / 5) : GUTTER * 0.6;
  const out = ({ x }: Box) => (x === 0 ? reach : -reach);
  return [start, { ...start, x: start.x + out(from) }, { ...end, x: end.x + out(to) }, end];
}

/**
 * Two columns of boxes, with every arrow in the gutter between them. A real grammar's pushes are too many and too
 * circular for a layered drawing to stay small, and here no arrow can cross a name.
 */
export function layOutOverview(
  named: readonly Named[],
  states: ReadonlyMap<string, StateOutline>,
  rowHeight: number,
): OverviewShape {
  const lettered = named.map(({ id, name }) => ({
    id,
    name,
    text: shorten(name.toUpperCase(), BOX.fontSize, BOX.widest),
  }));
  const widest = lettered.reduce((most, { text }) => Math.max(most, textWidth(text, BOX.fontSize)), 0);
  const width = Math.ceil(Math.max(BOX.narrowest, widest)) + 2 * BOX.padding;
  const networks = lettered.map((network, index) => ({
    ...network,
    box: { x: (index % 2) * (width + GUTTER), y: (index >> 1) * rowHeight, width, height: rowHeight - 2 },
  }));

  const boxes = new Map(networks.map(({ id, box }) => [id, box]));
  const pushes = new Map<string, Push>();
  for (const { network: from, arcs } of states.values())
    for (const arc of arcs) {
      const to = arc.pushes === null ? undefined : states.get(arc.pushes)?.network;
      const [start, end] = [boxes.get(from), boxes.get(to ?? '')];
      if (to !== undefined && start && end)
        pushes.set(JSON.stringify([from, to]), { from, to, spline: splineBetween(start, end) });
    }
  const height = Math.ceil(networks.length / 2) * rowHeight;
  return { networks, pushes: [...pushes.values()], width: 2 * width + GUTTER, height };
}
