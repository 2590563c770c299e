import type { Point } from './geometry.ts';

export interface GraphvizOutput {
  readonly objects?: readonly { name: string; pos?: string }[];
  readonly edges?: readonly { id: string; pos?: string; lp?: string }[];
}

export function readPoint(text: string | undefined): Point {
  if (text === undefined) throw new Error('Graphviz left a part of the network without a place');
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y: -y };
}
