import { create } from 'zustand';
import type { NetworkShape, Point } from '../../../diagram/geometry.ts';
import type { ArcOutline, Networks, StateOutline } from '../../../engine/grammar/outline-types.ts';
import { readStateOffsets } from '../../../engine/link/state-offsets.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';
import { useAnalysis } from './analysis.ts';
import { changeWorkspace, useWorkspace } from './workspace.ts';

export type Offsets = ReadonlyMap<string, Point>;

/** What is drawn, and the outline that it was drawn from. */
interface PictureState {
  /** Null until the first layout. */
  readonly networks: readonly NetworkShape[] | null;
  readonly states: ReadonlyMap<string, StateOutline>;
  readonly arcs: ReadonlyMap<string, ArcOutline>;
  /** The text that was last looked at. The ids and spans are its own, unless the picture is stale. */
  readonly text: string;
  readonly opened: number;
  /** `guess`: drawn from an unbalanced text. `stale`: kept from before the text became unbalanced. */
  readonly standing: 'good' | 'guess' | 'stale';
  readonly failure: string | null;
  /** Counts the times that the picture has been asked for. */
  readonly requests: number;
  /** Whether the page has yet shown a picture, or the failure to draw one. */
  readonly hasShown: boolean;
  /**
   * How far each dragged state lies from the place that the layout gave it, by state id. It runs ahead of the
   * workspace during a drag, and remembers states that have gone, since undo may bring them back.
   */
  readonly offsets: Offsets;
  /** The states of this document when its text was last balanced. */
  readonly lastBalanced: readonly StateOutline[] | null;
}

const store = create<PictureState>(() => ({
  networks: null,
  states: new Map(),
  arcs: new Map(),
  text: '',
  opened: -1,
  standing: 'guess',
  failure: null,
  requests: 0,
  hasShown: false,
  offsets: new Map(),
  lastBalanced: null,
}));
export const usePicture: ReadonlyStore<PictureState> = store;

/** A figure with fewer states is taken in at a glance. */
const MANY_STATES = 20;

export const isLargeFigure = ({ states }: PictureState): boolean => states.size >= MANY_STATES;

export const hasManyNetworks = (picture: PictureState): boolean =>
  isLargeFigure(picture) && (picture.networks?.length ?? 0) > 1;

export const networkOf = (state: string | null | undefined): string | undefined =>
  store.getState().states.get(state ?? '')?.network;

/** Has the network drawn, or drawn again after a failure. */
export const requestPicture = (): void => store.setState(({ requests }) => ({ requests: requests + 1 }));

export const markShown = (): void => store.setState({ hasShown: true });

/** A large grammar takes seconds to draw, and a parser that is missing draws nothing. */
const FIRST_PICTURE_PATIENCE_MS = 1000;

/** For heavy work that would hold up the first picture. Resolves once that is shown, or is slow to come. */
export function afterFirstPicture(): Promise<void> {
  return new Promise((resolve) => {
    if (store.getState().hasShown) return resolve();
    const stop = store.subscribe(({ hasShown }) => hasShown && goOn());
    const timer = setTimeout(goOn, FIRST_PICTURE_PATIENCE_MS);
    function goOn(): void {
      stop();
      clearTimeout(timer);
      resolve();
    }
  });
}

export function showPicture(
  networks: readonly NetworkShape[],
  outline: Networks,
  text: string,
  opened: number,
): void {
  const shown = store.getState().networks;
  const same = networks.length === shown?.length && networks.every((each, at) => each === shown[at]);
  store.setState({
    networks: same ? shown : networks,
    states: new Map(outline.states.map((state) => [state.id, state])),
    arcs: new Map(outline.states.flatMap((state) => state.arcs.map((arc) => [arc.id, arc]))),
    text,
    opened,
    standing: outline.balanced ? 'good' : 'guess',
    failure: null,
  });
}

export const keepStalePicture = (text: string): void => store.setState({ standing: 'stale', text });

export const showLayoutFailure = (failure: string): void => store.setState({ failure });

/** Takes the offsets of a document that has just been opened. */
export function loadOffsets(): void {
  const saved = Object.entries(useWorkspace.getState().offsets ?? {});
  store.setState({ offsets: new Map(saved.map(([id, [x, y]]) => [id, { x, y }])), lastBalanced: null });
}

/** Puts the offsets in the workspace, from where they reach the saved document and links. */
export function keepOffsets(): void {
  const { offsets: all, lastBalanced } = store.getState();
  const isCurrent = lastBalanced && useAnalysis.getState().outline?.balanced;
  const ids = isCurrent ? new Set(lastBalanced.map(({ id }) => id)) : null;
  const entries = [...all]
    .filter(([id]) => ids?.has(id) ?? true)
    .map(([id, { x, y }]) => [id, [Math.round(x), Math.round(y)]]);
  const offsets = readStateOffsets(Object.fromEntries(entries));
  if (JSON.stringify(offsets) !== JSON.stringify(useWorkspace.getState().offsets))
    changeWorkspace({ offsets });
}

/** Moves a state during a drag. `keepOffsets` ends the drag. */
export const setOffset = (state: string, offset: Point): void =>
  store.setState(({ offsets }) => ({ offsets: new Map(offsets).set(state, offset) }));

export function resetOffsets(): void {
  store.setState({ offsets: new Map() });
  keepOffsets();
}

/** Takes the states of a balanced text, and hands the offset of one that was renamed to its new name. */
export function carryOffsets(states: readonly StateOutline[]): void {
  const { lastBalanced, offsets: before } = store.getState();
  store.setState({ lastBalanced: states });
  const renames = lastBalanced ? renamedStates(lastBalanced, states) : [];
  if (!renames.flat().some((id) => before.has(id))) return;
  // The old name keeps its offset here, or the state would jump while the new picture is laid out.
  const offsets = new Map(before);
  for (const [from, to] of renames) {
    const offset = offsets.get(from);
    if (offset) offsets.set(to, offset);
    else offsets.delete(to);
  }
  store.setState({ offsets });
  keepOffsets();
}

const shapeOf = ({ arcs }: StateOutline): string => arcs.map(({ type }) => type).join();

/**
 * The old and new id of each state that an edit renamed: one name has gone and another has come, at the same
 * place among the definitions, with the same kinds of arc. So it sees typing and undo as well as Rename.
 */
export function renamedStates(
  before: readonly StateOutline[],
  after: readonly StateOutline[],
): [from: string, to: string][] {
  const old = before.filter(({ missing }) => !missing);
  const now = after.filter(({ missing }) => !missing);
  if (old.length !== now.length) return [];
  const oldIds = new Set(old.map(({ id }) => id));
  const nowIds = new Set(now.map(({ id }) => id));
  return old.flatMap((was, index): [string, string][] => {
    const is = now[index]!;
    return nowIds.has(was.id) || oldIds.has(is.id) || shapeOf(was) !== shapeOf(is) ? [] : [[was.id, is.id]];
  });
}
