import { startEngine, type EngineClient } from '../../../worker/client/engine-client.ts';
import type { EngineEvent } from '../../../worker/messages.ts';
import { setAnalysis, setExampleResults, startStateOf, useAnalysis } from '../stores/analysis.ts';
import {
  beginRun,
  clearResults,
  clearTrouble,
  clearWork,
  markOutOfDate,
  reportWork,
  setNearest,
  updateResults,
} from '../stores/results.ts';
import { hidePath } from '../stores/selection.ts';
import { clearSteps, pause, setProgress, setSearchedOutline, useStepper } from '../stores/stepper.ts';
import { setShowsGuided, useWorkspace, type WorkspaceState } from '../stores/workspace.ts';
import { attachEngine, isWorkerEnded } from './engine.ts';
import { enterSearch, markStep, receiveStep } from './moves.ts';

const TEXT_DEBOUNCE_MS = 100;
const SENTENCE_DEBOUNCE_MS = 15;
const STALLED =
  'The parser stopped answering, so it was restarted. A test or action may be running without end: change the grammar or the sentence.';
const NOT_LOADED =
  'The parser did not load. Check the connection, or reload the page. You can still edit, and the page keeps trying.';
/** The wait before a script that did not load is tried again. It doubles with each failure. */
const RELOAD_MS = { first: 500, longest: 30_000 };
const EXAMPLE_STALLED = { passed: false, reason: 'the parser stopped answering while it ran the examples' };

const sameQuestion = (a: WorkspaceState, b: WorkspaceState): boolean =>
  a.opened === b.opened &&
  a.sentence === b.sentence &&
  a.start === b.start &&
  a.strategy === b.strategy &&
  a.order === b.order;

/** Keeps the analysis, results and stepper stores in step with the workspace. */
export function connectEngine(checks: boolean): void {
  const connection = new Connection(checks);
  useWorkspace.subscribe((now, before) => connection.onChange(now, before));
}

class Connection {
  private engine = this.startWorker();
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Numbers the texts and the sentences sent, so that answers to earlier ones are dropped. */
  private revision = 0;
  private run = 0;
  /** What the worker has read; null while it reads, when it is new, and after an edit. */
  private read: WorkspaceState | null = null;
  /** The latest workspace asked for while the worker reads. A long reading must not have others queue behind it. */
  private reading: WorkspaceState | null = null;
  /** What the results were asked for, if its grammar was free of errors. */
  private parsed: WorkspaceState | null = null;
  /** The last document whose opening step has been used. */
  private stepped = -1;
  /** Whether the document has left recursion, and whether the debugger was turned for it. */
  private leftRecursion: 'none' | 'seen' | 'turned' = 'none';
  private phase: 'sent' | 'searching' | 'settled' = 'settled';
  private retried = false;
  /** How many workers in a row have not loaded. */
  private failedLoads = 0;
  private reloadTimer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the examples are run, and a sentence that fails gets suggestions. */
  private readonly checks: boolean;

  constructor(checks: boolean) {
    this.checks = checks;
    this.update();
  }

  onChange(now: WorkspaceState, before: WorkspaceState): void {
    const edited = now.text !== before.text;
    if (!edited && sameQuestion(now, before)) return;
    this.retried = false;
    clearTimeout(this.timer);
    if (now.opened !== before.opened) {
      this.dropSearch();
      this.update();
      return;
    }
    if (edited && this.read) {
      // The old text's examples would slow the new picture. If that text comes back, it is read and run again.
      this.read = null;
      void this.engine.host.dropExamples();
    }
    this.timer = setTimeout(
      () => {
        performance.mark('atn:debounced');
        this.update();
      },
      edited ? TEXT_DEBOUNCE_MS : SENTENCE_DEBOUNCE_MS,
    );
  }

  private startWorker(): EngineClient {
    const engine = startEngine(
      (event) => this.receive(event),
      (loss) => (loss === 'stalled' ? this.onStall() : this.onFailedLoad()),
    );
    attachEngine(engine.host, () => this.retry());
    return engine;
  }

  private retry(): void {
    clearTrouble();
    this.replaceWorker();
    this.update();
  }

  private update(withExamples = true): void {
    if (this.engine.hasEnded()) this.replaceWorker();
    this.ask(useWorkspace.getState(), withExamples).catch((error: unknown) => {
      // The loss has been dealt with, and `reading` may be the next worker's by now.
      if (isWorkerEnded(error)) return;
      this.reading = null;
      this.onCrash(String(error));
    });
  }

  private async ask(workspace: WorkspaceState, withExamples: boolean): Promise<void> {
    const { host } = this.engine;
    const { text, opened } = workspace;
    this.phase = 'sent';
    if (this.reading) {
      this.reading = workspace;
      return;
    }
    if (this.read?.text === text && this.read.opened === opened) return this.parse(workspace);

    const revision = ++this.revision;
    this.read = null;
    this.reading = workspace;
    const outline = await this.engine.read(text);
    if (revision !== this.revision) return;
    this.failedLoads = 0;
    const latest = this.reading;
    this.reading = null;
    if (latest.text !== text || latest.opened !== opened) return this.ask(latest, true);
    this.read = workspace;
    const exampleResults = withExamples ? [] : outline.examples.map(() => EXAMPLE_STALLED);
    setAnalysis({ outline, text, opened, exampleResults });
    await Promise.all([this.parse(latest), this.checks && withExamples && host.runExamples(revision)]);
  }

