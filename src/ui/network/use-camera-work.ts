import { useReactFlow } from '@xyflow/react';
import { useEffect, useRef } from 'react';
import type { Figure } from '../../diagram/bands.ts';
import { boxAround, ORIGIN, shift, union } from '../../diagram/geometry.ts';
import { useSelection } from '../stores/selection.ts';
import { useStepper } from '../stores/stepper.ts';
import { setFollowing, useCamera } from './camera-store.ts';
import { bandBox } from './flow-elements.ts';
import {
  centreOn,
  fitsLegibly,
  isInView,
  viewOfAll,
  viewOfBand,
  wholeOf,
  ZOOM,
  type Pane,
  type View,
} from './framing.ts';
import { useOffsets } from './offsets-store.ts';
import { usePicture } from './picture-store.ts';

const GLIDE_MS = 380;
/** Room kept in view around the current state, for the labels of its arcs. */
const SURROUNDINGS = { width: 300, height: 140 };

function locate(figure: Figure, id: string | undefined) {
  const { offsets } = useOffsets.getState();
  for (const band of figure.bands) {
    const state = band.network.states.find((each) => each.id === id);
    if (!state) continue;
    const centre = shift(shift(state, band.origin), offsets.get(state.id) ?? ORIGIN);
    return {
      band: bandBox(band, offsets),
      circle: boxAround(centre, 2 * state.radius),
      around: boxAround(centre, SURROUNDINGS.width, SURROUNDINGS.height),
    };
  }
  return null;
}

const extentOf = (figure: Figure) =>
  union([wholeOf(figure), ...figure.bands.map((band) => bandBox(band, useOffsets.getState().offsets))]);

/** The view that follows the parse: all of the figure if that is legible, and else the band that the parse is in. */
export function followingView(figure: Figure, pane: Pane, state = useStepper.getState().view?.state): View {
  const place = locate(figure, state) ?? locate(figure, figure.bands[0]?.network.id);
  if (!place || fitsLegibly(figure, pane)) return viewOfAll(extentOf(figure), pane);
  return viewOfBand(place.circle, place.band, extentOf(figure), pane);
}

/** Moves the view: with the parse, with the selection, and at the word of the commands. */
export function useCameraWork(figure: Figure, pane: Pane): void {
  const flow = useReactFlow();
  const framed = useRef({ figure, pane });

  useEffect(() => {
    const following = () => useCamera.getState().following;
    const glide = (view: View, ms = GLIDE_MS) => {
      const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : ms;
      void flow.setViewport(view, { duration, interpolate: 'linear' });
    };
    const show = (state: string) => {
      const place = locate(figure, state);
      const view = flow.getViewport();
      if (place && !isInView(place.circle, view, pane))
        glide(centreOn([place.circle, place.band, extentOf(figure)], view.zoom, pane));
    };
    const zoomBy = (factor: number) => {
      setFollowing(false);
      void flow.zoomTo(Math.min(ZOOM.most, Math.max(ZOOM.least, flow.getZoom() * factor)));
    };
    const fit = () => {
      setFollowing(fitsLegibly(figure, pane));
      glide(viewOfAll(extentOf(figure), pane));
    };
    const visit = (state: string) => {
      setFollowing(false);
      glide(followingView(figure, pane, state));
    };
    useCamera.setState({ camera: { show, visit, zoomBy, fit } });

    // An edit moves the view only if it has pushed a part of a small figure out of sight, or left nothing in it.
    const before = framed.current;
    framed.current = { figure, pane };
    if (following() && before.pane !== pane) glide(followingView(figure, pane), 0);
    else if (
      following() &&
      before.figure !== figure &&
      (fitsLegibly(figure, pane) || fitsLegibly(before.figure, pane))
    ) {
      const view = followingView(figure, pane, useSelection.getState().state ?? undefined);
      const now = flow.getViewport();
      if (!isInView(wholeOf(figure), now, pane) || view.zoom > now.zoom * 1.25) glide(view);
    }

    const stops = [
      useCamera.subscribe((now, was) => {
        if (now.following && !was.following) glide(followingView(figure, pane));
      }),
      useStepper.subscribe(({ view, stepMs }, was) => {
        if (!view || !following() || fitsLegibly(figure, pane)) return;
        // The stepper starts again after each edit, which must not pull the view from what is being edited.
        if (view.index === was.view?.index && view.state === was.view.state) return;
        const place = locate(figure, view.state);
        if (!place) return;
        const subject = fitsLegibly(place.band, pane) ? place.band : place.around;
        if (!isInView(subject, flow.getViewport(), pane))
          glide(followingView(figure, pane), Math.min(GLIDE_MS, stepMs / 2));
      }),
      useSelection.subscribe((now, was) => {
        if (!following() || (now.state === was.state && now.arc === was.arc) || now.reveal !== was.reveal)
          return;
        const state = now.state ?? usePicture.getState().arcs.get(now.arc ?? '')?.from;
        if (state !== undefined) show(state);
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      useCamera.setState({ camera: null });
    };
  }, [flow, figure, pane]);
}
