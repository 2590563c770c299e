// The stores and their client, with the real engine in this thread in place of its worker.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WorkerEnded } from '../../worker/client/worker-connection.ts';
import { EngineHost } from '../../worker/engine-host.ts';

const OWLS = `(defnode s (cat adj s) (cat noun s/verb (setr who *)))
(defnode s/verb (cat verb s/end))
(defnode s/end (up (getr who)))
(defun types (word) (case word (grey '(adj)) ((owls bats) '(noun)) (hoot '(verb))))
(example "owls hoot" :parses 1)
`;

/** Each worker that the page has started. One that is `silent` answers nothing. */
let workers;
let silent;
let layouts;

function startEngine(onEvent, onLoss) {
  const engine = new EngineHost((task) => setTimeout(task));
  engine.listen((event) => setTimeout(() => worker.ended || onEvent(event)));
  const worker = { calls: [], ended: false, silent, lose: (loss) => (stop(), onLoss(loss)) };
  const open = new Set();
  const stop = () => {
    worker.ended = true;
    for (const reject of open) reject(new WorkerEnded('ended'));
  };
  const call = (path, args) => {
    worker.calls.push(path.join('.'));
    const answer = new Promise((resolve, reject) => {
      open.add(reject);
      const owner = path.slice(0, -1).reduce((object, name) => object[name], engine);
      if (!worker.silent) resolve(owner[path.at(-1)](...args));
    });
    answer.catch(() => {});
    return answer;
  };
  const remote = (path) =>
    new Proxy(() => {}, {
      get: (_, name) => remote([...path, name]),
      apply: (_, __, args) => call(path, args),
    });
  workers.push(worker);
  return { host: remote([]), read: remote(['read']), stop, hasEnded: () => worker.ended };
}

class LayoutClient {
  warmUp() {}
  async layOut(sketches) {
    layouts++;
    return sketches;
  }
}

/** A page of its own: every export of the session, started, with a document open. */
async function open(sentence = 'owls hoot', step = 0) {
  const modules = import.meta.glob([
    './start.ts',
    './client/{moves,requests}.ts',
    './stores/*.ts',
    '!**/*.test.ts',
  ]);
  const page = Object.assign({}, ...(await Promise.all(Object.values(modules).map((load) => load()))));
  page.startSession();
  page.openWorkspace({ text: OWLS, sentence, start: null, strategy: 'backtrack' }, step);
  await settle();
  return {
    ...page,
    results: page.useResults.getState,
    stepper: page.useStepper.getState,
    step: () => page.useStepper.getState().view?.index,
    outline: () => page.useAnalysis.getState().outline,
    edit: (text) => (page.changeWorkspace({ text }), settle()),
  };
}

/** Longer than the pause after typing, and shorter than a step in play. */
const settle = () => vi.advanceTimersByTimeAsync(200);
const callsTo = (name) => workers.at(-1).calls.filter((each) => each === name).length;

beforeEach(() => {
  [workers, silent, layouts] = [[], false, 0];
  vi.resetModules();
  vi.doMock('../../worker/client/engine-client.ts', () => ({ startEngine }));
  vi.doMock('../../worker/client/layout-client.ts', () => ({ LayoutClient }));
  vi.doMock('../../worker/client/worker-connection.ts', () => ({ WorkerEnded }));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});

afterEach(() => void vi.useRealTimers());

