import { distance, shift, type Circle, type Course, type Point, type RouteShape } from './geometry.ts';
import { stackSize } from './lettering.ts';

export interface MovedState {
  readonly circle: Circle;
  readonly offset: Point;
}

/** A route after its states were dragged: it turns and stretches with the line between them, and keeps its bow. */
export function bendRoute(route: RouteShape, from: MovedState, to: MovedState): Course {
  if (distance(from.offset, to.offset) === 0) {
    return {
      spline: route.spline.map((at) => shift(at, from.offset)),
      labelAt: shift(route.labelAt, from.offset),
    };
  }
  const [a, b] = [from.circle, to.circle];
  const [movedA, movedB] = [shift(a, from.offset), shift(b, to.offset)];
  const before = Math.atan2(b.y - a.y, b.x - a.x);
  const after = Math.atan2(movedB.y - movedA.y, movedB.x - movedA.x);
  const gap = Math.max(1, distance(a, b) - a.radius - b.radius);
  const stretch = distance(movedA, movedB) - distance(a, b);

  const carry = ({ x, y }: Point, clearance = 0): Point => {
    const along = (x - a.x) * Math.cos(before) + (y - a.y) * Math.sin(before);
    const side = (y - a.y) * Math.cos(before) - (x - a.x) * Math.sin(before);
    // Only the part between the rims stretches, so the ends stay on them.
    const u = along + stretch * Math.min(1, Math.max(0, (along - a.radius) / gap));
    const v = side + Math.sign(side) * clearance;
    return shift(movedA, {
      x: u * Math.cos(after) - v * Math.sin(after),
      y: u * Math.sin(after) + v * Math.cos(after),
    });
  };
  // Labels stay level, so a steeper line needs them further off.
  const { width, height } = stackSize(route.labels);
  const depth = (angle: number) =>
    (width * Math.abs(Math.sin(angle)) + height * Math.abs(Math.cos(angle))) / 2;
  return {
    spline: route.spline.map((point) => carry(point)),
    labelAt: carry(route.labelAt, Math.max(0, depth(after) - depth(before))),
  };
}
