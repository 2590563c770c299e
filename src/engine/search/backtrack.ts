import type { Arc } from '../grammar/arc.ts';
import { lookAheadOf, type LookAhead, type Prospects } from './look-ahead.ts';
import type { Grammar, State } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { SearchOptions, StepKind } from './search.ts';
import { ACCEPTED, takeArc } from './take-arc.ts';
import { Walk } from './walk.ts';

/** In this many steps a machine does not live through two collections of garbage. */
const STEPS_OF_YOUTH = 2_000;

/** The place of the first arc, from `at`, that is worth trying. */
function worthTrying(arcs: readonly Arc[], at: number, prospects: Prospects): number {
  while (at < arcs.length && prospects[arcs[at]!.index] === 0) at++;
  return at;
}

/** The book's search: depth first, arcs in order, on a stack of its own. */
export class Backtrack extends Walk {
  /** By position, as far as the search has looked. */
  private readonly prospects: Prospects[] = [];

  constructor(grammar: Grammar, sentence: Sentence, start: State, options: SearchOptions) {
    super(grammar, sentence, start, options);
    if (sentence.lattice) super.keepReadings(sentence.lattice.first);
  }

  step(): StepKind {
    const { arcs } = this.configuration.state;
    if (this.arcIndex >= arcs.length) {
      if (this.choices === null) return 'end';
      this.resume(this.choices);
      return 'backtrack';
    }
    const arc = arcs[this.arcIndex]!;
    const next = this.tryArc(arc);
    if (next === null) return 'fail';
    if (next === ACCEPTED) return this.accept();
    if (this.arcIndex < arcs.length) this.keepChoice();
    return this.moveTo(next, arc);
  }

  /** What tells this search which arcs it may pass over. */
  protected lookAhead(): LookAhead | null {
    return lookAheadOf(this.grammar, true);
  }

  protected keepMachineYoung(): void {
    if (this.steps > STEPS_OF_YOUTH) this.machine = this.machine.renewed();
  }

  protected override run(pauseAt: number): 'parse' | 'paused' | 'done' {
    const lookAhead = this.machine.lattice === null ? this.lookAhead() : null;
    const sprintsTo = Math.min(pauseAt, this.watchFrom);
    while (lookAhead !== null && this.steps < sprintsTo) {
      this.keepMachineYoung();
      const result = this.sprint(lookAhead, Math.min(sprintsTo, this.steps + STEPS_OF_YOUTH));
      if (result !== 'paused') return result;
    }
    return super.run(pauseAt);
  }

  /**
   * Many steps that nobody watches. It tries no dead end that the next word gives away, keeps no choice that has
   * only those left, and has the walk's place in variables until it stops.
   */
  private sprint(lookAhead: LookAhead, pauseAt: number): 'parse' | 'paused' | 'done' {
    const { machine, prospects: known } = this;
    let { configuration, arcIndex, senseIndex, choices } = this;
    let result: 'parse' | 'paused' | 'done' = 'paused';
    while (machine.steps < pauseAt) {
      const { state, position } = configuration;
      const { arcs } = state;
      while (known.length <= position) known.push(lookAhead.before(machine.wordAt(known.length)));
      // A failure is explained by all the arcs that were tried at the furthest word.
      const skips = position < this.furthest || this.parsedAt !== null;
      if (skips) arcIndex = worthTrying(arcs, arcIndex, known[position]!);
      if (arcIndex >= arcs.length) {
        if (choices === null) return 'done';
        ({ configuration, arcIndex, senseIndex, below: choices } = choices);
        continue;
      }
      const arc = (this.arc = arcs[arcIndex]!);
      machine.steps++;
      const next = takeArc(machine, configuration, arc, senseIndex);
      senseIndex = machine.hasAnother ? senseIndex + 1 : 0;
      if (senseIndex === 0) arcIndex++;
      if (next === null) {
        if (!skips) this.noteExpectation(arc);
      } else if (next === ACCEPTED) {
        this.value = machine.popped;
        this.parsedAt = configuration;
        result = 'parse';
        break;
      } else {
        if (skips) arcIndex = worthTrying(arcs, arcIndex, known[position]!);
        if (arcIndex < arcs.length) choices = { configuration, arcIndex, senseIndex, below: choices };
        this.reach(next);
        configuration = next;
        arcIndex = senseIndex = 0;
      }
    }
    this.configuration = configuration;
    this.arcIndex = arcIndex;
    this.senseIndex = senseIndex;
    this.choices = choices;
    return result;
  }
}
