import type { Band } from '../bands.ts';
import { arrowPaths, entrySpline } from '../curves.ts';
import type { LabelSketch, Point, RouteShape, Spline, StateShape } from '../geometry.ts';
import { LABEL, NAME, textWidth } from '../lettering.ts';
import { STATE_WORDS, VERDICTS, type ArcLight, type LitParts } from '../step-lights.ts';
import { CAPTION, captionWidth, headingOf, lightsShown, wrap } from './caption.ts';
import { lightsOf, titleOf, type FigureSource, type FigureStep } from './figure-source.ts';
import { arcLook, isDotted, labelLight, routeLight, stateLook, type Pen, wayInLook } from './looks.ts';
import { PALETTE, type Colour } from './palette.ts';
import { placeNetworks } from './placing.ts';
import { bandTitle } from './scene.ts';
import { pathSteps, rounded } from './shapes.ts';
import { visible } from './visible.ts';

const POINTS_PER_INCH = 72;
/** Graphviz has one kind of dash, so here every light has a sign. */
const SIGNS: Record<ArcLight, string> = {
  finished: '°',
  untried: '?',
  suspended: '‖',
  path: '•',
  taken: '✓',
  failed: '✗',
  cut: '−',
  waiting: '↓',
  unwound: '←',
  saved: '…',
  ran: '»',
};
const STATE_SIGNS = { current: 'Heavy rim:', waiting: SIGNS.waiting };

/** Graphviz reads backslashes and entities even inside quotes. */
const escapeDot = (text: string): string => visible(text).replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;');
const centred = (lines: readonly string[]) => `"${lines.map(escapeDot).join('\\n')}"`;
/** A string for each line, since Graphviz refuses a very long one. */
const flushLeft = (lines: readonly string[]) => lines.map((line) => `"${escapeDot(line)}\\l"`).join(' + ');
const colour = (name: Colour) => `"${PALETTE[name]}"`;
const dashOf = (pen: Pen) => (isDotted(pen) ? 'dotted' : pen.dash ? 'dashed' : 'solid');

function labelText(
  { priority, numbered, text, hasTest, hasActions }: LabelSketch,
  light: ArcLight | undefined,
): string {
  const badge = `${light ? SIGNS[light] : ''}${numbered ? priority : ''}`;
  return `${badge && `${badge} `}${text}${hasTest ? ' ◇' : ''}${hasActions ? ' ▪' : ''}`;
}

/** Graphviz has y upwards, so it needs the figure's `height`. */
function cluster(band: Band, index: number, lights: LitParts, height: number): string[] {
  const { network, box } = band;
  const place = ({ x, y }: Point) => `${rounded(x, 1)},${rounded(height - y, 1)}`;
  const nodes = new Map(network.states.map(({ id }, at) => [id, `n${index}_${at}`]));
  const end = (name: string, at: Point) =>
    `${name} [shape=point width=0.01 style=invis label="" pos="${place(at)}"]`;

  function course(spline: Spline): string {
    const points = pathSteps(arrowPaths(spline).line).flatMap((step) => step.points);
    const notch = points.at(-1)!;
    return `pos="e,${[spline.at(-1)!, ...points, notch, notch].map(place).join(' ')}"`;
  }

  function node(state: StateShape): string[] {
    const name = nodes.get(state.id)!;
    const light = lights.states.get(state.id);
    const look = stateLook(state, light);
    const lines = [...state.lines, ...(light === 'waiting' ? [SIGNS.waiting] : [])];
    const width = rounded((2 * state.radius) / POINTS_PER_INCH, 3);
    const paint = `style="filled,${dashOf(look)}" color=${colour(look.colour)} fillcolor=${colour(look.fill)} penwidth=${look.width}`;
    const own = `${name} [label=${centred(lines)} width=${width} ${paint} pos="${place(state)}"]`;
    const wayIn = wayInLook(state);
    if (!wayIn) return [own];
    const spline = entrySpline(state, state.id !== network.id);
    return [
      own,
      end(`${name}_in`, spline[0]!),
      `${name}_in -> ${name} [color=${colour(wayIn.colour)} ${course(spline)}]`,
    ];
  }

  function edge(route: RouteShape, at: number): string[] {
    const light = routeLight(route, lights);
    const look = arcLook(light);
    const to = route.to === null ? `n${index}_out${at}` : nodes.get(route.to)!;
    const label = flushLeft(route.labels.map((each) => labelText(each, lights.arcs.get(each.arc))));
    const paint = light
      ? ` style=${dashOf(look)} penwidth=${look.width} color=${colour(look.colour)} fontcolor=${colour(labelLight(light) ? look.colour : 'ink')}`
      : '';
    return [
      ...(route.to === null ? [end(to, route.spline.at(-1)!)] : []),
      `${nodes.get(route.from)} -> ${to} [label=${label}${paint} lp="${place(route.labelAt)}" ${course(route.spline)}]`,
    ];
  }

  const title = bandTitle(band);
  const corners = [
    { x: box.x, y: box.y + box.height },
    { x: box.x + box.width, y: box.y },
  ];
  const titleAt = place({ x: box.x + 12 + textWidth(title, 12) / 2, y: box.y + 15 });
  return [
    `subgraph cluster_${index} {`,
    ...[
      `graph [label=${centred([title])} fontsize=12 fontname="Helvetica-Bold" labelloc=t style="rounded,filled" color=${colour('line')} fillcolor=${colour('surfaceSunken')} bb="${corners.map(place).join(',')}" lp="${titleAt}"]`,
      ...network.states.flatMap(node),
      ...network.routes.flatMap(edge),
    ].map((line) => `  ${line}`),
    '}',
  ];
}

function captionLines(source: FigureSource, step: FigureStep, lights: LitParts, width: number): string[] {
  const { states, arcs } = lightsShown(source.networks, lights);
  const key = [
    ...states.map((light) => `${STATE_SIGNS[light]} ${STATE_WORDS[light]}`),
    ...arcs.map((light) => `${SIGNS[light]} ${VERDICTS[light].words}`),
  ].map((entry) => entry.replaceAll(' ', '\u00a0'));
  return [headingOf(step), step.view.narration, key.join('    ')].flatMap((text) => wrap(text, width));
}

/** A graph that Graphviz draws with the page's geometry, or lays out afresh if one line is taken out. */
export function networkDot(source: FigureSource): string {
  const { bands, width, height } = placeNetworks(source);
  const lights = lightsOf(source);
  const lines = source.step ? captionLines(source, source.step, lights, captionWidth(width)) : [];
  const font = `fontname=Helvetica fontcolor=${colour('ink')}`;
  return [
    `digraph ${centred([titleOf(source).slice(0, 200)])} {`,
    ...[
      'layout=nop2 // Keeps the places below. Delete this line to have Graphviz choose them.',
      `graph [rankdir=LR pad=0.11 labeljust=l ${font} fontsize=${CAPTION.fontSize}]`,
      `node [shape=circle fixedsize=true ${font} fontsize=${NAME.fontSize}]`,
      `edge [arrowsize=0.7 penwidth=1.25 color=${colour('inkSoft')} ${font} fontsize=${LABEL.fontSize}]`,
      ...bands.flatMap((band, index) => cluster(band, index, lights, height)),
      ...(lines.length > 0 ? [`label=${flushLeft(lines)}`] : []),
    ].map((line) => `  ${line}`),
    '}\n',
  ].join('\n');
}
