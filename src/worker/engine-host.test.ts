import { expect, test } from 'vitest';
import { EngineHost } from './engine-host.ts';
import { NO_RESULTS, type EngineEvent } from './messages.ts';

/** n words have 2^n parses. */
const DOUBLING = `(defnode s (cat a s) (cat a s) (up 'done)) (defun types (word) '(a)) (example "x" :parses 2)`;

function open(text: string) {
  const tasks: (() => void)[] = [];
  const events: EngineEvent[] = [];
  const host = new EngineHost((task) => tasks.push(task));
  host.listen((event) => events.push(event));
  host.read(text);
  const work = (slices = Infinity) => {
    for (let i = 0; i < slices && tasks.length > 0; i++) tasks.shift()?.();
  };
  /** A slice ends by the clock, so even a small question may need several. */
  async function answer(question) {
    const working = setInterval(work, 0);
    try {
      return await question;
    } finally {
      clearInterval(working);
    }
  }
  return {
    host,
    answer,
    events,
    work,
    parse: (words: number, run = 1) => host.parse({ run, sentence: 'x '.repeat(words), options: {} }),
    results: () =>
      events.reduce(
        (all, event) => (event.type === 'results' ? { ...all, ...event.change } : all),
        NO_RESULTS,
      ),
    seek: (index, slices?: number) => {
      host.seek(index, 0);
      work(slices);
      return events.findLast((event) => event.type === 'step')?.view;
    },
  };
}

test('counts every parse, and lists them a few at a time', () => {
  const { host, parse, work, results } = open(DOUBLING);
  parse(3);
  work();
  expect(results()).toMatchObject({ count: '8', searching: false, parses: { length: 5 } });
  host.listMore();
  work();
  expect(results()).toMatchObject({ count: '8', parses: { length: 8 } });
});

test('goes straight to a parse by its number, and lists on from there', () => {
  const { host, parse, work, results } = open(DOUBLING);
  const last = 2n ** 80n;
  parse(80);
  work();
  expect(results()).toMatchObject({ count: String(last), numbered: true, searching: false });
  host.listFrom(last - 6n);
  work();
  host.listMore();
  work();
  expect(results().parses.map(({ number }) => last - number)).toEqual([6n, 5n, 4n, 3n, 2n, 1n, 0n]);
  expect(results().count).toBe(String(last));
});

test('shows either search, and counts the steps that each plays', async () => {
  const { host, answer, parse, seek } = open(
    `(defnode s (cat b end) (cat a stuck) (cat a end)) (defnode stuck) (defnode end (up 1)) (defun types (w) '(a))`,
  );
  parse(1);
  expect(seek(2)).toMatchObject({ kind: 'take', cut: false });
  host.showSearch('guided');
  expect(seek(1)).toMatchObject({ kind: 'fail', cut: false });
  expect(seek(2)).toMatchObject({ kind: 'fail', cut: true });
  expect(await answer(host.stepCount('count', 'guided'))).toMatchObject({ steps: seek(99).index });
  host.showSearch('plain');
  expect(await answer(host.stepCount('count', 'backtrack'))).toMatchObject({ steps: seek(99).index });
});

test('shows only the path of a late parse of very many', async () => {
  const { host, answer, parse, work, seek } = open(DOUBLING);
  const number = 2n ** 80n - 1n;
  parse(80);
  work();
  expect(await answer(host.parses.findPath(number, true))).toBe(true);
  host.showSearch('path');
  expect([79, 80].map((step) => seek(step).arc)).toEqual(['S#2', 'S#1']);
  expect(seek(81).narration).toContain(`this is parse ${number}.`);
  expect(seek(999)).toMatchObject({ kind: 'end', index: 82 });
});

test('a step jumps the queue, and a new sentence drops the old work', () => {
  const { events, parse, work, results, seek } = open(DOUBLING);
  parse(60);
  work(2);
  expect(seek(3, 3)?.index).toBe(3);
  events.length = 0;
  parse(1, 2);
  work();
  expect(events.every((event) => 'run' in event && event.run === 2)).toBe(true);
  expect(results().count).toBe('2');
});

