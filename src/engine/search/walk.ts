import { Fault } from '../diagnostics/diagnostic.ts';
import {
  endlessCycle,
  endlessLeftRecursion,
  stackTooDeep,
  tooManyIdleArcs,
  tooManySteps,
} from '../diagnostics/search.ts';
import { matchesWord, type Arc } from '../grammar/arc.ts';
import { shownName, type Expression, type Grammar, type State } from '../grammar/grammar.ts';
import type { Word } from '../grammar/lexicon.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { LIMITS } from '../limits.ts';
import type { Value } from '../lisp/values.ts';
import {
  atPosition,
  firstConfiguration,
  type Configuration,
  type Transmitted,
} from '../grammar/configuration.ts';
import { busiestCycle, lastRound, leftRepeats, repeated, transmitsEachRound } from './cycles.ts';
import { failureAt } from './failure.ts';
import { Machine } from '../grammar/machine.ts';
import { pathsOfStages, pathTo, type PathLink, type StagePath } from './path.ts';
import type { Failure, Search, SearchOptions, StepKind } from './search.ts';
import { ACCEPTED, takeArc, type Outcome } from './take-arc.ts';

/** A place to come back to: a configuration, and the next of its arcs and senses to try. */
export interface Choice {
  readonly configuration: Configuration;
  readonly arcIndex: number;
  readonly senseIndex: number;
  readonly below: Choice | null;
}

/** Any other choice has had an arc or a sense tried. */
export const isOtherReading = ({ arcIndex, senseIndex }: Choice): boolean =>
  arcIndex === 0 && senseIndex === 0;

/** Where the next stage of a cascade stands, and the values that it has been given. */
export interface Standing {
  readonly input: Transmitted | null;
  readonly checkpoint: Checkpoint;
}

/** Why the next stage failed an arc. */
export interface StageRefusal {
  readonly stage: State;
  readonly input: Transmitted | null;
  /** The furthest that it got, and the word there, which is null at the end of its input. */
  readonly position: number;
  readonly word: Word | null;
  /** Whether it had given a parse, and was asked for another. */
  readonly isAnother: boolean;
  /** Just before the most telling of the arcs that failed there. Only if paths are kept. */
  readonly deadEnd: Standing | null;
}

/** The stages after a walk's own: see `cascade.ts`. */
export interface LaterStages {
  /** Takes the walk's next arc, if they can take what it transmits. */
  takeArc(arc: Arc): Outcome;
  /** Of the last arc that they failed. */
  readonly refusal: StageRefusal | null;
  /** Takes each step of theirs, for one who wants to see them. */
  observer: ((walk: Walk) => StepKind) | null;
}

/** All that a walk needs to go on from some step. It shares nearly everything with the walk. */
export interface Checkpoint extends Choice {
  readonly steps: number;
  readonly output: string;
  readonly globals: Machine['globals'];
  readonly captured: Machine['captured'];
  readonly beyondStructure: boolean;
  readonly parsedAt: Configuration | null;
  readonly finished: (Standing & { readonly pop: Arc }) | null;
  /** Set if the next arc is one that this action of it suspended. */
  readonly takesUpAfter?: Expression | null;
}

const STEPS_WATCHED = 5_000;

/** A left-to-right search, one arc at a time. Results and the debugger both run `step`. */
export abstract class Walk implements Search {
  machine: Machine;
  configuration: Configuration;
  arcIndex = 0;
  senseIndex = 0;
  choices: Choice | null = null;
  value: Value = null;
  /** The arc that the last step tried. */
  arc: Arc | null = null;
  /** The configuration that popped the latest parse. While the walk stands there, it is at no dead end. */
  parsedAt: Configuration | null = null;
  /** False for a search in which the first arc that applies is final. */
  readonly backsUp: boolean = true;
  later: LaterStages | null = null;
  /** The next stage as it stood at the latest parse. */
  finished: Checkpoint['finished'] = null;
  /** The first refusal by that stage at the furthest position at which there was one. */
  private refused: { readonly position: number; readonly refusal: StageRefusal } | null = null;
  protected furthest = 0;
  /** The category and word arcs that were tried at the furthest position. */
  protected expecting: Arc[] = [];
  /** The last steps before the limit are watched, to name the cycle that they are in. */
  protected readonly watchFrom: number;
  private watched: Arc[] | null = null;
  private over = false;

