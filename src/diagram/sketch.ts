import type { ArcOutline, Networks, StateOutline } from '../engine/grammar/outline-types.ts';
import type { LabelSketch, NetworkSketch, RouteSketch, StateSketch } from './geometry.ts';
import { fitName, LABEL, labelWidth, shorten } from './lettering.ts';

/** More arcs than this between two states read better as one line with a list. */
const MOST_PARALLEL = 3;

type States = ReadonlyMap<string, StateOutline>;

/** Decides what is drawn for each sub-network, short of where. */
export function sketchNetworks(outline: Networks): NetworkSketch[] {
  const all: States = new Map(outline.states.map((state) => [state.id, state]));
  return outline.networks.map(({ id, name, stage, states: ids }) => {
    const states = ids.flatMap((each) => all.get(each) ?? []);
    return {
      id,
      name,
      ...(stage && { stage }),
      states: states.map(sketchState),
      routes: states.flatMap((each) => sketchRoutes(each, all)),
    };
  });
}

function sketchState({ id, name, entry, missing, arcs }: StateOutline): StateSketch {
  return { id, name, entry, missing, pops: arcs.some((arc) => arc.type === 'pop'), ...fitName(name) };
}

function sketchRoutes(state: StateOutline, all: States): RouteSketch[] {
  const byTarget = new Map<string | null, LabelSketch[]>();
  for (const arc of state.arcs) {
    const target = arc.to === null ? undefined : all.get(arc.to);
    const to = target?.network === state.network ? target.id : null;
    const labels = byTarget.get(to) ?? [];
    const elsewhere = to === null && arc.type !== 'pop' ? (target?.name ?? '?') : null;
    labels.push(sketchLabel(arc, elsewhere, state.arcs.length > 1));
    byTarget.set(to, labels);
  }
  return [...byTarget].flatMap(([to, labels]) => {
    const merged = to === state.id || labels.length > MOST_PARALLEL;
    return (merged ? [labels] : labels.map((label) => [label])).map((each) => ({
      from: state.id,
      to,
      labels: each,
    }));
  });
}

function sketchLabel(arc: ArcOutline, elsewhere: string | null, numbered: boolean): LabelSketch {
  const fit = (text: string) => shorten(text, LABEL.fontSize, LABEL.widest);
  const text = elsewhere === null ? fit(arc.label) : `${fit(arc.label)} → ${fit(elsewhere)}`;
  const hasTest = arc.test !== null;
  const hasActions = arc.actions.length > 0;
  return {
    arc: arc.id,
    text,
    priority: arc.priority,
    numbered,
    hasTest,
    hasActions,
    broken: arc.type === 'unsupported' || (arc.to === null && arc.type !== 'pop'),
    width: labelWidth(text, Number(hasTest) + Number(hasActions)),
  };
}
