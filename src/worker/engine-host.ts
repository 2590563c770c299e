import type { StepCount } from '../engine/debug/stepping/step-count.ts';
import { Fault } from '../engine/diagnostics/diagnostic.ts';
import { addWord, type NewWord } from '../engine/editing/add-word.ts';
import { categoriesOf } from '../engine/editing/network/choices.ts';
import { repairAll } from '../engine/editing/repair-all.ts';
import type { Grammar } from '../engine/grammar/grammar.ts';
import type { GrammarOutline, Networks } from '../engine/grammar/outline-types.ts';
import { describeWords, hasBraces, readSentence } from '../engine/grammar/sentence.ts';
import { findNearest } from '../engine/nearest/nearest.ts';
import { readGrammar } from '../engine/notations/read-grammar.ts';
import type { StrategyName } from '../engine/search/search.ts';
import { notationOf } from '../engine/notations/registry.ts';
import { startSearch } from '../engine/search/start-search.ts';
import { applyEdits, type TextEdit } from '../engine/text/span.ts';
import type { SegmentView, Side } from '../engine/trace/island-view.ts';
import { choiceQuestions } from './debugger/choice-questions.ts';
import { countSearch } from './debugger/count-search.ts';
import { exportQuestions } from './debugger/export-questions.ts';
import { inspectQuestions } from './debugger/inspect-questions.ts';
import { listQuestions } from './debugger/list-questions.ts';
import { moveQuestions, parseQuestions } from './debugger/move-questions.ts';
import { Questions, type Work } from './debugger/questions.ts';
import { statisticsQuestions } from './debugger/statistics-questions.ts';
import { TraceWalker } from './debugger/trace-walker.ts';
import { Traces, type Shown } from './debugger/traces.ts';
import { whyQuestions } from './debugger/why-questions.ts';
import { DictionaryIndex, type DictionaryPage } from './grammar/dictionary-index.ts';
import { networksAfterEdit } from './grammar/edited-state.ts';
import { drawingQueries, languageQueries } from './grammar/editing-queries.ts';
import { ExampleRuns } from './grammar/example-runs.ts';
import { generatedSentences } from './grammar/generated-sentences.ts';
import { outlineOfText, placed, readText } from './grammar/grammar-of.ts';
import { markGrammar, type Mark } from './grammar/marks.ts';
import { inSlices } from './in-slices.ts';
import {
  NO_RESULTS,
  type EngineEvent,
  type ParseRequest,
  type Results,
  type RunEvent,
  type WordView,
} from './messages.ts';
import { listGaps, orderWords } from './parses/island-sentence.ts';
import { reportNearest } from './parses/nearest-view.ts';
import { ParseListing } from './parses/parse-listing.ts';
import { Scheduler, type Job } from './scheduler.ts';

/** Nothing can be parsed with it, but on the page a grammar with no states yet is no mistake. */
const isUnbegun = ({ error }: Grammar) => error?.code === 'no-states';

function* addWords(
  grammar: Grammar,
  [word, ...rest]: readonly NewWord[],
): Generator<void, TextEdit[] | null> {
  const edit = word ? yield* addWord(grammar, word) : null;
  if (!edit || rest.length === 0) return edit && [edit];
  const later = yield* addWords(readGrammar(applyEdits(grammar.text, [edit])), rest);
  return later && [edit, ...later];
}

/** The engine as the page sees it. Each method returns at once; long work goes on in slices and sends events. */
export class EngineHost {
  readonly drawing = drawingQueries();
  readonly language = languageQueries();
  readonly generated = generatedSentences();
  private readonly questions = new Questions(
    (task) => this.defer(task),
    (name, steps) => this.emit({ type: 'working', name, steps }),
  );
  readonly lists = listQuestions(this.questions);
  readonly statistics = statisticsQuestions(this.questions);
  readonly inspect = inspectQuestions(this.questions);
  readonly moves = moveQuestions(this.questions);
  readonly choices = choiceQuestions(this.questions);
  readonly why = whyQuestions(this.questions, () => this.grammar);
  readonly parses = parseQuestions(this.questions);
  readonly exports = exportQuestions(this.questions);
  private readonly scheduler: Scheduler;
  private emit: (event: EngineEvent) => void = () => {};
  private source = readText('');
  private outline: GrammarOutline | null = null;
  private dictionary = new DictionaryIndex(this.grammar);
  private examples: ExampleRuns | null = null;
  private run = 0;
  private listing: ParseListing | null = null;
  private counting: Job | null = null;
  private traces: Traces | null = null;
  private walker: TraceWalker | null = null;
  private countSteps: ((strategy: StrategyName) => Work<StepCount>) | null = null;

  constructor(private readonly defer: (task: () => void) => void) {
    this.scheduler = new Scheduler(defer, (error) => this.emit({ type: 'crash', message: String(error) }));
  }

  private get grammar(): Grammar {
    return this.source.grammar;
  }

  listen(listener: (event: EngineEvent) => void): void {
    this.emit = listener;
  }

  /** Shows the page that the worker still answers. */
  ping(): true {
    return true;
  }

  /** The last sentence keeps its own grammar until the next `parse`, so it can be stepped while the text is broken. */
  read(text: string): GrammarOutline {
    this.dropExamples();
    this.source = readText(text);
    this.dictionary = new DictionaryIndex(this.grammar);
    const outline = (this.outline = outlineOfText(this.source));
    if (outline.imported || !isUnbegun(this.grammar)) return outline;
    const diagnostics = outline.diagnostics.map((found) =>
      found === this.grammar.error ? { ...found, severity: 'note' as const, span: null } : found,
    );
    return { ...outline, diagnostics, sample: notationOf(this.grammar).writing.samples.grammar };
  }

