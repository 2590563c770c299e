// Where things are in the figure, and the views that frame them.
import { filledPart, type Figure } from '../../../../diagram/bands.ts';
import { boxAround, ORIGIN, shift, union, type Box, type Size } from '../../../../diagram/geometry.ts';
import { LABEL, shorten, stackSize, textWidth } from '../../../../diagram/lettering.ts';
import type { StepView } from '../../../../engine/trace/step-view.ts';
import { isLargeFigure, networkOf, usePicture } from '../../../session/stores/picture.ts';
import { useStepper } from '../../../session/stores/stepper.ts';
import { bandBox } from '../figure/flow-elements.ts';
import {
  centreOn,
  fitsLegibly,
  slideTo,
  steadyZoom,
  viewOfAll,
  wholeOf,
  ZOOM,
  type Pane,
  type View,
} from './framing.ts';

/** Room kept in view around a state, for the labels of its arcs. */
const SURROUNDINGS = { width: 300, height: 140 };
const ROOM_AROUND_LABEL = 12;
const ECHO = { height: 24, gap: 8 };

const fitsIn = ({ width, height }: Size, zoom: number, pane: Size): boolean =>
  width * zoom <= pane.width && height * zoom <= pane.height;

export interface StateBoxes {
  readonly band: Box;
  readonly circle: Box;
  readonly around: Box;
  /** The label of the arc that was asked for, if it is in this band. */
  readonly label: Box | null;
  readonly isFolded?: true;
}

/** A state that is folded away is where the title of its band is. */
export function locate(figure: Figure, id: string | undefined, arc: string | null = null): StateBoxes | null {
  const { offsets } = usePicture.getState();
  const home = networkOf(id);
  const band = figure.bands.find(({ network }) => network.id === home);
  if (!band) return null;
  const { network, origin, box } = band;
  const state = network.states.find((each) => each.id === id);
  if (!state) {
    const title = { ...box, width: Math.min(box.width, SURROUNDINGS.width) };
    return { band: title, circle: title, around: title, label: null, isFolded: true };
  }
  const centre = shift(shift(state, origin), offsets.get(state.id) ?? ORIGIN);
  const route = network.routes.find(({ labels }) => labels.some((label) => label.arc === arc));
  const { width, height } = stackSize(route?.labels ?? []);
  return {
    band: bandBox(filledPart(band), offsets),
    circle: boxAround(centre, 2 * state.radius),
    around: boxAround(centre, SURROUNDINGS.width, SURROUNDINGS.height),
    label: route
      ? boxAround(shift(route.labelAt, origin), width + ROOM_AROUND_LABEL, height + ROOM_AROUND_LABEL)
      : null,
  };
}

/** What must be seen of a band that is too large for the pane: the state and the arc, or the one that matters. */
function subjectOf({ circle, around, label }: StateBoxes, pane: Pane, first: 'state' | 'arc'): Box {
  const zoom = ZOOM.reading * pane.magnification;
  const fits = (box: Box) => fitsIn(box, zoom, pane);
  const choices = label ? [union([around, label]), union([circle, label])] : [];
  return choices.find(fits) ?? (label && first === 'arc' ? label : ([around].find(fits) ?? circle));
}

export const extentOf = (figure: Figure): Box =>
  union([wholeOf(figure), ...figure.bands.map((band) => bandBox(band, usePicture.getState().offsets))]);

const filledBoxes = ({ bands }: Figure): Box[] =>
  bands.map((band) => bandBox(filledPart(band), usePicture.getState().offsets));

/** All of the figure if that is legible, and else the band or the part of it that holds the place. */
export function viewOf(place: StateBoxes | null, figure: Figure, pane: Pane, first: 'state' | 'arc'): View {
  if (!place || fitsLegibly(figure, pane)) return viewOfAll(extentOf(figure), pane);
  const zoom = steadyZoom(filledBoxes(figure), pane);
  return centreOn([subjectOf(place, pane, first), place.band, extentOf(figure)], zoom, pane);
}

/** The end of a search is nowhere: its state is only the last dead end. */
const placeOf = (figure: Figure, step: StepView | null): StateBoxes | null =>
  step && step.kind !== 'end' ? locate(figure, step.state, step.resumedArc ?? step.arc) : null;

interface Echo {
  readonly arc: string;
  readonly text: string;
  readonly box: Box;
}

/** In a large figure: what stands in for the label of a step's arc, if that is too far from the state to be seen. */
export function echoOf(step: StepView | null, figure: Figure, zoom: number, pane: Size): Echo | null {
  const picture = usePicture.getState();
  if (!step || step.islands || step.kind === 'backtrack' || !isLargeFigure(picture)) return null;
  const arc = picture.arcs.get(step.resumedArc ?? step.arc ?? '');
  const place = placeOf(figure, step);
  if (!arc || !place || place.isFolded) return null;
  const { circle, label } = place;
  if (label && fitsIn(union([circle, label]), zoom, pane)) return null;
  const fit = (text: string) => shorten(text, LABEL.fontSize, LABEL.widest);
  const from = arc.from === step.state ? '' : ` from ${fit(picture.states.get(arc.from)?.name ?? '')}`;
  const text = fit(arc.label) + from;
  const width = textWidth(text, LABEL.fontSize) + 1.5 * ECHO.height;
  const box = { x: circle.x, y: circle.y + circle.height + ECHO.gap, width, height: ECHO.height };
  return { arc: arc.id, text, box };
}

/** The view that keeps a step's state and arc in sight, with as little movement as will do. */
export function viewOfStep(step: StepView | null, figure: Figure, view: View, pane: Pane): View {
  const place = placeOf(figure, step);
  if (!place) return view;
  const { circle, label, band } = place;
  const echo = echoOf(step, figure, view.zoom, pane)?.box;
  const both = union([circle, echo ?? label ?? circle]);
  const subject = fitsIn(both, view.zoom, pane) ? both : label && step?.kind === 'fail' ? label : circle;
  return slideTo(subject, echo ? union([band, echo]) : band, filledBoxes(figure), view, pane);
}

export function followingView(figure: Figure, pane: Pane, state?: string): View {
  const step = useStepper.getState().view;
  const place = state === undefined ? placeOf(figure, step) : locate(figure, state);
  const view = viewOf(place ?? locate(figure, figure.bands[0]?.network.id), figure, pane, 'state');
  return state === undefined ? viewOfStep(step, figure, view, pane) : view;
}
