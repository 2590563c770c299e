import type { NetworkSketch, RouteSketch } from './geometry.ts';
import { stackSize } from './lettering.ts';

const POINTS_PER_INCH = 72;
/** Kept clear above a label, so that it lies nearer its own line than the line above. */
const HEADROOM = 6;
const TALLEST_TABLE = 65_535;

/** The routes that close a cycle, found depth first from the entry, in the order of priority. */
export function backRoutes({ id, states, routes }: NetworkSketch): Set<RouteSketch> {
  const untried = new Map(states.map((state): [string, RouteSketch[]] => [state.id, []]));
  for (const route of routes.toReversed()) untried.get(route.from)?.push(route);
  const back = new Set<RouteSketch>();
  const open = new Map<string, boolean>();
  for (const root of [id, ...untried.keys()]) {
    const stack = open.has(root) ? [] : [root];
    for (let state = stack.at(-1); state !== undefined; state = stack.at(-1)) {
      const route = untried.get(state)?.pop();
      open.set(state, route !== undefined);
      if (!route) stack.pop();
      else if (route.to === null || route.to === state) continue;
      else if (open.get(route.to)) back.add(route);
      else if (!open.has(route.to)) stack.push(route.to);
    }
  }
  return back;
}

/**
 * Graphviz is given numbers and sizes only, never the grammar's text, so no name can break out of the DOT.
 * State N is the node `sN`, and route N the edge with the id `N`. Back routes are written reversed.
 */
export function layoutDot({ states, routes }: NetworkSketch, back: ReadonlySet<RouteSketch>): string {
  const nodes = new Map(states.map(({ id }, index) => [id, `s${index}`]));
  const edge = (route: RouteSketch, index: number) => {
    const { width, height } = stackSize(route.labels);
    const label = `<<table border="0" cellpadding="0" cellspacing="0" fixedsize="true" width="${width}" height="${Math.min(height + HEADROOM, TALLEST_TABLE)}"><tr><td></td></tr></table>>`;
    const ends = [nodes.get(route.from), route.to === null ? `x${index}` : nodes.get(route.to)];
    if (back.has(route)) ends.reverse();
    const exit = route.to === null ? `x${index} [shape=point width=0.01]; ` : '';
    const weight = route.to === null || back.has(route) ? 1 : 4;
    return `${exit}${ends.join(' -> ')} [id=${index} weight=${weight} label=${label}]`;
  };
  return [
    'digraph {',
    'graph [rankdir=LR nodesep=0.2 ranksep=0.2]',
    'node [shape=circle fixedsize=true label=""]',
    'edge [dir=none]',
    ...states.map(({ radius }, index) => `s${index} [width=${((2 * radius) / POINTS_PER_INCH).toFixed(3)}]`),
    ...routes.map(edge),
    '}',
  ].join('\n');
}
