// What SVG and TikZ both draw, so that the two cannot differ.
import type { Box, Circle, Point, Size } from '../geometry.ts';
import type { Pen } from './looks.ts';
import type { Colour } from './palette.ts';

export interface Paint {
  readonly pen?: Pen;
  readonly fill?: Colour;
}

/** `x` and `y` are on the baseline. */
export interface Lettering extends Point {
  readonly kind: 'text';
  readonly text: string;
  readonly size: number;
  readonly colour: Colour;
  /** The width that is kept clear for it. */
  readonly room: number;
  readonly centred?: boolean;
  readonly face?: 'medium' | 'bold' | 'italic';
}

export type Shape =
  | Lettering
  | (Paint & Circle & { readonly kind: 'circle' })
  | (Paint & Box & { readonly kind: 'box'; readonly corner: number })
  /** SVG path data with absolute M, L, H, V, C and Z, measured from `at`. */
  | (Paint & { readonly kind: 'path'; readonly data: string; readonly at?: Point; readonly round?: boolean });

export interface Group {
  readonly name: string;
  readonly shapes: readonly Shape[];
}

export interface Scene extends Size {
  readonly groups: readonly Group[];
}

/** White space around the scene. */
export const MARGIN = 8;

/** Text placed by the middle of its height. Not every program that reads SVG can do that itself. */
export const lettering = (text: Omit<Lettering, 'kind'>): Lettering => ({
  kind: 'text',
  ...text,
  y: text.y + 0.36 * text.size,
});

export const rounded = (value: number, places = 2): number => Number(value.toFixed(places));

/** The steps of path data, with H and V turned into L. */
export function pathSteps(data: string): { verb: string; points: Point[] }[] {
  let last: Point = { x: 0, y: 0 };
  return Array.from(data.matchAll(/([MLHVCZ])([^A-Z]*)/g), ([, verb = '', rest = '']) => {
    const numbers = (rest.match(/-?[\d.]+/g) ?? []).map(Number);
    if (verb === 'H') numbers.push(last.y);
    if (verb === 'V') numbers.unshift(last.x);
    const points = numbers.flatMap((x, index) => (index % 2 ? [] : [{ x, y: numbers[index + 1]! }]));
    last = points.at(-1) ?? last;
    return { verb: 'HV'.includes(verb) ? 'L' : verb, points };
  });
}
