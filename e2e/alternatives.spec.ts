import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, openGrammar, test } from './fixtures.ts';
import { chooseForParses } from './page-parts.ts';
import { chooseMove, partsOf } from './parse-page.ts';

const TIME_FLIES = readFileSync('public/grammars/time-flies.atn', 'utf8');

test('alternatives are stacked, lit and struck out, and each parse says which it took', async ({ page }) => {
  const { sentence, status, parses, button } = partsOf(page);
  const stacks = page.getByRole('region', { name: 'Alternatives' });
  await openGrammar(page, TIME_FLIES, { sentence: '{the|} time {passes|fries|flies} {an|}' });
  await expect(status).toHaveText('4 parses');
  await expect(stacks.locator('[data-unused] b')).toHaveText(['fries', 'an']);
  await expect(parses.locator('q')).toHaveText([
    'the time passes',
    'the time flies',
    'time passes',
    'time flies',
  ]);
  await expect(stacks.locator('[aria-current] b')).toHaveText('the');
  expect((await new AxeBuilder({ page }).include('.sentence-bar').analyze()).violations).toEqual([]);

  await chooseMove(page, 'Next parse');
  await expect(stacks.locator('[data-light=taken] > :first-child')).toHaveText([
    'the',
    'time',
    'passes',
    'no word',
    'end',
  ]);

  await parses.getByRole('article', { name: 'Parse 2' }).getByText('S', { exact: true }).hover();
  await expect(stacks.locator('[data-pointed] b')).toHaveText(['the', 'time', 'flies']);
  await chooseForParses(page, 'Compare two parses');
  await expect(page.locator('.parse-fork')).toContainText('parse 1 takes “passes”; parse 2 takes “flies”');

  await sentence.fill('{the|a} {tiem|an} passes');
  await expect(status).toHaveText('no parse');
  await button('Replace "tiem" with "time"').click();
  await expect(sentence).toHaveValue('{the|a} {time|an} passes');

  await sentence.fill('{like|the} {an|time} {passes|flies} an');
  await expect(page.getByRole('list', { name: 'Longest pieces that parsed' })).toContainText(
    '“the time passes”',
  );

  await sentence.fill('time {flies|passes');
  await expect(page.getByText('The { at character 6 of the sentence is never closed.')).toBeVisible();
  await expect(stacks).toBeHidden();
});
