/** All that can be reached from `starts`, themselves included, nearest first. */
export function reachable<Node>(
  starts: Iterable<Node>,
  successors: (node: Node) => Iterable<Node | null>,
): Set<Node> {
  const seen = new Set(starts);
  for (const node of seen) for (const next of successors(node)) if (next !== null) seen.add(next);
  return seen;
}

/** The groups of nodes that lie on cycles: Tarjan's strongly connected components, on a stack of its own. */
export function cyclicGroups<Node>(
  nodes: Iterable<Node>,
  successors: (node: Node) => readonly Node[],
): Node[][] {
  const groups: Node[][] = [];
  const order = new Map<Node, number>();
  const open: Node[] = [];
  const closed = new Set<Node>();
  const visit = (node: Node) => {
    order.set(node, order.size);
    return { node, next: successors(node), at: 0, low: order.size - 1, height: open.push(node) - 1 };
  };
  for (const root of nodes) {
    const path = order.has(root) ? [] : [visit(root)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.at < top.next.length) {
        const next = top.next[top.at++]!;
        if (!order.has(next)) path.push(visit(next));
        else if (!closed.has(next)) top.low = Math.min(top.low, order.get(next)!);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, top.low);
      if (top.low !== order.get(top.node)) continue;
      const group = open.splice(top.height);
      for (const member of group) closed.add(member);
      if (group.length > 1 || top.next.includes(top.node)) groups.push(group);
    }
  }
  return groups;
}

/** The value under `key`, made if there is none yet. */
export function slot<Key, Item>(map: Map<Key, Item>, key: Key, make: () => Item): Item {
  let item = map.get(key);
  if (item === undefined) map.set(key, (item = make()));
  return item;
}
