// A sub-network that is too large to follow in one band is cut into several. Only the picture knows of the cuts.
import { addTo, reachable, slot } from '../engine/grammar/graph.ts';
import type { NetworkOutline, Networks, StateOutline } from '../engine/grammar/outline-types.ts';
import type { Whole } from './geometry.ts';

/** A sub-network with no more arcs than this stays whole. */
const MOST_UNCUT = 60;
/** About what a pane shows at a size that can be read. */
const BAND = { arcs: 20, states: 5 };
/** A band may grow to this, to take in states that would otherwise be left on their own. */
const FULL_BAND = { arcs: 24, states: 6 };

/** The outline as it is drawn: each of its networks is one band, and a state's `network` is its band. */
export interface Bands extends Networks {
  readonly networks: readonly (NetworkOutline & { readonly partOf?: Whole })[];
}

type States = ReadonlyMap<string, StateOutline>;

const arcCount = (states: readonly StateOutline[]): number =>
  states.reduce((sum, { arcs }) => sum + arcs.length, 0);

/** Those that no other of them leads to. */
function sourcesOf(states: readonly StateOutline[]): StateOutline[] {
  const led = new Set(states.flatMap(({ id, arcs }) => arcs.map(({ to }) => (to === id ? null : to))));
  return states.filter(({ id }) => !led.has(id));
}

/** The states as a parse meets them: from the network's entry, and then from its other ways in. */
function inOrderOfUse(members: readonly StateOutline[], all: States): StateOutline[] {
  const roots = [members[0]!, ...sourcesOf(members), ...members];
  const met = new Set<StateOutline>();
  const onward = ({ arcs }: StateOutline) =>
    arcs.flatMap(({ to }) => all.get(to ?? '') ?? []).filter((state) => !met.has(state));
  for (const root of roots) if (!met.has(root)) for (const state of reachable([root], onward)) met.add(state);
  return [...met];
}

/** NP/DET and NP/HEAD are of the family NP. A state whose prefix no other shares has no family. */
function familiesOf(states: readonly StateOutline[]): Map<StateOutline, string> {
  const byPrefix = new Map<string, StateOutline[]>();
  for (const state of states) addTo(byPrefix, /^.[^/_.:-]*/su.exec(state.id)?.[0] ?? '', state);
  return new Map(
    [...byPrefix].flatMap(([prefix, kin]) => (kin.length > 1 ? kin.map((state) => [state, prefix]) : [])),
  );
}

/** The pairs of states that arcs join. Those that bring the largest share of a state's incoming arcs are first. */
function linksOf(states: readonly StateOutline[], all: States) {
  const links = states.flatMap((from) => {
    const counts = new Map<StateOutline, number>();
    for (const to of from.arcs.map((arc) => all.get(arc.to ?? '')))
      if (to && to !== from) counts.set(to, (counts.get(to) ?? 0) + 1);
    return [...counts].map(([to, count]) => ({ from, to, count }));
  });
  const arriving = new Map<StateOutline, number>();
  for (const { to, count } of links) arriving.set(to, (arriving.get(to) ?? 0) + count);
  const share = ({ to, count }: (typeof links)[number]) => count / arriving.get(to)!;
  return links.toSorted((a, b) => share(b) - share(a));
}

/** Joins states into bands along the closest links, while they fit. Bands of one family stay together. */
function cut(members: readonly StateOutline[], all: States): StateOutline[][] {
  const states = inOrderOfUse(members, all);
  const families = familiesOf(states);
  const links = linksOf(states, all);
  const bandOf = new Map(states.map((state) => [state, [state]]));
  const joinWhere = (suits: (from: StateOutline[], to: StateOutline[]) => boolean) => {
    for (const link of links) {
      const [from, to] = [bandOf.get(link.from)!, bandOf.get(link.to)!];
      if (from === to || !suits(from, to)) continue;
      for (const state of to) bandOf.set(state, from);
      from.push(...to);
    }
  };
  const fit = (a: StateOutline[], b: StateOutline[], { states: most, arcs }: typeof BAND) =>
    a.length + b.length <= most && arcCount(a) + arcCount(b) <= arcs;
  const areKin = (a: StateOutline[], b: StateOutline[]) => families.get(a[0]!) === families.get(b[0]!);
  const takesIn = (band: StateOutline[], stray: StateOutline[]) =>
    families.has(stray[0]!) ? stray.length === 1 && areKin(band, stray) : stray.length <= band.length;
  joinWhere((from, to) => areKin(from, to) && fit(from, to, BAND));
  joinWhere((from, to) => (takesIn(from, to) || takesIn(to, from)) && fit(from, to, FULL_BAND));
  // A state that only ends the level takes little more room than a stub that names it.
  joinWhere((_, to) => to.length === 1 && to[0]!.arcs.every((arc) => arc.to === null));

  const bands = new Map<StateOutline[], StateOutline[]>();
  for (const state of states) addTo(bands, bandOf.get(state)!, state);
  const byFamily = new Map<unknown, StateOutline[][]>();
  for (const band of bands.values()) slot(byFamily, families.get(band[0]!) ?? band, () => []).push(band);
  return [...byFamily.values()].flat();
}

export function cutIntoBands(outline: Networks): Bands {
  const all: States = new Map(outline.states.map((state) => [state.id, state]));
  const homes = new Map<string, string>();
  const networks = outline.networks.flatMap((network): Bands['networks'] => {
    const members = network.states.flatMap((id) => all.get(id) ?? []);
    if (arcCount(members) <= MOST_UNCUT) return [network];
    return cut(members, all).map((band) => {
      const lead =
        band.find(({ id }) => id === network.id) ?? sourcesOf(band).find(({ entry }) => entry) ?? band[0]!;
      const { id, name } = lead;
      const states = [...new Set([lead, ...band])].map((state) => state.id);
      for (const state of states) homes.set(state, id);
      const partOf = id === network.id ? null : { id: network.id, name: network.name };
      return { ...network, id, name, states, ...(partOf && { partOf }) };
    });
  });
  if (homes.size === 0) return outline;
  const states = outline.states.map((state) => ({ ...state, network: homes.get(state.id) ?? state.network }));
  return { networks, states, balanced: outline.balanced };
}

/** The band with this id, and with it the others of its sub-network if it is the first. */
export const bandsFrom = <Band extends { readonly id: string; readonly partOf?: Whole }>(
  bands: readonly Band[],
  id: string,
): Band[] => bands.filter((band) => band.id === id || band.partOf?.id === id);
