import type { Arc, ArcType } from '../../grammar/arc.ts';
import type { Level } from '../../grammar/configuration.ts';
import type { StepKind } from '../../search/search.ts';
import type { Walk } from '../../search/walk.ts';

/** An arc is tried once for each sense or held item. A push is taken when it goes down. */
export interface Tally {
  readonly tried: number;
  readonly taken: number;
}

export interface ArcTally extends Tally {
  readonly id: string;
  readonly type: ArcType;
  /** The name of its state. */
  readonly state: string;
  readonly priority: number;
  readonly label: string;
}

/** What a search has done so far, as plain data. */
export interface Statistics {
  /** As the debugger numbers them. */
  readonly steps: number;
  readonly parses: number;
  readonly backtracks: number;
  readonly tests: number;
  readonly actions: number;
  /** The most levels that were open at once, the top one included. */
  readonly deepest: number;
  readonly milliseconds: number;
  /** The arcs that were tried, busiest first. */
  readonly arcs: readonly ArcTally[];
}

/** Steps a walk and counts from outside it, so that a search which no one measures pays nothing. */
export class StatisticsCounter {
  steps = 0;
  private parses = 0;
  private backtracks = 0;
  private tests = 0;
  private actions = 0;
  private deepest = 1;
  /** By `Arc.index`. */
  private readonly tried: Float64Array;
  private readonly taken: Float64Array;

  constructor(private readonly walk: Walk) {
    this.tried = new Float64Array(walk.grammar.arcs.length);
    this.taken = new Float64Array(walk.grammar.arcs.length);
    if (walk.later) walk.later.observer = (stage) => this.count(stage);
  }

  /** Takes the walk's next step. Throws `Fault`; after that, or after `end`, the search is over. */
  step(): StepKind {
    this.steps++;
    try {
      const kind = this.count(this.walk);
      if (kind === 'parse') this.parses++;
      return kind;
    } catch (error) {
      throw this.walk.faultOf(error);
    }
  }

  /** Takes a step of the walk, or of a later stage of its cascade. */
  private count(walk: Walk): StepKind {
    const { level } = walk.configuration;
    const firstSense = walk.senseIndex === 0;
    const kind = walk.step();
    if (kind === 'backtrack') this.backtracks++;
    else if (kind === 'fail' && walk.machine.refusal === 'cut') return kind;
    else if (kind !== 'end') {
      const arc = walk.arc!;
      this.tried[arc.index]!++;
      if (arc.guard !== null && firstSense) this.tests++;
      if (kind === 'fail') this.countRefused(walk, arc, level);
      else this.countTaken(walk, arc, level);
    }
    return kind;
  }

  /** The caller keeps the time, since only it knows when the search was put aside. */
  result(milliseconds: number): Statistics {
    const { steps, parses, backtracks, tests, actions, deepest } = this;
    const arcs = this.walk.grammar.arcs
      .filter(({ index }) => this.tried[index]! > 0)
      .map(({ id, index, type, from, priority, label }) => ({
        id,
        type,
        state: from.name,
        priority,
        label,
        tried: this.tried[index]!,
        taken: this.taken[index]!,
      }))
      .toSorted((a, b) => b.tried - a.tried);
    return { steps, parses, backtracks, tests, actions, deepest, milliseconds, arcs };
  }

  private countTaken(walk: Walk, arc: Arc, level: Level): void {
    this.taken[arc.index]!++;
    if (arc.test !== null) this.tests++;
    this.actions += ownActions(arc);
    if (arc.type === 'pop') this.actions += level.arc?.actions.length ?? 0;
    else if (arc.type === 'push') this.deepest = Math.max(this.deepest, walk.configuration.level.depth + 1);
  }

  /** The refusal says how far the arc got. It does not say which action aborted, so they all count. */
  private countRefused({ machine, grammar }: Walk, arc: Arc, level: Level): void {
    switch (machine.refusal) {
      case 'guard':
      case 'category':
      case 'word':
      case 'nothing-held':
        return;
      case 'no-word':
        if (arc.type === 'cat' || arc.type === 'word') return;
        break;
      case 'input-left':
        if (grammar.options.popsBeforeEndCheck) this.actions += ownActions(arc);
        break;
      case 'nil-value':
      case 'stage':
      case 'aborted':
        this.actions += ownActions(arc);
        if (machine.level !== level) this.actions += level.arc?.actions.length ?? 0;
        break;
      case 'test':
      case 'cut':
      case 'cycle':
      case 'still-held':
        break;
    }
    if (arc.test !== null) this.tests++;
  }
}

/** The rest of a push's actions wait for the pop. */
const ownActions = (arc: Arc): number => (arc.type === 'push' ? arc.before : arc.actions).length;
