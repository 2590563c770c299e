import { expect, openGrammar, test } from './fixtures.ts';
import { partsOf } from './parse-page.ts';

/** "ok" parses at once. "spin" leads to the given arcs. */
const spinning = (arcs: string, more = '') => `(defnode s (cat ok fine) (cat spin loop))
(defnode fine (up 'fine))
(defnode loop ${arcs})
(defun types (word) (list word))
${more}`;

test('an endless cycle is reported at its place, after a reload too', async ({ page }) => {
  const { sentence, status, parses } = partsOf(page);
  await openGrammar(page, spinning('(down loop fine)'), { sentence: 'spin', strategy: 'backtrack' });
  await expect(parses.getByRole('button', { name: /Go to line 3/ })).toBeVisible();
  await page.reload();
  await expect(status).toHaveText('stopped');
  await sentence.fill('ok');
  await expect(status).toHaveText('1 parse');
});

test('a search too long to finish can be stepped and replaced, after a reload too', async ({ page }) => {
  const { sentence, status, place, button } = partsOf(page);
  await openGrammar(page, spinning('(cat spin loop) (cat spin loop)'), {
    sentence: 'spin '.repeat(60),
    strategy: 'backtrack',
  });
  await expect(status).toHaveText('searching…');
  await page.reload();
  await button('Step').click();
  await expect(place).toHaveText(/step 1 of [\d,]+\+/);
  await sentence.fill('ok');
  await expect(status).toHaveText('1 parse');
});

test('an action that never returns is stopped, and the next sentence parses', async ({ page }) => {
  const { sentence, status } = partsOf(page);
  const doubling = '(defun burn (n) (if (= n 0) 0 (+ (burn (- n 1)) (burn (- n 1)))))';
  await openGrammar(page, spinning('(up (burn 80))', doubling), { sentence: 'spin', strategy: 'backtrack' });
  await expect(status).toHaveText('stopped', { timeout: 30_000 });
  await sentence.fill('ok');
  await expect(status).toHaveText('1 parse');
});