describe('the workspace', () => {
  test('is analysed, parsed and stepped into when it opens', async () => {
    const page = await open('owls hoot', 2);
    expect(page.outline().states).toHaveLength(3);
    expect(page.useAnalysis.getState().exampleResults).toMatchObject([{ passed: true }]);
    expect(page.results()).toMatchObject({ count: '1', words: [{ text: 'owls' }, { text: 'hoot' }] });
    expect(page.step()).toBe(2);
  });

  test('has its examples run to the end when an edit is taken back at once', async () => {
    const page = await open();
    const text = OWLS + '(example "bats hoot" :parses 1)';
    const stop = page.useAnalysis.subscribe(() => {
      stop();
      queueMicrotask(() => [OWLS, text].forEach((each) => page.changeWorkspace({ text: each })));
    });
    await page.edit(text);
    await settle();
    expect(callsTo('dropExamples')).toBe(2);
    expect(page.useAnalysis.getState().exampleResults).toMatchObject([{ passed: true }, { passed: true }]);
  });

  test('is read once for a burst of typing, and not again for another sentence', async () => {
    const page = await open();
    const before = callsTo('read');
    for (const tail of [';', '; a', '; ab']) page.changeWorkspace({ text: OWLS + tail });
    await settle();
    page.changeWorkspace({ sentence: 'hoot' });
    await settle();
    expect(callsTo('read')).toBe(before + 1);
    expect(page.results().count).toBe('0');
  });

  test('keeps its last results while the grammar has an error', async () => {
    const page = await open();
    await page.edit(OWLS.replace('verb s/end', 'verb s/gone'));
    expect(page.results()).toMatchObject({ count: '1', outOfDate: { severity: 'error' } });
    await page.edit(OWLS);
    expect(page.results()).toMatchObject({ count: '1', outOfDate: null });
  });

  test('has no fault for its words while it has no states', async () => {
    const page = await open();
    await page.edit('(notation woods)');
    expect(page.results()).toMatchObject({ fault: null, outOfDate: null, count: null });
    expect(page.results().words).toHaveLength(2);
  });

  test('can be undone and redone without Monaco, but not into another document', async () => {
    const page = await open();
    const text = () => page.useWorkspace.getState().text;
    await page.edit('; one');
    page.retrace('undo');
    expect([text(), page.useEditor.getState().canRedo]).toEqual([OWLS, true]);
    page.retrace('redo');
    expect(text()).toBe('; one');
    page.openWorkspace({ text: '; two', sentence: '', start: null, strategy: null });
    page.retrace('undo');
    expect([text(), page.useEditor.getState().canUndo]).toEqual(['; two', false]);
  });

  test('turns to the Islands tab with the island strategy, and back', async () => {
    const page = await open();
    page.changeWorkspace({ strategy: 'island' });
    expect(page.usePage.getState().resultsTab).toBe('Islands');
    page.changeWorkspace({ strategy: null });
    expect(page.usePage.getState().resultsTab).toBe('Parses');
  });
});

describe('the stepper', () => {
  test('counts steps that are asked for faster than they come, and hides a chosen path', async () => {
    const page = await open();
    page.showPath(page.results().parses[0].arcs);
    for (const by of [1, 1, 1, -1]) page.stepBy(by);
    await settle();
    expect([page.step(), page.useSelection.getState().parsePath]).toEqual([2, null]);
  });

  test('plays a step at a time, at one pace after a pause, to the end', async () => {
    const page = await open('grey grey owls hoot');
    page.togglePlay();
    await settle();
    page.togglePlay();
    page.togglePlay();
    await settle();
    await vi.advanceTimersByTimeAsync(page.stepper().view.narration.length * 40 + 500);
    expect(page.step()).toBe(3);
    page.pause();
    await vi.advanceTimersByTimeAsync(5000);
    expect(page.step()).toBe(3);
    page.togglePlay();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(page.stepper()).toMatchObject({ playing: false, view: { kind: 'end' } });
  });

  test('stays on a step for as long as it takes to read, divided by the speed', async () => {
    const page = await open('grey owls hoot');
    const playedAt = async (speed) => {
      const shown = [];
      page.setSpeed(speed);
      page.goToStep(0);
      await settle();
      page.togglePlay();
      while (page.stepper().playing) {
        await vi.advanceTimersByTimeAsync(10);
        const { index, narration, kind } = page.stepper().view;
        (shown[index] ??= { words: narration.split(' ').length, kind, ms: 0 }).ms += 10;
      }
      return shown.filter(({ kind }) => kind === 'take' || kind === 'fail');
    };
    const [usual, fast] = [await playedAt(1), await playedAt(4)];
    expect(new Set(usual.map(({ ms }) => ms)).size).toBeGreaterThan(2);
    for (const [index, { words, ms }] of usual.entries()) {
      expect((words / ms) * 60_000).toBeLessThan(360);
      expect(Math.abs(fast[index].ms - ms / 4)).toBeLessThan(20);
    }
  });

  test('watches one parse alone, until the way back is taken or the grammar is edited', async () => {
    const page = await open('grey owls hoot', 2);
    const whole = page.stepper().progress.lastStep;
    page.watchOnlyParse(1n);
    await settle();
    expect(page.stepper()).toMatchObject({ view: { index: 0 }, progress: { lastStep: 5, parseMarks: [4] } });
    expect(page.stepForLink().step).toBe(2);
    page.watchWholeSearch();
    await settle();
    expect(page.stepper()).toMatchObject({ view: { index: 2 }, progress: { lastStep: whole } });

    page.watchOnlyParse(1n);
    await settle();
    page.goToStep(2);
    await settle();
    const { narration } = page.stepper().view;
    await page.edit(`${OWLS};`);
    expect(page.stepper()).toMatchObject({ onlyParse: null, view: { index: 3, narration } });
  });

  test('drops the answer to a move that a later one has overtaken', async () => {
    const page = await open();
    page.goToNextParse();
    page.goToStep(1);
    await settle();
    expect(page.step()).toBe(1);
  });

  test('keeps its place over an edit, and starts again with another sentence', async () => {
    const page = await open();
    page.goToNextParse();
    await settle();
    const before = page.step();
    await page.edit(OWLS.replace('(cat adj s)', '(cat verb s) (cat adj s)'));
    expect(page.stepper().view).toMatchObject({ kind: 'parse', index: before + 1 });
    page.changeWorkspace({ sentence: 'bats hoot' });
    await settle();
    expect(page.step()).toBe(0);
  });

  test('stops at a breakpoint, which outlasts an edit but not the document', async () => {
    const page = await open();
    page.addBreakpoint('arc', page.outline().states[1].arcs[0].id, page.outline());
    page.setWatch('who', null);
    await page.edit(OWLS.replace('(cat verb s/end)', '(cat adj s/verb) (cat verb s/end)'));
    page.makeMove({ type: 'continue' });
    await settle();
    expect(page.stepper().view.arc).toBe(page.outline().states[1].arcs[1].id);
    page.openWorkspace({ text: OWLS, sentence: '', start: null, strategy: null });
    await settle();
    expect(page.useDebugger.getState()).toMatchObject({ breakpoints: [], watches: [] });
  });

  test('counts only the first guess at a choice, and keeps the score for the next search', async () => {
    const page = await open();
    const choice = { step: 0, outcome: { arc: 'right' } };
    page.beginQuiz();
    page.makeGuess(choice, 'wrong');
    page.makeGuess(choice, 'right');
    page.changeWorkspace({ sentence: 'bats hoot' });
    await settle();
    page.makeGuess(choice, 'right');
    expect(page.stepper().score).toEqual({ right: 1, of: 2 });
  });
});

