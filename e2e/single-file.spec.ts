import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { FrameLocator, Page } from '@playwright/test';
import { decodeLink } from '../src/engine/link/link.ts';
import { fragmentOfPage } from '../src/engine/link/web-page.ts';
import { test as base, expect, openGrammar } from './fixtures.ts';
import {
  button,
  documentMenu,
  downloadedText,
  openFromGallery,
  owls,
  runCommand,
  typeAtTop,
} from './page-parts.ts';

const markup = '</script><!-- $& <img src=x onerror=alert(1)>';
const grammar = `; ${markup}\n${owls}(example "bats" :parses 1)\n(example "${markup}" :parses 1)\n`;

/** `away` is a tab of a new profile that has no network, and in which no request for it may be made. */
const test = base.extend<{ away: Page }>({
  away: async ({ browser }, provide) => {
    const page = await browser.newPage({ offline: true });
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => request.url().startsWith('http') && faults.push(request.url()));
    await provide(page);
    await page.context().close();
    expect(faults).toEqual([]);
  },
});

function saved(name: string, text: string | Buffer): string {
  const file = test.info().outputPath(name);
  writeFileSync(file, text);
  return file;
}

const atnPage = (...args: string[]): Buffer =>
  execFileSync(process.execPath, ['dist/cli/atn.js', 'page', ...args], { maxBuffer: Infinity });

const visit = (page: Page, file: string) => page.goto(pathToFileURL(file).href);

async function downloadPage(page: Page, withEditor: boolean): Promise<string> {
  await button(page, 'Share').click();
  await page.getByRole('checkbox', { name: 'Include the editor' }).setChecked(withEditor);
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: 'Download as a web page' }).click();
  const text = readFileSync(await (await download).path());
  await page.keyboard.press('Escape');
  return saved(withEditor ? 'handed-back.html' : 'player.html', text);
}

async function stepFrom(page: Page | FrameLocator, step: number): Promise<void> {
  await expect(page.getByRole('region', { name: 'Network' }).getByText('s/end').first()).toBeVisible();
  await expect(page.getByText(`step ${step} of`)).toBeVisible();
  await page.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(page.getByText(`step ${step + 1} of`)).toBeVisible();
}

test('the player from Share plays offline, and in a sandboxed frame', async ({ page, away }) => {
  await openGrammar(page, grammar, { name: markup, sentence: 'owls' });
  await stepFrom(page, 0);
  const file = await downloadPage(page, false);

  await visit(away, file);
  await expect(away.getByRole('heading', { level: 1 })).toHaveText(markup);
  await stepFrom(away, 1);
  await expect(away.getByRole('region', { name: 'Registers' })).toContainText(/who.*owls/i);
  const examples = away.getByRole('region', { name: 'Examples' });
  await expect(examples).toContainText(`${markup} fails`);
  await expect(examples).toContainText('1 of 2 pass');
  await expect(examples.getByRole('button')).toHaveText(['bats', markup]);
  await button(away, 'bats').click();
  await expect(away.getByRole('region', { name: 'Parses' })).toContainText(/bats/i);
  await expect(away.getByRole('link', { name: /workbench/ })).toHaveCount(0);
  expect(away.workers()).toHaveLength(2);

  const frame = '<iframe sandbox="allow-scripts" width="900" height="520" src="player.html"></iframe>';
  await visit(away, saved('course.html', frame));
  await stepFrom(away.frameLocator('iframe'), 1);

  await visit(away, saved('cut.html', readFileSync(file).subarray(0, 500_000)));
  await expect(away.getByRole('alert')).toContainText('the file is cut off');
});

test('a student edits in the whole workbench offline, and hands it back', async ({ away: page }) => {
  const exercise = saved('exercise.html', atnPage(saved('owls.atn', grammar), '-s', 'owls', '--editor'));
  await visit(page, exercise);
  await stepFrom(page, 0);
  await typeAtTop(page, '; my answer\n');
  await expect(page.getByText('Your edits do not change this file')).toBeVisible();

  await page.reload();
  await expect(page.getByText('This is the copy in your browser')).toBeVisible();
  const answer = `; my answer\n${grammar}`;
  expect(await downloadedText(page)).toBe(answer);
  const player = readFileSync(await downloadPage(page, false), 'utf8');
  expect(decodeLink(fragmentOfPage(player)!).text).toBe(answer);
  const handedBack = await downloadPage(page, true);
  const blankOf = (file: string) =>
    readFileSync(file, 'utf8')
      .replace(/content="1:[^"]*/, '')
      .trim();
  expect(blankOf(handedBack) === blankOf('dist/app/atn-workbench.html')).toBe(true);

  // Another file in the same tab shows its own grammar, and not what the tab last had.
  await openFromGallery(page, 'Moons');
  await expect(documentMenu(page)).toContainText('Moons');
  await visit(page, handedBack);
  await stepFrom(page, 1);
  await expect(page.getByText('Your browser has an edited one')).toBeVisible();
  expect(await downloadedText(page)).toBe(answer);
  await runCommand(page, 'Export a figure');
  await expect(page.getByRole('region', { name: 'Preview' }).getByRole('img')).toBeVisible();
  const figure = page.waitForEvent('download');
  await button(page, 'Download').click();
  expect(readFileSync(await (await figure).path(), 'utf8')).toMatch(/<svg.*S\/END/s);
  await page.keyboard.press('Escape');
  await runCommand(page, 'Help');
  await expect(page.getByRole('link', { name: 'Third-party notices' })).toHaveAttribute('href', /^blob:/);
});

test('with the English grammar the files are within their sizes, and have the notices', () => {
  for (const [most, ...options] of [[3_000_000], [10_000_000, '--editor']] as const) {
    const file = saved('english.html', atnPage('public/grammars/english.atn', ...options));
    expect(statSync(file).size).toBeLessThan(most);
    expect(readFileSync(file, 'utf8').includes('Eclipse Public License')).toBe(true);
  }
});

test('the policy lets no other script run, and nothing reach the network', async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  await visit(page, 'dist/app/atn-player.html');
  await expect(page.getByRole('alert')).toContainText('cannot be shown');
  const outcome = await page.evaluate(async (site) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
    const asked = await fetch(site, { mode: 'no-cors' }).then(
      () => 'answered',
      () => 'refused',
    );
    return [document.title, asked];
  }, baseURL!);
  expect(outcome).toEqual(['ATN Workbench', 'refused']);
  await page.context().close();
});
