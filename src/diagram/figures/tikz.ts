import { ORIGIN, shift, type Point } from '../geometry.ts';
import { escapeLatex, LATEX_DEFINITIONS, latexFonts } from './escape-latex.ts';
import type { FigureSource } from './figure-source.ts';
import { isDotted } from './looks.ts';
import { PALETTE } from './palette.ts';
import { sceneOf } from './scene.ts';
import { MARGIN, pathSteps, rounded, type Lettering, type Paint, type Shape } from './shapes.ts';

const POINTS_PER_PIXEL = 0.75;
/** TeX has no length beyond 16,383 points, and TikZ adds lengths together. A larger figure is scaled down. */
const LONGEST_SIDE = 8000;
/** All text is set at this size and then scaled, since LaTeX's standard fonts come in few sizes. */
const TYPE_SIZE = 10;
/** Those fonts look smaller than the page's at the same size. */
const ENLARGED = 1.08;
const FACES = { medium: '', bold: '\\bfseries ', italic: '\\slshape ' };

const colourName = (colour: string): string => `atn-${colour}`;

const DEFINITIONS = [
  LATEX_DEFINITIONS,
  '% Shrinks text that is wider than the room that it has.',
  String.raw`\providecommand\atnfit[2]{\sbox0{#2}\ifdim\wd0>#1pt\resizebox{#1pt}{!}{\usebox0}\else\usebox0\fi}%`,
  ...Object.entries(PALETTE).map(
    ([colour, code]) => `\\definecolor{${colourName(colour)}}{HTML}{${code.slice(1).toUpperCase()}}%`,
  ),
];

/** `unit` is the points to a pixel. */
function commands(unit: number) {
  const length = (pixels: number) => `${rounded(pixels * unit, 3)}pt`;
  const place = ({ x, y }: Point) => `(${rounded(x * unit)},${rounded(-y * unit)})`;

  function path({ pen, fill }: Paint, course: string, ...more: string[]): string {
    const dashes = pen?.dash?.map((each, index) => `${index % 2 ? 'off' : 'on'} ${length(each)}`);
    const options = [
      fill && `fill=${colourName(fill)}`,
      pen && `draw=${colourName(pen.colour)}, line width=${length(pen.width)}`,
      dashes && `dash pattern=${dashes.join(' ')}`,
      pen && isDotted(pen) && 'line cap=round',
      ...more,
    ];
    return `\\path[${options.filter(Boolean).join(', ')}] ${course};`;
  }

  function step(verb: string, places: readonly string[]): string {
    if (verb === 'Z') return '-- cycle';
    if (verb !== 'C') return places.map((each) => (verb === 'L' ? `-- ${each}` : each)).join(' ');
    return places.map((each, index) => `${['.. controls', 'and', '..'][index % 3]} ${each}`).join(' ');
  }

  function node(shape: Lettering): string {
    const { text, colour, room, centred, face = 'medium' } = shape;
    const size = shape.size * ENLARGED;
    const scale = rounded((size * unit) / TYPE_SIZE, 4);
    const options = `anchor=${centred ? 'base' : 'base west'}, text=${colourName(colour)}, scale=${scale}`;
    const fitted = `\\atnfit{${rounded((Math.max(room, 1) * TYPE_SIZE) / size, 1)}}{${FACES[face]}${escapeLatex(text)}}`;
    return `\\node[${options}] at ${place(shape)} {${fitted}};`;
  }

  function command(shape: Shape): string {
    switch (shape.kind) {
      case 'text':
        return node(shape);
      case 'circle':
        return path(shape, `${place(shape)} circle[radius=${length(shape.radius)}]`);
      case 'box': {
        const far = shift(shape, { x: shape.width, y: shape.height });
        return path(
          shape,
          `${place(shape)} rectangle ${place(far)}`,
          `rounded corners=${length(shape.corner)}`,
        );
      }
      case 'path': {
        const placed = (point: Point) => place(shift(point, shape.at ?? ORIGIN));
        const steps = pathSteps(shape.data).map(({ verb, points }) => step(verb, points.map(placed)));
        return path(shape, steps.join(' '), shape.round ? 'line cap=round' : '');
      }
    }
  }
  return { command, place };
}

/** A whole LaTeX document, which needs only TikZ and the standard fonts. */
export function networkTikz(source: FigureSource): string {
  const { width, height, groups } = sceneOf(source);
  const { command, place } = commands(Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(width, height)));
  const picture = groups.flatMap(({ name, shapes }) => [
    `% ${escapeLatex(name.slice(0, 80))}`,
    ...shapes.map((shape) => `  ${command(shape)}`),
  ]);
  return [
    '% Compiles as it is. For a document of your own, load tikz and copy what is inside the document below.',
    '\\documentclass{standalone}',
    '\\usepackage{tikz}',
    ...latexFonts(picture.join('\n')),
    '\\begin{document}%',
    ...DEFINITIONS,
    `\\begin{tikzpicture}[x=1pt, y=1pt, line join=round, inner sep=0pt, outer sep=0pt, font=\\sffamily\\fontsize{${TYPE_SIZE}}{12}\\selectfont]`,
    `\\useasboundingbox ${place({ x: -MARGIN, y: -MARGIN })} rectangle ${place({ x: width + MARGIN, y: height + MARGIN })};`,
    ...picture,
    '\\end{tikzpicture}%',
    '\\end{document}\n',
  ].join('\n');
}
