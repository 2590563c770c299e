import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, MONACO, openGrammar, test } from './fixtures.ts';
import { button, downloadedText } from './page-parts.ts';

const firstText = readFileSync(new URL('../public/grammars/time-flies.atn', import.meta.url), 'utf8');

const network = (page: Page) => page.getByRole('region', { name: 'Network' });
const state = (page: Page, name: string) => network(page).locator(`[data-state="${name}"]`);

/** The place of each state, line and label. */
const geometry = (page: Page) =>
  page
    .locator('.react-flow__node, .route-edge, .route-edge-line, .arc-label')
    .evaluateAll((parts) =>
      parts.map((part) => part.getAttribute('d') ?? part.getAttribute('transform') ?? part.style.transform),
    );

test.describe('without Graphviz', () => {
  test.use({ allowedErrors: /Failed to load resource/ });

  test('the first grammar is drawn as Graphviz would draw it, and no other is', async ({ page, context }) => {
    await context.route('**/layout.worker*', (route) => route.abort());
    await page.goto('./');
    await expect(state(page, 'NP/DET')).toBeVisible();
    await expect(page.locator('.arc-label')).toHaveCount(14);
    const fromBuild = await geometry(page);

    // Each sub-network is now another, but its letters are just as wide.
    await openGrammar(page, firstText.replaceAll(/\bnp\b/g, 'pn'), { sentence: 'time flies like an arrow' });
    await expect(network(page)).toContainText('Graphviz did not load');
    await context.unrouteAll();
    await button(page, 'Try again').click();
    await expect(state(page, 'PN/DET')).toBeVisible();
    await expect.poll(() => geometry(page)).toEqual(fromBuild);
  });
});

test('the network needs no Monaco, which takes over what was typed before it', MONACO, async ({ page }) => {
  let letIn;
  const held = new Promise((resolve) => (letIn = resolve));
  await page.route('**/mount-editor-*.js', (route) => held.then(() => route.continue()));
  await page.goto('./');
  await expect(state(page, 'NP/DET')).toBeVisible();
  await page.locator('.plain-editor').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('; 1');
  letIn();
  // Some of these fall while Monaco starts.
  await page.keyboard.type('23456789', { delay: 100 });
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.type('0');
  expect(await downloadedText(page)).toBe(`; 1234567890${firstText}`);
});
