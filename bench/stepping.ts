// The longest task on the page's main thread while stepping a huge search, with one of its lists open.
import type { Page } from '@playwright/test';
import type { Benchmark, Figure } from './support/benchmark.ts';
import { grammarText, openAndSettle, withApp } from './support/built-app.ts';
import { inTurns } from './support/in-turns.ts';
import { longestTask } from './support/main-thread.ts';
import { failingWithPhrases, PHRASES_GRAMMAR } from './support/phrases.ts';

const PHRASES = 11;
const LAST_STEP = '6,246,600';
const PLACES = [1_800_000, 4_400_000, 3_100_000];
const STEPS = 8;
const PAUSE_MS = 150;

/** These run in the page. Playwright's own locators would make long tasks. */
function moveTo(step: number): void {
  const slider = document.querySelector('.scrubber input')!;
  // React hears of a value only if its own setter is passed over.
  Reflect.set(HTMLInputElement.prototype, 'value', String(step), slider);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
}

const isShown = (step: string): boolean =>
  document.querySelector('.scrubber-place')!.textContent.startsWith(`step ${step} of`) &&
  document.querySelector('.step-row:is([aria-selected=true], [data-before-present])') !== null;

async function stepAbout(page: Page, tab: string): Promise<number> {
  const shown = async (step: number) => {
    await page.waitForFunction(isShown, step.toLocaleString('en'), { polling: 50 });
    await page.waitForTimeout(PAUSE_MS);
  };
  await openAndSettle(page, grammarText(PHRASES_GRAMMAR), failingWithPhrases(PHRASES));
  await page.getByRole('tab', { name: tab }).click();
  await page.locator('.step-row').first().waitFor();
  await page.keyboard.press('Shift+F8');
  await page.getByText(`step ${LAST_STEP} of`).waitFor({ timeout: 120_000 });
  await page.getByRole('progressbar').first().waitFor({ state: 'hidden', timeout: 120_000 });
  await page.evaluate(moveTo, 0);
  await shown(0);
  await page.getByRole('button', { name: 'Step', exact: true }).click();
  await shown(1);
  await page.waitForTimeout(500);
  const { onProcessor } = await longestTask(page, async () => {
    for (const place of PLACES) {
      await page.evaluate(moveTo, place);
      await shown(place);
      for (let step = 1; step <= STEPS; step++) {
        await page.mouse.down();
        await page.mouse.up();
        await shown(place + step);
      }
    }
  });
  return onProcessor;
}

const stepping: Benchmark = async (settings) => {
  const figures: Figure[] = [];
  for (const tab of ['Search', 'Trace'])
    figures.push(
      ...(await inTurns(settings, {
        label: `longest main-thread task, with ${tab} open`,
        unit: 'ms',
        goal: 0.33,
        rounds: 1,
        measure: (dist) => withApp({ ...settings, dist }, (page) => stepAbout(page, tab)),
      })),
    );
  return figures;
};

export default stepping;
