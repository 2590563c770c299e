import { create } from 'zustand';
import type { Coverage } from '../../../engine/debug/statistics/coverage.ts';
import type { Diagnostic } from '../../../engine/diagnostics/diagnostic.ts';
import type { SearchFigures } from '../../../worker/debugger/statistics-questions.ts';
import { NO_RESULTS, type NearestView, type Results, type WordView } from '../../../worker/messages.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';
import { useWorkspace } from './workspace.ts';

/** The figures so far, and whether more are on their way. */
export interface Measured<Figures> {
  readonly figures: Figures | null;
  readonly pending: boolean;
  readonly trouble: string | null;
}

/** What the engine makes of the sentence. While the grammar has errors, the last results stay. */
interface ResultsState extends Results {
  /** Changes when the worker has a new search to be asked about. */
  readonly run: number;
  readonly words: readonly WordView[];
  /** While sentence after sentence fails, the last one's suggestions stay until the next one's come. */
  readonly nearest: NearestView | null;
  readonly nearestIsStale: boolean;
  /** The grammar's first error, which keeps these results from being renewed. */
  readonly outOfDate: Diagnostic | null;
  /** What to tell the user when the engine itself has stopped. */
  readonly trouble: string | null;
  /** The worker's long questions, by name, each with the steps that it has looked at so far. */
  readonly work: Readonly<Record<string, number | null>>;
  /** These two are counted only while something shows them. */
  readonly statistics: Measured<SearchFigures>;
  readonly coverage: Measured<Coverage>;
}

export const UNMEASURED = { figures: null, pending: true, trouble: null };
const NO_SEARCH = {
  ...NO_RESULTS,
  words: [],
  nearest: null,
  nearestIsStale: false,
  outOfDate: null,
  trouble: null,
};

const store = create<ResultsState>(() => ({
  ...NO_SEARCH,
  run: 0,
  work: {},
  statistics: UNMEASURED,
  coverage: UNMEASURED,
}));
export const useResults: ReadonlyStore<ResultsState> = store;

/** The worker has a new search, of these words or else of the same ones. */
export const beginRun = (words?: readonly WordView[]): void =>
  store.setState(({ run }) => ({
    run: run + 1,
    ...(words && { words, nearestIsStale: true, outOfDate: null, trouble: null }),
  }));

export const updateResults = (change: Partial<Results>): void =>
  store.setState(change.failure === null ? { ...change, nearest: null } : change);

export const setNearest = (nearest: NearestView): void => store.setState({ nearest, nearestIsStale: false });

/** The suggestions for the sentence and the grammar as they are now. */
export function useNearest(): NearestView | null {
  const sentence = useWorkspace((workspace) => workspace.sentence);
  return store(({ nearest, nearestIsStale, outOfDate }) =>
    nearest?.sentence === sentence && !nearestIsStale && !outOfDate ? nearest : null,
  );
}

export const clearResults = (trouble: string | null): void =>
  store.setState(({ run }) => ({ ...NO_SEARCH, run: run + 1, trouble }));

export const markOutOfDate = (error: Diagnostic): void => store.setState({ outOfDate: error });

export const clearTrouble = (): void => store.setState({ trouble: null });

export const reportWork = (name: string, steps: number | null): void =>
  store.setState(({ work }) => ({ work: { ...work, [name]: steps } }));

export const clearWork = (): void => store.setState({ work: {} });

export const setStatistics = (statistics: Measured<SearchFigures>): void => store.setState({ statistics });

export const setCoverage = (coverage: Measured<Coverage>): void => store.setState({ coverage });

export const hasMoreParses = ({ parses, count, found, fault }: Results): boolean =>
  count === null ? found > parses.length : !fault && (parses.at(-1)?.number ?? 0n) < BigInt(count);

export const hasAlternatives = ({ words }: ResultsState): boolean => words[0]?.place !== undefined;

/** Why the alternatives of the sentence cannot be read. */
export const sentenceFault = ({ fault }: Pick<Results, 'fault'>): Diagnostic | null =>
  fault?.code === 'unbalanced-braces' || fault?.code === 'limit-alternatives' ? fault : null;

/** Whether it has alternatives, or is meant to have some. */
export const isUncertain = (results: ResultsState): boolean =>
  hasAlternatives(results) || sentenceFault(results) !== null;
