export interface Settings {
  /** A file's path, in place of the benchmark's own grammar. */
  readonly grammar?: string;
  readonly sentence: string;
  /** The built product. */
  readonly dist: string;
}

export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit: string;
  /** The value should be under this. */
  readonly goal?: number;
}

export type Benchmark = (settings: Settings) => Promise<Figure[]>;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;
