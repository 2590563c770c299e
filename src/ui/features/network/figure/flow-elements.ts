import { Position, type Edge, type Node } from '@xyflow/react';
import { bandName, isFolded, type Band, type Figure } from '../../../../diagram/bands.ts';
import {
  boxAround,
  ORIGIN,
  shift,
  union,
  type Box,
  type NetworkShape,
  type Point,
  type RouteShape,
  type StateShape,
} from '../../../../diagram/geometry.ts';
import type { Offsets } from '../../../session/stores/picture.ts';

export type BandElement = Node<{ id: string; name: string; folded: boolean }, 'band'>;
/** `home` is the node's position before any dragging. `leads` marks the first state of a band, `first` of all. */
export type StateElement = Node<{ state: StateShape; home: Point; leads: boolean; first: boolean }, 'state'>;
export type RouteElement = Edge<
  { route: RouteShape; origin: Point; from: StateShape; to: StateShape },
  'route'
>;

const ROOM_AROUND_DRAGGED = 44;

// React Flow puts ids in selectors, and a state may have any name.
const nodeId = (state: string) => `state-${Array.from(state, (letter) => letter.codePointAt(0)).join('-')}`;

/** Sizes are known from the layout, so nothing waits to be measured. */
const placed = ({ x, y, width, height }: Box) => ({
  position: { x, y },
  width,
  height,
  measured: { width, height },
});

const HANDLES = [
  { type: 'source' as const, position: Position.Right, ...ORIGIN },
  { type: 'target' as const, position: Position.Left, ...ORIGIN },
];

/** A band grows to hold the states that were dragged out of it. */
export function bandBox({ box, origin, network }: Band, offsets: Offsets): Box {
  const dragged = network.states.flatMap((state) => {
    const offset = offsets.get(state.id);
    return offset
      ? [boxAround(shift(shift(state, origin), offset), 2 * state.radius + ROOM_AROUND_DRAGGED)]
      : [];
  });
  return union([box, ...dragged]);
}

export const bandElements = ({ bands }: Figure, offsets: Offsets): BandElement[] =>
  bands.map((band) => ({
    id: `band-${nodeId(band.network.id)}`,
    type: 'band',
    data: { id: band.network.id, name: bandName(band.network), folded: isFolded(band.network) },
    draggable: false,
    zIndex: -1,
    ...placed(bandBox(band, offsets)),
  }));

const stateElements = ({ network, origin }: Band, isFirstBand: boolean): StateElement[] =>
  network.states.map((state, index) => {
    const box = boxAround(shift(state, origin), 2 * state.radius);
    const data = { state, home: box, leads: state.id === network.id, first: isFirstBand && index === 0 };
    return { id: nodeId(state.id), type: 'state', data, handles: HANDLES, ...placed(box) };
  });

export function dragged(element: StateElement, offsets: Offsets): StateElement {
  const offset = offsets.get(element.data.state.id);
  return offset ? { ...element, position: shift(element.data.home, offset) } : element;
}

function routeElements({ network, origin }: Band): RouteElement[] {
  const states = new Map(network.states.map((state) => [state.id, state]));
  return network.routes.flatMap((route): RouteElement[] => {
    const from = states.get(route.from);
    const to = states.get(route.to ?? route.from);
    if (!from || !to) return [];
    const [source, target] = [nodeId(from.id), nodeId(to.id)];
    const id = `${source}-arc-${route.labels[0]?.priority}`;
    const ariaLabel = route.to === null ? `Out of ${from.name}` : `From ${from.name} to ${to.name}`;
    return [
      {
        id,
        type: 'route',
        source,
        target,
        ariaLabel,
        ariaRole: 'group',
        data: { route, origin, from, to },
      },
    ];
  });
}

interface Contents {
  readonly place: string;
  readonly states: readonly StateElement[];
  readonly routes: readonly RouteElement[];
}

const contents = new WeakMap<NetworkShape, Contents>();

/** A band that has neither changed nor moved gives the same elements, which React Flow does not draw again. */
export function contentsOf(band: Band, isFirst: boolean): Contents {
  const place = `${band.origin.x} ${band.origin.y} ${isFirst}`;
  const known = contents.get(band.network);
  if (known?.place === place) return known;
  const made = { place, states: stateElements(band, isFirst), routes: routeElements(band) };
  contents.set(band.network, made);
  return made;
}
