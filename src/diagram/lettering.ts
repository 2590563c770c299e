import type { LabelSketch, Size } from './geometry.ts';

export const LABEL = { fontSize: 13, height: 18, badge: 18, mark: 9, padding: 2, widest: 190 } as const;
export const NAME = { fontSize: 12.5, lineHeight: 14, leastRadius: 24, mostLines: 3 } as const;
/** A name is set in the first of these widths that holds it. A word longer than the last ends in an ellipsis. */
const NAME_WIDTHS = [56, 76, 104, 144];

let segmenter: Intl.Segmenter | undefined;
/** It is slow to make, and few names need it. */
const graphemesOf = (text: string) => (segmenter ??= new Intl.Segmenter()).segment(text);
const lettersOf = (text: string): string[] => Array.from(graphemesOf(text), ({ segment }) => segment);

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

const ASCII_EMS = Array.from({ length: 128 }, (_, code) => emsOf(String.fromCharCode(code)));

export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  if (/^[ -~]*$/.test(text)) for (let at = 0; at < text.length; at++) ems += ASCII_EMS[text.charCodeAt(at)]!;
  else for (const letter of lettersOf(text)) ems += emsOf(letter);
  return ems * fontSize;
}

/** The longest beginning of the text that fits. */
function head(text: string, fontSize: number, width: number): string {
  let kept = '';
  let used = 0;
  for (const { segment } of graphemesOf(text)) {
    used += emsOf(segment) * fontSize;
    if (used > width) break;
    kept += segment;
  }
  return kept;
}

export function shorten(text: string, fontSize: number, width: number): string {
  return textWidth(text, fontSize) <= width ? text : `${head(text, fontSize, width - fontSize)}…`;
}

/** After a slash or the like, and between the letters of scripts that are written without spaces. */
const JOINT = /(?<=[^/_.:\s-][/_.:\s-]+)(?![/_.:\s-])|(?<=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])(?=\p{L})/u;
/** More than any circle can hold. */
const MOST_LETTERS = 200;

const widthOf = (text: string) => textWidth(text, NAME.fontSize);

function linesOf(name: string): string[] {
  const words = name.slice(0, MOST_LETTERS).split(JOINT);
  let lines: string[] = [];
  for (const width of NAME_WIDTHS) {
    lines = [];
    for (const word of words) {
      const last = lines.at(-1);
      if (last !== undefined && widthOf(last + word) <= width) lines[lines.length - 1] = last + word;
      else lines.push(word);
    }
    if (lines.length <= NAME.mostLines) break;
  }
  const widest = NAME_WIDTHS.at(-1)!;
  const last = lines.findIndex((line, index) => widthOf(line) > widest || index === NAME.mostLines - 1);
  return last < 0
    ? lines
    : [...lines.slice(0, last), shorten(lines.slice(last).join(''), NAME.fontSize, widest)];
}

/** Breaks a state's name, but never inside a word, and finds the circle that holds it. */
export function fitName(name: string): { lines: string[]; radius: number } {
  const lines = linesOf(name);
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
