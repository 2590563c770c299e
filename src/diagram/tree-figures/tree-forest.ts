import { escapeLatex, LATEX_DEFINITIONS } from '../figures/escape-latex.ts';
import { visible } from '../figures/visible.ts';
import { layOutTree, type TreeNode } from '../parse-tree.ts';
import { TooLarge } from './whole-tree.ts';

/** In the page's pixels. TeX stops at 16,383 points, and its capitals are wider than the page's. */
const WIDEST = 9_500;

/** pdfLaTeX shows a letter that it lacks by its number, which takes the room of four. */
const asSet = (node: TreeNode): TreeNode => ({
  ...node,
  label: node.label.replace(/[^ -~]/g, 'WWWW'),
  children: node.children.map(asSet),
});

/** The braces keep a label's commas, brackets and equals signs from being read as forest's own. */
function bracketed({ label, kind, children }: TreeNode, indent: string): string {
  const head = `[{${escapeLatex(label)}}${kind === 'word' ? ', word' : ''}`;
  if (children.every((child) => child.children.length === 0) && children.length <= 3)
    return `${[head, ...children.map((child) => bracketed(child, ''))].join(' ')}]`;
  const inner = `${indent}  `;
  return `${[head, ...children.map((child) => bracketed(child, inner))].join(`\n${inner}`)}]`;
}

/** A whole document. Throws `TooLarge` for a tree that TeX could not set. */
export function treeForest(tree: TreeNode, title: string): string {
  if (layOutTree(asSet(tree)).width > WIDEST) throw new TooLarge('it is wider than TeX’s largest page');
  return String.raw`% ${visible(title)}
\documentclass[border=8pt]{standalone}
\usepackage{forest}
${LATEX_DEFINITIONS}
\forestset{word/.style={font=\bfseries}}
\begin{document}
\begin{forest}
  for tree={parent anchor=south, child anchor=north, inner sep=2pt, text height=1.6ex, text depth=0.4ex}
  ${bracketed(tree, '  ')}
\end{forest}
\end{document}
`;
}
