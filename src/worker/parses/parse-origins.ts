import type { Origin, TreeNode } from '../../diagram/parse-tree.ts';
import type { NodeSource } from '../../diagram/value-tree.ts';
import type { Maker, Provenance } from '../../engine/debug/history/provenance.ts';
import { shownName } from '../../engine/grammar/grammar.ts';
import { Cons } from '../../engine/lisp/values.ts';

type Sources = ReadonlyMap<TreeNode, NodeSource>;

const WORDS_QUOTED = 8;

/** The tree with each part's words and the arc that built it. */
export function withOrigins(tree: TreeNode, sources: Sources, provenance: Provenance): TreeNode {
  const makerOf = ({ part, cell }: NodeSource): Maker | undefined => {
    const made = part instanceof Cons ? part : cell;
    return made ? provenance.makerOf(made) : sources.get(tree)?.part === part ? provenance.last : undefined;
  };

  // An atom has no identity. Where an arc wrote the same one n times, they are the last n such words.
  const leaves = new Map<Maker, Map<string, TreeNode[]>>();
  for (const node of leavesOf(tree)) {
    const maker = node.kind === 'word' && makerOf(sources.get(node)!);
    if (!maker) continue;
    const byLabel = leaves.get(maker) ?? new Map<string, TreeNode[]>();
    leaves.set(maker, byLabel.set(node.label, [...(byLabel.get(node.label) ?? []), node]));
  }
  const takers = new Map<TreeNode, Maker | undefined>();
  for (const [maker, byLabel] of leaves)
    for (const nodes of byLabel.values()) {
      const { part } = sources.get(nodes[0]!)!;
      const found = provenance.takersOf(part instanceof Cons ? part.car : part, maker).slice(-nodes.length);
      nodes.forEach((node, i) => takers.set(node, found[i] ?? found.at(-1)));
    }

  function annotate(node: TreeNode): TreeNode {
    const children = node.children.map(annotate);
    const source = sources.get(node);
    const taker = takers.get(node);
    const maker = taker ?? (source && makerOf(source));
    if (!source || !maker) return { ...node, children };
    const pop = source.part instanceof Cons ? provenance.popOf(source.part) : undefined;
    const own = pop ? { from: pop.before.level.from, to: pop.from } : taker && maker.link;
    const words = cover(
      provenance,
      own && own.to > own.from ? [own] : children.flatMap(({ origin }) => origin?.words ?? []),
    );
    const { id, label, priority, from } = maker.arc;
    const state = shownName(provenance.grammar.options, from.name);
    const covers = words ? `is ${quote(provenance, words)}` : 'has no words';
    const text = `${node.label} ${covers}, ${taker ? 'taken' : 'built'} by arc ${priority} of ${state} (${label}).`;
    return { ...node, children, origin: { arc: id, state: from.id, words, text } };
  }
  return annotate(tree);
}

const leavesOf = (node: TreeNode): TreeNode[] =>
  node.children.length > 0 ? node.children.flatMap(leavesOf) : [node];

type Words = NonNullable<Origin['words']>;

function cover(provenance: Provenance, spans: readonly Words[]): Words | null {
  if (spans.length === 0) return null;
  const from = Math.min(...spans.map((span) => span.from));
  const to = Math.max(...spans.map((span) => span.to));
  const places = provenance.sentence.lattice?.places;
  return { from, to, ...(places && { typed: provenance.wordsIn(from, to).map((at) => places[at]!.typed) }) };
}

function quote(provenance: Provenance, { from, to }: Words): string {
  const words = provenance.wordsIn(from, to).map((at) => provenance.sentence.words[at]!.text);
  return `“${(words.length > WORDS_QUOTED ? [...words.slice(0, 4), '…', ...words.slice(-3)] : words).join(' ')}”`;
}
