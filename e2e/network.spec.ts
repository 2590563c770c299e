import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, MONACO, openGrammar, test } from './fixtures.ts';
import { chooseSearch } from './parse-page.ts';

const GRAMMAR = `(defun types (word) (case word ((the) '(det)) ((old) '(adj)) ((owl) '(n)) ((hoots) '(v))))
(defnode s (down np s/np (setr subject *)))
(defnode s/np (cat v s/v))
(defnode s/v (up (getr subject)))
(defnode np (cat det np/det) (jump np/det))
(defnode np/det (cat num np/det) (cat adj np/det) (cat n np/n (setr noun *)))
(defnode np/n (up (getr noun)))
`;

const network = (page: Page) => page.getByRole('region', { name: 'Network' });
const state = (page: Page, id: string) => network(page).locator(`[data-state="${id}"]`);
const arc = (page: Page, id: string) => network(page).locator(`[data-arc="${id}"]`);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function stepOnce(page: Page): Promise<void> {
  const slider = page.getByRole('slider').first();
  const step = Number(await slider.inputValue());
  await button(page, 'Step').click();
  // Its value moves at the click, and its text when the step is on show.
  await expect(slider).toHaveAttribute('aria-valuetext', new RegExp(`^step ${step + 1} of`));
}

async function stepUntil(page: Page, part: Locator, name: RegExp): Promise<void> {
  while (!name.test((await part.getAttribute('aria-label')) ?? '')) await stepOnce(page);
}

async function drag(page: Page, part: Locator, x: number, y: number): Promise<void> {
  await part.hover();
  const box = (await part.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + x, box.y + box.height / 2 + y, { steps: 8 });
  await page.mouse.up();
}

test('draws every state and arc, and says which pop or are missing', async ({ page }) => {
  await openGrammar(page, `${GRAMMAR}(defnode <b>名詞</b> (cat n nowhere))`);
  await expect(state(page, 'S')).toHaveAccessibleName(/entry/);
  await expect(state(page, 'NP/N')).toHaveAccessibleName(/pops/);
  await expect(state(page, 'NOWHERE')).toContainText('missing');
  await expect(state(page, '<B>名詞</B>')).toContainText(/<b>/i);
  await expect(network(page).locator('[data-arc]')).toHaveCount(10);
});

test('an arc shows its actions when pointed at, and is selected by a click', async ({ page }) => {
  await openGrammar(page, GRAMMAR);
  await arc(page, 'NP/DET#3').hover();
  await expect(network(page).getByRole('tooltip')).toContainText('(setr noun *)');
  await arc(page, 'NP/DET#2').click();
  await expect(network(page).locator('[data-arc][data-picked]')).toHaveAttribute('data-arc', 'NP/DET#2');
});

test('the keyboard reaches states and arcs', async ({ page }) => {
  await openGrammar(page, GRAMMAR);
  await state(page, 'S').focus();
  await page.keyboard.press('ArrowDown');
  await expect(arc(page, 'S#1')).toBeFocused();
  await expect(network(page).getByRole('tooltip')).toContainText('(setr subject *)');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(state(page, 'S/NP')).toHaveAttribute('data-selected');
});

test('steps light up the stack, failures, the path and backtracking', async ({ page }) => {
  await openGrammar(page, GRAMMAR, { sentence: 'the old hoots' });
  await expect(state(page, 'S')).toHaveAttribute('aria-current', 'step');
  await stepUntil(page, arc(page, 'S#1'), /waiting on the stack/);
  await expect(network(page).getByRole('list', { name: 'Levels' }).getByRole('listitem')).toHaveText([
    /^s$/i,
    /^np$/i,
  ]);
  await stepUntil(page, arc(page, 'NP/DET#1'), /failed/);
  await expect(arc(page, 'NP#1')).toHaveAccessibleName(/on the path/);
  await expect(arc(page, 'NP#2')).toHaveAccessibleName(/still to try/);
  await stepUntil(page, arc(page, 'NP/DET#2'), /taken/);
  await stepUntil(page, arc(page, 'NP/DET#2'), /given up/);
});

