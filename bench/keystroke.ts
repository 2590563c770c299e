// From a keystroke to the frame that shows both the new network and the new parses.
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { outlineOf } from '../src/engine/grammar/outline.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { median, type Benchmark } from './support/benchmark.ts';
import { grammarText, openAndSettle, withApp } from './support/built-app.ts';

const ENGLISH = fileURLToPath(new URL('../public/grammars/english.atn', import.meta.url));
const KEYS = 'abcdefghijklmno';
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

interface Times {
  readonly fromKey: number;
  readonly fromDebounce: number;
}

/** Runs in the page. */
async function timeUntilShown([network, label, since]: readonly [Element, string, number]): Promise<Times> {
  let pressed = since;
  addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true, capture: true });
  const marked = (name: string, after: number) =>
    performance.getEntriesByName(name).findLast((mark) => mark.startTime >= after)?.startTime;
  while (performance.now() - since < 20_000) {
    await new Promise(requestAnimationFrame);
    const debounced = marked('atn:debounced', since);
    if (debounced === undefined || marked('atn:parses', debounced) === undefined) continue;
    if (!network.textContent.toLowerCase().includes(label)) continue;
    // A task queued during a frame runs once that frame is painted.
    await new Promise((resolve) => setTimeout(resolve));
    return { fromKey: performance.now() - pressed, fromDebounce: performance.now() - debounced };
  }
  throw new Error(`the network never showed "${label}", or the parses never came.`);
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

const keystroke: Benchmark = async (settings) => {
  const measure = (file: string | undefined, sentence: string) =>
    withApp(settings, (page) => typeInto(page, grammarText(file), sentence));
  const usual = (await measure(settings.grammar, settings.sentence)).map((each) => each.fromDebounce);
  const english = (await measure(ENGLISH, 'John saw the man with a telescope')).map((each) => each.fromKey);
  const unit = 'ms';
  return [
    { label: `from the debounce, median of ${usual.length}`, value: median(usual), unit, goal: 150 },
    { label: 'the slowest', value: Math.max(...usual), unit },
    { label: `English, from the key, median of ${english.length}`, value: median(english), unit, goal: 300 },
    { label: 'the slowest', value: Math.max(...english), unit },
  ];
};

export default keystroke;
