import { expect, openGrammar, test } from './fixtures.ts';
import { partsOf } from './parse-page.ts';

const NETWORKS = 120;
const GRAMMAR = Array.from(
  { length: NETWORKS },
  (_, i) => `(defnode n${i} (down n${(i + 1) % NETWORKS} n${i}/end))\n(defnode n${i}/end (up nil))`,
).join('\n');

test('a large network draws what is in sight, and any state can still be reached', async ({ page }) => {
  await openGrammar(page, GRAMMAR);
  const state = (id: string) => page.locator(`[data-state="${id}"]`);
  await expect(state('N0')).toBeInViewport();
  await expect(state('N90')).toHaveCount(0);

  await page.getByRole('button', { name: 'Network menu' }).click();
  await page.getByRole('menuitem', { name: 'Find in the network' }).click();
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type('n90');
  await page.keyboard.press('Enter');
  await expect(state('N90')).toBeFocused();
  await expect(state('N90')).toBeInViewport();

  await state('N0').focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(state('N119/END')).toBeFocused();
  await expect(state('N119/END')).toBeInViewport();
});

test('a sub-network of many states is drawn only where it is in sight', async ({ page }) => {
  const paths = Array.from({ length: 26 }, (_, path) =>
    Array.from(
      { length: 26 },
      (__, i) => `(defnode p${path}/${i} ${i < 25 ? `(cat n p${path}/${i + 1})` : '(up nil)'})`,
    ),
  );
  const start = `(defnode s ${paths.map((_, path) => `(cat n p${path}/0)`).join(' ')})`;
  await openGrammar(page, [start, ...paths.flat()].join('\n'));
  const state = (id: string) => page.locator(`[data-state="${id}"]`);
  await expect(state('S')).toBeInViewport();
  await expect(state('P3/20')).toHaveCount(0);

  await page.getByRole('button', { name: 'Network menu' }).click();
  await page.getByRole('menuitem', { name: 'Find in the network' }).click();
  await page.getByRole('dialog').getByRole('combobox').fill('p3/20');
  await page.keyboard.press('Enter');
  await expect(state('P3/20')).toBeFocused();
  await expect(state('P3/20')).toBeInViewport();

  await page.keyboard.press('0');
  await expect(page.getByText(/^Too many states to draw/)).toBeVisible();
  await expect(state('P12/12')).toHaveCount(0);
});

test('a huge sub-network is cut into bands, and the view follows an arc from one to another', async ({
  page,
}) => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f'].flatMap((family) =>
    [0, 1, 2, 3].map((at) => `${family}/${at}`),
  );
  const states = names.map((name, at) => {
    const next = names[at + 1];
    return `(defnode ${name} ${next ? `(cat x ${next}) (cat y ${next}) (cat z ${next})` : '(up nil)'})`;
  });
  await openGrammar(
    page,
    `${states.join('\n').replace('(cat x a/1)', '(cat n f/3) (cat x a/1)')} (defun types (word) '(n))`,
  );
  const state = (id: string) => page.locator(`[data-state="${id}"]`);
  const stub = page.locator('[data-arc="A/0#1"]');
  const { sentence, button, status } = partsOf(page);
  await expect(state('A/0')).toBeInViewport();
  await expect(stub).toContainText('cat n → F/3');
  await expect(page.locator('.band-node', { hasText: /^F/ })).toHaveText(/\(PART OF A\/0\)$/);

  await stub.click();
  await button('Go to F/3').click();
  await expect(state('F/3')).toBeFocused();
  await expect(state('F/3')).toBeInViewport();
  await button('Return to A/0').click();
  await expect(stub).toBeFocused();
  await expect(state('F/3')).not.toBeInViewport();

  await sentence.fill('owls');
  await expect(status).toContainText('1 parse');
  await button('Step').click();
  await expect(page.locator('.arc-echo')).toHaveText('cat n from A/0');
  await expect(page.locator('.arc-echo')).toBeInViewport({ ratio: 0.99 });
  await expect(state('F/3')).toBeInViewport({ ratio: 0.99 });
});
