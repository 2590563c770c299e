// Chart parsing with an agenda. A segment is an active item and a constituent a complete one. A push finds or
// makes the origin of its lower level, as prediction does in Earley's algorithm, and a constituent completes
// each push that waits for it. A level that began outside the island has no push waiting, so when it pops, it
// completes every push of the grammar that could have led to it.
//
// Invariants: a segment is extended once, but its arcs that take a word wait until that word is available. Each
// pair of a call and a constituent of one origin goes on the agenda once, when the later of the two is made. A
// level does not pop before a word that could never follow it: under right recursion, each word would otherwise
// pop all the levels above.
import { tooManySteps } from '../../diagnostics/search.ts';
import { takesWord, type Arc, type PushArc, type PopArc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { slot } from '../../grammar/graph.ts';
import { spellingOf, type Word } from '../../grammar/lexicon.ts';
import {
  firstConfiguration,
  NOTHING_CARRIED,
  type Configuration,
  type Level,
} from '../../grammar/configuration.ts';
import { Machine } from '../../grammar/machine.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { configurationAt, exitBy, inherited, resumeWith, type Exit } from '../partial/levels.ts';
import { UNKNOWN } from '../partial/abstract-value.ts';
import { takeArc } from '../take-arc.ts';
import { flowOf, type Flow } from './flow.ts';
import { lowerLevelOf } from './lower-level.ts';
import { fits, neighboursOf, type Neighbours } from './neighbours.ts';
import { Places } from './places.ts';
import { Runner } from './runner.ts';
import { scopeBitsOf } from './scope-bits.ts';
import { SegmentStore, type SegmentBase } from './segment-store.ts';
import {
  IslandStatistics,
  type Call,
  type Constituent,
  type Link,
  type Origin,
  type Segment,
} from './segment.ts';

/** The part of a link that is known before its arc has been taken. */
type Crossing = Pick<Link, 'previous' | 'arc' | 'choice' | 'lower' | 'word' | 'waiting'>;

const NOTHING_WAITS: Link['waiting'] = [];

/** Extends each segment over every arc that it can take. */
export class SegmentChart {
  readonly statistics = new IslandStatistics();
  readonly machine: Machine;
  readonly places: Places;
  readonly store: SegmentStore;
  readonly runner: Runner;
  readonly flow: Flow;
  readonly neighbours: Neighbours;
  /** By place: whether segments may take the word there. Never so at the end of the sentence. */
  readonly available: boolean[] = [];
  /** The arcs followed since these were last taken away. */
  readonly followed: Arc[] = [];
  /** A copy, since a gap is replaced by each word that an arc lists while that arc is tried. */
  private readonly words: Word[];
  /** The positions and choices with which each arc has been taken. */
  private readonly taken = new Map<Arc, Set<number>>();
  /** The extensions and completions still to do. The newest is done first. */
  private readonly agenda: (() => void)[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly sentence: Sentence,
    maxSteps: number,
  ) {
    this.words = [...sentence.words];
    this.machine = new Machine(grammar, this.words, maxSteps);
    this.machine.lattice = sentence.lattice ?? null;
    this.places = new Places(sentence);
    this.store = new SegmentStore(grammar, this.places, scopeBitsOf(grammar), this.statistics);
    this.flow = flowOf(grammar);
    this.neighbours = neighboursOf(grammar);
    this.runner = new Runner(grammar, this.statistics);
    grammar.program.startGlobals(this.machine);
  }

  /** The top level, at each word that may be the first. */
  roots(start: State): Origin[] {
    return this.places.positionsAt(0).map((position) => {
      const origin = this.store.addLevel(`top ${position}`, position, start, this.store.outside.level);
      origin.tie!.isAnchor = true;
      const base = {
        origin,
        firstState: start,
        leftContext: 'joined',
        met: 0n,
        fault: null,
        idle: 0,
      } as const;
      this.add(base, firstConfiguration(start, position), null);
      return origin;
    });
  }

  /** Takes a word by each of these arcs that can, with nothing known of its left. Returns where they start. */
  startAt(place: number, arcs: Iterable<Arc>): Segment[] {
    const starts = new Map<string, Segment>();
    for (const arc of arcs)
      for (const position of this.places.positionsAt(place)) {
        if (!fits(arc, this.words[position]!)) continue;
        const base = this.outsideAt(
          arc.from,
          this.flow.arcsInto(arc.from).length === 0 ? 'begun' : 'open',
          0,
        );
        this.follow(
          slot(starts, `${arc.from.index} ${position}`, () => this.store.addStart(base, position)),
          arc,
        );
      }
    return [...starts.values()];
  }

  /** Lets the segments that stand before a word take it. */
  admit(place: number): void {
    this.available[place] = true;
    for (const segment of this.store.edges[place]!.segments)
      if (segment.tie.holds) this.agenda.push(() => this.takeWord(segment));
  }

  /** Does one piece of the work that is waiting, and returns whether there was any. */
  work(): boolean {
    const task = this.agenda.pop();
    task?.();
    return task !== undefined;
  }

  mayPop({ state, position }: Segment): boolean {
    const word = this.sentence.words[position];
    return !word || this.neighbours.mayComeAfterPop(state, word);
  }

  private outsideAt(state: State, leftContext: 'open' | 'begun', idle: number): SegmentBase {
    const met = leftContext === 'open' ? scopeBitsOf(this.grammar).metOn(state, 0n) : 0n;
    return { origin: this.store.outside, firstState: state, leftContext, met, fault: null, idle };
  }

  private add(base: SegmentBase, next: Configuration, link: Link | null): void {
    const segment = this.store.addSegment(base, next, link, link ? this.runner.fault : base.fault);
    if (segment) this.agenda.push(() => this.extend(segment));
  }

  private extend(segment: Segment): void {
    const { position, state } = segment;
    if (this.available[this.places.of(position)]) this.takeWord(segment);
    else this.store.leaveAtEdge(segment);
    for (const arc of state.arcs) {
      if (arc.type === 'push') this.push(segment, arc);
      else if (arc.type === 'pop') this.pop(segment, arc);
      else if (!takesWord(arc) || position === this.words.length) this.follow(segment, arc);
    }
  }

  private takeWord(segment: Segment): void {
    if (this.store.joinToStart(segment)) return;
    for (const arc of segment.state.arcs) if (takesWord(arc)) this.follow(segment, arc);
  }

  private begin(base: SegmentBase, arc: Arc, choice = 0): void {
    const { machine } = this;
    if (++machine.steps > machine.maxSteps) throw tooManySteps(machine.maxSteps, [arc.from.name], arc.form);
    this.runner.begin(base, choice);
  }

  private configurationOf({ state, position, registers, origin, carry }: Segment): Configuration {
    return configurationAt(state, position, registers, origin.level, carry);
  }

  private noteRefusal({ leftContext }: SegmentBase): void {
    const { refusal } = this.machine;
    if (leftContext !== 'joined' && (refusal === 'test' || refusal === 'guard' || refusal === 'aborted'))
      this.statistics.killedEarly++;
  }

  /** The link for the arc that has just been taken. */
  private link({ previous, arc, choice, lower, word, waiting: earlier }: Crossing): Link {
    const { waiting: later } = this.runner;
    const waiting = later.length > 0 ? [...earlier, ...later] : earlier;
    this.followed.push(arc);
    return {
      previous,
      arc,
      choice,
      lower,
      word,
      waiting,
      registers: this.machine.registers,
      madeAt: this.store.moment,
    };
  }

  /** Any arc but a push or a pop. */
  private follow(segment: Segment, arc: Arc): void {
    const { machine, runner, words } = this;
    const { position } = segment;
    const actual = words[position];
    let [from, deferring] = [this.configurationOf(segment), runner.deferring(arc)];
    if (arc.type === 'virtual' && (segment.leftContext !== 'joined' || segment.fault)) {
      // What is held is not known yet, so the arc is taken with an unknown item.
      from = { ...from, carry: { ...from.carry, star: UNKNOWN } };
      deferring = { ...deferring, type: 'jump', move: 'stay' };
    }
    const readings =
      actual?.isGap && arc.type === 'word'
        ? arc.words.map((word) => this.grammar.lexicon.word(spellingOf(word) ?? 'NIL'))
        : [actual];
    for (const [i, word = null] of readings.entries()) {
      if (word) words[position] = word;
      let choice = 0;
      do {
        this.begin(segment, arc, i + choice);
        const next = takeArc(machine, from, deferring, choice) as Configuration | null;
        if (next === null) this.noteRefusal(segment);
        else {
          this.count(arc, position, i + choice);
          const link = this.link({
            previous: segment,
            arc,
            choice,
            lower: null,
            word,
            waiting: NOTHING_WAITS,
          });
          this.add(segment, next, link);
          if (machine.lattice && next.position > position)
            for (const other of machine.lattice.next[position]!.slice(1))
              this.add(segment, { ...next, position: other }, link);
        }
        choice++;
      } while (machine.hasAnother);
    }
    if (actual) words[position] = actual;
  }

  private count(arc: Arc, position: number, choice: number): void {
    const taken = slot(this.taken, arc, () => new Set());
    const key = choice * (this.words.length + 1) + position;
    this.statistics[taken.has(key) ? 'arcsRevisited' : 'consumingAndJumpArcs']++;
    taken.add(key);
  }

  private push(segment: Segment, arc: Arc): void {
    const { runner, store } = this;
    this.begin(segment, arc);
    const entered = takeArc(
      this.machine,
      this.configurationOf(segment),
      runner.deferring(arc),
      0,
    ) as Configuration | null;
    if (entered === null) return this.noteRefusal(segment);
    const { fault } = runner;
    const { key, first, leftContext, inheritsHeld } = lowerLevelOf(
      this.grammar,
      store,
      segment,
      arc,
      entered,
      fault,
    );
    const waiting = runner.waiting.length > 0 ? runner.waiting : NOTHING_WAITS;
    const call: Call = {
      segment,
      arc,
      level: entered.level,
      inheritsHeld,
      fault,
      waiting,
      madeAt: store.moment,
    };
    let lower = store.knownLevel(key);
    if (!lower) {
      lower = store.addLevel(key, first.position, first.state, first.level);
      this.add(
        { origin: lower, firstState: first.state, leftContext, met: 0n, fault: null, idle: segment.idle },
        first,
        null,
      );
    }
    lower.tie!.hangFrom(segment.tie);
    lower.callers.push(call);
    for (const constituent of lower.constituents.values())
      this.agenda.push(() => this.complete(call, constituent));
  }

  private pop(segment: Segment, arc: PopArc): void {
    if (!this.mayPop(segment)) return;
    const { origin } = segment;
    this.begin(segment, arc);
    const exit = exitBy(this.machine, this.configurationOf(segment), this.runner.deferring(arc));
    if (exit === null) return this.noteRefusal(segment);
    this.statistics.popArcs++;
    const link = this.link({
      previous: segment,
      arc,
      choice: 0,
      lower: null,
      word: null,
      waiting: NOTHING_WAITS,
    });
    const constituent = this.store.addConstituent(exit, link, this.runner.fault);
    if (!constituent) return;
    for (const call of origin.callers)
      if (call.segment.tie.holds) this.agenda.push(() => this.complete(call, constituent));
    if (!origin.entry)
      for (const push of this.flow.returnsFrom(arc.from))
        this.agenda.push(() => this.completeFromBelow(push, constituent));
  }

  private complete({ segment, arc, level, inheritsHeld, fault, waiting }: Call, lower: Constituent): void {
    // A shared constituent knows the idle arcs only of the first push that asked for it.
    const idle = lower.position > segment.position ? lower.idle : segment.idle + 1;
    const base = { ...segment, fault: fault ?? lower.fault, idle };
    const exit = inheritsHeld
      ? lower.exit
      : { ...lower.exit, held: inherited({ ...NOTHING_CARRIED, held: level.held }).held };
    this.resume(base, level, exit, { previous: segment, arc, choice: 0, lower, word: null, waiting });
  }

  /** A level that began outside the island has popped, so it may be inside any push that leads to it. */
  private completeFromBelow(arc: PushArc, lower: Constituent): void {
    const top = this.store.outside.level;
    const level: Level = { ...top, depth: 1, arc: this.runner.deferring(arc), parent: top };
    const waiting = [arc.guard, arc.test, ...arc.before].filter((expression) => expression !== null);
    const base = this.outsideAt(arc.from, 'open', lower.idle);
    this.resume(base, level, lower.exit, { previous: null, arc, choice: 0, lower, word: null, waiting });
  }

  private resume(base: SegmentBase, level: Level, exit: Exit, crossing: Crossing): void {
    this.begin(base, crossing.arc);
    const next = resumeWith(this.machine, level, exit, crossing.lower!.position);
    if (next === null) return this.noteRefusal(base);
    this.statistics.pushArcs++;
    this.add(base, next, this.link(crossing));
  }
}
