// The longest task on the page's main thread while a parse plays, from Chromium's own trace.
import type { Benchmark } from './support/benchmark.ts';
import { grammarText, openAndSettle, withApp } from './support/built-app.ts';
import { longestTask } from './support/main-thread.ts';

const SECONDS = 15;

const play: Benchmark = (settings) =>
  withApp(settings, async (page) => {
    await openAndSettle(page, grammarText(settings.grammar), settings.sentence);
    // Found beforehand, since looking for a button is itself a long task.
    const button = page.getByRole('button', { name: 'Play', exact: true });
    await button.hover();
    const { byClock, onProcessor } = await longestTask(page, async () => {
      await page.mouse.down();
      await page.mouse.up();
      await page.waitForTimeout(SECONDS * 1000);
    });
    return [
      {
        label: `longest main-thread task in ${SECONDS} s of play`,
        value: byClock,
        unit: 'ms',
        goal: 50,
      },
      { label: 'the same, in processor time', value: onProcessor, unit: 'ms' },
    ];
  });

export default play;
