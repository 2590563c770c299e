import { figure } from '../../../../engine/debug/statistics/statistics-rows.ts';
import type { ArcTally } from '../../../../engine/debug/statistics/statistics.ts';
import type { ArcCount } from '../../../../engine/trace/island-view.ts';
import { compactNumber } from '../../../kit/formats.ts';
import type { Overlay } from '../../../session/stores/page.ts';

const GRADES = 4;

export const UNCOVERED_SIGN = '?';

/** What the overlay draws on one arc. */
export interface ArcMark {
  readonly overlay: Overlay;
  readonly text: string;
  readonly words: string;
  /** From 1 to 4 on the heat map. An uncovered arc has 0. */
  readonly grade: number;
}

/** The arcs that were tried from `least` to `most` times. */
export interface HeatRange {
  readonly grade: number;
  readonly least: number;
  readonly most: number;
}

/** Each range ends at half of the next, so that the busiest arcs are told apart. */
export function heatRanges(busiest = 0): HeatRange[] {
  const end = (grade: number) => (grade === 0 ? 0 : Math.floor(busiest / 2 ** (GRADES - grade)));
  return Array.from({ length: GRADES }, (_, below) => ({
    grade: below + 1,
    least: end(below) + 1,
    most: end(below + 1),
  })).filter(({ least, most }) => least <= most);
}

export const rangeText = ({ least, most }: HeatRange): string =>
  [...new Set([compactNumber(least), compactNumber(most)])].join('–');

/** `arcs` has the busiest first. */
function countMarks(arcs: readonly (ArcCount & { words: string })[]): Map<string, ArcMark> {
  const ranges = heatRanges(arcs[0]?.count);
  return new Map(
    arcs.map(({ id, count, words }) => [
      id,
      {
        overlay: 'heat',
        text: compactNumber(count),
        words,
        grade: ranges.find(({ most }) => count <= most)!.grade,
      },
    ]),
  );
}

export const heatMarks = (arcs: readonly ArcTally[]): Map<string, ArcMark> =>
  countMarks(
    arcs.map(({ id, tried, taken }) => ({
      id,
      count: tried,
      words: `${figure(tried)} tried, ${figure(taken)} taken`,
    })),
  );

export const islandHeatMarks = (arcs: readonly ArcCount[]): Map<string, ArcMark> =>
  countMarks(arcs.map(({ id, count }) => ({ id, count, words: `${figure(count)} followed` })));

const UNCOVERED: ArcMark = {
  overlay: 'uncovered',
  text: UNCOVERED_SIGN,
  words: 'no example covers it',
  grade: 0,
};

export const uncoveredMarks = (arcs: readonly string[]): Map<string, ArcMark> =>
  new Map(arcs.map((id) => [id, UNCOVERED]));