test('a step past the end is the last', () => {
  const { parse, seek } = open(DOUBLING);
  parse(1);
  expect(seek(1e9)?.kind).toBe('end');
});

test('runs the examples', () => {
  const { host, events, work } = open(DOUBLING);
  host.runExamples(7);
  work();
  expect(events.at(-1)).toMatchObject({ revision: 7, results: [{ passed: true }] });
});

const OWLS = `(S (CAT N T (TO S/N))) (S/N (CAT V T (TO S/V))) (S/V (POP 'done T)) (owls (cat N)) (hoot (cat V))`;

test.each(['guided', 'backtrack', 'island', 'no-backup'] as const)(
  'under %s, suggests changes in a list that only grows, and only for the last sentence',
  (strategy) => {
    const { host, work, events } = open(OWLS);
    host.parse({ run: 1, sentence: 'owls', options: { strategy }, suggests: true });
    host.parse({ run: 2, sentence: 'hoot owls', options: { strategy }, suggests: true });
    work();
    const reports = events.filter((event) => event.type === 'nearest');
    const last = reports.at(-1)!.nearest;
    expect(last).toMatchObject({ searching: false, remark: null });
    expect(last.suggestions[0]).toMatchObject({ kind: 'swap', brief: expect.stringMatching(/done/i) });
    expect(reports[0]!.nearest.searching).toBe(true);
    for (const { run, nearest } of reports) {
      expect(run).toBe(2);
      expect(nearest.suggestions).toEqual(last.suggestions.slice(0, nearest.suggestions.length));
    }
  },
);

test('seeks changes only for the examples in view that have no parse', () => {
  const { host, work, events } = open(
    `${OWLS} (example "hoot owls") (example "owls") (example "owls hoot" :parses 2)`,
  );
  const explained = () =>
    events.findLast((event) => event.type === 'examples')!.results.map(({ nearest }) => nearest?.sentence);
  host.runExamples(1);
  work();
  expect(explained()).toEqual([undefined, undefined, undefined]);
  for (const index of [0, 1, 2]) host.viewExample(index, true);
  host.viewExample(0, false);
  work();
  expect(explained()).toEqual([undefined, 'owls', undefined]);
});

const RULES = `# Owls
S -> NP 'hoot'
NP -> 'owls' | 'old' Missing
(example "owls hoot")
`;

test('an imported text parses, and its arcs, words and problems are placed in it', async () => {
  const { host, answer, work, results } = open(RULES);
  const lineOf = ({ span }) => RULES.slice(0, span.start).split('\n').length;
  const { imported, states, diagnostics, examples } = host.read(RULES);
  expect(imported).toEqual({ title: 'context-free rules', converts: true });
  expect(new Set(states.flatMap(({ arcs }) => arcs.map(lineOf)))).toEqual(new Set([2, 3]));
  expect([diagnostics.map(lineOf), examples.map(lineOf)]).toEqual([[3], [4]]);
  const page = host.dictionaryPage('owls', 0, 1);
  host.parse({ run: 1, sentence: 'owls hoot', options: {} });
  work();
  expect((await answer(page)).rows.map(lineOf)).toEqual([3]);
  expect(results().count).toBe('1');
});

test('an imported text is edited only once it is converted', () => {
  const { host } = open(RULES);
  const edit = { kind: 'addState', name: 'X' };
  expect(host.drawing.edit(RULES, edit)).toHaveProperty('refusal');
  expect([host.language.format(RULES), host.language.headings(RULES)]).toEqual([null, []]);
  const converted = host.convert(RULES);
  expect(host.read(converted).imported).toBeUndefined();
  expect(host.drawing.edit(converted, edit)).toHaveProperty('edits');
});

test('a text whose network would be too large a document is refused, with a way on', () => {
  const name = 'N'.repeat(200);
  const rules = Array.from({ length: 5000 }, (_, i) => `${name} -> 'a${i}' 'b' 'c' 'd' 'e'`).join('\n');
  const { host } = open(rules);
  expect(host.read(rules).diagnostics).toMatchObject([
    { code: 'limit-document', message: expect.stringContaining('atn command') },
  ]);
  expect(host.convert(rules)).toBeNull();
});
