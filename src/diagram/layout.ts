import type { Viz } from '@viz-js/viz';
import { trimmed } from './bounds.ts';
import { cutAfter, pointsAlong } from './curves.ts';
import {
  shift,
  type NetworkShape,
  type NetworkSketch,
  type Point,
  type RouteShape,
  type Size,
  type Spline,
  type StateShape,
} from './geometry.ts';
import { backRoutes, layoutDot } from './layout-dot.ts';
import { layOutInRows } from './layout-rows.ts';
import { stackSize } from './lettering.ts';

interface GraphvizOutput {
  readonly objects?: readonly { name: string; pos?: string }[];
  readonly edges?: readonly { id: string; pos?: string; lp?: string }[];
}

/** Graphviz's time grows much faster than the routes, so it is given no more than this. */
const MOST_ROUTES = 150;
/** How far an exit runs on past its label. */
const EXIT_OVERRUN = 10;
const FURTHEST_DROP = 12;
const LABEL_GAP = 4;

function readPoint(text: string | undefined): Point {
  if (text === undefined) throw new Error('Graphviz left a part of the network without a place');
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y: -y };
}

/** Lowers a label on to its line, since Graphviz can leave it floating between two. */
function settle(at: Point, { width, height }: Size, spline: Spline): Point {
  const beneath = pointsAlong(spline).filter(({ x }) => Math.abs(x - at.x) <= width / 2);
  const drop = Math.min(...beneath.map(({ y }) => y)) - (at.y + height / 2) - 1;
  return drop > 0 && beneath.length > 0 ? { x: at.x, y: at.y + Math.min(drop, FURTHEST_DROP) } : at;
}

/** Graphviz keeps no room for a loop's label beyond its state's width, so it is moved aside from one that it meets. */
function moveAside(route: RouteShape, all: readonly RouteShape[]): RouteShape {
  if (route.to !== route.from) return route;
  const { labelAt } = route;
  const own = stackSize(route.labels);
  const shoves = all.flatMap((other) => {
    const { width, height } = stackSize(other.labels);
    const apart = labelAt.x - other.labelAt.x;
    const overlap = (own.width + width) / 2 + LABEL_GAP - Math.abs(apart);
    const level = Math.abs(labelAt.y - other.labelAt.y) < (own.height + height) / 2;
    return other !== route && level && overlap > LABEL_GAP ? [Math.sign(apart) * overlap] : [];
  });
  const x = Math.max(0, ...shoves) + Math.min(0, ...shoves);
  return x === 0 ? route : { ...route, labelAt: shift(labelAt, { x, y: 0 }) };
}

/** Lays out one sub-network, with the top left of its ink at the origin. */
export function layOutNetwork(viz: Viz, sketch: NetworkSketch): NetworkShape {
  const back = backRoutes(sketch);
  if (sketch.routes.length > MOST_ROUTES) return layOutInRows(sketch, back);
  // `json0` has the places alone. `json` would draw everything as well, which takes as long as the layout.
  const output = JSON.parse(viz.renderString(layoutDot(sketch, back), { format: 'json0' })) as GraphvizOutput;
  const nodes = new Map(output.objects?.map((node) => [node.name, node.pos]));
  const edges = new Map(output.edges?.map((edge) => [Number(edge.id), edge]));

  const states = sketch.states.map((state, index): StateShape => ({
    ...state,
    ...readPoint(nodes.get(`s${index}`)),
  }));
  const asPlaced = sketch.routes.map((route, index): RouteShape => {
    const edge = edges.get(index);
    const spline = (edge?.pos ?? '').split(' ').map(readPoint);
    if (back.has(route)) spline.reverse();
    const stack = stackSize(route.labels);
    const labelAt = settle(readPoint(edge?.lp), stack, spline);
    const end = labelAt.x + stack.width / 2 + EXIT_OVERRUN;
    return { ...route, labelAt, spline: route.to === null ? cutAfter(spline, end) : spline };
  });
  const routes = asPlaced.map((route) => moveAside(route, asPlaced));

  return trimmed({ ...sketch, width: 0, height: 0, states, routes });
}
