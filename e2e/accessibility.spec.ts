import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, MONACO, openGrammar, test } from './fixtures.ts';
import {
  button,
  chooseForParses,
  chooseFromMenu,
  documentMenu,
  runCommand,
  sentenceBox,
} from './page-parts.ts';
import { chooseMove, chooseSearch, FISH, optionsButton, partsOf, typeAtEndOfGrammar } from './parse-page.ts';

// With no transitions, a colour is never measured half-way between the themes.
test.use({ contextOptions: { reducedMotion: 'reduce' }, actionTimeout: 20_000 });
test.describe.configure({ timeout: 300_000 });

const GRAMMAR = `${FISH}(example "fish swim")\n(example "owls")\n`;
const AMBIGUOUS = { sentence: 'fish fish fish' };

const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Runs every rule in the theme that is on show, and those about colour again in the other. */
async function audit(page: Page, view: string, shown: Locator, within = 'html'): Promise<void> {
  await expect(shown.first(), view).toBeVisible();
  const isDark = (await page.locator('html').getAttribute('data-theme')) === 'dark';
  const schemes = isDark ? (['dark', 'light'] as const) : (['light', 'dark'] as const);
  for (const colorScheme of schemes) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // Loading axe takes longer than running it, so a page that has it is given an empty script.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    // Legacy mode opens no second page, which halves the time. It only gives up frames of other origins.
    const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (within !== 'html') axe.include(within);
    if (colorScheme === schemes[1]) axe.withRules(COLOUR_RULES);
    const faults = (await axe.analyze()).violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`),
    );
    expect.soft(faults, `${view}, ${colorScheme}`).toEqual([]);
  }
}

/** Audits the dialog or menu that is opening, and closes it. `alone` leaves out a page that has been audited behind its like. */
async function auditPopup(page: Page, view: string, role: 'dialog' | 'menu', alone = false): Promise<void> {
  await audit(page, view, page.getByRole(role), alone ? `[role=${role}]` : 'html');
  await page.keyboard.press('Escape');
  await expect(page.getByRole(role)).toBeHidden();
}

const showTab = (page: Page, name: string) => page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();

async function open(page: Page, opening: Parameters<typeof openGrammar>[2]): Promise<void> {
  await openGrammar(page, GRAMMAR, opening);
  await expect(partsOf(page).status).toContainText('parse');
  await expect(page.locator('[data-state="S"]')).toBeVisible();
}

test('the results, and the tabs under the grammar', MONACO, async ({ page }) => {
  await open(page, AMBIGUOUS);
  await expect(page.locator('.monaco-editor .view-line').first()).toBeVisible();
  await chooseMove(page, 'Next parse');
  await audit(page, 'parses', page.getByRole('article'));
  await chooseForParses(page, 'Compare two parses');
  await runCommand(page, 'Examples');
  await audit(page, 'compare and examples', button(page, 'Go to the choice'));
  await chooseForParses(page, 'Map');
  await button(page, 'Generate').click();
  await audit(page, 'map and generate', page.getByRole('list', { name: 'Generated sentences' }));
  await showTab(page, 'Search');
  await runCommand(page, 'Dictionary');
  await audit(page, 'search and dictionary', page.locator('.steps-pane'));
  await showTab(page, 'Trace');
  await chooseSearch(page, 'Guided');
  await audit(page, 'guided trace', page.locator('.steps-pane'));
  await runCommand(page, 'Building');
  await chooseMove(page, 'Next parse');
  await audit(page, 'building', page.locator('.building').getByRole('img'));
  await runCommand(page, 'Statistics');
  await page.getByRole('switch', { name: 'Heat map' }).click();
  await audit(page, 'statistics and heat map', page.getByRole('group', { name: 'Legend' }));
  await runCommand(page, 'Output');
  await page.locator('[data-state="S/V"]').click();
  await button(page, 'Breakpoint').click();
  await audit(page, 'output and a breakpoint', button(page, 'Continue'));
});

test('failures and problems', MONACO, async ({ page }) => {
  await open(page, { sentence: 'fish owls' });
  await expect(page.getByRole('list', { name: 'Suggestions' })).toBeVisible();
  await page.getByText('Where the search failed').click();
  await audit(page, 'why', page.locator('.why'));
  await sentenceBox(page).fill('fish swin');
  await button(page, 'Add "swin" to the dictionary').first().click();
  await auditPopup(page, 'unknown word', 'dialog');
  await typeAtEndOfGrammar(page, '(defnode lost (cat n nowhere))');
  await audit(page, 'problems', page.getByText(/there is no node/i));
  await button(page, 'Explain in the manual').first().click();
  await audit(page, 'a problem explained', page.getByRole('dialog').getByText('undefined-state'));
});

test('menus and dialogs', MONACO, async ({ page }) => {
  await open(page, AMBIGUOUS);
  await documentMenu(page).click();
  await auditPopup(page, 'documents', 'menu');
  for (const name of ['Editing commands', 'More moves']) {
    await button(page, name).click();
    await auditPopup(page, name, 'menu', true);
  }
  await optionsButton(page).click();
  await auditPopup(page, 'options', 'dialog');
  for (const name of ['Gallery', 'Share', 'Help', 'Commands']) {
    await button(page, name).click();
    await auditPopup(page, name, 'dialog', name !== 'Gallery');
  }
  await chooseFromMenu(page, /^New$/);
  await auditPopup(page, 'new', 'dialog', true);
  await chooseFromMenu(page, 'Open a link');
  await page.getByRole('textbox', { name: 'Link' }).fill('owls');
  await button(page, 'Open').click();
  await auditPopup(page, 'open a link', 'dialog', true);
  await button(page, 'Share').click();
  await button(page, 'Change the address').click();
  await page.keyboard.type('here\n');
  await auditPopup(page, 'address of links', 'dialog', true);
  await chooseFromMenu(page, /^Rename/);
  await auditPopup(page, 'rename', 'dialog', true);
  await page.locator('[data-state="S/V"]').click();
  await button(page, 'Breakpoint').click();
  await button(page, 'Breakpoints: 1').click();
  await auditPopup(page, 'breakpoints', 'dialog', true);
  await runCommand(page, 'Export a figure');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('tab')).toHaveCount(5);
  for (const tab of (await dialog.getByRole('tab').all()).slice(1)) {
    await tab.click();
    const preview = dialog.getByRole('region', { name: 'Preview' });
    await audit(page, `export ${await tab.textContent()}`, preview, '[role=dialog]');
  }
});

test('a first visit, the tour, a lesson and the manual', async ({ page }) => {
  await page.goto('./');
  await audit(page, 'first visit', page.getByRole('article'));
  await button(page, 'Help').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Take the tour/ })
    .click();
  await auditPopup(page, 'tour', 'dialog');
  await button(page, 'Gallery').click();
  await page.getByRole('button', { name: /^Lesson 1:/ }).click();
  await audit(page, 'lesson', page.getByRole('navigation', { name: 'Lessons' }));
  await button(page, 'Help').click();
  await page.getByRole('button', { name: /^Tutorial/ }).click();
  await audit(page, 'manual', page.getByRole('navigation', { name: 'Pages of the manual' }));
});

test('islands and scopes', async ({ page }) => {
  await open(page, { ...AMBIGUOUS, strategy: 'island' });
  await button(page, 'Step').click();
  await button(page, 'Step').click();
  await audit(page, 'islands', page.getByRole('list', { name: 'Segments on the right' }));
  await showTab(page, 'Trace');
  await audit(page, 'island events', page.getByRole('button', { name: /seeds a new island/ }));
  await runCommand(page, 'Statistics');
  await audit(page, 'island figures', page.getByRole('definition'));
  await showTab(page, 'Islands');
  await sentenceBox(page).fill('fish ?');
  await audit(page, 'gap', page.getByRole('region', { name: 'Gap at word 2' }));
  await showTab(page, 'Parses');
  await sentenceBox(page).fill('owls owls');
  await expect(page.getByRole('list', { name: 'Suggestions' })).toBeVisible();
  await page.getByText('Where the search failed').click();
  await audit(page, 'island failure', page.getByRole('button', { name: 'Find causes from left to right' }));
});

test('drawing, the quiz and presenting', async ({ page }) => {
  await open(page, AMBIGUOUS);
  await button(page, 'Draw').click();
  await page.locator('[data-state="S/V"]').click();
  await audit(page, 'drawing', button(page, 'Add state'));
  await page.locator('[data-arc="S/V#2"]').dblclick();
  await auditPopup(page, 'arc form', 'dialog');
  await button(page, 'Draw').click();
  await chooseMove(page, 'What happens next?');
  await audit(page, 'quiz', page.locator('.quiz'));
  await button(page, 'Present').click();
  await audit(page, 'presented quiz', page.locator('.presentation .quiz'));
  await button(page, 'What happens next?').click();
  await page.keyboard.press('Shift+ArrowRight');
  await audit(page, 'presented parse', page.getByRole('region', { name: 'Parses' }).getByRole('img'));
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('every tab, and presenting', async ({ page }) => {
    await open(page, AMBIGUOUS);
    await chooseMove(page, 'Next parse');
    for (const name of ['Network', 'Grammar', 'Registers', 'Results', 'Checks']) {
      await showTab(page, name);
      await audit(page, `phone ${name}`, page.getByRole('tabpanel', { name }));
    }
    await button(page, 'Present').click();
    await audit(page, 'phone presenting', page.locator('.presentation'));
  });
});
