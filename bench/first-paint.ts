// The script that the first paint needs. All other script is held back, to show that it is not needed.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/engine/link/link.ts';
import type { Benchmark } from './support/benchmark.ts';
import { grammarText, withApp } from './support/built-app.ts';

/** Paints a page, as far as one of its buttons, with only the scripts that it names. Gives those. */
async function paint(page: Page, app: string, file: string, button: string, hash = ''): Promise<string[]> {
  const html = readFileSync(path.join(app, file), 'utf8');
  const named = [...html.matchAll(/(?:src|href)="\.?\/?([^"]+\.js)"/g)].map((match) => match[1]!);
  await page.route(
    ({ pathname }) => pathname.endsWith('.js') && !named.includes(pathname.slice(1)),
    () => undefined,
  );
  await page.goto(`./${file}${hash}`, { waitUntil: 'commit' });
  await page.getByRole('button', { name: button, exact: true }).waitFor();
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
  return named;
}

/** Every script that the embedded view fetches to draw a network and a parse. */
async function fetchedByEmbed(page: Page, hash: string): Promise<string[]> {
  const fetched = new Set<string>();
  page.on('request', (request) => fetched.add(new URL(request.url()).pathname.slice(1)));
  await page.goto(`./embed.html${hash}`);
  await page.locator('.react-flow__node').first().waitFor();
  await page.locator('.parse-tree').waitFor();
  return [...fetched].filter((file) => file.endsWith('.js'));
}

const firstPaint: Benchmark = async (settings) => {
  const app = path.join(settings.dist, 'app');
  const example = { name: '', text: grammarText(), sentence: 'time flies like an arrow' };
  const hash = `#${encodeLink({ ...example, start: null, strategy: null, step: 0 })}`;
  const first = await withApp(settings, (page) => paint(page, app, 'index.html', 'Share'));
  const embedFirst = await withApp(settings, (page) => paint(page, app, 'embed.html', 'Play', hash));
  const embedAll = await withApp(settings, (page) => fetchedByEmbed(page, hash));

  const all = readdirSync(path.join(app, 'assets'))
    .filter((file) => file.endsWith('.js'))
    .map((file) => `assets/${file}`);
  const size = (files: string[]) =>
    files.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(app, file))).length, 0) / 1000;
  return [
    { label: 'gzipped script before the first paint', value: size(first), unit: 'kB', goal: 250 },
    { label: 'gzipped script that follows, or comes on demand', value: size(all) - size(first), unit: 'kB' },
    { label: 'embedded view: gzipped script before the first paint', value: size(embedFirst), unit: 'kB' },
    { label: 'embedded view: all its gzipped script, with the workers', value: size(embedAll), unit: 'kB' },
  ];
};

export default firstPaint;
