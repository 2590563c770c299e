import { expect, test } from './fixtures.ts';
import { button, openFromGallery, sentenceBox } from './page-parts.ts';

test('a newcomer watches the stage for meaning refuse an attachment', async ({ page }) => {
  await page.goto('./');
  await openFromGallery(page, 'Cascade');
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const [stages, narration] = [region('Later stages'), page.locator('.narration')];
  await expect(region('Network')).toContainText('STAGE 2: SENSE/');
  await expect(region('Parses')).toContainText('USING');
  await expect(stages).toContainText('nothing yet');

  const stepTo = async (from: number, to: number) => {
    for (let step = from + 1; step <= to; step++) {
      await button(page, 'Step').click();
      await expect(page.getByText(`step ${step} of`)).toBeVisible();
    }
  };
  await stepTo(0, 2);
  await expect(stages).toContainText('(ACT cut Ada) passed');
  await expect(narration).toContainText('passes to the stage SENSE/');
  await stepTo(2, 15);
  await expect(stages).toContainText('(HAS cake knife) refused');
  await expect(narration).toContainText('the next stage, SENSE/, refuses (HAS cake knife)');

  await sentenceBox(page).fill('Ada cut the cake with the key');
  await expect(page.getByRole('list', { name: 'Likely causes' })).toContainText('refuses (USING key)');
});
