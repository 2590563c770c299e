import { AxeBuilder } from '@axe-core/playwright';
import { expect, openGrammar, test } from './fixtures.ts';
import { runCommand } from './page-parts.ts';
import { chooseMove, FISH, partsOf } from './parse-page.ts';

test.beforeEach(async ({ page }) => {
  await openGrammar(page, FISH, { sentence: 'fish swim' });
  await expect(partsOf(page).place).toHaveText(/step 0 of \d+$/);
});

test('watches follow the steps, and a value leads to the step that set it', async ({ page }) => {
  const { registers, place, button } = partsOf(page);
  await runCommand(page, 'Watch an expression');
  const field = page.getByRole('textbox', { name: 'Evaluate Lisp here' });
  const watches = page.getByRole('form', { name: 'Watches' }).getByRole('listitem');
  await expect(field).toBeFocused();
  for (const source of ['(list head *)', '(getr subjet)']) {
    await field.fill(source);
    await field.press('Enter');
  }
  await expect(watches).toHaveText([/→ \(NIL FISH\)/, /no register "subjet".*"subject"/]);
  await button('(getr subjet)').click();
  await field.fill('(getr subject)');
  await field.press('Enter');
  await button('Step').click();
  await button('Step').click();
  await expect(watches).toHaveText([/→ \(FISH SWIM\)/, /→ NIL/]);
  await button('Remove the watch (list head *)').click();
  await chooseMove(page, 'Next parse');
  await expect(watches).toHaveText([/→ \(NP FISH\)/]);
  expect((await new AxeBuilder({ page }).include('.inspector').analyze()).violations).toEqual([]);

  await registers.getByRole('button', { name: '(NP FISH)' }).press('Enter');
  await expect(place).toContainText('step 8 of');
  await expect(registers).toContainText(/subject \(np fish\) new/i);
});

test('the tree under construction grows and shrinks, and is seen with the drawer open or closed', async ({
  page,
}) => {
  const { button } = partsOf(page);
  const tree = page.getByRole('region', { name: 'Tree under construction' }).getByRole('img');
  for (let step = 0; step < 5; step++) await button('Step').click();
  await expect(tree).toHaveAccessibleName('(S being built (NP (N fish) (N swim)))');
  await button('Close the results').click();
  await button('Step').click();
  await button('Step').click();
  await expect(tree).toBeInViewport({ ratio: 1 });
  await expect(tree).toHaveAccessibleName('(S waiting (NP being built (N fish)))');
  await expect(tree.locator('text')).toHaveText(['S', 'NP', 'N', 'fish']);
  expect((await new AxeBuilder({ page }).include('.building').analyze()).violations).toEqual([]);
  await chooseMove(page, 'Next parse');
  await expect(tree).toHaveAccessibleName('(S (NP (N fish)) (V swim))');
});

test('the next alternative leads after a failure, and the end of the search shows its result', async ({
  page,
}) => {
  const { registers, scrubber, words } = partsOf(page);
  const alternatives = page.getByRole('region', { name: 'Still to try' }).getByRole('listitem');
  await scrubber.fill('6');
  await expect(alternatives.first()).toHaveText(/np\/n up “swim”/i);
  await scrubber.press('End');
  await expect(registers).toContainText(/The search is over, with 1 parse.*subject \(np fish\)/i);
  await expect(words.and(page.locator('[data-read]'))).toHaveCount(2);
});

test('a large tree is drawn where it is in sight, and follows the scrollbar', async ({ page }) => {
  const chain = `(S (CAT N T (TO S)) (POP 'done T))\n(first (cat N))\n(fish (cat N))\n(last (cat N))`;
  await openGrammar(page, chain, { sentence: `first ${'fish '.repeat(40)}last` });
  await expect(partsOf(page).place).toHaveText(/step 0 of \d\d+$/);
  await chooseMove(page, 'Next parse');
  const tree = page.getByRole('region', { name: 'Tree under construction' }).getByRole('img');
  await expect(tree).toHaveAccessibleName(/first.*last/);
  await tree.evaluate((box) => box.scrollTo(0, 0));
  await expect(tree.getByText('first')).toBeInViewport();
  await expect(tree.getByText('last')).toHaveCount(0);
  await tree.evaluate((box) => box.scrollTo(box.scrollWidth, 0));
  await expect(tree.getByText('last')).toBeInViewport();
});
