import { headingOf } from './caption.ts';
import { escapeXml } from './escape-xml.ts';
import { titleOf, type FigureSource } from './figure-source.ts';
import { isDotted } from './looks.ts';
import { PALETTE } from './palette.ts';
import { sceneOf } from './scene.ts';
import { MARGIN, rounded, type Lettering, type Paint, type Shape } from './shapes.ts';

/** The fallbacks are no wider than Inter, for which the labels have room. */
const FONTS = "'Inter Variable', Inter, Helvetica, Arial, 'Liberation Sans', sans-serif";
const WEIGHTS = { medium: 500, bold: 700, italic: undefined };

type Attributes = Record<string, string | number | false | undefined>;

function written(attributes: Attributes): string {
  let text = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined && value !== false)
      text += ` ${name}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`;
  }
  return text;
}

// Attributes rather than a style sheet, which office programs ignore and a page around the figure would inherit.
const painted = ({ pen, fill }: Paint, round = false): Attributes => ({
  fill: fill ? PALETTE[fill] : 'none',
  stroke: pen && PALETTE[pen.colour],
  'stroke-width': pen?.width,
  'stroke-dasharray': pen?.dash?.map((length) => rounded(length)).join(' '),
  'stroke-linecap': pen && (round || isDotted(pen)) && 'round',
});

function textElement({ text, x, y, size, colour, centred, face }: Lettering): string {
  const attributes = written({
    x,
    y,
    fill: PALETTE[colour],
    'font-size': size,
    'font-weight': face && WEIGHTS[face],
    'font-style': face === 'italic' && face,
    'text-anchor': centred && 'middle',
    'xml:space': /^ | {2}/.test(text) && 'preserve',
  });
  return `<text${attributes}>${escapeXml(text)}</text>`;
}

function element(shape: Shape): string {
  switch (shape.kind) {
    case 'text':
      return textElement(shape);
    case 'circle':
      return `<circle${written({ cx: shape.x, cy: shape.y, r: shape.radius, ...painted(shape) })}/>`;
    case 'box': {
      const { x, y, width, height, corner } = shape;
      return `<rect${written({ x, y, width, height, rx: corner, ...painted(shape) })}/>`;
    }
    case 'path': {
      const transform = shape.at && `translate(${rounded(shape.at.x)} ${rounded(shape.at.y)})`;
      return `<path${written({ d: shape.data, transform, ...painted(shape, shape.round) })}/>`;
    }
  }
}

/** A whole file, which refers to nothing outside itself. `fontCss` may embed the font. */
export function networkSvg(source: FigureSource, fontCss = ''): string {
  const scene = sceneOf(source);
  const width = Math.ceil(scene.width) + 2 * MARGIN;
  const height = Math.ceil(scene.height) + 2 * MARGIN;
  const { step } = source;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-MARGIN} ${-MARGIN} ${width} ${height}" role="img" font-family="${FONTS}" stroke-linejoin="round">`,
    `<title>${escapeXml(titleOf(source))}</title>`,
    ...(step ? [`<desc>${escapeXml(`${headingOf(step)}. ${step.view.narration}`)}</desc>`] : []),
    ...(fontCss ? [`<style>${escapeXml(fontCss.replace(/\s+/g, ' '))}</style>`] : []),
    `<rect${written({ x: -MARGIN, y: -MARGIN, width, height, fill: PALETTE.surface })}/>`,
    ...scene.groups.flatMap(({ name, shapes }) => [
      `<g${written({ 'aria-label': name })}>`,
      ...shapes.map((shape) => `  ${element(shape)}`),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
