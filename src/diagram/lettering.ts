import type { LabelSketch, Size } from './geometry.ts';

export const LABEL = { fontSize: 13, height: 18, badge: 18, mark: 9, padding: 2, widest: 190 } as const;
export const NAME = { fontSize: 12.5, lineHeight: 14, leastRadius: 24, widest: 56, mostLines: 3 } as const;

const graphemes = new Intl.Segmenter();
const lettersOf = (text: string): string[] => Array.from(graphemes.segment(text), ({ segment }) => segment);

/** In ems, for Inter. Estimated rather than measured, so that the page and the command line draw the same figure. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/^[ijlI.,:;'|!` ]/, 0.28],
  [/^[frt/\\()[\]]/, 0.38],
  [/^[mwMW@%…→]/, 0.93],
  [/^[ACDGHNOQUV]/, 0.75],
  [/^[A-Z]/, 0.65],
  [/^[ -~]/, 0.59],
  [/^\p{Extended_Pictographic}/u, 1.3],
  [/^[\u0080-\u07ff]/, 0.7],
];

const emsOf = (letter: string): number => WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? 1.02;

export function textWidth(text: string, fontSize: number): number {
  const letters = /^[ -~]*$/.test(text) ? text.split('') : lettersOf(text);
  return letters.reduce((sum, letter) => sum + emsOf(letter), 0) * fontSize;
}

/** The longest beginning of the text that fits. */
function head(text: string, fontSize: number, width: number): string {
  let kept = '';
  let used = 0;
  for (const { segment } of graphemes.segment(text)) {
    used += emsOf(segment) * fontSize;
    if (used > width) break;
    kept += segment;
  }
  return kept;
}

export function shorten(text: string, fontSize: number, width: number): string {
  return textWidth(text, fontSize) <= width ? text : `${head(text, fontSize, width - fontSize)}…`;
}

/** Breaks a state's name, after a slash or hyphen where it can, and finds the circle that holds it. */
export function fitName(name: string): { lines: string[]; radius: number } {
  const widthOf = (text: string) => textWidth(text, NAME.fontSize);
  const lines: string[] = [];
  let rest = name;
  while (widthOf(rest) > NAME.widest && lines.length < NAME.mostLines - 1) {
    const fitting = head(rest, NAME.fontSize, NAME.widest * 1.35);
    const joint = /^.+[/_.:-](?=.)/u.exec(fitting)?.[0];
    if (!joint && fitting === rest) break;
    const line = joint ?? head(rest, NAME.fontSize, NAME.widest);
    lines.push(line);
    rest = rest.slice(line.length);
  }
  lines.push(shorten(rest, NAME.fontSize, NAME.widest * 1.35));
  const reaches = lines.map((line, index) =>
    Math.hypot(widthOf(line) / 2, Math.abs(index - (lines.length - 1) / 2) * NAME.lineHeight + 5),
  );
  return { lines, radius: Math.ceil(Math.max(NAME.leastRadius, Math.max(...reaches) + 5)) };
}

export const labelWidth = (text: string, marks: number): number =>
  Math.ceil(LABEL.badge + textWidth(text, LABEL.fontSize) + marks * LABEL.mark + 2 * LABEL.padding);

export const stackSize = (labels: readonly LabelSketch[]): Size => ({
  width: labels.reduce((widest, label) => Math.max(widest, label.width), 0),
  height: labels.length * LABEL.height,
});
