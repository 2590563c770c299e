// Which words of a lattice lie on some way through a solved chart. A pair of node and exit lies on one if the root
// leads to it with an exit that uses up the sentence, so each pair is visited once, however many parses there are.
//
// The chart has an edge for every arc that can really be taken, so no parse takes a word that is not found here.
// Where the chart can count the parses, each word found is taken by one.
import { slot } from '../../grammar/graph.ts';
import { add, has, type Bits } from './bits.ts';
import type { Chart } from './chart.ts';
import { topWeights } from './count.ts';
import type { Node } from './nodes.ts';

/** Hears that the word at `to` comes right after that at `from`, which is null at the start. */
export type OnLink = (from: number | null, to: number) => void;

const isFork = (node: Node) => node.edges![0]?.arcIndex === -1;

/** Yields between slices. */
export function* linksOnParses(chart: Chart, onLink: OnLink): Generator<void, void> {
  const seen = new Map<Node, Bits>();
  const agenda: [Node, number][] = [];
  const visit = (node: Node, exit: number) => {
    const exits = slot(seen, node, (): Bits => []);
    if (add(exits, exit)) agenda.push([node, exit]);
  };
  const move = (from: number | null, next: Node, exit: number) => {
    for (const node of isFork(next) ? next.edges!.map((edge) => edge.node!) : [next]) {
      if (!has(node.exits, exit)) continue;
      if (node.position !== from) onLink(from, node.position);
      visit(node, exit);
    }
  };

  for (const [exit] of topWeights(chart)) move(null, chart.root, exit);
  for (let turns = 1; agenda.length > 0; turns++) {
    const [node, exit] = agenda.pop()!;
    for (const edge of node.edges!) {
      if (edge.node === null) continue;
      if (edge.level === null) move(node.position, edge.node, exit);
      else
        for (const { exit: lower, node: after } of chart.returnsOf(edge)) {
          if (!has(after.exits, exit)) continue;
          move(node.position, edge.node, lower);
          visit(after, exit);
        }
    }
    if (turns % 256 === 0) yield;
  }
}
