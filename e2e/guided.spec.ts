import { AxeBuilder } from '@axe-core/playwright';
import { expect, openGrammar, test } from './fixtures.ts';
import { FISH, partsOf } from './parse-page.ts';

/** n words have 2^n parses. */
const DOUBLING = `(defnode s (cat n s) (cat n s) (up 'done)) (defun types (w) (list w))`;
const SUMS = `(E (PUSH E T (SETR v *) (TO E/E)) (CAT N T (SETR v *) (TO E/END)))
(E/E (WRD and T (TO E/AND))) (E/AND (PUSH E T (SETR v (LIST v *)) (TO E/END)))
(E/END (POP v T)) (x (cat N))`;

test('counts exactly, and goes straight to a parse by its number', async ({ page }) => {
  const { status, parses, button } = partsOf(page);
  const count = 2n ** 70n;
  await openGrammar(page, DOUBLING, { sentence: 'n '.repeat(70) });
  await expect(status).toHaveText('1.1 × 10²¹ parses');
  await status.getByRole('button').click();
  await expect(page.getByRole('dialog')).toContainText(count.toLocaleString('en'));
  const number = page.getByRole('textbox', { name: 'Parse number' });
  await number.fill(String(count + 1n));
  await number.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('from 1 to');
  await number.fill((count - 6n).toLocaleString('en'));
  await number.press('Enter');
  await expect(parses.getByRole('heading').first()).toHaveText('…3418');
  await button('Show more').click();
  await expect(parses.getByRole('heading').last()).toHaveText('…3424');
  await expect(button('Show more')).toBeHidden();
  await button('Compare').click();
  await expect(parses).toContainText('parse …3419 takes');
});

test('steps through the guided search, with its cuts, and shares a step of it', async ({ page, context }) => {
  const { narration, scrubber, button } = partsOf(page);
  await openGrammar(page, FISH, { sentence: 'fish swim' });
  await expect(page.getByRole('button', { name: /^Every arc \d+ steps/ })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await page.getByRole('button', { name: 'Guided 6 steps' }).click();
  await scrubber.fill('3');
  await expect(narration).toContainText(/Cut off.*no parse lies that way/);
  expect((await new AxeBuilder({ page }).include('.step-controls').analyze()).violations).toEqual([]);
  await page.getByRole('tab', { name: 'Trace' }).click();
  await expect(page.locator('.step-row', { hasText: 'Cut off' }).first()).toContainText('cat n');
  await button('Share').click();
  const other = await context.newPage();
  await other.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(partsOf(other).narration).toContainText('Cut off');
});

test('offers the guided search where the book’s stops on left recursion', async ({ page }) => {
  const { status, narration, button } = partsOf(page);
  await openGrammar(page, SUMS, { sentence: 'x and x and x' });
  await expect(status).toHaveText('2 parses');
  await expect(button('Show the guided search')).toBeVisible();
  await button('Compare').click();
  await page.getByTitle('Go to the step at which parse 2 takes it').click();
  await expect(page.getByRole('button', { name: /^Guided/ })).toHaveAttribute('aria-pressed', 'true');
  await expect(narration).toContainText(/^(Taken|Push)/);
});

test('rejects at once, and looks only so far for the causes', async ({ page }) => {
  const { status, parses, button } = partsOf(page);
  await openGrammar(page, DOUBLING, { sentence: `${'n '.repeat(60)}v` });
  await expect(status).toHaveText('no parse');
  await expect(page.getByRole('button', { name: 'Every arc 2,000,000+ steps' })).toBeVisible({
    timeout: 20_000,
  });
  await expect(parses).toContainText(/from the first 3,0[\d,]+ steps/, { timeout: 20_000 });
  await button('Look further').click();
  await expect(parses.getByRole('progressbar')).toBeVisible();
});

test('says why it gave way', async ({ page }) => {
  await openGrammar(page, '(S (WRD x T (SETQ n 1) (TO E))) (E (POP n T))', { sentence: 'x' });
  await expect(partsOf(page).parses).toContainText('gives way to backtrack, because this grammar assigns');
});