  /** The networks of a text that has not been read yet, if they can be had without reading all of it. */
  networksAhead(text: string): Networks | null {
    return this.outline && networksAfterEdit(this.outline, this.source.text, text);
  }

  /** The text in Woods's notation. Null unless it is imported, and free of errors. */
  convert(text: string): string | null {
    const { imported, grammar } = readText(text);
    return imported?.converts ? grammar.text : null;
  }

  async dictionaryPage(query: string, from: number, count: number): Promise<DictionaryPage> {
    const { inOriginal } = this.source;
    const { total, rows } = await inSlices(this.dictionary.page(query, from, count), this.defer);
    return { total, rows: rows.map((row) => ({ ...row, span: row.span && inOriginal(row.span) })) };
  }

  categories(): string[] {
    return categoriesOf(this.grammar);
  }

  /** An edit for each word, to be made one after the other. Null if any of them cannot be entered. */
  addWords(text: string, words: readonly NewWord[]): Promise<TextEdit[] | null> {
    return inSlices(
      addWords(text === this.grammar.text ? this.grammar : readGrammar(text), words),
      this.defer,
    );
  }

  mark(text: string, examples: string): Promise<Mark[]> {
    return inSlices(markGrammar(text, examples), this.defer);
  }

  repairAll(text: string): Promise<string> {
    return inSlices(repairAll(text), this.defer);
  }

  runExamples(revision: number): void {
    this.examples = new ExampleRuns(this.grammar, (results) =>
      this.emit({ type: 'examples', revision, results }),
    );
    this.scheduler.start('examples', this.examples.run());
  }

  dropExamples(): void {
    this.scheduler.cancel('examples');
    this.examples = null;
  }

  /** An example with no parse gets its suggestions only while it is in view. */
  viewExample(index: number, inView: boolean): void {
    if (this.examples?.setInView(index, inView)) this.scheduler.start('examples', this.examples.explain());
  }

  parse(request: ParseRequest): readonly WordView[] {
    const { run, sentence: text, showsGuided } = request;
    let { options } = request;
    const { grammar, source } = this;
    const emit = (event: RunEvent) => this.emit({ ...event, run });
    const report = (change: Partial<Results>) =>
      emit({
        type: 'results',
        change: change.fault ? { ...change, fault: placed(source, change.fault) } : change,
      });
    let words: readonly WordView[] = [];
    this.scheduler.cancel('parses', 'more', 'seek', 'trace');
    this.run = run;
    this.countSteps = (strategy) => countSearch(grammar, request, strategy);
    this.listing = this.counting = this.traces = this.walker = null;
    this.questions.concern(null);
    try {
      const sentence = readSentence(grammar, text, options.strategy);
      words = describeWords(grammar, sentence);
      [options, words] = orderWords(sentence, options, words);
      this.listing = new ParseListing(
        (keepPaths) => startSearch(grammar, sentence, { ...options, keepPaths }),
        sentence,
        report,
      );
      this.traces = new Traces(grammar, sentence, options);
      this.showSearch(showsGuided ? 'guided' : 'plain');
      this.listing.afterFirstPage = listGaps(grammar, sentence, options, emit);
      if (request.suggests && !hasBraces(sentence) && !sentence.words.some(({ isGap }) => isGap)) {
        const typed = { sentence: text, strategy: options.strategy };
        const search = findNearest(grammar, sentence, options);
        this.listing.afterFailure = reportNearest(grammar, typed, search, (nearest) =>
          emit({ type: 'nearest', nearest }),
        );
      }
      this.counting = this.listing.listAndCount();
      this.scheduler.start('parses', this.counting, true);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      report({ ...NO_RESULTS, fault: isUnbegun(grammar) ? null : error.diagnostic });
    }
    return words;
  }

  /** Gives the debugger another search of the sentence. The parses stay as they are. */
  showSearch(shown: Shown): void {
    if (!this.traces) return;
    this.scheduler.cancel('seek', 'trace');
    this.traces.showing = shown;
    this.walker = null;
    this.questions.concern(this.traces);
  }

  stepCount(name: string, strategy: StrategyName): Promise<StepCount | null> {
    return this.questions.askOfAll(name, () => this.countSteps!(strategy));
  }

  islandSegments(step: number, from: number, side: Side, first: number, count: number): SegmentView[] {
    return this.traces?.islands?.segments(step, from, side, first, count) ?? [];
  }

  islandEvents(): string[] {
    return this.traces?.islands?.narrations() ?? [];
  }

  stop(question: string): void {
    this.questions.stop(question);
  }

  /** Puts the search for parses aside, until `searchOn`. */
  halt(): void {
    if (this.listing?.isOver !== false) return;
    this.scheduler.cancel('parses', 'more');
    this.emit({ type: 'results', run: this.run, change: { searching: false, halted: true } });
  }

  searchOn(): void {
    if (this.counting) this.scheduler.start('parses', this.counting, true);
  }

  listMore(): void {
    if (this.listing) this.scheduler.start('more', this.listing.listMore(), true);
  }

  listFrom(number: bigint): void {
    if (this.listing) this.scheduler.start('more', this.listing.listFrom(number), true);
  }

  seek(index: number, ticket: number): void {
    if (this.traces) this.scheduler.start('seek', this.seekThenRunAhead(this.traces, index, ticket), true);
    else this.emit({ type: 'step', run: this.run, ticket, view: null });
  }

  private *seekThenRunAhead(traces: Traces, index: number, ticket: number): Job {
    const { run } = this;
    const trace = traces.islands ?? (yield* traces.shown());
    const walker = (this.walker ??= new TraceWalker(trace, (event) => this.emit({ ...event, run })));
    yield* walker.seek(index, ticket);
    this.scheduler.start('trace', walker.runAhead());
  }
}
