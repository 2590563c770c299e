/** A drawing as plain data, in pixels, with y downwards. Each sub-network has its own origin. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

export interface Circle extends Point {
  readonly radius: number;
}

/** Cubic Béziers end to end: a start, then three points for each. */
export type Spline = readonly Point[];

export interface StateSketch {
  readonly id: string;
  readonly name: string;
  /** The name, broken to fit the circle. */
  readonly lines: readonly string[];
  readonly radius: number;
  readonly entry: boolean;
  /** An arc leads to it from another band. */
  readonly continues?: true;
  readonly pops: boolean;
  readonly missing: boolean;
}

export interface LabelSketch {
  readonly arc: string;
  readonly text: string;
  readonly priority: number;
  /** False for a state's only arc. Its label still keeps the room, for the sign of a light. */
  readonly numbered: boolean;
  readonly hasTest: boolean;
  readonly hasActions: boolean;
  /** The arc is unsupported, or leads nowhere. */
  readonly broken: boolean;
  readonly width: number;
}

/** One line on the page. It stands for several arcs when they are merged. */
export interface RouteSketch {
  readonly from: string;
  /** Null for an exit: a pop, or an arc that leaves the band. */
  readonly to: string | null;
  readonly labels: readonly LabelSketch[];
}

/** The sub-network that a band was cut from. Its first band has its id and name, and needs none. */
export interface Whole {
  readonly id: string;
  readonly name: string;
}

/** All that a band's drawing depends on, so equal sketches share a layout. */
export interface NetworkSketch {
  readonly id: string;
  readonly name: string;
  /** In a cascade, from 1. */
  readonly stage?: number;
  readonly partOf?: Whole;
  readonly states: readonly StateSketch[];
  readonly routes: readonly RouteSketch[];
}

export interface StateShape extends StateSketch, Circle {}

export interface Course {
  /** From the rim of one state to the tip of the arrow. */
  readonly spline: Spline;
  /** The middle of the stack of labels. */
  readonly labelAt: Point;
}

export interface RouteShape extends RouteSketch, Course {}

export interface NetworkShape extends Size {
  readonly id: string;
  readonly name: string;
  readonly stage?: number;
  readonly partOf?: Whole;
  readonly states: readonly StateShape[];
  readonly routes: readonly RouteShape[];
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const shift = (point: Point, by: Point): Point => ({ x: point.x + by.x, y: point.y + by.y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const boxAround = ({ x, y }: Point, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export function union(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return boxAround(ORIGIN, 0);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
