import type { TreeNode } from './parse-tree.ts';

const sameShape = (a: TreeNode, b: TreeNode): boolean =>
  a.label === b.label &&
  a.children.length === b.children.length &&
  a.children.every((child, i) => sameShape(child, b.children[i]!));

/** Each node, with what makes it the same part in another parse: its label, its words and what it hangs from. */
function keyed(node: TreeNode, parent = '', around = ''): [TreeNode, string][] {
  const words = node.origin?.words;
  const place = words ? (words.typed?.join() ?? `${words.from}-${words.to}`) : around;
  const below = node.children.flatMap((child) =>
    keyed(child, node.label, `in ${words?.typed?.[0] ?? words?.from ?? around}`),
  );
  return [[node, JSON.stringify([parent, node.label, place])], ...below];
}

function unmatched(tree: TreeNode, other: TreeNode): TreeNode[] {
  const left = new Map<string, number>();
  for (const [, key] of keyed(other)) left.set(key, (left.get(key) ?? 0) + 1);
  return keyed(tree).flatMap(([node, key]) => {
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count > 0 || node.kind === 'cut' ? [] : [node];
  });
}

const outOfPlace = (node: TreeNode, other: TreeNode | undefined): TreeNode[] =>
  node.label === other?.label
    ? node.children.flatMap((child, i) => outOfPlace(child, other.children[i]))
    : [node];

/** The parts of `tree` that `other` does not have. */
export function differingParts(tree: TreeNode, other: TreeNode): Set<TreeNode> {
  if (sameShape(tree, other)) return new Set();
  const parts = unmatched(tree, other);
  // Trees may have all the same parts, in another order.
  return new Set(parts.length > 0 || unmatched(other, tree).length > 0 ? parts : outOfPlace(tree, other));
}
