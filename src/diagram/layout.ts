import type { Viz } from '@viz-js/viz';
import { cutAfter, pointsAlong } from './curves.ts';
import { boxAround, shift, union } from './geometry.ts';
import type { NetworkShape, NetworkSketch, Point, RouteShape, StateShape } from './geometry.ts';
import { backRoutes, layoutDot } from './layout-dot.ts';
import { stackSize } from './lettering.ts';

interface GraphvizOutput {
  readonly objects?: readonly { name: string; pos?: string }[];
  readonly edges?: readonly { id: string; pos?: string; lp?: string }[];
}

/** How far an exit runs on past its label. */
const EXIT_OVERRUN = 10;

function readPoint(text: string | undefined): Point {
  if (text === undefined) throw new Error('Graphviz left a part of the network without a place');
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y: -y };
}

/** Lays out one sub-network, with the top left of its ink at the origin. */
export function layOutNetwork(viz: Viz, sketch: NetworkSketch): NetworkShape {
  const back = backRoutes(sketch);
  const output = viz.renderJSON(layoutDot(sketch, back)) as GraphvizOutput;
  const nodes = new Map(output.objects?.map((node) => [node.name, node.pos]));
  const edges = new Map(output.edges?.map((edge) => [Number(edge.id), edge]));

  const states = sketch.states.map((state, index): StateShape => ({
    ...state,
    ...readPoint(nodes.get(`s${index}`)),
  }));
  const routes = sketch.routes.map((route, index): RouteShape => {
    const edge = edges.get(index);
    const labelAt = readPoint(edge?.lp);
    const spline = (edge?.pos ?? '').split(' ').map(readPoint);
    if (back.has(route)) spline.reverse();
    if (route.to !== null) return { ...route, labelAt, spline };
    return {
      ...route,
      labelAt,
      spline: cutAfter(spline, labelAt.x + stackSize(route.labels).width / 2 + EXIT_OVERRUN),
    };
  });

  const { x, y, width, height } = union([
    ...states.map((state) => boxAround(state, 2 * state.radius)),
    ...routes.flatMap(({ labels, labelAt, spline }) => {
      const stack = stackSize(labels);
      return [
        boxAround(labelAt, stack.width, stack.height),
        ...pointsAlong(spline).map((at) => boxAround(at, 4)),
      ];
    }),
  ]);
  const place = (point: Point) => shift(point, { x: -x, y: -y });
  return {
    id: sketch.id,
    name: sketch.name,
    width,
    height,
    states: states.map((state) => ({ ...state, ...place(state) })),
    routes: routes.map((route) => ({
      ...route,
      labelAt: place(route.labelAt),
      spline: route.spline.map(place),
    })),
  };
}