  constructor(
    readonly grammar: Grammar,
    readonly sentence: Sentence,
    start: State,
    options: SearchOptions,
  ) {
    this.machine = new Machine(grammar, sentence.words, options.maxSteps ?? LIMITS.steps, options.keepPaths);
    this.machine.excuse = sentence.excuse ?? null;
    this.watchFrom = this.machine.maxSteps - STEPS_WATCHED;
    this.machine.lattice = sentence.lattice ?? null;
    this.configuration = firstConfiguration(start, sentence.lattice?.first[0]);
    grammar.program.startGlobals(this.machine);
  }

  /** May throw; pass what it throws through `faultOf`. */
  abstract step(): StepKind;

  get steps(): number {
    return this.machine.steps;
  }

  get output(): string {
    return this.machine.output;
  }

  next(budget = Infinity): 'parse' | 'paused' | 'done' {
    if (this.over) return 'done';
    try {
      const result = this.run(this.machine.steps + budget);
      this.over = result === 'done';
      return result;
    } catch (error) {
      this.over = true;
      throw this.faultOf(error);
    }
  }

  faultOf(error: unknown): Fault {
    if (error instanceof RangeError) return stackTooDeep(this.arc?.form ?? null);
    if (!(error instanceof Fault)) throw error;
    // When Lisp code takes the last step of a long search, the search is the cause.
    const searchRanOut = this.machine.steps > this.machine.maxSteps && (this.watched?.length ?? 0) > 50;
    return searchRanOut ? this.stepLimit() : error;
  }

  save(): Checkpoint {
    const { configuration, arcIndex, senseIndex, choices: below, parsedAt, finished } = this;
    const { steps, output, globals, captured, beyondStructure } = this.machine;
    return {
      configuration,
      arcIndex,
      senseIndex,
      below,
      steps,
      output,
      globals,
      captured,
      beyondStructure,
      parsedAt,
      finished,
    };
  }

  restore(checkpoint: Checkpoint): void {
    this.machine.takeOver(checkpoint);
    this.machine.callDepth = 0;
    this.resume(checkpoint);
    this.parsedAt = checkpoint.parsedAt;
    this.finished = checkpoint.finished;
    this.watched = null;
  }

  path(): PathLink[] {
    const path = pathTo(this.machine, this.configuration, this.arc!, this.choices);
    // The last pop is taken once for each parse of the later stages.
    return this.finished && this.senseIndex > 1
      ? path.with(-1, { ...path.at(-1)!, choice: this.senseIndex - 1 })
      : path;
  }

  laterPaths(): StagePath[] {
    return pathsOfStages(this.finished);
  }

  failure(): Failure {
    const failure = failureAt(this.grammar, this.sentence, this.furthest, this.expecting);
    if (this.refused?.position !== this.furthest) return failure;
    const { stage, word } = this.refused.refusal;
    return {
      ...failure,
      refusedBy: { stage: shownName(this.grammar.options, stage.name), value: word?.text ?? null },
    };
  }

  protected run(pauseAt: number): 'parse' | 'paused' | 'done' {
    while (this.machine.steps < pauseAt) {
      const kind = this.step();
      if (kind === 'parse') return 'parse';
      if (kind === 'end') return 'done';
    }
    return 'paused';
  }

  /** Tries the arc that is next, and leaves the indexes at whatever is to be tried after it. */
  protected tryArc(arc: Arc): Outcome {
    const { machine, configuration: from } = this;
    this.arc = arc;
    if (++machine.steps > this.watchFrom) this.watch(arc);
    const next = this.later === null ? takeArc(machine, from, arc, this.senseIndex) : this.later.takeArc(arc);
    if (machine.hasAnother) this.senseIndex++;
    else {
      this.arcIndex++;
      this.senseIndex = 0;
    }
    if (next === ACCEPTED) this.value = machine.popped;
    else if (next === null && from.position === this.furthest) this.noteExpectation(arc);
    return next;
  }

