// Times vary with the processor and its load, so a goal is a ratio to another build, measured in the same run.
import path from 'node:path';
import { median, type Figure, type Settings } from './benchmark.ts';

export const OWN_DIST = path.join(import.meta.dirname, '../../dist');

export interface Race {
  readonly label: string;
  readonly unit: string;
  /** What this build may take, as a share of the first release's. */
  readonly goal?: number;
  readonly rounds?: number;
  /** Measures the build in a folder once. Less is better. */
  readonly measure: (dist: string) => number | Promise<number>;
}

/** The median for this checkout's build. If `--dist` names another, that one's too, and the ratio. */
export async function inTurns({ dist }: Settings, race: Race): Promise<Figure[]> {
  const { label, unit, goal, rounds = 5, measure } = race;
  const alone = path.resolve(dist) === OWN_DIST;
  const own: number[] = [];
  const other: number[] = [];
  for (let round = 0; round < rounds; round++) {
    own.push(await measure(OWN_DIST));
    if (!alone) other.push(await measure(path.resolve(dist)));
  }
  const figure = { label, value: median(own), unit };
  if (alone) return [figure];
  const share = median(own.map((value, round) => value / other[round]!));
  return [
    figure,
    { label: '  the other build', value: median(other), unit },
    { label: "  as a share of the other's", value: share, unit: '', ...(goal !== undefined && { goal }) },
  ];
}
