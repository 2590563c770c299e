// From asking for the page to the frame with its network, and to that with its editor, in a browser just started.
import path from 'node:path';
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/engine/link/link.ts';
import { median, type Benchmark, type Figure, type Settings } from './support/benchmark.ts';
import { grammarText, withApp } from './support/built-app.ts';
import { inTurns, OWN_DIST } from './support/in-turns.ts';

/** The browser's own start must not be timed with the page's. */
const SETTLE_MS = 500;
const ROUNDS = 3;

const SIGNS = { network: '.react-flow__edge .arc-label', editor: '.monaco-editor .view-line' };
type Part = keyof typeof SIGNS;

/** Runs in the page. Marks the end of the first frame that has each part. */
function markParts(signs: typeof SIGNS): void {
  const awaited = new Map(Object.entries(signs));
  new MutationObserver(() => {
    for (const [part, selector] of awaited) {
      if (!document.querySelector(selector)) continue;
      awaited.delete(part);
      requestAnimationFrame(() => {
        // A timer would wait behind whatever else has come in.
        void scheduler.postTask(() => performance.mark(part), { priority: 'user-blocking' });
      });
    }
  }).observe(document, { childList: true, subtree: true });
}

const timeOf = (page: Page, part: Part): Promise<number> =>
  page.evaluate(
    (name) =>
      new Promise<number>((resolve) =>
        new PerformanceObserver((marks) => {
          for (const { startTime } of marks.getEntriesByName(name)) resolve(startTime);
        }).observe({ type: 'mark', buffered: true }),
      ),
    part,
  );

function visit(settings: Settings, address: string, parts: readonly Part[]): Promise<number[]> {
  const time = async (page: Page) => {
    await page.addInitScript(markParts, SIGNS);
    await page.waitForTimeout(SETTLE_MS);
    await page.goto(address, { waitUntil: 'commit' });
    return Promise.all(parts.map((part) => timeOf(page, part)));
  };
  return withApp(settings, time, 'allow');
}

async function firstVisit(settings: Settings): Promise<Figure[]> {
  const visits = new Map<string, number[][]>();
  const network = await inTurns(settings, {
    label: 'a first visit, until the network',
    unit: 'ms',
    goal: 0.5,
    async measure(dist) {
      const times = await visit({ ...settings, dist }, './', ['network', 'editor']);
      visits.set(dist, [...(visits.get(dist) ?? []), times]);
      return times[0]!;
    },
  });
  const order = median(visits.get(OWN_DIST)!.map(([drawn, editor]) => drawn! / editor!));
  const editor = await inTurns(settings, {
    label: 'the same visits, until the editor',
    unit: 'ms',
    measure: (dist) => visits.get(dist)!.shift()![1]!,
  });
  return [
    ...network,
    ...editor,
    { label: "the network's time over the editor's", value: order, unit: '', goal: 1 },
  ];
}

const firstPicture: Benchmark = async (settings) => {
  // No layout of this grammar comes with the page.
  const text = grammarText(settings.grammar ?? path.join(OWN_DIST, 'app/grammars/moons.atn'));
  const hash = encodeLink({ name: '', text, sentence: '', start: null, strategy: null, step: 0 });
  const linked = (label: string, file: string) =>
    inTurns(settings, {
      label,
      unit: 'ms',
      rounds: ROUNDS,
      measure: async (dist) => (await visit({ ...settings, dist }, `./${file}#${hash}`, ['network']))[0]!,
    });
  return [
    ...(await firstVisit(settings)),
    ...(await linked('a shared link, until the network', '')),
    ...(await linked('the embedded view, until the network', 'embed.html')),
  ];
};

export default firstPicture;
