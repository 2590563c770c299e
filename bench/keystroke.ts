// From the end of the debounce to the frame that shows both the new network and the new parses.
import { median, type Benchmark } from './support/benchmark.ts';
import { grammarText, openAndSettle, withApp } from './support/built-app.ts';

const KEYS = 'abcdefghijklmno';
const CATEGORY = 'zq';

/**
 * Gives a node of the grammar one more arc, whose category each keystroke lengthens, so that a real
 * sub-network must be laid out again. That node moves to the top, where the cursor can find it.
 */
function withArcToEdit(text: string): { text: string; column: number } {
  const node = /^\(defnode (np)(?=\s)/im.exec(text) ?? /^\(defnode (\S+)/im.exec(text);
  if (!node) throw new Error('this benchmark edits a node, and the grammar has no "defnode".');
  const head = `${node[0]} (cat ${CATEGORY}`;
  const after = text.slice(node.index + node[0].length);
  return { text: `${head} ${node[1]})${after}\n${text.slice(0, node.index)}`, column: head.length };
}

/** Runs in the page. */
async function timeUntilShown([network, label, since]: readonly [Element, string, number]): Promise<number> {
  const marked = (name: string, after: number) =>
    performance.getEntriesByName(name).findLast((mark) => mark.startTime >= after)?.startTime;
  while (performance.now() - since < 20_000) {
    await new Promise(requestAnimationFrame);
    const debounced = marked('atn:debounced', since);
    if (debounced === undefined || marked('atn:parses', debounced) === undefined) continue;
    if (!network.textContent.toLowerCase().includes(label)) continue;
    // A task queued during a frame runs once that frame is painted.
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - debounced;
  }
  throw new Error(`the network never showed "${label}", or the parses never came.`);
}

const keystroke: Benchmark = (settings) =>
  withApp(settings, async (page) => {
    const { text, column } = withArcToEdit(grammarText(settings.grammar));
    await openAndSettle(page, text, settings.sentence);
    const network = await page.getByRole('region', { name: 'Network', exact: true }).elementHandle();
    await page.getByRole('textbox', { name: 'Grammar text' }).focus();
    for (let i = 0; i < column; i++) await page.keyboard.press('ArrowRight');
    const times: number[] = [];
    let label = CATEGORY;
    for (const key of KEYS) {
      await page.waitForTimeout(400);
      label += key;
      const since = await page.evaluate(() => performance.now());
      const shown = page.evaluate(timeUntilShown, [network!, label, since] as const);
      await page.keyboard.press(key);
      times.push(await shown);
    }
    return [
      {
        label: `to the new network and parses, median of ${times.length}`,
        value: median(times),
        unit: 'ms',
        goal: 150,
      },
      { label: 'the slowest', value: Math.max(...times), unit: 'ms' },
    ];
  });

export default keystroke;
