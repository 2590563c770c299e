import { hierarchy, tree } from 'd3-hierarchy';
import type { Stretch } from '../engine/debug/why/why-view.ts';

/** Where a part of a parse came from. */
export interface Origin {
  /** The arc that built it, and the state that the arc leaves. */
  readonly arc: string;
  readonly state: string;
  readonly words: Stretch | null;
  /** All this in a sentence. */
  readonly text: string;
}

/** A parse as plain data. `list` has no head, `empty` is NIL, and `cut` stands for parts that were left out. */
export interface TreeNode {
  readonly label: string;
  readonly kind: 'phrase' | 'list' | 'word' | 'empty' | 'cut';
  readonly children: readonly TreeNode[];
  readonly origin?: Origin;
}

export interface TreeGeometry {
  readonly width: number;
  readonly height: number;
  /** Each is placed by its centre. */
  readonly labels: readonly {
    text: string;
    kind: TreeNode['kind'];
    x: number;
    y: number;
    width: number;
    node: TreeNode;
  }[];
  /** Each leads down to its `node`. */
  readonly branches: readonly { x1: number; y1: number; x2: number; y2: number; node: TreeNode }[];
}

export const TREE_FONT_SIZE = 12;
/** Labels are set in a monospaced face, so they need no measuring. Characters of East Asian scripts are wider. */
const widthOf = ({ label }: TreeNode): number =>
  TREE_FONT_SIZE * (0.6 * label.length + 0.4 * (label.match(/[\u2e80-\uffff]/g)?.length ?? 0));
const GAP = 12;
const HALF_LINE = 7;
const ROW = { least: 22, most: 46 };

/** Rows are spaced to fill `room` in height, as far as the tree stays legible. */
export function layOutTree(root: TreeNode, room = Infinity): TreeGeometry {
  const nodes = hierarchy(root, (node) => node.children);
  const fitting = Math.floor((room - 2 * HALF_LINE) / Math.max(1, nodes.height));
  const row = Math.max(ROW.least, Math.min(ROW.most, fitting));
  const placed = tree<TreeNode>()
    .nodeSize([1, row])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + GAP)(nodes);

  const all = placed.descendants();
  const left = Math.min(...all.map(({ x, data }) => x - widthOf(data) / 2)) - GAP / 2;
  const right = Math.max(...all.map(({ x, data }) => x + widthOf(data) / 2)) + GAP / 2;
  return {
    width: Math.ceil(right - left),
    height: nodes.height * row + 2 * HALF_LINE,
    labels: all.map(({ x, y, data }) => ({
      text: data.label,
      kind: data.kind,
      x: x - left,
      y: y + HALF_LINE,
      width: widthOf(data),
      node: data,
    })),
    branches: placed.links().map(({ source, target }) => ({
      x1: source.x - left,
      y1: source.y + 2 * HALF_LINE,
      x2: target.x - left,
      y2: target.y,
      node: target.data,
    })),
  };
}
