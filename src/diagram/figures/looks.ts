// How each light is drawn. Any two differ in weight or dash as well as in colour, so that they survive printing.
import type { RouteSketch, StateSketch } from '../geometry.ts';
import { ARC_LIGHTS, type ArcLight, type LitParts, type StateLight } from '../step-lights.ts';
import type { Colour } from './palette.ts';

export interface Pen {
  readonly colour: Colour;
  readonly width: number;
  /** Lengths on and off, in turn. One that starts with almost nothing is dotted. */
  readonly dash?: readonly number[];
}

export const isDotted = ({ dash }: Pen): boolean => dash !== undefined && dash[0]! < 1;

/** The arrow from nowhere: strong into an entry, and pale where arcs come from another band. */
export const wayInLook = ({ entry, continues }: StateSketch): Pen | null =>
  entry || continues ? { colour: entry ? 'ink' : 'lineStrong', width: 1.3 } : null;

export interface ArcLook extends Pen {
  /** Behind the label. */
  readonly ground?: Colour;
}

const UNLIT: ArcLook = { colour: 'inkSoft', width: 1.25 };

const ARC_LOOKS: Record<ArcLight, ArcLook> = {
  untried: { colour: 'trying', width: 2.2, dash: [0.1, 4.5] },
  finished: { colour: 'takenFaint', width: 1.7 },
  suspended: { colour: 'waiting', width: 2.2, dash: [16, 2.5] },
  path: { colour: 'taken', width: 2.6 },
  taken: { colour: 'taken', width: 3.8, ground: 'takenSoft' },
  waiting: { colour: 'waiting', width: 2.2, dash: [8, 4], ground: 'waitingSoft' },
  failed: { colour: 'failed', width: 2.6, dash: [9, 2.5, 2, 2.5], ground: 'failedSoft' },
  unwound: { colour: 'failed', width: 1.5, dash: [3, 4], ground: 'failedSoft' },
  saved: { colour: 'waiting', width: 2.6, dash: [3, 3], ground: 'waitingSoft' },
  ran: { colour: 'taken', width: 3.8, dash: [12, 2], ground: 'takenSoft' },
  cut: { colour: 'inkSoft', width: 2.2, dash: [4, 2], ground: 'surfaceSunken' },
};

export const arcLook = (light: ArcLight | undefined): ArcLook => (light ? ARC_LOOKS[light] : UNLIT);

/** A faint line's colour is too pale for its label. */
export const labelLight = (light: ArcLight | undefined): ArcLight | undefined =>
  light === 'finished' ? undefined : light;

export const routeLight = ({ labels }: RouteSketch, { arcs }: LitParts): ArcLight | undefined =>
  ARC_LIGHTS.findLast((light) => labels.some(({ arc }) => arcs.get(arc) === light));

const STATE_LOOKS = {
  plain: { colour: 'ink', width: 1.4, fill: 'surface' },
  missing: { colour: 'failed', width: 2, fill: 'failedSoft' },
  waiting: { colour: 'waiting', width: 1.4, fill: 'waitingSoft' },
  current: { colour: 'trying', width: 3.4, fill: 'tryingSoft' },
} as const;

export function stateLook(
  { pops, missing, radius }: Pick<StateSketch, 'pops' | 'missing' | 'radius'>,
  light: StateLight | undefined,
): Pen & { readonly fill: Colour } {
  const look = STATE_LOOKS[light ?? (missing ? 'missing' : 'plain')];
  // A whole number of dashes goes round the rim.
  const period = (2 * Math.PI * radius) / Math.round(radius / 1.6);
  if (missing) return { ...look, dash: [0.1, period / 2 - 0.1] };
  return pops ? { ...look, dash: [0.62 * period, 0.38 * period] } : look;
}