  protected accept(): StepKind {
    this.parsedAt = this.configuration;
    return 'parse';
  }

  protected keepChoice(): void {
    const { configuration, arcIndex, senseIndex, choices: below } = this;
    this.choices = { configuration, arcIndex, senseIndex, below };
  }

  /** Keeps for later a configuration that differs from the current one only in the word that comes next. */
  protected keepReading(configuration: Configuration): void {
    this.choices = { configuration, arcIndex: 0, senseIndex: 0, below: this.choices };
  }

  /** The walk stands at the first of these positions, and is to come back for the others. */
  protected keepReadings(positions: readonly number[]): void {
    for (const position of positions.slice(1).toReversed())
      this.keepReading(atPosition(this.configuration, position));
  }

  protected moveTo(next: Configuration, arc: Arc): StepKind {
    const { position } = this.configuration;
    const { lattice } = this.machine;
    this.reach(next);
    this.configuration = next;
    if (lattice !== null && next.position !== position) this.keepReadings(lattice.next[position]!);
    this.arcIndex = 0;
    this.senseIndex = 0;
    return arc.type === 'push' || arc.type === 'pop' ? arc.type : 'take';
  }

  protected reach(next: Configuration): void {
    if (next.idle > 0) this.checkProgress(next);
    else if (next.position > this.furthest) {
      this.furthest = next.position;
      if (this.expecting.length > 0) this.expecting = [];
    }
  }

  protected resume(choice: Choice): void {
    this.configuration = choice.configuration;
    this.arcIndex = choice.arcIndex;
    this.senseIndex = choice.senseIndex;
    this.choices = choice.below;
    if (this.machine.lattice !== null && choice.configuration.idle === 0) this.reach(choice.configuration);
  }

  protected noteExpectation(arc: Arc): void {
    if (this.later !== null && this.machine.refusal === 'stage' && this.refused?.position !== this.furthest)
      this.refused = { position: this.furthest, refusal: this.later.refusal! };
    const tried = matchesWord(arc) && (arc.guard === null || this.machine.refusal !== 'guard');
    if (tried && !this.expecting.includes(arc)) this.expecting.push(arc);
  }

  private watch(arc: Arc): void {
    (this.watched ??= []).push(arc);
    if (this.machine.steps > this.machine.maxSteps) throw this.stepLimit();
  }

  /** Stops a path that has consumed nothing on its last arc, if it never will. */
  private checkProgress(next: Configuration): void {
    const { state, arc } = next;
    if (next.idle > LIMITS.arcsWithoutWord) throw tooManyIdleArcs(names(lastRound(next)), arc!.form);
    // A global or a closure may count the rounds, and end them.
    if ((state.mayCycle || state.mayLeftRecurse) && !this.grammar.effects.keepsState) this.checkCycles(next);
  }

  protected checkCycles(next: Configuration): void {
    const { state, arc } = next;
    // Once a path has gone round many times without a repeat, looking now and then is enough.
    const looking = next.idle < 1024 || next.idle % 1024 < 32;
    if (state.mayCycle && looking && repeated(next, this.machine))
      throw endlessCycle(names(lastRound(next)), arc!.form);
    // Each round of a left recursion needs a word of its own, so parses may lie as deep as there are words.
    if (state.mayLeftRecurse && arc!.type === 'push' && leftRepeats(next.level) > this.wordsLeft(next)) {
      if (!transmitsEachRound(next)) throw endlessLeftRecursion(names(lastRound(next)), arc!.form);
    }
  }

  /** At most so many. */
  protected wordsLeft({ position }: Configuration): number {
    return Math.max(0, this.machine.words.length - position);
  }

  private stepLimit(): Fault {
    const cycle = busiestCycle(this.watched ?? []);
    return tooManySteps(this.machine.maxSteps, names(cycle?.states ?? []), cycle?.arc.form ?? null);
  }
}

const names = (states: readonly State[]) => states.map((state) => state.name);
