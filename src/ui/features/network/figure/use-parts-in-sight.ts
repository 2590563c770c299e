import { useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import type { Band, Figure } from '../../../../diagram/bands.ts';
import { boxAround, shift, union, type Box, type Size } from '../../../../diagram/geometry.ts';
import { stackSize } from '../../../../diagram/lettering.ts';
import type { Offsets } from '../../../session/stores/picture.ts';
import { contentsOf, type RouteElement, type StateElement } from './flow-elements.ts';
import { isSmall } from './use-bands-in-sight.ts';

/** In a small figure, a band with no more states than this is drawn whole. */
const FEW_STATES = 60;
/** More than this take the page seconds to draw, and are too small to be read. */
const MOST_STATES = 600;
/** The area that is drawn grows and moves by about this many pixels at a time. */
const STRIDE = 200;

interface Parts {
  readonly states: StateElement[];
  readonly edges: RouteElement[];
}

const meet = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function routeBox({ data }: RouteElement): Box {
  const { route, origin } = data!;
  const { width, height } = stackSize(route.labels);
  const box = union([boxAround(route.labelAt, width, height), ...route.spline.map((at) => boxAround(at, 0))]);
  return { ...box, ...shift(box, origin) };
}

const idOf = ({ data }: StateElement): string => data.state.id;

/** The states that are `kept` with their arcs, and all that meets the area. An arc needs the states at its ends. */
function partsOf(
  band: Band,
  isFirst: boolean,
  area: Box | null,
  kept: ReadonlySet<string>,
  few: number,
): Parts {
  const { states, routes } = contentsOf(band, isFirst);
  if (area && states.length <= few) return { states: [...states], edges: [...routes] };
  const edges = routes.filter((edge) => kept.has(edge.data!.from.id) || (area && meet(routeBox(edge), area)));
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const isWanted = (state: StateElement) =>
    state.data.first ||
    ends.has(state.id) ||
    kept.has(idOf(state)) ||
    (area && meet(boxAround(state.position, 4 * state.data.state.radius), area));
  return { states: states.filter(isWanted), edges };
}

/** The keyboard must find its next stop, so the states beside the one that has the focus are always drawn. */
function stopsAround(bands: readonly Band[], focused: string | null): string[] {
  const ids = bands.flatMap(({ network }) => network.states.map(({ id }) => id));
  const at = ids.indexOf(focused ?? '');
  return at < 0 ? [] : [at - 1, at, at + 1].map((index) => ids.at(index % ids.length)!);
}

/** What is worth drawing of the bands in sight: a band may have thousands of states, and an edit moves them all. */
export function usePartsInSight(
  figure: Figure,
  bands: readonly Band[],
  pane: Size,
  offsets: Offsets,
  focused: string | null,
): Parts & { readonly isTooFar: boolean } {
  const few = isSmall(figure) ? FEW_STATES : 0;
  const hasLargeBand = bands.some(({ network }) => network.states.length > few);
  // A string, so that the view can move a little without a redraw.
  const sides = useViewportStore(({ transform: [left, top, zoom] }) => {
    if (!hasLargeBand) return '0 0 0 0';
    const stride = 2 ** Math.round(Math.log2(STRIDE / zoom));
    const side = (at: number, out: number) => (Math.round(at / zoom / stride) + out) * stride;
    return [side(-left, -1), side(-top, -1), side(pane.width - left, 1), side(pane.height - top, 1)].join(
      ' ',
    );
  });
  return useMemo(() => {
    const [x = 0, y = 0, right = 0, bottom = 0] = sides.split(' ').map(Number);
    const stops = stopsAround(bands, focused);
    const within = (area: Box | null, kept: ReadonlySet<string>): Parts => {
      const parts = bands.map((band, index) => partsOf(band, index === 0, area, kept, few));
      return { states: parts.flatMap(({ states }) => states), edges: parts.flatMap(({ edges }) => edges) };
    };
    const near = within(
      { x, y, width: right - x, height: bottom - y },
      new Set([...stops, ...offsets.keys()]),
    );
    const isTooFar = near.states.length > MOST_STATES;
    return { ...(isTooFar ? within(null, new Set(stops)) : near), isTooFar };
  }, [bands, few, sides, offsets, focused]);
}
