import type { Page } from '@playwright/test';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds by the clock, and on the processor. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

function mainThreadTasks(trace: Buffer): TraceEvent[] {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent) => `${pid}:${tid}`;
  const mainThreads = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf),
  );
  return traceEvents.filter((event) => event.name === 'RunTask' && mainThreads.has(threadOf(event)));
}

/** The longest task of the page's main thread during `act`, in milliseconds, from Chromium's own trace. */
export async function longestTask(
  page: Page,
  act: () => Promise<void>,
): Promise<{ byClock: number; onProcessor: number }> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await act();
  const tasks = mainThreadTasks(await browser.stopTracing());
  if (tasks.length === 0) throw new Error('the trace holds no tasks of the main thread.');
  const longest = (clock: 'dur' | 'tdur') =>
    tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000;
  return { byClock: longest('dur'), onProcessor: longest('tdur') };
}
