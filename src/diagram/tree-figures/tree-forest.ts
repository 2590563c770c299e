import { escapeLatex, LATEX_DEFINITIONS, latexFonts } from '../figures/escape-latex.ts';
import { visible } from '../figures/visible.ts';
import { layOutTree, type TreeNode } from '../parse-tree.ts';
import { TooLarge } from './whole-tree.ts';

/** In the page's pixels. TeX stops at 16,383 points, and its capitals are wider than the page's. */
const WIDEST = 9_500;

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
  if (layOutTree(tree).width > WIDEST) throw new TooLarge('it is wider than TeX’s largest page');
  const body = bracketed(tree, '  ');
  const fonts = latexFonts(body);
  // The font with the other scripts is the sans one.
  if (fonts.length > 0) fonts.push('\\renewcommand\\familydefault{\\sfdefault}');
  return String.raw`% ${visible(title)}
\documentclass[border=8pt]{standalone}
\usepackage{forest}
${[...fonts, LATEX_DEFINITIONS].join('\n')}
\forestset{word/.style={font=\bfseries}}
\begin{document}
\begin{forest}
  for tree={parent anchor=south, child anchor=north, inner sep=2pt, text height=1.6ex, text depth=0.4ex}
  ${body}
\end{forest}
\end{document}
`;
}