  private async parse(workspace: WorkspaceState): Promise<void> {
    const { outline } = useAnalysis.getState();
    const error = outline?.diagnostics.find(({ severity }) => severity === 'error');
    const asBefore = this.parsed !== null && sameQuestion(this.parsed, workspace);
    pause();
    if (error && asBefore) {
      this.phase = 'settled';
      markOutOfDate(error);
      return;
    }

    const run = ++this.run;
    const start = startStateOf(outline, workspace.start) ?? undefined;
    const options = { start, strategy: workspace.strategy ?? undefined, wordOrder: workspace.order };
    this.parsed = error ? null : workspace;
    const turned = !error && this.followLeftRecursion(outline?.leftRecursive ?? false, workspace);
    if (asBefore && !turned) markStep();
    setSearchedOutline(outline);
    const { showsGuided } = useWorkspace.getState();
    const answer = this.engine.host.parse({
      run,
      sentence: workspace.sentence,
      options,
      showsGuided,
      suggests: this.checks,
    });
    enterSearch(this.firstStep(workspace, asBefore && !turned));
    hidePath();
    // What was shown of the last sentence must not strike out the words of this one.
    updateResults({ unused: [] });
    const words = await answer;
    if (run !== this.run) return;
    if (this.phase === 'sent') this.phase = 'searching';
    beginRun(words);
  }

  /**
   * Turns the debugger to the guided search when left recursion comes, and back when it goes. In between the choice is
   * the user's, and so is a step that a link or a reload asks for. Says whether it turned.
   */
  private followLeftRecursion(leftRecursive: boolean, { opened, openingStep }: WorkspaceState): boolean {
    const isNew = this.stepped !== opened;
    if (isNew) this.leftRecursion = 'none';
    if (leftRecursive === (this.leftRecursion !== 'none')) return false;
    const { showsGuided } = useWorkspace.getState();
    const hasStep = isNew && (useStepper.getState().nextEntry ?? openingStep) > 0;
    const turns = leftRecursive ? !showsGuided && !hasStep : showsGuided && this.leftRecursion === 'turned';
    this.leftRecursion = !leftRecursive ? 'none' : turns ? 'turned' : 'seen';
    if (turns) setShowsGuided(leftRecursive);
    return turns;
  }

  private firstStep({ opened, openingStep }: WorkspaceState, asBefore: boolean): number | 'marked' {
    const { view, wanted } = useStepper.getState();
    if (this.stepped !== opened) {
      this.stepped = opened;
      return openingStep;
    }
    if (!asBefore) return 0;
    return view && view.index > 0 ? 'marked' : wanted;
  }

  private receive(event: EngineEvent): void {
    if (event.type === 'crash') return this.onCrash(event.message);
    if (event.type === 'working') return reportWork(event.name, event.steps);
    if (event.type === 'examples') {
      if (event.revision === this.revision) setExampleResults(event.results);
      return;
    }
    if (event.run !== this.run) return;
    if (event.type === 'step') return receiveStep(event.view, event.ticket);
    if (event.type === 'nearest') return setNearest(event.nearest);
    if (event.type === 'progress') return setProgress(event.progress);
    if (!event.change.searching) this.phase = 'settled';
    updateResults(event.change);
    if (event.change.parses) performance.mark('atn:parses');
  }

  /** The cause may be input that has since been changed, or an example. Either deserves one more try. */
  private onStall(): void {
    const again = !this.retried && this.phase !== 'searching';
    this.retried = true;
    this.failedLoads = 0;
    this.replaceWorker();
    if (again) return this.update(this.phase === 'sent');
    this.dropSearch(STALLED);
    const { outline, exampleResults } = useAnalysis.getState();
    setExampleResults(outline?.examples.map((_, index) => exampleResults[index] ?? EXAMPLE_STALLED) ?? []);
  }

  private onFailedLoad(): void {
    const wait = Math.min(RELOAD_MS.first * 2 ** this.failedLoads++, RELOAD_MS.longest);
    this.reloadTimer = setTimeout(() => this.update(), wait);
    this.dropSearch();
  }

  private onCrash(message: string): void {
    this.dropSearch(`The parser failed: ${message}. Your grammar is unchanged.`);
  }

  private replaceWorker(): void {
    clearTimeout(this.reloadTimer);
    this.engine.stop();
    this.engine = this.startWorker();
    clearWork();
    this.read = this.reading = null;
    this.revision++;
  }

  /** Another document does not mend a parser that is missing, so that trouble stays. */
  private dropSearch(trouble = this.failedLoads > 0 ? NOT_LOADED : null): void {
    this.run++;
    this.parsed = null;
    clearResults(trouble);
    clearSteps();
    hidePath();
  }
}
