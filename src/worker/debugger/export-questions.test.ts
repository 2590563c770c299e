import { expect, test } from 'vitest';
import type { StrategyName } from '../../engine/search/search.ts';
import { EngineHost } from '../engine-host.ts';
import { NO_RESULTS } from '../messages.ts';

const TWO_WAYS = `(defnode s
  (cat n s (setr seen (cons 'l (getr seen))))
  (cat n s (setr seen (cons 'r (getr seen))))
  (up (cons 's (getr seen))))
(defun types (word) '(n))`;

function parsed(sentence: string, strategy: StrategyName) {
  const tasks: (() => void)[] = [];
  let settling = true;
  const host = new EngineHost((task) => (settling ? tasks.push(task) : setTimeout(task)));
  const results = { ...NO_RESULTS };
  host.listen((event) => event.type === 'results' && Object.assign(results, event.change));
  host.read(TWO_WAYS);
  host.parse({ run: 1, sentence, options: { strategy } });
  for (const task of tasks) task();
  settling = false;
  const lispOf = async (number: bigint) => {
    const { numbered } = results;
    const made = await host.exports.parse('export', { number, numbered, strategy, format: 'json' });
    return made && 'text' in made ? (JSON.parse(made.text) as { lisp: string }).lisp : made;
  };
  return { host, results, lispOf };
}

test.each(['guided', 'backtrack', 'island'] as const)(
  '%s exports the parses that it lists',
  async (strategy) => {
    const { results, lispOf } = parsed('a b c', strategy);
    expect(results.parses).toHaveLength(5);
    for (const { number, brief } of results.parses) expect(await lispOf(number)).toBe(brief);
  },
);

test('a far parse is had by its number, without listing those before it', async () => {
  const { lispOf } = parsed('a '.repeat(60), 'guided');
  expect(await lispOf(2n ** 60n)).toBe(`(S${' R'.repeat(60)})`);
});

test('among alternatives, a parse is exported with the words that it took', async () => {
  const { host, results } = parsed('a {b|c d}', 'guided');
  const { number, reading } = results.parses.at(2)!;
  const made = await host.exports.parse('export', {
    number,
    numbered: true,
    strategy: 'guided',
    format: 'json',
  });
  expect(reading!.map(({ text }) => text)).toEqual(['a', 'c', 'd']);
  expect(JSON.parse(made!['text']).sentence).toBe('a c d');
});
