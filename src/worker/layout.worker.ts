import { instance } from '@viz-js/viz';
import { expose } from 'comlink';
import type { NetworkShape, NetworkSketch } from '../diagram/geometry.ts';
import { layOutNetwork } from '../diagram/layout.ts';

const graphviz = instance();

async function layOut(sketches: readonly NetworkSketch[]): Promise<NetworkShape[]> {
  const viz = await graphviz;
  return sketches.map((sketch) => layOutNetwork(viz, sketch));
}

export type LayOut = typeof layOut;

expose(layOut);
