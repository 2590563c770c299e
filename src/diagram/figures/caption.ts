import { sentenceText } from '../../engine/grammar/word-slots.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { NetworkShape } from '../geometry.ts';
import { textWidth } from '../lettering.ts';
import { ARC_LIGHTS, type ArcLight, type LitParts, type StateLight } from '../step-lights.ts';
import type { FigureStep } from './figure-source.ts';

export const CAPTION = { fontSize: 14, lineHeight: 20, narrowest: 440, widest: 900 } as const;

export const captionWidth = (figureWidth: number): number =>
  Math.min(CAPTION.widest, Math.max(CAPTION.narrowest, figureWidth));

export function headingOf({ view, words }: FigureStep): string {
  const sentence = `“${sentenceText(words)}”`;
  if (view.islands) return `${sentence}, event ${view.index}`;
  const taken = view.taken?.map((position) => words[position]?.text).join(' ');
  const read =
    taken === undefined
      ? `${view.position} of ${counted(words.length, 'word')}`
      : taken
        ? `“${taken}”`
        : 'no word';
  return `${sentence}, step ${view.index}: ${read} read`;
}

const graphemes = new Intl.Segmenter();

/** Breaks at spaces, and inside a word only if it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  // Bold type is a little wider than the estimate.
  const fits = (line: string) => textWidth(line, CAPTION.fontSize) * 1.04 <= width;
  const pieces = text
    .split(/(?= )/)
    .flatMap((word) => (fits(word) ? [word] : Array.from(graphemes.segment(word), ({ segment }) => segment)));
  const lines = [''];
  for (const piece of pieces) {
    if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece.trimStart());
  }
  return lines;
}

/** The lights that the key must explain: those that fall on these networks. */
export function lightsShown(
  networks: readonly NetworkShape[],
  lights: LitParts,
): { states: StateLight[]; arcs: ArcLight[] } {
  const states = new Set(networks.flatMap((each) => each.states.map(({ id }) => lights.states.get(id))));
  const labels = networks.flatMap(({ routes }) => routes.flatMap((route) => route.labels));
  const arcs = new Set(labels.map(({ arc }) => lights.arcs.get(arc)));
  return {
    states: (['current', 'waiting'] as const).filter((light) => states.has(light)),
    arcs: ARC_LIGHTS.filter((light) => arcs.has(light)).reverse(),
  };
}
