import { distance, ORIGIN, type Circle, type Point, type Spline } from './geometry.ts';

const SAMPLES = 16;
const ARROW = { length: 9, halfWidth: 3.8 };
export const ENTRY_LENGTH = 20;

const mix = (a: number, b: number, t: number): number => a + (b - a) * t;

const between = (a: Point, b: Point, t: number): Point => ({ x: mix(a.x, b.x, t), y: mix(a.y, b.y, t) });

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const bc = mix(b, c, t);
  return mix(mix(mix(a, b, t), bc, t), mix(bc, mix(c, d, t), t), t);
}

/** The spline up to its Nth sample, by de Casteljau's construction. */
function upTo(spline: Spline, sample: number): Spline {
  const segment = Math.max(0, Math.ceil(sample / SAMPLES) - 1);
  const t = sample / SAMPLES - segment;
  const [a, b, c, d] = spline.slice(3 * segment);
  if (!a || !b || !c || !d) return spline;
  const [ab, bc, cd] = [between(a, b, t), between(b, c, t), between(c, d, t)];
  const abc = between(ab, bc, t);
  return [...spline.slice(0, 3 * segment + 1), ab, abc, between(abc, between(bc, cd, t), t)];
}

/** The ends of `upTo` for each sample, without the splines. Every route is sampled several times at each edit. */
export function pointsAlong(spline: Spline): Point[] {
  const points: Point[] = [];
  if (spline.length < 4) return spline.slice(-1);
  for (let at = 0; at + 3 < spline.length; at += 3) {
    const [a, b, c, d] = [spline[at]!, spline[at + 1]!, spline[at + 2]!, spline[at + 3]!];
    for (let sample = at === 0 ? 0 : 1; sample <= SAMPLES; sample++) {
      const t = sample / SAMPLES;
      points.push({ x: cubic(a.x, b.x, c.x, d.x, t), y: cubic(a.y, b.y, c.y, d.y, t) });
    }
  }
  return points;
}

/** Ends a spline where it first passes `x`. */
export function cutAfter(spline: Spline, x: number): Spline {
  const sample = pointsAlong(spline).findIndex((point) => point.x > x);
  return sample > 0 ? upTo(spline, sample) : spline;
}

const pair = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;

/** SVG path data for a line and its arrowhead. The line stops inside the head, so that the tip stays sharp. */
export function arrowPaths(spline: Spline): { line: string; head: string } {
  const tip = spline.at(-1) ?? ORIGIN;
  const points = pointsAlong(spline);
  const sample = Math.max(
    0,
    points.findLastIndex((point) => distance(point, tip) >= ARROW.length),
  );
  const behind = points[sample] ?? tip;
  const reach = distance(behind, tip) || 1;
  const base = between(tip, behind, ARROW.length / reach);
  const notch = between(tip, base, 0.78);
  const wing = (side: number): Point => ({
    x: base.x + (side * ARROW.halfWidth * (tip.y - behind.y)) / reach,
    y: base.y - (side * ARROW.halfWidth * (tip.x - behind.x)) / reach,
  });
  const [start = tip, ...rest] = upTo(spline, sample);
  return {
    line: `M${pair(start)}C${rest.map(pair).join(' ')}L${pair(notch)}`,
    head: `M${[tip, wing(1), notch, wing(-1)].map(pair).join('L')}Z`,
  };
}

/** The arrow into an entry state: level for the first of a band, and slanting for one that has arcs on its left. */
export function entrySpline({ x, y, radius }: Circle, slanting: boolean): Spline {
  const angle = slanting ? Math.PI / 3.5 : 0;
  return [1, 2 / 3, 1 / 3, 0].map((part) => {
    const reach = radius + part * ENTRY_LENGTH;
    return { x: x - reach * Math.cos(angle), y: y - reach * Math.sin(angle) };
  });
}
