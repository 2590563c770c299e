// Lays out a sub-network that is too large for Graphviz, in time that is linear in its routes.
//
// Each state stands one column to the right of all that lead to it, but for routes that close a cycle, which count as
// reversed. One route from the column before it is its stem, so the stems make a tree. Every other route is a leaf of
// that tree and has a row of its own, along which it runs to its end. Lines change rows only in the gutters, where there
// is no state or label, so they cross nothing but each other.
import { trimmed } from './bounds.ts';
import type {
  NetworkShape,
  NetworkSketch,
  Point,
  RouteShape,
  RouteSketch,
  Spline,
  StateSketch,
} from './geometry.ts';
import { stackSize } from './lettering.ts';

const ROW_GAP = 10;
const LOOP_HEIGHT = 24;
/** Level line beside a state, which an arrowhead needs, and beside a label. */
const STUB = 12;
const GUTTER = { least: 8, most: 240 };

interface Place {
  readonly state: StateSketch;
  /** The routes that go right from it, and those that loop. */
  readonly links: Link[];
  readonly loops: RouteSketch[];
  unplacedBefore: number;
  column: number;
  stem: Link | null;
  /** Its branch of the tree has `rows` rows from `firstRow` on. */
  rows: number;
  firstRow: number;
  row: number;
}

interface Link {
  readonly route: RouteSketch;
  readonly left: Place;
  /** Null for an exit. */
  readonly right: Place | null;
  row: number;
}

const branchOf = (link: Link): Place | null => (link.right?.stem === link ? link.right : null);

/** The states with their columns, each after all that lead to it. */
function inColumns({ states, routes }: NetworkSketch, back: ReadonlySet<RouteSketch>): Place[] {
  const unplaced = { unplacedBefore: 0, column: 0, stem: null, rows: 0, firstRow: 0, row: 0 };
  const places = new Map(
    states.map((state): [string, Place] => [state.id, { state, links: [], loops: [], ...unplaced }]),
  );
  for (const route of routes) {
    const [from, to] = [places.get(route.from)!, route.to === null ? null : places.get(route.to)!];
    if (from === to) {
      from.loops.push(route);
      continue;
    }
    const [left, right] = to && back.has(route) ? [to, from] : [from, to];
    left.links.push({ route, left, right, row: 0 });
    if (right) right.unplacedBefore++;
  }
  const order = [...places.values()].filter((place) => place.unplacedBefore === 0);
  for (const { links, column } of order)
    for (const link of links) {
      const { right } = link;
      if (!right) continue;
      if (right.column <= column) [right.column, right.stem] = [column + 1, link];
      if (--right.unplacedBefore === 0) order.push(right);
    }
  return order;
}

/** Gives each leaf a row, and each state that of its middle route. Returns how many there are. */
function assignRows(order: readonly Place[]): number {
  const backwards = order.toReversed();
  for (const place of backwards)
    place.rows = place.links.reduce((sum, link) => sum + (branchOf(link)?.rows ?? 1), 0) || 1;
  let total = 0;
  for (const place of order) {
    if (!place.stem) [place.firstRow, total] = [total, total + place.rows];
    let next = place.firstRow;
    for (const link of place.links) {
      const branch = branchOf(link);
      link.row = next;
      if (branch) branch.firstRow = next;
      next += branch?.rows ?? 1;
    }
  }
  for (const place of backwards) {
    place.row = place.links[(place.links.length - 1) >> 1]?.row ?? place.firstRow;
    if (place.stem) place.stem.row = place.row;
  }
  return total;
}

/** The height of each row's line. Labels stand on it, and states are centred on it. */
function rowLines(order: readonly Place[], count: number): number[] {
  const rows = Array.from({ length: count }, () => ({ above: 0, below: 0 }));
  for (const { state, row, links, loops } of order) {
    const own = rows[row]!;
    const loop = loops[0] ? LOOP_HEIGHT + stackSize(loops[0].labels).height : 0;
    own.above = Math.max(own.above, state.radius + loop);
    own.below = Math.max(own.below, state.radius);
    for (const link of links)
      rows[link.row]!.above = Math.max(rows[link.row]!.above, stackSize(link.route.labels).height);
  }
  let y = 0;
  return rows.map(({ above, below }) => (y += ROW_GAP + above + below) - below);
}

