import type { ArcOutline, StateOutline } from '../engine/grammar/outline-types.ts';
import type { Bands } from './cutting.ts';
import type { LabelSketch, NetworkSketch, RouteSketch, StateSketch } from './geometry.ts';
import { fitName, LABEL, labelWidth, shorten } from './lettering.ts';

/** More arcs than this between two states read better as one line with a list. */
const MOST_PARALLEL = 3;

type States = ReadonlyMap<string, StateOutline>;

/** Decides what is drawn for each band, short of where. */
export function sketchNetworks(outline: Bands): NetworkSketch[] {
  const all: States = new Map(outline.states.map((state) => [state.id, state]));
  const continuing = new Set(
    outline.states.flatMap(({ network, arcs }) =>
      arcs.map(({ to }) => to).filter((to) => all.get(to ?? '')?.network !== network),
    ),
  );
  return outline.networks.map(({ id, name, stage, partOf, states: ids }) => {
    const states = ids.flatMap((each) => all.get(each) ?? []);
    return {
      id,
      name,
      ...(stage && { stage }),
      ...(partOf && { partOf }),
      states: states.map((each) => ({
        ...sketchState(each),
        ...(continuing.has(each.id) && { continues: true as const }),
      })),
      routes: states.flatMap((each) => sketchRoutes(each, all)),
    };
  });
}

function sketchState({ id, name, entry, missing, arcs }: StateOutline): StateSketch {
  return { id, name, entry, missing, pops: arcs.some((arc) => arc.type === 'pop'), ...fitName(name) };
}

function sketchRoutes(state: StateOutline, all: States): RouteSketch[] {
  const byTarget = new Map<StateOutline | undefined, LabelSketch[]>();
  for (const arc of state.arcs) {
    const target = arc.to === null ? undefined : all.get(arc.to);
    const labels = byTarget.get(target) ?? [];
    const elsewhere = target?.network !== state.network && arc.type !== 'pop' ? (target?.name ?? '?') : null;
    labels.push(sketchLabel(arc, elsewhere, state.arcs.length > 1));
    byTarget.set(target, labels);
  }
  return [...byTarget].flatMap(([target, labels]) => {
    const to = target?.network === state.network ? target.id : null;
    const isStub = target !== undefined && to === null;
    const merged = isStub || to === state.id || labels.length > MOST_PARALLEL;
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
