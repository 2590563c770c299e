// The script that the first paint needs. All other script is held back, to show that it is not needed.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Benchmark } from './support/benchmark.ts';
import { withApp } from './support/built-app.ts';

const firstPaint: Benchmark = (settings) =>
  withApp(settings, async (page) => {
    const app = path.join(settings.dist, 'app');
    const html = readFileSync(path.join(app, 'index.html'), 'utf8');
    const named = [...html.matchAll(/(?:src|href)="\.?\/?([^"]+\.js)"/g)].map((match) => match[1]!);
    await page.route(
      ({ pathname }) => pathname.endsWith('.js') && !named.includes(pathname.slice(1)),
      () => undefined,
    );
    await page.goto('./', { waitUntil: 'commit' });
    await page.getByRole('button', { name: 'Share' }).waitFor();
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);

    const all = readdirSync(app, { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.js'),
    );
    const size = (files: string[]) =>
      files.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(app, file))).length, 0) / 1000;
    return [
      { label: 'gzipped script before the first paint', value: size(named), unit: 'kB', goal: 250 },
      {
        label: 'gzipped script that follows, or comes on demand',
        value: size(all) - size(named),
        unit: 'kB',
      },
    ];
  });

export default firstPaint;
