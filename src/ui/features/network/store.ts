import { create } from 'zustand';
import type { ArcChoice, ArcFields } from '../../../engine/editing/network/types.ts';
import type { StateOutline } from '../../../engine/grammar/outline-types.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';
import {
  hasManyNetworks,
  isLargeFigure,
  networkOf,
  resetOffsets,
  usePicture,
} from '../../session/stores/picture.ts';
import { useSelection } from '../../session/stores/selection.ts';
import { useStepper } from '../../session/stores/stepper.ts';
import { forkLights, pathLights, stepLights, type Lights } from './figure/lights.ts';
import type { ArcMark } from './overlay/marks.ts';

export interface Camera {
  readonly zoomBy: (factor: number) => void;
  readonly fit: () => void;
  /** Brings a state into view, if it is out of it. */
  readonly show: (state: string) => void;
}

export interface Destination {
  readonly state: string;
  readonly arc: string | null;
  /** Whether it takes the focus when the view arrives. */
  readonly focus: boolean;
}

export interface NameRequest {
  readonly kind: 'name';
  /** Null for a new state. */
  readonly state: StateOutline | null;
  readonly name: string;
}

export interface ArcRequest {
  readonly kind: 'arc';
  readonly from: StateOutline;
  /** Null for a new arc. An arc's id holds only for the text that it was read from. */
  readonly arc: { readonly id: string; readonly text: string } | null;
  readonly fields: ArcFields;
  readonly choices: readonly ArcChoice[];
}

export interface FinderSearch {
  readonly query: string;
  readonly active: number;
}

interface NetworkState {
  /** Worked out once a step. Each arc and state looks up its own entry, so only those that change are drawn again. */
  readonly lights: Lights;
  /** What the overlay draws, by arc. */
  readonly marks: ReadonlyMap<string, ArcMark>;

  /** Null while no network is on show. */
  readonly camera: Camera | null;
  /** The view keeps to the parse, until the user pans or zooms. */
  readonly following: boolean;
  /** The view left a resting parse only to visit, so the next step brings it back. */
  readonly visiting: boolean;
  /** A request, since a fold may have to be drawn before it can be met. Each is a new object. */
  readonly destination: Destination | null;

  /** The ids of the sub-networks that are drawn as a title alone. */
  readonly folded: ReadonlySet<string>;
  /** Counts the times that the layout has been reset, each of which chooses the rows afresh. */
  readonly resets: number;
  readonly keyShown: boolean;
  readonly overview: boolean;
  readonly finding: boolean;
  /** It is kept, so that its next match is one key away when the finder is opened again. */
  readonly lastSearch: FinderSearch;
  /** The arcs that were followed, the latest last. */
  readonly followed: readonly string[];

  /** While it is on, a drag draws an arc, and the drawing keys work. */
  readonly drawing: boolean;
  readonly form: NameRequest | ArcRequest | null;
  /** What was last drawn, for a screen reader. */
  readonly said: string;
  /** Settles when the last undo or redo has been drawn, and the selection has moved to it. */
  readonly retraced: Promise<void> | null;
}

const UNEXPLORED = {
  folded: new Set<string>(),
  finding: false,
  lastSearch: { query: '', active: 0 },
  followed: [],
};
const NOT_DRAWING = { drawing: false, form: null, said: '' };

const store = create<NetworkState>(() => ({
  ...UNEXPLORED,
  ...NOT_DRAWING,
  lights: pathLights([]),
  marks: new Map(),
  camera: null,
  following: true,
  visiting: false,
  destination: null,
  resets: 0,
  keyShown: false,
  overview: false,
  retraced: null,
}));
export const useNetwork: ReadonlyStore<NetworkState> = store;

export const useLights = <Part>(select: (lights: Lights) => Part): Part =>
  useNetwork(({ lights }) => select(lights));

function currentLights(animate: boolean): Lights {
  const { parsePath, fork } = useSelection.getState();
  if (fork?.shared === parsePath) return forkLights(fork);
  const { view, arrival, stepMs } = useStepper.getState();
  if (parsePath || !view) return pathLights(parsePath ?? []);
  return stepLights(view, animate && arrival === 'forward' ? stepMs : null);
}

/** Has the lights and the folds follow the stepper, the selection and the document. */
export function startNetwork(): void {
  useStepper.subscribe((now, before) => {
    if (now.view !== before.view) store.setState({ lights: currentLights(true) });
  });
  useSelection.subscribe((now, before) => {
    if (now.parsePath !== before.parsePath) store.setState({ lights: currentLights(false) });
    // What is selected must be seen, wherever it was selected.
    if (now.state !== before.state || now.arc !== before.arc) unfoldAround(now.state);
  });
  usePicture.subscribe((now, before) => {
    if (now.opened !== before.opened) store.setState(UNEXPLORED);
    else if (!hasManyNetworks(now) && store.getState().folded.size > 0) foldOnly([]);
  });
}

export const setMarks = (marks: NetworkState['marks']): void => store.setState({ marks });

export const setCamera = (camera: Camera | null): void => store.setState({ camera });

export const setFollowing = (following: boolean): void => store.setState({ following, visiting: false });

/** Goes to a state or an arc, at a size that can be read. */
export const visit = (destination: Destination): void =>
  store.setState({ destination, following: false, visiting: !useStepper.getState().playing });

/** After the bands have moved: frames the parse if the view follows it, and else this state. */
export function reframe(state: string): void {
  const parse = store.getState().following ? useStepper.getState().view?.state : undefined;
  store.setState({ destination: { state: parse ?? state, arc: null, focus: false } });
}

export const foldOnly = (networks: Iterable<string>): void => store.setState({ folded: new Set(networks) });

export function unfoldAround(state: string | null): void {
  const { folded } = store.getState();
  const network = networkOf(state);
  if (network !== undefined && folded.has(network)) foldOnly([...folded].filter((id) => id !== network));
}

export function resetLayout(): void {
  resetOffsets();
  store.setState(({ resets }) => ({ resets: resets + 1 }));
}

export const toggleKey = (): void => store.setState(({ keyShown }) => ({ keyShown: !keyShown }));

export const toggleOverview = (): void =>
  store.setState(({ overview }) => ({ overview: !overview && hasManyNetworks(usePicture.getState()) }));

export const setFinding = (finding: boolean): void =>
  store.setState({ finding: finding && isLargeFigure(usePicture.getState()) });

export const finishFinding = (lastSearch: FinderSearch): void =>
  store.setState({ lastSearch, finding: false });

export const rememberArc = (arc: string): void =>
  store.setState(({ followed }) => ({ followed: [...followed, arc] }));

/** Forgets the arc that was followed last, and gives it. */
export function takeLastArc(): string | undefined {
  const { followed } = store.getState();
  store.setState({ followed: followed.slice(0, -1) });
  return followed.at(-1);
}

export const startDrawing = (): void => store.setState({ drawing: true });

export const stopDrawing = (): void => store.setState(NOT_DRAWING);

export const openForm = (form: NameRequest | ArcRequest): void => store.setState({ form });

export const closeForm = (): void => store.setState({ form: null });

export const announce = (said: string): void => store.setState({ said });

export const setRetraced = (retraced: Promise<void>): void => store.setState({ retraced });
