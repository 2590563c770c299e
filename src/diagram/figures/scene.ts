import { bandName, type Band } from '../bands.ts';
import type { Box, Point } from '../geometry.ts';
import { shorten, textWidth } from '../lettering.ts';
import { STATE_WORDS, VERDICTS, type LitParts } from '../step-lights.ts';
import { CAPTION, captionWidth, headingOf, lightsShown, wrap } from './caption.ts';
import { lightsOf, type FigureSource, type FigureStep } from './figure-source.ts';
import { arcLook, labelLight } from './looks.ts';
import { badge, disc, routeLabels, routeLine, stateShapes } from './parts.ts';
import { placeNetworks } from './placing.ts';
import { lettering, type Group, type Scene, type Shape } from './shapes.ts';

const TITLE = { fontSize: 12, inset: 12, widest: 600 };
const KEY = { fontSize: 12, rowHeight: 28, gap: 18 };

const titleRoom = (box: Box): number => Math.min(TITLE.widest, box.width - 2 * TITLE.inset);

export const bandTitle = ({ network, box }: Band): string =>
  shorten(bandName(network).toUpperCase(), TITLE.fontSize * 1.1, titleRoom(box));

function bandGroup(band: Band, lights: LitParts): Group {
  const { network, box } = band;
  const { states, routes } = network;
  const current = states.some(({ id }) => lights.states.get(id) === 'current');
  const pen = { colour: current ? 'lineStrong' : 'line', width: 1 } as const;
  const shapes: Shape[] = [
    { kind: 'box', ...box, corner: 12, fill: 'surfaceSunken', pen },
    lettering({
      x: box.x + TITLE.inset,
      y: box.y + 15,
      text: bandTitle(band),
      size: TITLE.fontSize,
      colour: current ? 'ink' : 'inkSoft',
      room: titleRoom(box),
      face: 'bold',
    }),
    ...states.flatMap((state) => stateShapes(state, state.id === network.id, lights.states.get(state.id))),
    ...routes.flatMap((route) => routeLine(route, lights)),
    ...routes.flatMap((route) => routeLabels(route, lights)),
  ];
  return { name: `Network ${network.name}`, shapes };
}

interface KeyEntry {
  readonly words: string;
  readonly width: number;
  readonly sample: (at: Point) => Shape[];
}

function keyEntries(source: FigureSource, lights: LitParts): KeyEntry[] {
  const { states, arcs } = lightsShown(source.networks, lights);
  return [
    ...states.map((light): KeyEntry => ({
      words: STATE_WORDS[light],
      width: light === 'waiting' ? 30 : 24,
      sample: ({ x, y }) => disc({ x: x + 11, y, radius: 8, pops: false, missing: false }, light),
    })),
    ...arcs.map((light): KeyEntry => ({
      words: VERDICTS[light].words,
      width: 54,
      sample: (at) => [
        { kind: 'path', data: 'M18 0H52', at, pen: arcLook(light) },
        ...badge({ x: at.x + 7, y: at.y }, labelLight(light), '1'),
      ],
    })),
  ];
}

/** The sentence, the narration and the key, from `top` down. */
function caption(step: FigureStep, key: readonly KeyEntry[], top: number, room: number) {
  const lines = [
    ...wrap(headingOf(step), room).map((text) => ({ text, face: 'bold' as const })),
    ...wrap(step.view.narration, room).map((text) => ({ text })),
  ];
  const shapes: Shape[] = lines.map((line, index) =>
    lettering({
      ...line,
      x: 0,
      y: top + (index + 1) * CAPTION.lineHeight,
      size: CAPTION.fontSize,
      colour: 'ink',
      room,
    }),
  );
  let [x, y] = [Infinity, top + lines.length * CAPTION.lineHeight];
  for (const { words, width, sample } of key) {
    const wide = textWidth(words, KEY.fontSize);
    if (x + width + 4 + wide > room) [x, y] = [0, y + KEY.rowHeight];
    shapes.push(
      ...sample({ x, y }),
      lettering({ x: x + width + 4, y, text: words, size: KEY.fontSize, colour: 'inkSoft', room: wide }),
    );
    x += width + 4 + wide + KEY.gap;
  }
  return { shapes, bottom: y + KEY.rowHeight / 2 };
}

export function sceneOf(source: FigureSource): Scene {
  const { bands, width, height } = placeNetworks(source);
  const lights = lightsOf(source);
  const groups = bands.map((band) => bandGroup(band, lights));
  if (!source.step) return { width, height, groups };
  const room = captionWidth(width);
  const { shapes, bottom } = caption(source.step, keyEntries(source, lights), height, room);
  return { width: Math.max(width, room), height: bottom, groups: [...groups, { name: 'Caption', shapes }] };
}
