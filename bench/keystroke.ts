// From a keystroke to the frame that shows the new network, and to the one that has the new parses too.
import path from 'node:path';
import type { Page } from '@playwright/test';
import { outlineOf } from '../src/engine/grammar/outline.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { median, type Benchmark, type Figure, type Settings } from './support/benchmark.ts';
import { grammarText, openAndSettle, withApp } from './support/built-app.ts';
import { inTurns, OWN_DIST } from './support/in-turns.ts';

const ENGLISH_SENTENCE = 'John saw the man with a telescope';
const KEYS = 'abcdefghijk';
const CATEGORY = 'zq';

/** Copies an arc of the largest sub-network, with a category for the keystrokes to lengthen. */
function withArcToEdit(text: string): string {
  const { networks, states } = outlineOf(readGrammar(text));
  const arc = networks
    .map(({ id }) => states.flatMap((state) => (state.network === id ? state.arcs : [])))
    .toSorted((a, b) => b.length - a.length)
    .flat()
    .find(({ type }) => type === 'cat');
  if (!arc) throw new Error('this benchmark edits a category arc, and the grammar has none.');
  const { start, end } = arc.span;
  const copy = text.slice(start, end).replace(/^(\(\s*\S+\s+'?)[^\s()]+/, `$1${CATEGORY}`);
  return `${text.slice(0, start)}${copy}\n  ${text.slice(start)}`;
}

/** In milliseconds from the key. */
interface Times {
  readonly picture: number;
  readonly all: number;
}

/** Runs in the page. */
async function timeUntilShown([network, label, since]: readonly [Element, string, number]): Promise<Times> {
  let pressed = since;
  addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true, capture: true });
  const marked = (name: string, after = Infinity) =>
    performance.getEntriesByName(name).findLast((mark) => mark.startTime >= after)?.startTime;
  const until = async (isShown: () => boolean, what: string) => {
    do {
      if (performance.now() - since > 20_000) throw new Error(`the page never showed ${what}.`);
      await new Promise(requestAnimationFrame);
    } while (!isShown());
    // A task queued during a frame runs once that frame is painted.
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - pressed;
  };
  const [picture, parses] = await Promise.all([
    until(() => network.textContent.toLowerCase().includes(label), `"${label}" in the network`),
    until(() => marked('atn:parses', marked('atn:debounced', since)) !== undefined, 'the new parses'),
  ]);
  return { picture, all: Math.max(picture, parses) };
}

async function typeInto(page: Page, text: string, sentence: string): Promise<Times[]> {
  await openAndSettle(page, withArcToEdit(text), sentence);
  const network = await page.getByRole('region', { name: 'Network', exact: true }).elementHandle();
  await page.getByRole('textbox', { name: 'Grammar text' }).focus();
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type(CATEGORY, { delay: 200 });
  await page.waitForTimeout(500);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowRight');
  const times: Times[] = [];
  let label = CATEGORY;
  for (const key of KEYS) {
    await page.waitForTimeout(400);
    label += key;
    const since = await page.evaluate(() => performance.now());
    const shown = page.evaluate(timeUntilShown, [network!, label, since] as const);
    await page.keyboard.press(key);
    times.push(await shown);
  }
  return times;
}

/** Each build is typed into once, and both rows come from those keys. */
async function race(
  settings: Settings,
  name: string,
  text: string,
  sentence: string,
  goal?: number,
): Promise<Figure[]> {
  const typed = new Map<string, Times[]>();
  const timeTo = (end: keyof Times) => async (dist: string) => {
    if (!typed.has(dist))
      typed.set(dist, await withApp({ ...settings, dist }, (page) => typeInto(page, text, sentence)));
    return median(typed.get(dist)!.map((times) => times[end]));
  };
  const once = { unit: 'ms', rounds: 1 };
  return [
    ...(await inTurns(settings, {
      ...once,
      ...(goal && { goal }),
      label: `${name}: to the new picture, median of ${KEYS.length}`,
      measure: timeTo('picture'),
    })),
    ...(await inTurns(settings, {
      ...once,
      label: `${name}: to the new parses too`,
      measure: timeTo('all'),
    })),
  ];
}

const englishOf = (dist: string) => grammarText(path.join(dist, 'app/grammars/english.atn'));

const keystroke: Benchmark = async (settings) => {
  const [own, other] = [englishOf(OWN_DIST), englishOf(settings.dist)];
  const name = path.basename(settings.grammar ?? 'time-flies.atn');
  return [
    ...(await race(settings, name, grammarText(settings.grammar), settings.sentence)),
    ...(await race(settings, 'English', own, ENGLISH_SENTENCE, 0.5)),
    ...(other === own ? [] : await race(settings, "The other's English", other, ENGLISH_SENTENCE, 0.5)),
  ];
};

export default keystroke;
