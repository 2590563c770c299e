import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './fixtures.ts';
import { button, sentenceBox } from './page-parts.ts';

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await expect(sentenceBox(page)).toHaveValue('time flies like an arrow');
});

test('the network is large, and a resized pane keeps its size', async ({ page }) => {
  const network = page.getByRole('region', { name: 'Network', exact: true });
  const width = async (): Promise<number> => (await network.boundingBox())?.width ?? 0;
  const before = await width();
  expect(before).toBeGreaterThan(770);
  await page.getByRole('separator', { name: 'Resize the grammar' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before + 20);
  await page.reload();
  await expect.poll(width).toBeGreaterThan(before + 20);
});

test('the theme follows the system until one is chosen', async ({ page }) => {
  const root = page.locator('html');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await button(page, 'Light or dark').click();
  await page.reload();
  await expect(root).toHaveAttribute('data-theme', 'light');
});

test('the help lists the shortcuts, whose plain keys rest in a text box', async ({ page }) => {
  await sentenceBox(page).press('?');
  await expect(sentenceBox(page)).toHaveValue(/\?/);
  await button(page, 'Share').press('?');
  await expect(
    page.getByRole('dialog', { name: 'Help' }).getByRole('row', { name: /^Download/ }),
  ).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Share')).toBeFocused();
});

test('on a phone the play controls stay in view under every tab', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const name of ['Grammar', 'Stack', 'Results', 'Checks', 'Network']) {
    await page.getByRole('tab', { name }).click();
    await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
    await expect(sentenceBox(page)).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('axe finds nothing in the header or the dialogs', async ({ page }) => {
  expect((await new AxeBuilder({ page }).include('.header').analyze()).violations).toEqual([]);
  for (const name of ['Share', 'Help']) {
    await button(page, name).click();
    expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([]);
    await page.keyboard.press('Escape');
  }
});

test.describe('when a pane fails', () => {
  test.use({ allowedErrors: /NetworkPane/ });

  test('the rest of the page goes on', async ({ page }) => {
    await page.route('**/NetworkPane-*.js', (route) => route.abort());
    await page.reload();
    await expect(page.getByText('The network could not be shown.')).toBeVisible();
    await button(page, 'Step').click();
    await expect(page.getByText(/step 1 of/i)).toBeVisible();
  });
});
