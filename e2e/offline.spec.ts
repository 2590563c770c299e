import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/engine/link/link.ts';
import { test as base, expect, MONACO } from './fixtures.ts';
import { runCommand, button, downloadedText, owls, sentenceBox, typeAtTop } from './page-parts.ts';
import { partsOf } from './parse-page.ts';
import { startStaticHost, type StaticHost } from './static-host.ts';

const test = base.extend<{ host: StaticHost }>({
  host: async ({ baseURL, context }, provide) => {
    const host = await startStaticHost(baseURL!);
    const requests: string[] = [];
    context.on('request', (request) => requests.push(request.url()));
    await provide(host);
    host.close();
    const outside = requests.filter((url) => !url.startsWith(host.url) && !/^(blob|data):/.test(url));
    expect([...outside, ...host.strays], 'requests outside the site').toEqual([]);
  },
});

test.use({ serviceWorkers: 'allow' });
test.slow();

const link = encodeLink({ name: 'Owls', text: owls, sentence: 'owls', start: null, strategy: null, step: 0 });

const copyIsMade = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);
const notices = (page: Page) => page.getByRole('region', { name: 'Notices' });
const scriptOf = (page: Page) => page.locator('script[type=module]').first();
const comeBackTo = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

const storedFiles = (page: Page) =>
  page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return lists.flat().map(({ url }) => url);
  });

async function expectWorking(page: Page): Promise<void> {
  await expect(page.locator('.monaco-editor .view-line').first()).toBeVisible();
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await expect(partsOf(page).status).toContainText(/\d+ parse/);
}

test('from a sub-path, it works offline after one visit', MONACO, async ({ page, context, host }) => {
  await page.goto(host.url);
  await expectWorking(page);
  await copyIsMade(page);
  await expect(notices(page)).not.toContainText('new version');
  await page.close();

  host.isDown = true;
  const later = await context.newPage();
  await later.goto(`${host.url}#${link}`);
  await expectWorking(later);
  await runCommand(later, 'Export a figure');
  await expect(later.getByRole('region', { name: 'Preview' })).toBeVisible();
  await later.keyboard.press('Escape');
  await button(later, 'Gallery').click();
  await later.getByRole('button', { name: /^Lesson 4/ }).click();
  await expect(later.getByRole('navigation', { name: 'Lessons' })).toBeVisible();
  await later.goto(`${host.url}?manual=hosting.md`);
  await expect(later.getByRole('article')).toContainText('Hosting and installing');

  const grammars = readdirSync(new URL('../public/grammars', import.meta.url));
  const files = [...grammars.map((file) => `grammars/${file}`), 'third-party-notices.txt'];
  const statuses = await later.evaluate(
    (all) => Promise.all(all.map(async (file) => (await fetch(file)).status)),
    files,
  );
  expect(statuses).toEqual(files.map(() => 200));
});

test(
  'an update is offered, keeps an edit, and leaves an old tab working',
  MONACO,
  async ({ page, context, host }) => {
    await page.goto(`${host.url}#${link}`);
    await copyIsMade(page);
    const other = await context.newPage();
    await other.goto(host.url);
    await expectWorking(other);

    host.edition = 2;
    await page.bringToFront();
    await comeBackTo(page);
    await expect(notices(page)).toContainText('A new version', { timeout: 60_000 });
    await expect(scriptOf(page)).toHaveAttribute('src', /\.1\.js$/);
    await typeAtTop(page, '; mine\n');
    await button(page, 'Save and reload').click();
    await expect(scriptOf(page)).toHaveAttribute('src', /\.2\.js$/);
    expect(await downloadedText(page)).toBe(`; mine\n${owls}`);
    await expect(notices(page)).not.toContainText('new version');

    // The server no longer has this tab's scripts.
    await expect(scriptOf(other)).toHaveAttribute('src', /\.1\.js$/);
    await runCommand(other, 'Export a figure');
    await expect(other.getByRole('region', { name: 'Preview' })).toBeVisible();
    await other.close();

    host.isDown = true;
    await page.reload();
    await expect(scriptOf(page)).toHaveAttribute('src', /\.2\.js$/);
    await expectWorking(page);
    await expect
      .poll(async () => (await storedFiles(page)).filter((url) => url.endsWith('.1.js')))
      .toEqual([]);
  },
);

test.describe('with no offline copy', () => {
  test.use({ serviceWorkers: 'block', allowedErrors: /404|dynamically imported module/ });

  test(
    'a part that is gone offers a reload, but not over work that cannot be saved',
    MONACO,
    async ({ page, host }) => {
      await page.addInitScript(() => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException('', 'QuotaExceededError');
        };
      });
      await page.goto(`${host.url}#${link}`);
      await expectWorking(page);
      await typeAtTop(page, '; mine\n');
      host.edition = 2;
      await page.getByRole('tab', { name: 'Trace' }).click();
      await button(page, 'Save and reload').click();
      await expect(notices(page)).toContainText('The page was not reloaded');
      expect(await downloadedText(page)).toBe(`; mine\n${owls}`);
    },
  );
});

test('the embedded view makes no copy', MONACO, async ({ page, host }) => {
  await page.goto(`${host.url}embed.html#${link}`);
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  expect(await storedFiles(page)).toEqual([]);
});

test.describe('atn FILE', () => {
  test.use({ allowedErrors: /files\.json/ });

  async function serve(file: string, port: string) {
    const command = spawn(process.execPath, ['dist/cli/atn.js', file, '--port', port, '--no-open']);
    const url = new URL(/http:\S+/.exec(String(await once(command.stdout, 'data')))![0]);
    return { url, stop: () => command.kill() && once(command, 'exit') };
  }

  test('its files are neither stored nor hidden by the copy', MONACO, async ({ page }) => {
    const file = test.info().outputPath('owls.atn');
    writeFileSync(file, owls);
    let server = await serve(file, '0');
    try {
      await page.goto(server.url.href);
      await copyIsMade(page);
      await page.reload();
      expect(await downloadedText(page)).toBe(owls);
      expect((await storedFiles(page)).join()).not.toContain('files.json');

      await server.stop();
      await page.reload();
      await expect(notices(page)).toContainText('no longer serves "owls');
      await expect(page.locator('meta[name=atn-files]')).toHaveCount(0);
      await sentenceBox(page).waitFor();

      writeFileSync(file, `; newer\n${owls}`);
      server = await serve(file, server.url.port);
      await page.reload();
      expect(await downloadedText(page)).toBe(`; newer\n${owls}`);
    } finally {
      await server.stop();
    }
  });
});
