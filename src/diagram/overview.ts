import type { Viz } from '@viz-js/viz';
import type { StateOutline } from '../engine/grammar/outline-types.ts';
import { pointsAlong } from './curves.ts';
import { boxAround, shift, union, type Box, type Point, type Size, type Spline } from './geometry.ts';
import { readPoint, type GraphvizOutput } from './graphviz-output.ts';
import { POINTS_PER_INCH } from './layout-dot.ts';
import { shorten, textWidth } from './lettering.ts';

const PILL = { fontSize: 12.5, height: 26, padding: 11, widest: 120 };

interface Named {
  readonly id: string;
  readonly name: string;
}

export interface Push {
  readonly from: string;
  readonly to: string;
  /** Each of the two pushes to the other, and one line stands for both. */
  readonly mutual: boolean;
}

/** Which sub-network pushes to which. */
export interface OverviewSketch {
  readonly networks: readonly Named[];
  readonly pushes: readonly Push[];
}

export interface OverviewShape extends Size {
  readonly networks: readonly (Named & { readonly text: string; readonly box: Box })[];
  readonly pushes: readonly (Push & { readonly spline: Spline })[];
}

export type Direction = 'down' | 'across';

export function sketchOverview(
  networks: readonly Named[],
  states: ReadonlyMap<string, StateOutline>,
): OverviewSketch {
  const targets = new Map(networks.map(({ id }) => [id, new Set<string>()]));
  for (const { network, arcs } of states.values())
    for (const { pushes } of arcs) {
      const target = pushes === null ? undefined : states.get(pushes);
      if (target) targets.get(network)?.add(target.network);
    }
  const pushes: Push[] = [];
  for (const [from, all] of targets)
    for (const to of all)
      pushes.push({ from, to, mutual: to !== from && Boolean(targets.get(to)?.delete(from)) });
  return { networks: networks.map(({ id, name }) => ({ id, name })), pushes };
}

/** As for a sub-network, Graphviz is given numbers and sizes only. */
export function layOutOverview(viz: Viz, sketch: OverviewSketch, direction: Direction): OverviewShape {
  const pills = sketch.networks.map((network) => {
    const text = shorten(network.name.toUpperCase(), PILL.fontSize, PILL.widest);
    return { ...network, text, width: Math.ceil(textWidth(text, PILL.fontSize)) + 2 * PILL.padding };
  });
  const indexes = new Map(pills.map(({ id }, index) => [id, index]));
  const inches = (points: number) => (points / POINTS_PER_INCH).toFixed(3);
  const dot = [
    'digraph {',
    `graph [rankdir=${direction === 'down' ? 'TB' : 'LR'} nodesep=0.13 ranksep=0.36 nslimit=4 mclimit=0.5]`,
    `node [shape=box fixedsize=true label="" height=${inches(PILL.height)}]`,
    'edge [dir=none]',
    ...pills.map(({ width }, index) => `n${index} [width=${inches(width)}]`),
    ...sketch.pushes.map(({ from, to }, at) => `n${indexes.get(from)} -> n${indexes.get(to)} [id=${at}]`),
    '}',
  ].join('\n');
  const output = viz.renderJSON(dot) as GraphvizOutput;
  const nodes = new Map(output.objects?.map((node) => [node.name, node.pos]));
  const edges = new Map(output.edges?.map((edge) => [Number(edge.id), edge.pos]));

  const networks = pills.map(({ width, ...pill }, index) => ({
    ...pill,
    box: boxAround(readPoint(nodes.get(`n${index}`)), width, PILL.height),
  }));
  const pushes = sketch.pushes.map((push, index) => ({
    ...push,
    spline: (edges.get(index) ?? '').split(' ').map(readPoint),
  }));
  const { x, y, width, height } = union([
    ...networks.map(({ box }) => box),
    ...pushes.flatMap(({ spline }) => pointsAlong(spline).map((at) => boxAround(at, 4))),
  ]);
  const place = (point: Point) => shift(point, { x: -x, y: -y });
  return {
    width,
    height,
    networks: networks.map((network) => ({ ...network, box: { ...network.box, ...place(network.box) } })),
    pushes: pushes.map((push) => ({ ...push, spline: push.spline.map(place) })),
  };
}
