import { useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import { isFolded, type Band, type Figure } from '../../../../diagram/bands.ts';
import type { Size } from '../../../../diagram/geometry.ts';
import type { Offsets } from '../../../session/stores/picture.ts';
import { bandBox } from './flow-elements.ts';

/** A figure with no more states than this is always drawn whole. */
const FEW_STATES = 100;
/** How far beyond the pane bands are drawn, in pixels, so that they are ready before they slide in. */
const MARGIN = 200;

export const isSmall = ({ bands }: Figure): boolean =>
  bands.reduce((sum, { network }) => sum + network.states.length, 0) <= FEW_STATES;

/**
 * The bands whose states and arcs are worth drawing. The keyboard must find its next stop, so they include
 * the first band, and those at and beside the state that has the focus.
 */
export function useBandsInSight(
  figure: Figure,
  pane: Size,
  offsets: Offsets,
  focused: string | null,
): readonly Band[] {
  const bands = useMemo(() => figure.bands.filter(({ network }) => !isFolded(network)), [figure]);
  const boxes = useMemo(
    () => (isSmall(figure) ? null : bands.map((band) => bandBox(band, offsets))),
    [figure, bands, offsets],
  );
  // A string, so that the view can move without a redraw until a band comes or goes.
  const seen = useViewportStore(({ transform: [left, top, zoom] }) => {
    const meets = (start: number, length: number, room: number) =>
      start < room + MARGIN && start + length * zoom > -MARGIN;
    return boxes
      ?.map(({ x, y, width, height }) =>
        Number(meets(left + x * zoom, width, pane.width) && meets(top + y * zoom, height, pane.height)),
      )
      .join('');
  });
  const home = bands.findIndex(({ network }) => network.states.some(({ id }) => id === focused));
  return useMemo(() => {
    if (seen === undefined) return bands;
    const stops = home < 0 ? [bands[0]] : [0, home - 1, home, home + 1].map((index) => bands.at(index));
    return bands.filter((band, index) => seen[index] === '1' || stops.includes(band));
  }, [bands, seen, home]);
}