test('the key lies clear of the picture, and long names are whole', async ({ page }) => {
  const text = `(defnode subject/ (down complementizer/ subject/end)) (defnode subject/end (up 1))
    (defnode complementizer/ (down subject/ complementizer/end)) (defnode complementizer/end (up 1))`;
  await page.setViewportSize({ width: 1280, height: 640 });
  await openGrammar(page, text, { sentence: 'a b c d e f g h' });
  await expect(state(page, 'COMPLEMENTIZER/').locator('text')).toHaveText([/^complementizer\/$/i]);
  await expect(network(page).locator('[data-arc] .arc-label-badge')).toHaveCount(0);
  await chooseSearch(page, 'Every arc');
  await expect(page.getByText(/^step 0 of (?!2$)/)).toBeVisible();
  for (let step = 0; step < 6; step++) await stepOnce(page);
  await expect(network(page).getByRole('list', { name: 'Levels' })).toHaveText(
    /^…(COMPLEMENTIZER\/)?(SUBJECT\/COMPLEMENTIZER\/)*SUBJECT\/$/,
  );

  await button(page, 'Key').click();
  const key = network(page).getByRole('group', { name: 'Key to the network' });
  await expect(key).toContainText('taken in a finished visit');
  const bottom = async () => {
    const { y, height } = (await network(page).locator('.band-node').last().boundingBox())!;
    return y + height;
  };
  await expect.poll(bottom).toBeLessThan((await key.boundingBox())!.y);
  const trail = network(page).getByRole('list', { name: 'Levels' });
  expect(await trail.evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
  expect((await new AxeBuilder({ page }).include('.network-pane').analyze()).violations).toEqual([]);
});

test('on a phone the view keeps its scale, and the present state in sight', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./');
  const present = network(page).locator('[aria-current="step"]');
  await expect(present).toBeVisible();
  const views: string[] = [];
  for (let step = 0; step < 20; step++) {
    await stepOnce(page);
    await expect(present).toBeInViewport({ ratio: 0.99 });
    views.push(await page.locator('.react-flow__viewport').evaluate((viewport) => viewport.style.transform));
  }
  expect(new Set(views.map((view) => view.split('scale')[1])).size).toBe(1);
  expect(views.filter((view, at) => at > 0 && view !== views[at - 1]).length).toBeLessThan(6);
});

test('a dragged state takes its arcs along, and can be put back', async ({ page }) => {
  await openGrammar(page, GRAMMAR);
  const top = async () => (await arc(page, 'NP/N#1').boundingBox())!.y;
  await state(page, 'NP/N').hover();
  const before = await top();
  await drag(page, state(page, 'NP/N'), 0, -70);
  await expect.poll(top).toBeLessThan(before - 40);
  await page.getByRole('button', { name: 'Network menu' }).click();
  await page.getByRole('menuitem', { name: 'Reset layout' }).click();
  await expect.poll(top).toBeCloseTo(before, 0);
});

test('an unbalanced text keeps the last picture, and a balanced one redraws it', MONACO, async ({ page }) => {
  await openGrammar(page, GRAMMAR);
  await page.getByRole('textbox', { name: 'Grammar text' }).focus();
  await expect(state(page, 'S')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('(defnode extra (up 1)');
  await expect(network(page).getByText('Out of date')).toBeVisible();
  await expect(network(page).locator('[data-state]')).toHaveCount(6);
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText(')');
  await expect(state(page, 'EXTRA')).toBeVisible();
  await expect(network(page).getByText('Out of date')).toBeHidden();
});

test('a large network follows the parse until the user pans', async ({ page }) => {
  const pushes = Array.from({ length: 60 }, (_, at) => `(down n${at} end)`);
  const networks = pushes.map((_, at) => `(defnode n${at} (cat a n${at}/a)) (defnode n${at}/a (up 1))`);
  const tail = Array.from({ length: 8 }, (_, at) => `(defnode e${at} (jump e${at + 1}))`);
  const text = `(defnode s (jump far)) (defnode far ${pushes.join(' ')}) (defnode end (jump e0)) ${tail.join(' ')} (defnode e8 (up 1)) ${networks.join('\n')}`;
  await openGrammar(page, text, { sentence: 'x' });
  await expect(state(page, 'S')).toBeInViewport();
  await expect(state(page, 'N0')).not.toBeInViewport();
  const levels = page.getByRole('region', { name: 'Registers' });
  while (!/at n0/i.test(await levels.innerText())) await stepOnce(page);
  await expect(state(page, 'N0')).toBeInViewport({ ratio: 1 });

  const box = (await network(page).boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.wheel(0, -600);
  await button(page, 'Follow').click();
  await expect(state(page, 'N0')).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Follow')).toBeHidden();
});

test('an empty grammar says how to begin', async ({ page }) => {
  await openGrammar(page, '; nothing yet');
  await expect(network(page).getByText('No states yet')).toBeVisible();
});

test("React Flow's attribution shows, below the picture", async ({ page }) => {
  await page.goto('./');
  const link = page.getByRole('link', { name: /React Flow/ });
  await expect(link).toBeInViewport({ ratio: 1 });
  await expect(link).toHaveAttribute('href', /reactflow\.dev/);
  const top = (await link.boundingBox())!.y;
  const bottoms = await page
    .locator('.react-flow__node')
    .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().bottom));
  expect(bottoms).not.toEqual([]);
  expect(Math.max(...bottoms)).toBeLessThanOrEqual(top);
});
