// Chart parsing with an agenda. A segment is an active item and a constituent a complete one. A push finds or
// makes the origin of its lower level, as prediction does in Earley's algorithm, and a constituent completes
// each push that waits for it. All islands share the memo of lower levels. A level that began outside the
// island has no push waiting, so when it pops, it completes every push of the grammar that could have led to
// it.
//
// Invariants: within an origin, equal segments are one object, as are equal constituents, and another path to
// one only adds a link. A segment is extended once, but its arcs that take a word wait until that word is
// available. Each pair of a call and a constituent of one origin goes on the agenda once, when the later of
// the two is made.
import { tooManyIdleArcs, tooManySegments, tooManySteps } from '../../diagnostics/search.ts';
import { takesWord, type Arc, type PushArc, type PopArc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { spellingOf, type Word } from '../../grammar/lexicon.ts';
import { LIMITS } from '../../limits.ts';
import {
  currentBindings,
  firstConfiguration,
  NOTHING_CARRIED,
  withoutOldValues,
  type Configuration,
  type Level,
} from '../../grammar/configuration.ts';
import { Machine } from '../../grammar/machine.ts';
import { configurationAt, exitBy, inherited, resumeWith, type Exit } from '../partial/levels.ts';
import { UNKNOWN } from '../partial/abstract-value.ts';
import { takeArc } from '../take-arc.ts';
import { flowOf, type Flow } from './flow.ts';
import { Keys } from './keys.ts';
import { Runner } from './runner.ts';
import {
  IslandStatistics,
  Origin,
  type Call,
  type Constituent,
  type LeftContext,
  type Link,
  type Segment,
} from './segment.ts';

/** What a new segment takes from the one that it extends. */
type SegmentBase = Pick<Segment, 'origin' | 'leftContext' | 'met' | 'fault' | 'idle'>;

/** Makes segments, and extends each over every arc that it can take. */
export class SegmentChart {
  readonly statistics = new IslandStatistics();
  readonly machine: Machine;
  /** By position: whether segments may take the word there. Always false at the end of the sentence. */
  readonly available: boolean[];
  /** A copy, since a gap is replaced by each word that an arc lists while that arc is tried. */
  private readonly words: Word[];
  private readonly flow: Flow;
  readonly runner: Runner;
  /** The arcs followed since these were last taken away. */
  readonly followed: Arc[] = [];
  private readonly keys: Keys;
  /** The memo of lower levels, by state and position, and for a joined one by all that it is given too. */
  private readonly origins = new Map<string, Origin>();
  private readonly top: Level;
  /** The extensions and completions still to do. The newest is done first. */
  private readonly agenda: (() => void)[] = [];
  private originCount = 0;

  constructor(
    private readonly grammar: Grammar,
    words: readonly Word[],
    maxSteps: number,
  ) {
    this.words = [...words];
    this.machine = new Machine(grammar, this.words, maxSteps);
    this.available = [...words.map(() => false), false];
    this.keys = new Keys(!grammar.options.eachSense, grammar.effects.readsHistory);
    this.flow = flowOf(grammar);
    this.runner = new Runner(grammar, this.statistics);
    this.top = firstConfiguration(grammar.start!).level;
    grammar.program.startGlobals(this.machine);
  }

  /** The top level, at the first word. */
  root(start: State): Origin {
    const origin = new Origin(this.originCount++, 0, start, this.top);
    this.add(
      { origin, leftContext: 'joined', met: 0n, fault: null, idle: 0 },
      firstConfiguration(start),
      null,
    );
    return origin;
  }

  /** The left edge of an island: a segment for each of these arcs that can take the word. */
  edge(position: number, arcs: Iterable<Arc>): Origin {
    const origin = new Origin(this.originCount++, position, null, this.top);
    for (const arc of arcs) {
      const base = this.baseAt(origin, arc.from, 0);
      const empty: Segment = {
        ...base,
        state: arc.from,
        position,
        registers: null,
        carry: NOTHING_CARRIED,
        links: [],
      };
      this.follow(empty, arc);
    }
    return origin;
  }

  /** Puts on the agenda those of an origin's suspended segments whose next word is now available. */
  scheduleSuspended(origin: Origin): void {
    const ready = origin.suspended.filter((segment) => this.available[segment.position]);
    if (ready.length === 0) return;
    origin.suspended = origin.suspended.filter((segment) => !this.available[segment.position]);
    for (const segment of ready) {
      this.agenda.push(() =>
        segment.state.arcs.filter(takesWord).forEach((arc) => this.follow(segment, arc)),
      );
    }
  }

  /** Does one piece of the work that is waiting, and returns whether there was any. */
  work(): boolean {
    const task = this.agenda.pop();
    task?.();
    return task !== undefined;
  }

  private baseAt(origin: Origin, state: State, idle: number): SegmentBase {
    const leftContext = this.flow.arcsInto(state).length === 0 ? 'begun' : 'open';
    return {
      origin,
      leftContext,
      met: leftContext === 'open' ? this.runner.metAt(state) : 0n,
      fault: null,
      idle,
    };
  }

  private extend(segment: Segment): void {
    const { position, state, origin } = segment;
    const mustWait = !this.available[position];
    if (mustWait) origin.suspended.push(segment);
    for (const arc of state.arcs) {
      if (arc.type === 'push') this.push(segment, arc);
      else if (arc.type === 'pop') this.pop(segment, arc);
      else if (!mustWait || !takesWord(arc) || position === this.words.length) this.follow(segment, arc);
    }
  }

  private begin(base: SegmentBase, arc: Arc, choice = 0): void {
    const { machine, runner } = this;
    if (++machine.steps > machine.maxSteps) throw tooManySteps(machine.maxSteps, [arc.from.name], arc.form);
    runner.leftContext = base.leftContext;
    runner.met = base.met;
    runner.idle = base.idle;
    runner.fault = base.fault;
    runner.choice = choice;
    runner.first =
      base.origin.entry ?? base.origin.segments.values().next().value?.links[0]?.arc.from ?? arc.from;
    if (runner.waiting.length > 0) runner.waiting = [];
  }

  private configurationOf({ state, position, registers, origin, carry }: Segment): Configuration {
    return configurationAt(state, position, registers, origin.level, carry);
  }

  private noteRefusal({ leftContext }: SegmentBase): void {
    const { refusal } = this.machine;
    if (leftContext !== 'joined' && (refusal === 'test' || refusal === 'guard' || refusal === 'aborted'))
      this.statistics.killedEarly++;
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
    for (const [i, word] of readings.entries()) {
      if (word) words[position] = word;
      let choice = 0;
      do {
        this.begin(segment, arc, i + choice);
        const next = takeArc(machine, from, deferring, choice++) as Configuration | null;
        if (next === null) this.noteRefusal(segment);
        else {
          this.statistics.consumingAndJumpArcs++;
          this.followed.push(arc);
          this.add(segment, next, {
            previous: segment,
            arc,
            choice: choice - 1,
            lower: null,
            word: word ?? null,
            waiting: this.takeWaiting(),
          });
        }
      } while (machine.hasAnother);
    }
    if (actual) words[position] = actual;
  }

  private takeWaiting(): Link['waiting'] {
    const { waiting } = this.runner;
    return waiting.length > 0 ? waiting : NOTHING_WAITS;
  }

  private add(base: SegmentBase, next: Configuration, link: Link | null): void {
    const { keys, statistics } = this;
    const { origin, leftContext } = base;
    const { state, position } = next;
    // Each key reads all the bindings, and a long cycle would keep adding to them.
    const dropsOldValues = base.idle % 64 === 63 && !this.grammar.effects.readsHistory;
    const { registers, carry } = dropsOldValues ? withoutOldValues(next) : next;
    const fault = link ? this.runner.fault : base.fault;
    const met = leftContext === 'open' ? base.met | this.runner.metAt(state) : 0n;
    const key = keys.ofSegment({ state, position, leftContext, met, registers, carry, fault });
    const equal = origin.segments.get(key);
    if (equal) {
      statistics.segmentsShared++;
      if (link) equal.links.push(link);
      return;
    }
    const idle = link?.previous && link.previous.position < position && !link.lower ? 0 : base.idle + 1;
    if (idle > LIMITS.arcsWithoutWord)
      throw tooManyIdleArcs([(link?.arc.from ?? state).name, state.name], link?.arc.form ?? state.span);
    if (++statistics.segmentsMade + keys.size / 8 > LIMITS.segments)
      throw tooManySegments(state.name, state.nameSpan);
    const segment: Segment = {
      origin,
      leftContext,
      met,
      fault,
      idle,
      state,
      position,
      registers,
      carry,
      links: link ? [link] : [],
    };
    origin.segments.set(key, segment);
    this.agenda.push(() => this.extend(segment));
  }

  private push(segment: Segment, arc: Arc): void {
    const { runner, flow, keys } = this;
    this.begin(segment, arc);
    const entered = takeArc(
      this.machine,
      this.configurationOf(segment),
      runner.deferring(arc),
      0,
    ) as Configuration | null;
    if (entered === null) return this.noteRefusal(segment);
    const { state, position, registers, level } = entered;
    const needs = flow.dependenceOf(state);
    const needsJoin = needs.held || needs.registers || this.grammar.options.lastingStar;
    const sendsKnown =
      (segment.leftContext !== 'open' || !flow.sendsEarly) &&
      currentBindings(registers).every(({ value }) => value !== UNKNOWN);
    const leftContext: LeftContext =
      sendsKnown && (!needsJoin || (segment.leftContext === 'joined' && !runner.fault)) ? 'joined' : 'begun';
    const inheritsHeld = leftContext === 'joined' && needs.held;

    let first = configurationAt(state, position, null, this.top, NOTHING_CARRIED);
    let key = `${state.index} ${position}`;
    if (leftContext === 'joined') {
      const carry = inherited({
        ...NOTHING_CARRIED,
        held: inheritsHeld ? entered.carry.held : null,
        sense: entered.carry.sense,
      });
      first = configurationAt(state, position, registers, needs.registers ? level : this.top, carry);
      key += ` ${keys.ofBindings(registers, null)}|${keys.ofHeld(carry.held)}|${keys.of(carry.sense)}`;
      if (needs.registers)
        key += `|${segment.origin.id} ${arc.from.implied} ${keys.ofBindings(level.parentRegisters)}`;
    }
    const call: Call = {
      segment,
      arc,
      level,
      inheritsHeld,
      fault: runner.fault,
      waiting: this.takeWaiting(),
    };
    let lower = this.origins.get(key);
    if (!lower) {
      this.origins.set(key, (lower = new Origin(this.originCount++, position, state, first.level)));
      this.add({ origin: lower, leftContext, met: 0n, fault: null, idle: segment.idle }, first, null);
    }
    segment.origin.below.add(lower);
    lower.callers.push(call);
    for (const constituent of lower.constituents.values())
      this.agenda.push(() => this.complete(call, constituent));
  }

  private pop(segment: Segment, arc: PopArc): void {
    const { origin, position, idle } = segment;
    this.begin(segment, arc);
    const exit = exitBy(this.machine, this.configurationOf(segment), this.runner.deferring(arc));
    if (exit === null) return this.noteRefusal(segment);
    this.statistics.popArcs++;
    this.followed.push(arc);
    const { fault } = this.runner;
    const link: Link = {
      previous: segment,
      arc,
      choice: 0,
      lower: null,
      word: null,
      waiting: this.takeWaiting(),
    };
    const key = `${position} ${origin.entry ? '' : arc.from.index} ${this.keys.ofExit(exit, fault)}`;
    const equal = origin.constituents.get(key);
    if (equal) return void equal.links.push(link);

    const constituent: Constituent = { origin, position, exit, fault, idle, links: [link] };
    origin.constituents.set(key, constituent);
    for (const call of origin.callers) this.agenda.push(() => this.complete(call, constituent));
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
    const level: Level = { ...this.top, depth: 1, arc: this.runner.deferring(arc), parent: this.top };
    const base: SegmentBase = {
      ...this.baseAt(lower.origin, arc.from, lower.idle),
      leftContext: 'open',
      met: this.runner.metAt(arc.from),
    };
    const waiting = [arc.guard, arc.test, ...arc.before].filter((expression) => expression !== null);
    this.resume(base, level, lower.exit, { previous: null, arc, choice: 0, lower, word: null, waiting });
  }

  private resume(base: SegmentBase, level: Level, exit: Exit, link: Link): void {
    this.begin(base, link.arc);
    const next = resumeWith(this.machine, level, exit, link.lower!.position);
    if (next === null) return this.noteRefusal(base);
    this.statistics.pushArcs++;
    this.followed.push(link.arc);
    const waiting = this.takeWaiting();
    this.add(base, next, waiting.length > 0 ? { ...link, waiting: [...link.waiting, ...waiting] } : link);
  }
}

const NOTHING_WAITS: Link['waiting'] = [];
