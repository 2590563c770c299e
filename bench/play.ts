// The longest task on the page's main thread while a parse plays, from Chromium's own trace.
import type { Benchmark } from './support/benchmark.ts';
import { grammarText, openAndSettle, withApp } from './support/built-app.ts';

const SECONDS = 15;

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

const play: Benchmark = (settings) =>
  withApp(settings, async (page) => {
    await openAndSettle(page, grammarText(settings.grammar), settings.sentence);
    const browser = page.context().browser()!;
    // Found beforehand, since looking for a button is itself a long task.
    const button = page.getByRole('button', { name: 'Play', exact: true });
    await button.hover();
    await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
    await page.mouse.down();
    await page.mouse.up();
    await page.waitForTimeout(SECONDS * 1000);
    const tasks = mainThreadTasks(await browser.stopTracing());
    if (tasks.length === 0) throw new Error('the trace holds no tasks of the main thread.');
    const longest = (clock: 'dur' | 'tdur') =>
      tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000;
    return [
      {
        label: `longest main-thread task in ${SECONDS} s of play`,
        value: longest('dur'),
        unit: 'ms',
        goal: 50,
      },
      { label: 'the same, in processor time', value: longest('tdur'), unit: 'ms' },
    ];
  });

export default play;
