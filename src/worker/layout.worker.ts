import { instance } from '@viz-js/viz';
import { expose } from 'comlink';
import type { NetworkSketch } from '../diagram/geometry.ts';
import { layOutNetwork } from '../diagram/layout.ts';
import { layOutOverview, type Direction, type OverviewSketch } from '../diagram/overview.ts';

const graphviz = instance();

const layouts = {
  async networks(sketches: readonly NetworkSketch[]) {
    const viz = await graphviz;
    return sketches.map((sketch) => layOutNetwork(viz, sketch));
  },
  overview: async (sketch: OverviewSketch, direction: Direction) =>
    layOutOverview(await graphviz, sketch, direction),
};

export type Layouts = typeof layouts;

expose(layouts);
