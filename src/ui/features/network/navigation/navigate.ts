// Getting about a large network: going to a part of it, following an arc, and folding.
import type { ArcOutline } from '../../../../engine/grammar/outline-types.ts';
import { hasManyNetworks, isLargeFigure, networkOf, usePicture } from '../../../session/stores/picture.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { useStepper } from '../../../session/stores/stepper.ts';
import { selectPart } from '../select-part.ts';
import { foldOnly, reframe, rememberArc, takeLastArc, unfoldAround, useNetwork, visit } from '../store.ts';

/** Selects a state or an arc, shows its source, and takes the view there. */
export function goTo(id: string, { focus = false } = {}): void {
  const { states, arcs } = usePicture.getState();
  const arc = arcs.get(id);
  const state = states.get(arc?.from ?? id);
  if (!state) return;
  unfoldAround(state.id);
  selectPart({ state, arc });
  visit({ state: state.id, arc: arc?.id ?? null, focus });
}

export const selectedArc = (): ArcOutline | undefined =>
  usePicture.getState().arcs.get(useSelection.getState().arc ?? '');

/** The states that an arc names and has no line to: the one that it pushes to, and then its end in another band. */
export const farEndsOf = (arc: ArcOutline | undefined): string[] =>
  arc
    ? [...new Set([arc.pushes, networkOf(arc.to) === networkOf(arc.from) ? null : arc.to])].filter(
        (id) => id !== null,
      )
    : [];

export function followArc(arc: ArcOutline | undefined = selectedArc(), end = farEndsOf(arc)[0]): void {
  if (!arc || end === undefined || !isLargeFigure(usePicture.getState())) return;
  rememberArc(arc.id);
  goTo(end, { focus: true });
}

export const backToArc = (): void => goTo(takeLastArc() ?? '', { focus: true });

const allNetworks = (): string[] => {
  const picture = usePicture.getState();
  return hasManyNetworks(picture) ? (picture.networks ?? []).map(({ id }) => id) : [];
};

/** The sub-network that the folding commands act on: the selection's, or else the parse's. */
export const thisNetwork = (): string | undefined =>
  networkOf(useSelection.getState().state) ??
  networkOf(useStepper.getState().view?.state) ??
  allNetworks()[0];

export function toggleFold(network = thisNetwork()): void {
  if (network === undefined || !allNetworks().includes(network)) return;
  const { folded } = useNetwork.getState();
  if (folded.has(network)) {
    unfoldAround(network);
    visit({ state: network, arc: null, focus: false });
  } else {
    foldOnly([...folded, network]);
    reframe(network);
  }
}

export function foldOthers(network = thisNetwork()): void {
  if (network === undefined || !allNetworks().includes(network)) return;
  foldOnly(allNetworks().filter((id) => id !== network));
  visit({ state: network, arc: null, focus: false });
}

function refold(networks: readonly string[]): void {
  const network = thisNetwork();
  if (network === undefined || allNetworks().length === 0) return;
  foldOnly(networks);
  reframe(network);
}

export const foldAll = (): void => refold(allNetworks());
export const unfoldAll = (): void => refold([]);