describe('the picture', () => {
  test('is laid out only once it is asked for, and stays while the text is unbalanced', async () => {
    const page = await open();
    expect(layouts).toBe(0);
    page.requestPicture();
    await settle();
    await page.edit(`${OWLS}(defnode`);
    expect([layouts, page.usePicture.getState()]).toMatchObject([
      1,
      { standing: 'stale', states: { size: 3 } },
    ]);
  });

  test('shows an edit of one state before the text is read, and follows an undo', async () => {
    const page = await open();
    page.requestPicture();
    await settle();
    const labelAfter = async (text) => {
      page.changeWorkspace({ text });
      await vi.advanceTimersByTimeAsync(1);
      return page.usePicture.getState().arcs.get('S#1').label;
    };
    expect(await labelAfter(OWLS.replace('cat adj', 'cat adje'))).toBe('cat adje');
    expect(await labelAfter(OWLS.replace('cat adj', 'cat (adje'))).toBe('cat adje');
    expect(await labelAfter(OWLS)).toBe('cat adj');
    expect(callsTo('read')).toBe(2);
  });

  test('hands the offset of a dragged state to its new name', async () => {
    const page = await open();
    page.setOffset('S/END', { x: 10.2, y: 20 });
    page.keepOffsets();
    await page.edit(OWLS.replaceAll('s/end', 's/done'));
    expect(page.useWorkspace.getState().offsets).toEqual({ 'S/DONE': [10, 20] });
  });
});

describe('a worker that is lost', () => {
  test('is replaced once without a word, and then reported until the user tries again', async () => {
    silent = true;
    const page = await open();
    workers[0].lose('stalled');
    await settle();
    expect([workers.length, page.results().trouble]).toEqual([2, null]);
    workers[1].lose('stalled');
    await settle();
    expect(page.results().trouble).toContain('stopped answering');
    silent = false;
    page.retryEngine();
    await settle();
    expect(page.results()).toMatchObject({ trouble: null, count: '1' });
  });

  test('before it has loaded is reported for each document, and tried until it runs', async () => {
    silent = true;
    const page = await open();
    workers[0].lose('not-loaded');
    page.openWorkspace({ text: OWLS, sentence: 'bats hoot', start: null, strategy: null });
    await settle();
    expect(page.results().trouble).toContain('did not load');
    silent = false;
    workers.at(-1).lose('not-loaded');
    await vi.advanceTimersByTimeAsync(2000);
    expect(page.results()).toMatchObject({ trouble: null, count: '1' });
  });
});
