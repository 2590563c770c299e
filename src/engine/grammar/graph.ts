/** All that can be reached from `starts`, themselves included, nearest first. */
export function reachable<Node>(
  starts: Iterable<Node>,
  successors: (node: Node) => Iterable<Node | null>,
): Set<Node> {
  const seen = new Set(starts);
  for (const node of seen) for (const next of successors(node)) if (next !== null) seen.add(next);
  return seen;
}

interface Visit<Node> {
  readonly node: Node;
  readonly parent: Visit<Node> | null;
  /** Its successors, and how many of them have been looked at. */
  readonly next: readonly Node[];
  at: number;
  readonly order: number;
  /** The earliest open node that it is known to reach. */
  low: number;
  /** Until its group is known. */
  isOpen: boolean;
}

/** The groups of nodes that lie on cycles: Tarjan's strongly connected components, on a stack of its own. */
export function cyclicGroups<Node>(
  nodes: Iterable<Node>,
  successors: (node: Node) => readonly Node[],
): Node[][] {
  const groups: Node[][] = [];
  const visits = new Map<Node, Visit<Node>>();
  const open: Visit<Node>[] = [];
  const enter = (node: Node, parent: Visit<Node> | null): Visit<Node> => {
    const order = visits.size;
    const visit = { node, parent, next: successors(node), at: 0, order, low: order, isOpen: true };
    visits.set(node, visit);
    open.push(visit);
    return visit;
  };
  const close = (first: Visit<Node>): void => {
    if (open[open.length - 1] === first && !first.next.includes(first.node)) {
      open.pop()!.isOpen = false;
      return;
    }
    const group = open.splice(open.lastIndexOf(first));
    for (const member of group) member.isOpen = false;
    groups.push(group.map(({ node }) => node));
  };
  for (const root of nodes) {
    let top = visits.has(root) ? null : enter(root, null);
    while (top) {
      if (top.at < top.next.length) {
        const next = top.next[top.at++]!;
        const earlier = visits.get(next);
        if (!earlier) top = enter(next, top);
        else if (earlier.isOpen) top.low = Math.min(top.low, earlier.order);
        continue;
      }
      if (top.low === top.order) close(top);
      else top.parent!.low = Math.min(top.parent!.low, top.low);
      top = top.parent;
    }
  }
  return groups;
}

/** Adds to the list under `key`. */
export function addTo<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** The value under `key`, made if there is none yet. */
export function slot<Key, Item>(map: Map<Key, Item>, key: Key, make: () => Item): Item {
  let item = map.get(key);
  if (item === undefined) map.set(key, (item = make()));
  return item;
}
