import { expect, test } from 'vitest';
import { layOutTree, TREE_FONT_SIZE, type TreeNode } from './parse-tree.ts';

const node = (label: string, ...children: TreeNode[]): TreeNode => ({ label, kind: 'phrase', children });
const sentence = node(
  'S',
  node('NP', node('hippopotamuses')),
  node('VP', node('procrastinate'), node('often')),
);

test('labels in a row keep their order and do not touch', () => {
  const { labels, width } = layOutTree(sentence);
  const bottom = labels.filter(({ y }) => y === labels.at(-1)?.y);
  const edges = bottom.flatMap(({ x, text }) =>
    [-0.3, 0.3].map((side) => x + side * TREE_FONT_SIZE * text.length),
  );
  expect(bottom.map(({ text }) => text)).toEqual(['hippopotamuses', 'procrastinate', 'often']);
  expect([0, ...edges, width]).toEqual([0, ...edges, width].toSorted((a, b) => a - b));
});

test('rows close up to fit the room, but stay apart', () => {
  expect(layOutTree(sentence, 80).height).toBeLessThanOrEqual(80);
  expect(layOutTree(sentence, 10).branches.every(({ y1, y2 }) => y2 > y1)).toBe(true);
});
