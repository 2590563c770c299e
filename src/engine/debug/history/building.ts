import { shownName, type Grammar } from '../../grammar/grammar.ts';
import { wordsBetween } from '../../grammar/lattice.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import type { Configuration, Level } from '../../grammar/configuration.ts';

/** A part of the tree under construction. `current` and `waiting` are levels that have not popped yet. */
export interface Growth {
  readonly label: string;
  readonly kind: 'current' | 'waiting' | 'finished' | 'category' | 'word' | 'held' | 'cut';
  readonly children: Growth[];
}

const MOST = { nodes: 240, arcs: 20_000, levelsAbove: 12, label: 32 };

/**
 * The levels and words of the path that ends at `tip`. It is read backwards, so that a huge path keeps its
 * newest part. `accepted` says that the top level has popped.
 */
export function treeSoFar(
  { options }: Grammar,
  { words, lattice }: Sentence,
  tip: Configuration,
  accepted: boolean,
): Growth {
  let nodes = 0;
  const node = (label: string, kind: Growth['kind'], ...children: Growth[]): Growth => {
    nodes++;
    return {
      label: label.length > MOST.label ? `${label.slice(0, MOST.label - 1)}…` : label,
      kind,
      children,
    };
  };
  const levelNode = ({ entry }: Level, kind: Growth['kind'], ...children: Growth[]) =>
    node(shownName(options, entry.name), kind, ...children);

  /** The highest level reached so far, then the finished ones that are being read inside it. */
  const open = [levelNode(tip.level, accepted ? 'finished' : 'current')];
  let highest = tip.level;
  const rise = () => (open[0] = levelNode((highest = highest.parent!), 'waiting', open[0]!));

  let at: Configuration | null = tip;
  for (let arcs = 0; at && nodes < MOST.nodes && arcs < MOST.arcs; at = at.previous, arcs++) {
    const { arc, previous } = at;
    const { children } = open.at(-1)!;
    const from = previous?.position ?? at.level.from;
    const taken = wordsBetween(lattice, from, at.position);
    const leaves = taken.slice(-MOST.nodes).map((position) => node(words[position]!.text, 'word'));
    if (leaves.length < taken.length) leaves.unshift(node('…', 'cut'));
    else if (arc?.type === 'cat' && leaves[0])
      leaves[0] = node(shownName(options, arc.category!.name), 'category', leaves[0]);
    children.unshift(...leaves);

    if (arc?.type === 'virtual') children.unshift(node(`held ${arc.heldType}`, 'held'));
    else if (arc?.type === 'pop') {
      children.unshift(levelNode(previous!.level, 'finished'));
      open.push(children[0]!);
    } else if (arc?.type === 'push') {
      if (open.length > 1) open.pop();
      else rise();
    }
  }
  if (!at?.arc) return open[0]!;

  for (const { children } of open) children.unshift(node('…', 'cut'));
  for (let levels = 0; highest.parent && levels < MOST.levelsAbove; levels++) {
    const { from, parent } = highest;
    const { children } = rise();
    if (parent.from < from) children.unshift(node('…', 'cut'));
  }
  return highest.parent ? node('…', 'cut', open[0]!) : open[0]!;
}
