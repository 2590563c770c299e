import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Page } from '@playwright/test';
import { openGrammar } from '../../e2e/fixtures.ts';
import { chromiumOptions } from '../../scripts/chromium.js';
import { decodeText } from '../../src/engine/decode.ts';
import type { Settings } from './benchmark.ts';

/** Serves the built app with the built command, and lends a blank tab in a new browser. */
export async function withApp<T>(
  { dist }: Settings,
  use: (page: Page) => Promise<T>,
  serviceWorkers: 'allow' | 'block' = 'block',
): Promise<T> {
  const browser = await chromium.launch(chromiumOptions());
  const args = [path.join(dist, 'cli/atn.js'), '--port', '0'];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    for await (const line of createInterface(server.stdout)) {
      const baseURL = /http:\S+/.exec(line)?.[0];
      if (baseURL)
        return await use(
          await browser.newPage({ baseURL, serviceWorkers, viewport: { width: 1440, height: 900 } }),
        );
    }
    throw new Error(`the app in ${dist} did not start. Run "npm run build" first.`);
  } finally {
    server.kill();
    await browser.close();
  }
}

const USUAL_GRAMMAR = new URL('../../public/grammars/time-flies.atn', import.meta.url);

export const grammarText = (file?: string): string => decodeText(readFileSync(file ?? USUAL_GRAMMAR));

/** Opens a grammar, and waits for its editor, network and parses. */
export async function openAndSettle(page: Page, text: string, sentence: string): Promise<void> {
  await openGrammar(page, text, { sentence });
  await page.locator('.monaco-editor .view-line').first().waitFor();
  await page.locator('.react-flow__node').first().waitFor();
  await page.waitForFunction(() => performance.getEntriesByName('atn:parses').length > 0);
  await page.waitForTimeout(1000);
}