/** From left to right, a column has a gutter, its states, another gutter, and the labels of their routes. */
function columnEdges(order: readonly Place[], lines: readonly number[]) {
  const columns: { dropIn: number; states: number; dropOut: number; labels: number }[] = [];
  const columnOf = ({ column }: Place) =>
    (columns[column] ??= { dropIn: 0, states: 0, dropOut: 0, labels: 0 });
  const drop = (place: Place, link: Link) => Math.abs(lines[place.row]! - lines[link.row]!);
  for (const place of order) {
    const own = columnOf(place);
    const loop = place.loops[0] ? stackSize(place.loops[0].labels).width : 0;
    own.states = Math.max(own.states, 2 * place.state.radius, loop);
    for (const link of place.links) {
      own.labels = Math.max(own.labels, stackSize(link.route.labels).width);
      own.dropOut = Math.max(own.dropOut, drop(place, link));
      if (!link.right) continue;
      const next = columnOf(link.right);
      next.dropIn = Math.max(next.dropIn, drop(link.right, link));
    }
  }
  const gutter = (height: number) => Math.min(GUTTER.most, GUTTER.least + 3 * Math.sqrt(height));
  let x = 0;
  return columns.map(({ dropIn, states, dropOut, labels }) => ({
    start: x,
    statesLeft: (x += gutter(dropIn)),
    statesRight: (x += states + 2 * STUB),
    labelsLeft: (x += gutter(dropOut)),
    end: (x += labels),
  }));
}

/** A curve that is level at each of the points. */
function through(points: readonly Point[]): Spline {
  const turns = points.filter(({ y }, at) => points[at - 1]?.y !== y || points[at + 1]?.y !== y);
  return turns.flatMap((to, at) => {
    const from = turns[at - 1];
    if (!from) return [to];
    const x = (from.x + to.x) / 2;
    return [{ x, y: from.y }, { x, y: to.y }, to];
  });
}

function loopOver(route: RouteSketch, { x, y }: Point, radius: number): RouteShape {
  const [side, rim, top] = [radius / 2, y - radius * Math.cos(Math.PI / 6), y - radius - 1.3 * LOOP_HEIGHT];
  const spline = [
    { x: x - side, y: rim },
    { x: x - 2 * side, y: top },
    { x: x + 2 * side, y: top },
    { x: x + side, y: rim },
  ];
  return {
    ...route,
    spline,
    labelAt: { x, y: y - radius - LOOP_HEIGHT - stackSize(route.labels).height / 2 },
  };
}

export function layOutInRows(sketch: NetworkSketch, back: ReadonlySet<RouteSketch>): NetworkShape {
  const order = inColumns(sketch, back);
  const lines = rowLines(order, assignRows(order));
  const columns = columnEdges(order, lines);
  const centreOf = ({ column, row }: Place): Point => ({
    x: (columns[column]!.statesLeft + columns[column]!.statesRight) / 2,
    y: lines[row]!,
  });

  function shapeOf({ route, left, right, row }: Link): RouteShape {
    const [from, y] = [centreOf(left), lines[row]!];
    const { statesRight, labelsLeft } = columns[left.column]!;
    const { width, height } = stackSize(route.labels);
    const points = [
      { x: from.x + left.state.radius, y: from.y },
      { x: statesRight, y: from.y },
      { x: labelsLeft, y },
    ];
    if (right) {
      const [to, { start, statesLeft }] = [centreOf(right), columns[right.column]!];
      points.push({ x: start, y }, { x: statesLeft, y: to.y }, { x: to.x - right.state.radius, y: to.y });
    } else points.push({ x: labelsLeft + width + GUTTER.least, y });
    if (back.has(route)) points.reverse();
    return {
      ...route,
      spline: through(points),
      labelAt: { x: labelsLeft + width / 2, y: y - height / 2 - 1 },
    };
  }

  const centres = new Map(order.map((place) => [place.state, centreOf(place)]));
  const shapes = new Map<RouteSketch, RouteShape>();
  for (const { state, links, loops } of order) {
    for (const link of links) shapes.set(link.route, shapeOf(link));
    for (const route of loops) shapes.set(route, loopOver(route, centres.get(state)!, state.radius));
  }
  return trimmed({
    ...sketch,
    width: 0,
    height: 0,
    states: sketch.states.map((state) => ({ ...state, ...centres.get(state)! })),
    routes: sketch.routes.map((route) => shapes.get(route)!),
  });
}
