import { expect, openGrammar, test } from './fixtures.ts';
import { runCommand } from './page-parts.ts';
import { chooseMove } from './parse-page.ts';

const POND = `(S/ (CAT DET T (SETR det *) (TO S/DET)))
(S/DET (CAT N T (SETR noun *) (TO S/N)))
(S/N (POP (BUILDQ (S + +) det noun) T))
(the (cat DET)) (ducks (cat N))`;

test('islands grow and shrink on the stepper, and the other tabs follow', async ({ page }) => {
  await openGrammar(page, POND, { sentence: 'the ducks', strategy: 'island' });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const tab = (name: string) => page.getByRole('tab', { name, exact: true });
  const narration = page.getByLabel('What happened');
  await expect(tab('Islands')).toHaveAttribute('aria-selected', 'true');
  await button('Step').click();
  await button('Step').click();
  await expect(button('the ducks: 1 segment')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Registers' })).toContainText(/ducks/i);
  await button('Back').click();
  await expect(button('the: 1 segment')).toBeVisible();
  await chooseMove(page, 'Next parse');
  await expect(narration).toContainText('the sentence parses');
  await runCommand(page, 'Statistics');
  await expect(page.locator('.islands-figures div', { hasText: 'Pop arcs' })).toContainText('1');
  await tab('Trace').click();
  await page.getByRole('button', { name: /seeds a new island/ }).click();
  await expect(narration).toContainText('seeds');
  await tab('Search').click();
  await button('Try every arc').click();
  await expect(tab('Islands')).toBeHidden();
});

test('an island grows left among alternatives, to a breakpoint, under the heat map', async ({ page }) => {
  const text = `${POND.replace('CAT N T', 'CAT N (GETR det)')} (drakes (cat N))`;
  await openGrammar(page, text, {
    sentence: 'the {ducks|drakes}',
    strategy: 'island',
    order: { kind: 'right-to-left' },
  });
  const arc = (name: RegExp) => page.getByRole('region', { name: 'Network' }).getByRole('button', { name });
  const narration = page.getByLabel('What happened');
  const outlined = page.getByRole('region', { name: 'Alternatives' }).locator('[data-island]');
  await expect(narration).toContainText('no islands yet');
  await page.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(outlined).toHaveText([/ducks.*drakes/]);
  await expect(page.getByRole('region', { name: 'Left edge' })).toContainText(/predicts DET.*S\/DET → S\/N/);
  await expect(page.getByRole('region', { name: 'Right edge' })).toContainText('the end of the sentence');
  await expect(arc(/^CAT N/)).toHaveAttribute('data-light', 'saved');

  await arc(/^CAT DET/).click();
  await page.getByRole('button', { name: 'Breakpoint', exact: true }).click();
  await page.getByRole('button', { name: 'Continue', exact: true }).click();
  await expect(narration).toContainText(/Stopped at arc 1 of S\/ .*grows left.*\(GETR det\) runs and passes/);
  await expect(arc(/^CAT N/)).toHaveAttribute('data-light', 'ran');
  await expect(outlined).toHaveCount(2);

  await runCommand(page, 'Heat map');
  await expect(arc(/^CAT DET/)).toHaveAccessibleName(/1 followed/);
});

test('the left-to-right debugger steps through the implied states of a conjunction', async ({ page }) => {
  const text = `(conjunctions and)
    (TOP/ (PUSH S/ T (SETR s *) (TO TOP/END))) (TOP/END (POP (GETR s) T))
    ${POND}`;
  await openGrammar(page, text, { sentence: 'the ducks and the ducks', strategy: 'backtrack' });
  await page.getByRole('tab', { name: 'Search', exact: true }).click();
  const step = page.getByRole('button', { name: 'Step', exact: true });
  for (let i = 0; i < 12; i++) await step.click();
  await chooseMove(page, 'Next parse');
  await expect(page.getByLabel('What happened')).toHaveAttribute('data-kind', 'parse');
  for (const name of ['Trace', 'Building', 'Statistics']) {
    await runCommand(page, name);
    await expect(page.getByRole('tabpanel', { name })).toContainText('S/');
  }
});
