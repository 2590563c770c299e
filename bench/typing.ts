// Typing in a grammar of 1,000 states and 100,000 words.
import type { Page } from '@playwright/test';
import { median, type Benchmark, type Figure } from './support/benchmark.ts';
import { openAndSettle, withApp } from './support/built-app.ts';
import { largeGrammar, sentenceFor, type Size } from './support/large-grammar.ts';

/** Typed in bursts, with a pause after each, so that keys also land while the last burst is being analysed. */
const BURSTS = ['abcde', 'fghij', 'klmno', 'pqrst'];
const BETWEEN_KEYS_MS = 100;
const BETWEEN_BURSTS_MS = 600;

/** Runs in the page. A key's time stamp is from before it waited for the main thread. */
function watch() {
  const seen = { keys: [] as number[], tasks: [] as number[], lastKey: 0 };
  const onKey = ({ key, timeStamp }: KeyboardEvent) => {
    if (key.length > 1) return;
    seen.lastKey = timeStamp;
    // A task queued during a frame runs once that frame is painted.
    requestAnimationFrame(() => setTimeout(() => seen.keys.push(performance.now() - timeStamp)));
  };
  addEventListener('keydown', onKey, true);
  new PerformanceObserver((list) => {
    seen.tasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  return seen;
}

/** Runs in the page. */
async function whenShown([network, label]: readonly [Element, string]): Promise<number> {
  const since = performance.now();
  while (!network.textContent.toLowerCase().includes(label)) {
    if (performance.now() - since > 60_000) throw new Error(`the network never showed "${label}".`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  return performance.now();
}

async function typeIn(page: Page, size: Size): Promise<Figure[]> {
  const text = largeGrammar(size);
  page.setDefaultTimeout(120_000);
  await openAndSettle(page, text, sentenceFor(size));
  const network = await page.getByRole('region', { name: 'Network', exact: true }).elementHandle();
  await page.getByRole('textbox', { name: 'Grammar text' }).focus();
  // The keys lengthen the category of the first arc, which is on the second line.
  await page.keyboard.press('ArrowDown');
  for (let i = 0; i < '  (cat c0'.length; i++) await page.keyboard.press('ArrowRight');
  await page.waitForTimeout(2000);

  const watched = await page.evaluateHandle(watch);
  for (const [index, burst] of BURSTS.entries()) {
    if (index > 0) {
      await page.waitForTimeout(BETWEEN_BURSTS_MS);
      // A long label is cut short, so each burst goes in front of the last.
      for (let i = 0; i < burst.length; i++) await page.keyboard.press('ArrowLeft');
    }
    await page.keyboard.type(burst, { delay: BETWEEN_KEYS_MS });
  }
  const shown = await page.evaluate(whenShown, [network!, `c0${BURSTS.at(-1)}`] as const);
  await page.waitForTimeout(1000);
  const { keys, tasks, lastKey } = await watched.jsonValue();
  return [
    {
      label: `${size.dictionary}: from a key to its paint, median of ${keys.length}`,
      value: median(keys),
      unit: 'ms',
      goal: 50,
    },
    { label: '  the slowest', value: Math.max(...keys), unit: 'ms' },
    {
      label: '  longest main-thread task (0 if under 50 ms)',
      value: Math.max(0, ...tasks),
      unit: 'ms',
      goal: 100,
    },
    { label: '  from the last key to the new network', value: shown - lastKey, unit: 'ms' },
  ];
}

const typing: Benchmark = async (settings) => {
  const figures: Figure[] = [];
  for (const dictionary of ['entries', 'types'] as const)
    figures.push(
      ...(await withApp(settings, (page) => typeIn(page, { dictionary, states: 1000, words: 100_000 }))),
    );
  return figures;
};

export default typing;
