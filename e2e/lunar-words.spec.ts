import { readFileSync } from 'node:fs';
import { expect, openGrammar, test } from './fixtures.ts';
import { partsOf } from './parse-page.ts';

const WORDS = `${readFileSync('test/cases/lunar-words.atn', 'utf8')}[AND CONJ *]\n`;

test("a dictionary's readings are stacked, and changes are still suggested", async ({ page }) => {
  const { sentence, status, parses } = partsOf(page);
  const stacks = page.getByRole('region', { name: 'Alternatives' });
  await openGrammar(page, WORDS, { sentence: 'barn owl' });
  await expect(status).toHaveText('2 parses');
  await expect(stacks.locator('b')).toHaveText(['BARNOWL', 'barn', 'owl']);
  await expect(parses.locator('q')).toHaveText(['BARNOWL', 'barn owl']);

  await sentence.fill('bo and vole');
  await expect(page.getByText('Leave out "and".')).toBeVisible();
  await expect(page.getByText(/SYSCONJ/).first()).toBeVisible();

  await sentence.fill('bo vloe');
  await expect(page.getByText('Change "vloe" to "VOLE".')).toBeVisible();
  await expect(stacks.locator('[data-unknown] b')).toHaveText(['vloe']);
});
