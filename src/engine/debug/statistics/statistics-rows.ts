import type { ArcType } from '../../grammar/arc.ts';
import type { Statistics, Tally } from './statistics.ts';

export type Row = readonly [label: string, value: string];

const TYPE_NAMES: Record<ArcType, string> = {
  cat: 'Category',
  word: 'Word',
  test: 'Test',
  virtual: 'Virtual',
  jump: 'Jump',
  push: 'Push',
  pop: 'Pop',
  unsupported: 'Unsupported',
};

export const figure = (count: number): string => count.toLocaleString('en');

export function duration(milliseconds: number): string {
  if (milliseconds < 1) return '< 1 ms';
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1_000).toFixed(1)} s`;
}

const sum = (tallies: readonly Tally[]): Tally => ({
  tried: tallies.reduce((total, { tried }) => total + tried, 0),
  taken: tallies.reduce((total, { taken }) => total + taken, 0),
});

/** The types that were tried, and then all of them together. */
export function talliesByType({ arcs }: Statistics): (Tally & { readonly name: string })[] {
  const types = Object.entries(TYPE_NAMES)
    .map(([type, name]) => Object.assign(sum(arcs.filter((arc) => arc.type === type)), { name }))
    .filter(({ tried }) => tried > 0);
  return [...types, { name: 'All', ...sum(arcs) }];
}

export const totalRows = (statistics: Statistics): Row[] => [
  ['Steps', figure(statistics.steps)],
  ['Parses', figure(statistics.parses)],
  ['Backtracks', figure(statistics.backtracks)],
  ['Tests', figure(statistics.tests)],
  ['Actions', figure(statistics.actions)],
  ['Most levels', figure(statistics.deepest)],
  ['Time', duration(statistics.milliseconds)],
];

const inWords = ({ tried, taken }: Tally): string => `${figure(tried)} tried, ${figure(taken)} taken`;

/** Labelled rows for a terminal: the totals, the arcs by type, and the busiest arcs. */
export function statisticsRows(statistics: Statistics, busiest = 5): Row[] {
  return [
    ...totalRows(statistics),
    ...talliesByType(statistics).map((type): Row => [`${type.name} arcs`, inWords(type)]),
    ...statistics.arcs
      .slice(0, busiest)
      .map((arc, index): Row => [
        `Busiest ${index + 1}`,
        `${inWords(arc)}: ${arc.label}, arc ${arc.priority} of ${arc.state}`,
      ]),
  ];
}

/** The figures of Carroll's section 7.5, with their labels. */
export const ISLAND_FIGURES = [
  ['segmentsMade', 'Segments made'],
  ['segmentsLeft', 'Segments left'],
  ['segmentsShared', 'Ways that shared a segment'],
  ['killedEarly', 'Killed by a test before being joined'],
  ['consumingAndJumpArcs', 'Word and jump arcs'],
  ['arcsRevisited', 'Times that context was carried over one'],
  ['pushArcs', 'Push arcs'],
  ['popArcs', 'Pop arcs'],
  ['evaluated', 'Tests and actions run'],
  ['savedActions', 'Actions saved for later'],
  ['savedTests', 'Tests saved for later'],
] as const;
