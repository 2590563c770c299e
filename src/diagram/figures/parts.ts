// A state, an arc and a label as shapes, after their components in ui/network.
import { arrowPaths, entrySpline } from '../curves.ts';
import {
  shift,
  type Circle,
  type LabelSketch,
  type Point,
  type RouteShape,
  type StateShape,
} from '../geometry.ts';
import { LABEL, NAME, stackSize } from '../lettering.ts';
import { MARKS, VERDICTS, type ArcLight, type LitParts, type StateLight } from '../step-lights.ts';
import { arcLook, labelLight, routeLight, stateLook, type Pen, wayInLook } from './looks.ts';
import { lettering, type Shape } from './shapes.ts';

const BADGE_RADIUS = 7;

function arrow({ line, head }: ReturnType<typeof arrowPaths>, pen: Pen): Shape[] {
  const outline = { colour: pen.colour, width: pen.width > 1.3 ? 1.6 : 0.6 };
  return [
    { kind: 'path', data: line, pen },
    { kind: 'path', data: head, fill: pen.colour, pen: outline },
  ];
}

/** The priority in a disc, or the light's sign in its place. Nothing, if there is neither. */
export function badge(at: Point, light: ArcLight | undefined, priority: string): Shape[] {
  const { colour } = arcLook(light);
  const hollow = light === 'untried';
  const paint = hollow
    ? ({ fill: 'surface', pen: { colour, width: 1 } } as const)
    : ({ fill: light ? colour : 'line' } as const);
  const disc: Shape = { kind: 'circle', ...at, radius: BADGE_RADIUS, ...paint };
  const sign = light && VERDICTS[light].sign;
  if (sign)
    return [disc, { kind: 'path', data: sign, at, round: true, pen: { colour: 'surface', width: 1.7 } }];
  if (!priority) return [];
  const ink = hollow ? colour : light ? 'surface' : 'ink';
  return [
    disc,
    lettering({ ...at, text: priority, size: 9.5, colour: ink, room: 13, centred: true, face: 'bold' }),
  ];
}

/** `at` is the middle of the label's left side. */
function labelShapes(label: LabelSketch, at: Point, light: ArcLight | undefined): Shape[] {
  const { text, width, hasTest, hasActions, broken } = label;
  const { colour, ground } = arcLook(light);
  const along = (x: number, y = 0) => shift(at, { x, y });
  const start = LABEL.badge + LABEL.padding;
  const room = width - start - LABEL.padding - LABEL.mark * (Number(hasTest) + Number(hasActions));
  const lastMark = width - LABEL.padding - 3;
  const half = LABEL.height / 2;
  const shapes: Shape[] = [];
  if (ground)
    shapes.push({
      kind: 'box',
      ...along(0, -half),
      width: width + 2,
      height: LABEL.height,
      corner: half,
      fill: ground,
    });
  shapes.push(
    ...badge(along(half), light, label.numbered ? String(label.priority) : ''),
    lettering({
      ...along(start),
      text,
      size: LABEL.fontSize,
      room,
      colour: light ? colour : broken ? 'failed' : 'ink',
    }),
  );
  if (broken) {
    const pen = { colour: 'failed', width: 1.2, dash: [0.1, 2.5] } as const;
    shapes.push({ kind: 'path', data: `M0 0H${Math.round(room)}`, at: along(start, 7), pen });
  }
  if (hasTest) {
    const place = along(lastMark - (hasActions ? LABEL.mark - 1 : 0), 0.5);
    shapes.push({ kind: 'path', data: MARKS.test, at: place, pen: { colour: 'inkSoft', width: 1.1 } });
  }
  if (hasActions)
    shapes.push({ kind: 'path', data: MARKS.actions, at: along(lastMark, 0.5), fill: 'lineStrong' });
  return shapes;
}

export const routeLine = (route: RouteShape, lights: LitParts): Shape[] =>
  arrow(arrowPaths(route.spline), arcLook(routeLight(route, lights)));

export function routeLabels({ labels, labelAt }: RouteShape, lights: LitParts): Shape[] {
  const { width, height } = stackSize(labels);
  return labels.flatMap((label, index) => {
    const at = shift(labelAt, { x: -width / 2, y: -height / 2 + (index + 0.5) * LABEL.height - 1.5 });
    return labelShapes(label, at, labelLight(lights.arcs.get(label.arc)));
  });
}

export function disc(
  state: Circle & Pick<StateShape, 'pops' | 'missing'>,
  light: StateLight | undefined,
): Shape[] {
  const { x, y, radius } = state;
  const { fill, ...pen } = stateLook(state, light);
  const shapes: Shape[] = [{ kind: 'circle', x, y, radius, fill, pen }];
  if (light === 'current')
    shapes.unshift({ kind: 'circle', x, y, radius: radius + 3.5, pen: { colour: 'tryingSoft', width: 5 } });
  if (light === 'waiting') {
    const reach = (radius + 2) * Math.SQRT1_2;
    shapes.push(...badge({ x: x + reach, y: y - reach }, 'waiting', ''));
  }
  return shapes;
}

/** `leads` marks the first state of a band. */
export function stateShapes(state: StateShape, leads: boolean, light: StateLight | undefined): Shape[] {
  const { x, y, radius, lines, missing } = state;
  const wayIn = wayInLook(state);
  const text = { x, colour: missing ? 'failed' : 'ink', room: 2 * radius - 8, centred: true } as const;
  return [
    ...disc(state, light),
    ...(wayIn ? arrow(arrowPaths(entrySpline(state, !leads)), wayIn) : []),
    ...lines.map((line, index) => {
      const middle = y + (index - (lines.length - 1) / 2) * NAME.lineHeight;
      return lettering({ ...text, y: middle, text: line, size: NAME.fontSize, face: 'medium' });
    }),
    ...(missing
      ? [lettering({ ...text, y: y + radius + 7, text: 'missing', size: 10.5, face: 'italic' })]
      : []),
  ];
}
