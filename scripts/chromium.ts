import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
// The tests need nothing from the network, and a closed one makes these services retry without end.
const OFFLINE_FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const ADVICE = `The browser tests need Chromium or Chrome. Do one of these, then run them again:
  npx playwright install chromium      (Playwright's own copy)
  sudo apt-get install chromium        (Debian)
  export ATN_CHROMIUM=/path/to/chrome  (one that you have)`;

function findChromium(): string | undefined {
  const setting = process.env['ATN_CHROMIUM'];
  if (setting)
    return existsSync(setting) ? setting : stop(`ATN_CHROMIUM is "${setting}", which does not exist.`);
  const folders = (process.env['PATH'] ?? '').split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.resolve(folder, command)));
  return [...onPath, chromium.executablePath(), ...USUAL_PLACES].find((file) => existsSync(file));
}

function stop(problem: string): never {
  console.error(`${problem}\n${ADVICE}`);
  process.exit(1);
}

/** How the tests and the benchmarks start their browser. Without one, says what to do and exits. */
export function chromiumOptions(): LaunchOptions {
  return { executablePath: findChromium() ?? stop('No browser was found.'), args: OFFLINE_FLAGS };
}
