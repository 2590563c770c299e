import { Fault, type Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Arc } from '../grammar/arc.ts';
import { currentBindings, type Binding } from '../grammar/configuration.ts';
import type { Expression, Grammar } from '../grammar/grammar.ts';
import { slot } from '../grammar/graph.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { keyOf } from '../lisp/values.ts';
import type { IslandEvent, IslandSearch } from '../search/island/island-search.ts';
import type { Island } from '../search/island/island.ts';
import { failureAt } from '../search/failure.ts';
import type { StepKind } from '../search/search.ts';
import { sentenceCase } from '../text/phrases.ts';
import { describeRuns, describeSegment } from './describe-segment.ts';
import { leftEdgeOf, rightEdgeOf } from './island-edges.ts';
import { narrateEvent, placeOf, placeTexts } from './island-narration.ts';
import type { ArcCount, IslandsView, IslandView, LitSegment, SegmentView, Side } from './island-view.ts';
import type { StepView } from './step-view.ts';

/** What one event did. */
export interface EventWork {
  /** How often it followed each arc. */
  readonly arcs: ReadonlyMap<Arc, number>;
  /** The arcs whose saved tests or actions ran. */
  readonly ran: readonly Arc[];
  /** The positions of the word that it took, or of that word's alternatives. */
  readonly words: readonly number[];
}

const NO_WORK: EventWork = { arcs: new Map(), ran: [], words: [] };

interface Moment {
  readonly work?: EventWork;
  readonly kind: StepKind;
  readonly narration: string;
  readonly islands: readonly Island[];
  readonly view: Omit<IslandsView, 'spans'>;
  readonly error?: Diagnostic;
}

/** The edge that an event is best seen from. */
const sideOf = (kind: IslandsView['kind']): Side => (kind === 'extend-right' ? 'right' : 'left');

function litOf(kind: IslandsView['kind'], segment: SegmentView | undefined): LitSegment {
  const side = sideOf(kind);
  if (!segment) return { side, added: [], saved: [], ends: [] };
  const { path, waiting, firstState, lastState } = segment;
  const [, second] = path.filter(({ word }) => word !== null);
  const added = kind === 'extend-left' ? path.slice(0, second && path.indexOf(second)) : [];
  const ends = [kind !== 'extend-right' && firstState, kind !== 'extend-left' && lastState];
  return {
    side,
    added: [...new Set(added.toReversed().map(({ id }) => id))],
    saved: waiting.map(({ arc }) => arc),
    ends: ends.flatMap((name) => (name ? keyOf(name) : [])),
  };
}

/** The events of an island search as steps. An island is described only when a step that has it is asked for. */
export class IslandTrace {
  complete = false;
  readonly parseSteps: number[] = [];
  private readonly moments: Moment[] = [];
  private readonly hasRun = new Map<Expression, Set<number>>();
  private readonly spans = new Map<Island, IslandView>();

  constructor(private readonly search: IslandSearch) {
    const statistics = structuredClone(search.statistics);
    this.moments.push({
      kind: 'start',
      narration: 'There are no islands yet. Each word in turn will seed one, or join one that it touches.',
      islands: [],
      view: { kind: 'start', position: null, taking: [], failed: false, latest: null, ran: [], statistics },
    });
    search.onEvent = (event) => this.note(event);
  }

  get grammar(): Grammar {
    return this.search.grammar;
  }

  get sentence(): Sentence {
    return this.search.sentence;
  }

  get length(): number {
    return this.moments.length;
  }

  extend(budget: number): void {
    if (this.complete) return;
    try {
      const { search } = this;
      const paused = search.remark === null && search.next(budget) === 'paused';
      this.complete = !paused || search.remark !== null;
      if (search.remark !== null) this.stop('end', sentenceCase(search.remark));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.complete = true;
      if (this.moments.at(-1)!.view.kind === 'finish') {
        // The only ways to the end met a fault, so they were no parses.
        this.moments.pop();
        this.parseSteps.length = 0;
      }
      this.stop('error', error.diagnostic.message, error.diagnostic);
    }
  }

