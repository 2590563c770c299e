import { pointsAlong } from './curves.ts';
import { boxAround, shift, union, type NetworkShape, type Point } from './geometry.ts';
import { stackSize } from './lettering.ts';

export function translated(network: NetworkShape, by: Point): NetworkShape {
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

/** Moves the top left of the ink to the origin, and gives the network its size. */
export function trimmed(network: NetworkShape, aroundState = 0): NetworkShape {
  const { x, y, width, height } = union([
    ...network.states.map((state) => boxAround(state, 2 * (state.radius + aroundState))),
    ...network.routes.flatMap(({ labels, labelAt, spline }) => {
      const stack = stackSize(labels);
      const ink = union(pointsAlong(spline).map((at) => boxAround(at, 4)));
      return [boxAround(labelAt, stack.width, stack.height), ink];
    }),
  ]);
  return { ...translated(network, { x: -x, y: -y }), width, height };
}
