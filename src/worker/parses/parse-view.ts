import type { TreeNode } from '../../diagram/parse-tree.ts';
import { treeOf, type NodeSource } from '../../diagram/value-tree.ts';
import { describeLink } from '../../engine/debug/history/history.ts';
import { Provenance } from '../../engine/debug/history/provenance.ts';
import { Fault } from '../../engine/diagnostics/diagnostic.ts';
import type { Grammar } from '../../engine/grammar/grammar.ts';
import type { Sentence } from '../../engine/grammar/sentence.ts';
import { prettyPrint } from '../../engine/lisp/pretty.ts';
import { printBrief } from '../../engine/lisp/printer.ts';
import type { Value } from '../../engine/lisp/values.ts';
import { arcsOfParse, wordsTaken } from '../../engine/search/path.ts';
import type { Search } from '../../engine/search/search.ts';
import type { ParseView } from '../messages.ts';
import { withOrigins } from './parse-origins.ts';

const MOST = { parts: 400, depth: 30, label: 32, brief: 2_000, lisp: 2_000_000, links: 10_000 };

/** As much of a parse's tree as its card shows. */
export const briefTree = (value: Value, upperCase: boolean, sources?: Map<TreeNode, NodeSource>): TreeNode =>
  treeOf(value, { most: MOST, labelOf: (part) => printBrief(part, upperCase, MOST.label), sources });

function lispOf(value: Value, upperCase: boolean): string | null {
  try {
    const text = prettyPrint(value, upperCase);
    return text.length > MOST.lisp ? null : text;
  } catch (error) {
    if (error instanceof Fault) return null;
    throw error;
  }
}

/** The search's latest parse, as plain data. */
export function viewParse(search: Search, number: bigint, grammar: Grammar, sentence: Sentence): ParseView {
  const { upperCase } = grammar.options;
  const { value } = search;
  const [path, later] = [search.path(), search.laterPaths?.()];
  const { words, lattice } = sentence;
  const sources = new Map<TreeNode, NodeSource>();
  const tree = briefTree(value, upperCase, sources);
  return {
    number,
    tree: withOrigins(tree, sources, new Provenance(grammar, sentence, path, value, later)),
    brief: printBrief(value, upperCase, MOST.brief),
    lisp: lispOf(value, upperCase),
    arcs: [...arcsOfParse(path, later)],
    history: path.slice(0, MOST.links).map((link) => describeLink(grammar, sentence, link)),
    arcsLeftOut: Math.max(0, path.length - MOST.links),
    ...(lattice && {
      reading: wordsTaken(sentence, search).map((position) => {
        const { slot, typed } = lattice.places[position]!;
        return { text: words[position]!.text, typed, chosen: lattice.slots[slot]!.length > 1 };
      }),
    }),
  };
}