  /** The last step known, if `wanted` is beyond it. */
  view(wanted: number): StepView {
    const index = Math.min(wanted, this.length - 1);
    const { kind, narration, islands, view, error = null } = this.moments[index]!;
    const shown =
      view.failed || view.latest === null
        ? undefined
        : this.segments(index, view.latest, sideOf(view.kind), 0, 1)[0];
    const path = shown?.path ?? [];
    const arcs = [...new Set(path.map(({ id }) => id))];
    const taking = path.find(({ word, position }) => word !== null && view.taking.includes(position));
    const lit = litOf(view.kind, shown);
    const spans = islands.map((each) => slot(this.spans, each, () => this.spanOf(each)));
    return {
      index,
      kind,
      narration,
      error,
      islands: { ...view, ...lit, spans },
      arc: taking?.id ?? null,
      path: arcs,
      onStack: { current: arcs, suspended: [], waiting: [] },
      state: lit.ends.at(-1) ?? '',
      position: view.position ?? 0,
      previousPosition: view.position ?? 0,
      parsesFound: 0,
      cut: false,
      afterParse: false,
      resumedArc: null,
      levels: [],
      depth: 0,
      sense: null,
      failedTest: null,
      held: [],
      star: null,
      alternatives: [],
      moreAlternatives: false,
      unwound: [],
      value: null,
      output: '',
    };
  }

  /** Some segments at one edge of the island that begins at word `from`. */
  segments(step: number, from: number, side: Side, first: number, count: number): SegmentView[] {
    const island = this.moments[step]?.islands.find((each) => each.from === from);
    if (!island) return [];
    const grownLeft = this.moments.slice(0, step + 1).filter(({ view }) => view.kind === 'extend-left');
    const leftwards = new Set(grownLeft.flatMap(({ view }) => view.taking));
    return (side === 'left' ? leftEdgeOf : rightEdgeOf)(island)
      .slice(first, first + count)
      .map((segment, i) => describeSegment(this.grammar, island, segment, first + i, leftwards));
  }

  workAt(step: number): EventWork {
    return this.moments[step]?.work ?? NO_WORK;
  }

  /** The registers of each segment of the island that came of an event. With no segment, one list that is empty. */
  *registersAt(step: number): Generator<Binding[]> {
    const { islands, view } = this.moments[step]!;
    const island = islands.find(({ from }) => from === view.latest);
    if (!island?.size) yield [];
    else for (const segment of island.edge) yield currentBindings(island.registersOf(segment));
  }

  /** Of the events known so far, busiest first. */
  arcCounts(): ArcCount[] {
    const counts = new Map<string, number>();
    for (const { work = NO_WORK } of this.moments)
      for (const [{ id }, count] of work.arcs) counts.set(id, (counts.get(id) ?? 0) + count);
    return Array.from(counts, ([id, count]) => ({ id, count })).toSorted((a, b) => b.count - a.count);
  }

  narrations(): string[] {
    return this.moments.map(({ narration }) => narration);
  }

  private stop(kind: StepKind, narration: string, error?: Diagnostic): void {
    const { islands, view } = this.moments.at(-1)!;
    this.moments.push({
      kind,
      narration,
      islands,
      view: { ...view, kind: 'error', position: null, taking: [], failed: true, ran: [] },
      ...(error && { error }),
    });
  }

  private note(event: IslandEvent): void {
    const { kind, position, failed, islands, island } = event;
    const parses = kind === 'finish' && !failed;
    if (parses) this.parseSteps.push(this.length);
    const arcs = new Map<Arc, number>();
    for (const arc of event.arcs) arcs.set(arc, (arcs.get(arc) ?? 0) + 1);
    const ran = describeRuns(this.grammar, event.ran, this.hasRun);
    const taking = kind === 'coalesce' ? [] : placeOf(this.sentence, position);
    this.moments.push({
      work: { arcs, ran: [...new Set(event.ran.map(({ arc }) => arc))], words: taking },
      kind: parses ? 'parse' : failed ? 'end' : 'take',
      narration: narrateEvent(this.search, event, ran),
      islands,
      view: {
        kind,
        position,
        failed,
        taking,
        latest: failed ? null : island.from,
        ran,
        statistics: structuredClone(this.search.statistics),
      },
    });
  }

  private spanOf(island: Island): IslandView {
    const { grammar, sentence } = this.search;
    const { from, to, size } = island;
    const texts = placeTexts(sentence, from, to);
    const predicted = (position: number, arcs: Set<Arc>) =>
      failureAt(grammar, sentence, position, arcs).expected;
    return {
      from,
      to,
      label: (texts.length > 2 ? [texts[0], '…', texts.at(-1)] : texts).join(' '),
      segments: size,
      leftSegments: leftEdgeOf(island).length,
      left: from > 0 ? predicted(from - 1, island.predictLeft()) : null,
      right: to < sentence.words.length ? predicted(to, island.predictRight()) : null,
    };
  }
}
