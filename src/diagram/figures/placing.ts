import { packBands, type Figure } from '../bands.ts';
import { bendRoute } from '../bend.ts';
import { pointsAlong } from '../curves.ts';
import { boxAround, ORIGIN, shift, union, type NetworkShape, type Point } from '../geometry.ts';
import { stackSize } from '../lettering.ts';
import type { FigureSource } from './figure-source.ts';

/** Only its proportions count. They suit a slide, or half a page. */
const PAPER = { width: 4, height: 3 };
/** Room around a state for its halo, or for the word "missing". */
const AROUND_STATE = 6;

function dragged(network: NetworkShape, offsets: FigureSource['offsets']): NetworkShape {
  const moved = new Map(
    network.states.map((circle) => [circle.id, { circle, offset: offsets?.get(circle.id) ?? ORIGIN }]),
  );
  return {
    ...network,
    states: [...moved.values()].map(({ circle, offset }) => ({ ...circle, ...shift(circle, offset) })),
    routes: network.routes.map((route) => ({
      ...route,
      ...bendRoute(route, moved.get(route.from)!, moved.get(route.to ?? route.from)!),
    })),
  };
}

function translated(network: NetworkShape, by: Point): NetworkShape {
  return {
    ...network,
    states: network.states.map((state) => ({ ...state, ...shift(state, by) })),
    routes: network.routes.map((route) => ({
      ...route,
      labelAt: shift(route.labelAt, by),
      spline: route.spline.map((point) => shift(point, by)),
    })),
  };
}

function trimmed(network: NetworkShape): NetworkShape {
  const { x, y, width, height } = union([
    ...network.states.map((state) => boxAround(state, 2 * (state.radius + AROUND_STATE))),
    ...network.routes.flatMap(({ labels, labelAt, spline }) => {
      const stack = stackSize(labels);
      const ink = pointsAlong(spline).map((at) => boxAround(at, 4));
      return [boxAround(labelAt, stack.width, stack.height), ...ink];
    }),
  ]);
  return { ...translated(network, { x: -x, y: -y }), width, height };
}

/**
 * Sets out the bands, with every point measured from the top left of the whole.
 * States are dragged before the bands are packed, so that no band lies over another.
 */
export function placeNetworks({ networks, offsets }: FigureSource): Figure {
  const figure = packBands(
    networks.map((network) => trimmed(dragged(network, offsets))),
    PAPER,
  );
  const bands = figure.bands.map(({ network, origin, box }) => ({
    network: translated(network, origin),
    origin: ORIGIN,
    box,
  }));
  return { ...figure, bands };
}
