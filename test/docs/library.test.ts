import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pagesWith } from './pages.ts';

// Beside the package's manifest, code imports the package by its name.
const folder = mkdtempSync(path.join(tmpdir(), 'atn-'));
beforeAll(() => {
  const dist = path.join(folder, 'dist');
  execFileSync(process.execPath, ['scripts/build-node.js', '--only', 'lib', '--out-dir', dist]);
  for (const name of ['package.json', 'public/grammars'])
    cpSync(name, path.join(folder, name), { recursive: true });
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));

test.each(pagesWith('js'))('the code of $file prints what its arrows say', ({ blocks }) => {
  const input = blocks.flatMap(({ language, code }) => (language === 'js' ? [code] : [])).join('');
  const promised = [...input.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
  const env = { ...process.env, FORCE_COLOR: '0' };
  const printed = execFileSync(process.execPath, ['--input-type=module'], { cwd: folder, env, input });
  expect(String(printed)).toBe(promised);
});
