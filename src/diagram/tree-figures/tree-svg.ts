import { escapeXml } from '../figures/escape-xml.ts';
import { PALETTE } from '../figures/palette.ts';
import { layOutTree, TREE_FONT_SIZE, type TreeNode } from '../parse-tree.ts';

const MARGIN = 16;
/** The layout counts on letters 0.6 em wide, as in each of these. */
const FONTS =
  "'JetBrains Mono Variable', 'JetBrains Mono', Menlo, 'DejaVu Sans Mono', 'Courier New', monospace";
/** From a label's middle down to its baseline. Not every drawing program knows `dominant-baseline`. */
const BASELINE = TREE_FONT_SIZE * 0.35;

/** Words are bold, so they stand out without colour too. */
const INKS: Partial<Record<TreeNode['kind'], string>> = {
  phrase: ` fill="${PALETTE.ink}" font-weight="500"`,
  word: ` fill="${PALETTE.accent}" font-weight="700"`,
};

const round = (value: number) => Math.round(value * 10) / 10;

export function treeSvg(tree: TreeNode, title: string): string {
  const { labels, branches, ...size } = layOutTree(tree);
  const [width, height] = [size.width + 2 * MARGIN, size.height + 2 * MARGIN];
  const lines = branches.map(({ x1, y1, x2, y2 }) => `M${round(x1)} ${y1 + 1}L${round(x2)} ${y2 - 1}`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PALETTE.surface}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" fill="${PALETTE.inkSoft}" text-anchor="middle" font-size="${TREE_FONT_SIZE}" font-family="${FONTS}" style="font-variant-ligatures:none">`,
    `<path d="${lines.join('')}" fill="none" stroke="${PALETTE.inkSoft}" stroke-width="0.8" stroke-linecap="round"/>`,
    ...labels.map(
      ({ text, kind, x, y }) =>
        `<text x="${round(x)}" y="${round(y + BASELINE)}"${INKS[kind] ?? ''} xml:space="preserve">${escapeXml(text)}</text>`,
    ),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
