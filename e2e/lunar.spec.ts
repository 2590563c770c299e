import { expect, openGrammar, test } from './fixtures.ts';
import { button, downloadedText, owls, sentenceBox } from './page-parts.ts';
import { partsOf } from './parse-page.ts';

const WORDS = `[;
  PUNCT * ]
[OWL
  N -S ]
[HOOT
  V S-ED ]
`;
const HELPERS = `(DEFINEV (MORPHTABLE ((N ((S) NIL N (PLURAL -S) (NUMBER PL))))))
\f
(DEFUN PHRASE NIL (BUILDQ (NP + /#) WHO (LIST 'COUNT 10)))
(DEFUN UNCALLED NIL (NEVER-DEFINED))
`;
const STATES = `(DEFINEG-GRAMMAR
 (BIRD// (CAT N T (SETR WHO *) (TO BIRD//N)))
 (BIRD//N (POP (PHRASE) T))
 (S// (PUSH BIRD// T (SETR SUBJ *) (TO S//BIRD)))
 (S//BIRD (CAT V T (SETR ACT *) (TO S//ACT)))
 (S//ACT (POP (BUILDQ (S + (V +)) SUBJ ACT) T)))
`;

test('files in the LUNAR notation are dropped, and parse, and are not rewritten', async ({ page }) => {
  const { status, parses } = partsOf(page);
  const notices = page.getByRole('region', { name: 'Notices' });
  const drop = async (...texts: string[]) => {
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [i, text] of all.entries()) transfer.items.add(new File([text], `+birds.${i + 1}`));
      return transfer;
    }, texts);
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  };
  await openGrammar(page, owls, { sentence: 'owls' });
  await expect(status).toHaveText('1 parse');

  await drop(WORDS, HELPERS);
  await expect(page.getByText(/file with the states is missing/).first()).toBeVisible();
  await expect(page.getByText('This grammar has no states.')).toBeVisible();

  await drop(WORDS, HELPERS, STATES);
  await expect(page.locator('[data-state="S/BIRD"]')).toBeVisible();
  await sentenceBox(page).fill('owls hoot');
  await expect(status).toHaveText('1 parse');
  for (const leaf of ['OWL', '8', 'HOOT'])
    await expect(parses.getByText(leaf, { exact: true })).toBeVisible();
  await expect(page.getByText(/^No problems/)).toBeVisible();

  await button(page, 'Draw').click();
  await expect(notices).toContainText('Make the change in the text');
  await expect(button(page, 'Draw')).toHaveAttribute('aria-pressed', 'false');
  expect(await downloadedText(page)).toBe([WORDS, HELPERS, STATES].join('\n'));
});
