// What the page shows of the present search, as hooks. A long question has a name, under which `Working` shows its progress.
import { useEffect, useEffectEvent, useId, useState } from 'react';
import type { Breakpoint } from '../../../engine/debug/stepping/breakpoints.ts';
import type { TreePage } from '../../../engine/debug/lists/search-tree.ts';
import type { RowPage, RowRequest } from '../../../engine/debug/lists/step-row.ts';
import type { TraceFilter } from '../../../engine/debug/lists/trace-list.ts';
import type { StrategyName } from '../../../engine/search/search.ts';
import type { Side } from '../../../engine/trace/island-view.ts';
import type { ParseText, ParseWanted } from '../../../worker/debugger/export-questions.ts';
import { messageOf } from '../../kit/notices.ts';
import { useResults } from '../stores/results.ts';
import { engine, type Engine } from './engine.ts';

export interface Asked<Answer> {
  /** The last answer stays until the next comes, so that nothing flickers. Null if it was stopped. */
  readonly answer: Answer | null;
  readonly pending: boolean;
  readonly trouble: string | null;
  readonly askAgain: () => void;
}

/** Asks the worker about the present sentence, and again when that or `key` changes. `name` is the question's. */
function useAnswer<Answer>(
  name: string,
  key: string | number,
  ask: (host: Engine) => Promise<Answer | null>,
): Asked<Answer> {
  const run = useResults((results) => results.run);
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ to: string; answer: Answer | null; trouble: string | null }>();
  const question = `${run} ${attempt} ${key}`;
  const send = useEffectEvent(ask);

  useEffect(() => {
    const host = engine();
    let wanted = true;
    send(host).then(
      (answer) => wanted && setLast({ to: question, answer, trouble: null }),
      (error: unknown) => wanted && setLast({ to: question, answer: null, trouble: messageOf(error) }),
    );
    return () => {
      wanted = false;
      void host.stop(name);
    };
  }, [name, question]);

  return {
    answer: last?.answer ?? null,
    pending: last?.to !== question,
    trouble: last?.trouble ?? null,
    askAgain: () => setAttempt(attempt + 1),
  };
}

export const QUESTIONS = { export: 'export', why: 'why' };

export const useBreakpointReview = (breakpoints: readonly Breakpoint[]) =>
  useAnswer('breakpoints', JSON.stringify(breakpoints), (host) => host.moves.review(breakpoints));

export const useWatchValues = (step: number, sources: readonly string[]) =>
  useAnswer('watches', JSON.stringify([step, sources]), (host) => host.inspect.watches(step, sources));

export const useTreeSoFar = (step: number, accepted: boolean) =>
  useAnswer('building', `${step} ${accepted}`, (host) => host.inspect.building(step, accepted));

export const useChoiceAt = (step: number | null) =>
  useAnswer('choice', step ?? 'none', async (host) => (step === null ? null : host.choices.at(step)));

/** How many steps the debugger would play of a search. */
export function useStepCount(strategy: StrategyName) {
  const name = `steps of ${strategy}`;
  return useAnswer(name, '', (host) => host.stepCount(name, strategy));
}

export const useIslandEvents = (lastStep: number) =>
  useAnswer('island events', lastStep, (host) => host.islandEvents());

/** How often the island parser follows each arc, in its whole search. */
export const useIslandArcs = () =>
  useAnswer('island arcs', '', (host) => host.statistics.islandArcs('island arcs'));

/** Some segments at one edge of the island whose first word is `from`. */
export const useSegments = (step: number, from: number, side: Side, first: number, count: number) =>
  useAnswer('segments', `${step} ${from} ${side} ${first} ${count}`, (host) =>
    host.islandSegments(step, from, side, first, count),
  );

export function useNearWords(spelling: string) {
  const name = `near words ${useId()}`;
  return useAnswer(name, spelling, (host) => host.why.nearWords(name, spelling));
}

/** Looks through the search for failures, and answers whether it reached the end. */
export const useFailureScan = (mostSteps: number) =>
  useAnswer(QUESTIONS.why, '', (host) => host.why.scan(QUESTIONS.why, mostSteps));

/** What that scan has found so far. It is asked again when `stage` changes. */
export const useFindings = (stage: string) =>
  useAnswer('why so far', stage, (host) => host.why.findings('why so far'));

export const useParseText = (wanted: ParseWanted) =>
  useAnswer<ParseText>(QUESTIONS.export, `${wanted.number} ${wanted.format}`, (host) =>
    host.exports.parse(QUESTIONS.export, wanted),
  );

export const useTraceText = (island: boolean, lastParse: number, mostSteps: number) =>
  useAnswer(QUESTIONS.export, `${island} ${lastParse}`, ({ exports }) =>
    island ? exports.islandEvents(QUESTIONS.export) : exports.trace(QUESTIONS.export, lastParse, mostSteps),
  );

/** A long list of steps. A scan counts its rows, while pages are served from what that has so far. */
export interface RowSource<Page> {
  readonly name: 'trace' | 'tree';
  /** What the scan depends on, and what else a page does. */
  readonly scanKey: string;
  readonly pageKey: string;
  readonly scan: (host: Engine) => Promise<true | null>;
  readonly page: (host: Engine, request: RowRequest) => Promise<Page | null>;
}

export const traceRows = (filter: TraceFilter): RowSource<RowPage> => ({
  name: 'trace',
  scanKey: JSON.stringify(filter),
  pageKey: '',
  scan: async (host) => host.lists.scanTrace(filter),
  page: async (host, request) => host.lists.tracePage(filter, request),
});

export const searchTreeRows = (
  folded: readonly string[],
  closed: readonly number[],
): RowSource<TreePage> => ({
  name: 'tree',
  scanKey: JSON.stringify(folded),
  pageKey: closed.join(),
  scan: async (host) => host.lists.scanTree(folded),
  page: async (host, request) => host.lists.treePage(folded, { ...request, closed }),
});

export const scanNameOf = ({ name }: RowSource<unknown>): string => `${name}-scan`;

export const useRowScan = (source: RowSource<unknown>) =>
  useAnswer(scanNameOf(source), source.scanKey, source.scan);

/** It is asked again when `stage` changes. `list` changes when the page is of another list. */
export function useRowPage<Page>(source: RowSource<Page>, request: RowRequest, stage: string) {
  const run = useResults((results) => results.run);
  return useAnswer(`${source.name}-page`, `${source.scanKey} ${source.pageKey} ${stage}`, async (host) => ({
    list: `${run} ${source.scanKey}`,
    page: await source.page(host, request),
  }));
}
