// Depth-first search, pruned by a chart. It is the search of `Backtrack`, with the real tests and actions,
// and it moves through the chart in step. Each level has a goal: the exits from which the levels above can
// finish the sentence. An arc is taken only if it has an edge from which an exit in the goal can be reached.
//
// Invariants: `node` stands for the current configuration, and `goals` has one entry for each of its levels.
// Both are saved with each choice. The chart has an edge for every arc that can really be taken, so only dead
// ends are cut off, and the parses keep their order. The chart does not rule out cycles that take no word:
// `closesCycle` does.
import { endlessLeftRecursion } from '../../diagnostics/search.ts';
import type { Arc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import type { Value } from '../../lisp/values.ts';
import { Backtrack } from '../backtrack.ts';
import { atPosition, type Configuration } from '../../grammar/configuration.ts';
import { beginsAlike, leftRepeats, repeated, sameValue } from '../cycles.ts';
import type { Refusal } from '../../grammar/machine.ts';
import type { LookAhead } from '../look-ahead.ts';
import type { Failure, SearchOptions, StepKind } from '../search.ts';
import { ACCEPTED } from '../take-arc.ts';
import { failureAt } from '../failure.ts';
import { isOtherReading, type Checkpoint, type Choice } from '../walk.ts';
import { has, intersects } from './bits.ts';
import type { Chart } from './chart.ts';
import { countParses, parsesFrom, topWeights, type Weights } from './count.ts';
import { guideFor, type Guide } from './guide.ts';
import type { Edge, Goal, Node } from './nodes.ts';
import { linksOnParses, type OnLink } from './used-words.ts';

/** The goal of the current level, and the pushes that wait above it. */
interface GoalStack {
  readonly goal: Goal;
  /** The edge that began this level. Null at the top, as `above` is. */
  readonly push: Edge | null;
  readonly above: GoalStack | null;
}

/** Where the search is in the chart. Both are null if it has no chart. */
interface ChartCursor {
  readonly node: Node | null;
  readonly goals: GoalStack | null;
}

/** What the pop that led to a configuration returned, in a left recursion. Replays of one search share it. */
const returned = new WeakMap<Configuration, Value>();

export class Guided extends Backtrack {
  private readonly guide: Guide;
  /** Whether arcs that are cut off get a step each, for the debugger. */
  private readonly showsCuts: boolean;
  private prepared = false;
  private chart: Chart | null = null;
  private node: Node | null = null;
  private goals: GoalStack | null = null;

  constructor(grammar: Grammar, sentence: Sentence, start: State, options: SearchOptions) {
    super(grammar, sentence, start, options);
    this.guide = guideFor(grammar, sentence, start);
    this.showsCuts = options.traced === true;
    if (this.showsCuts) this.prepare(Infinity);
  }

  get remark(): string | null {
    return this.guide.remark;
  }

  override next(budget = Infinity): 'parse' | 'paused' | 'done' {
    return this.prepared || this.prepare(budget) ? super.next(budget) : 'paused';
  }

  override step(): StepKind {
    if (this.node === null) return super.step();
    const { arcs } = this.configuration.state;
    const edge = this.nextEdge();
    if (this.showsCuts) {
      const isHere = edge?.arcIndex === this.arcIndex && edge.choice <= this.senseIndex;
      if (!isHere && this.arcIndex < arcs.length) return this.showCut(arcs[this.arcIndex]!);
    }
    if (edge !== null) return this.take(edge);
    if (this.choices === null) return 'end';
    this.resume(this.choices as Choice & ChartCursor);
    return 'backtrack';
  }

  /** The number of parses, if the chart can tell without listing them. */
  *exactCount(): Generator<void, bigint | null> {
    while (!this.prepare(10_000)) yield;
    return this.chart && (yield* countParses(this.chart));
  }

  *possibleLinks(onLink: OnLink): Generator<void, boolean> {
    while (!this.prepare(10_000)) yield;
    if (this.chart) yield* linksOnParses(this.chart, onLink);
    return this.chart !== null;
  }

  /** After an exact count, and before any step: passes over that many parses, without finding them. */
  *skip(parses: bigint): Generator<void, void> {
    this.prepare(Infinity);
    const chart = this.chart!;
    const levels: Weights[] = [topWeights(chart)];
    for (let left = this.skipReadings(parses, levels[0]!); left > 0n; yield) {
      const edge = this.nextEdge();
      if (edge === null) return;
      const weights = levels.at(-1)!;
      const below: Weights | null =
        edge.level &&
        chart
          .returnsOf(edge)
          .map(({ exit, node }) => [exit, parsesFrom(node, weights)] as const)
          .filter(([, count]) => count > 0n);
      const through = edge.node
        ? parsesFrom(edge.node, below ?? weights)
        : weights.find(([exit]) => exit === edge.exit)![1];
      if (through <= left) {
        left -= through;
        this.arcIndex = edge.arcIndex;
        this.senseIndex = edge.choice + 1;
        continue;
      }
      if (below) levels.push(below);
      else if (!edge.node) levels.pop();
      this.take(edge);
      left = this.skipReadings(left, levels.at(-1)!);
    }
  }

  /** Passes over the other words that could come next, while all their parses are among those `left` to skip. */
  private skipReadings(left: bigint, weights: Weights): bigint {
    while (this.choices !== null && isOtherReading(this.choices) && parsesFrom(this.node!, weights) <= left) {
      left -= parsesFrom(this.node!, weights);
      this.resume(this.choices as Choice & ChartCursor);
    }
    return left;
  }

  override failure(): Failure {
    if (this.chart === null) return super.failure();
    const { nodes } = this.chart;
    return failureAt(this.grammar, this.sentence, nodes.furthest, nodes.expecting());
  }

  override save(): Checkpoint & ChartCursor {
    return { ...super.save(), node: this.node, goals: this.goals };
  }

  protected override resume(choice: Choice & ChartCursor): void {
    super.resume(choice);
    // Without a chart, the other readings are kept as plain choices.
    this.node = choice.node ?? null;
    this.goals = choice.goals ?? null;
  }

  protected override keepChoice(): void {
    const { configuration, arcIndex, senseIndex, choices: below, node, goals } = this;
    const choice: Choice & ChartCursor = { configuration, arcIndex, senseIndex, below, node, goals };
    this.choices = choice;
  }

  /** With a chart, only those that can lead to a parse, unless the debugger is to show the others. */
  protected override keepReadings(positions: readonly number[]): void {
    if (this.node === null) return super.keepReadings(positions);
    if (positions.length < 2) return;
    const { configuration, goals } = this;
    const all = this.node.edges!.map((edge) => edge.node!);
    for (const node of all.toReversed()) {
      if (!this.showsCuts && !intersects(node.exits, goals!.goal.exits)) continue;
      const reading = atPosition(configuration, node.position);
      const choice = { configuration: reading, arcIndex: 0, senseIndex: 0, below: this.choices, node, goals };
      this.choices = choice;
    }
    if (this.choices !== null) this.resume(this.choices as Choice & ChartCursor);
  }

  protected override run(pauseAt: number): 'parse' | 'paused' | 'done' {
    if (this.node !== null) this.keepMachineYoung();
    return super.run(pauseAt);
  }

  protected override lookAhead(): LookAhead | null {
    return this.node === null ? super.lookAhead() : null;
  }

  protected override checkCycles(next: Configuration): void {
    if (this.node === null) super.checkCycles(next);
  }

  private prepare(budget: number): boolean {
    if (this.prepared) return true;
    if (!this.guide.prepare(budget)) return false;
    this.chart = this.guide.chart;
    this.node = this.chart && this.chart.root;
    this.goals = this.chart && { goal: this.chart.topGoal(), push: null, above: null };
    const { lattice } = this.sentence;
    if (lattice && this.chart) {
      this.choices = null;
      this.keepReadings(lattice.first);
    }
    return (this.prepared = true);
  }

  /** The first edge, from the arc and sense that are next, that can lead to a parse. */
  private nextEdge(): Edge | null {
    const edges = this.node!.edges!;
    const { goal } = this.goals!;
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i]!;
      if (edge.arcIndex < this.arcIndex) continue;
      if (edge.arcIndex === this.arcIndex && edge.choice >= 0 && edge.choice < this.senseIndex) continue;
      if (edge.node === null) {
        if (has(goal.exits, edge.exit)) return edge;
      } else if (
        edge.level === null
          ? intersects(edge.node.exits, goal.exits)
          : this.chart!.goalBelow(edge, goal).exits.length > 0
      )
        return edge;
    }
    return null;
  }

  private take(edge: Edge): StepKind {
    const { machine } = this;
    const { arcs } = this.configuration.state;
    const arc = arcs[edge.arcIndex]!;
    if (edge.choice >= 0) this.senseIndex = edge.choice;
    else if (edge.arcIndex !== this.arcIndex) this.senseIndex = 0;
    this.arcIndex = edge.arcIndex;
    const { output } = machine;
    const next = this.tryArc(arc);
    if (next === null) return 'fail';
    if (next === ACCEPTED)
      return this.repeatsInnerPop(machine.popped) ? this.refuse('cycle', output) : this.accept();
    if (next.idle > 0 && this.closesCycle(next, arc)) return this.refuse('cycle', output);

    // A path tells which sense it took by the choice that waits for the next.
    const isWatched = this.showsCuts || (machine.keepPaths && this.senseIndex > 0);
    if (this.arcIndex < arcs.length && (isWatched || this.nextEdge() !== null)) this.keepChoice();
    const goals = this.goals!;
    if (edge.node === null) {
      this.node = this.chart!.nodes.after(goals.push!, edge.exit);
      this.goals = goals.above;
    } else {
      this.node = edge.node;
      if (edge.level !== null)
        this.goals = { goal: this.chart!.goalBelow(edge, goals.goal), push: edge, above: goals };
    }
    return this.moveTo(next, arc);
  }

  /** An arc that the chart rules out is tried only to tell whether it fails here, or further on. */
  private showCut(arc: Arc): StepKind {
    const { machine, arcIndex, senseIndex } = this;
    const { output } = machine;
    const hasEdge = this.node!.edges!.some(
      (edge) => edge.arcIndex === arcIndex && (edge.choice === senseIndex || edge.choice < 0),
    );
    try {
      if (this.tryArc(arc) === null) return this.refuse(machine.refusal, output);
    } catch (error) {
      if (machine.steps > machine.maxSteps) throw error;
      this.faultOf(error);
      machine.callDepth = 0;
      if (hasEdge && machine.hasAnother) this.senseIndex++;
      else [this.arcIndex, this.senseIndex] = [arcIndex + 1, 0];
    }
    return this.refuse('cut', output);
  }

  private refuse(refusal: Refusal, output: string): StepKind {
    this.machine.refusal = refusal;
    this.machine.output = output;
    return 'fail';
  }

  private closesCycle(next: Configuration, arc: Arc): boolean {
    if (next.state.mayCycle && next.idle < 1024 && repeated(next, this.machine)) return true;
    if (arc.type === 'push')
      return next.state.mayLeftRecurse && leftRepeats(next.level) > this.wordsLeft(next);
    if (arc.type !== 'pop' || !this.configuration.level.entry.mayLeftRecurse) return false;
    returned.set(next, this.machine.popped);
    return this.repeatsInnerPop(this.machine.popped);
  }

  /** Whether the level is popping just what a level like it, inside it, popped for the same words. */
  private repeatsInnerPop(value: Value): boolean {
    const { level, position } = this.configuration;
    if (!level.entry.mayLeftRecurse) return false;
    for (
      let at = this.configuration;
      at.previous?.position === position && at.level.depth >= level.depth;
      at = at.previous
    ) {
      const inner = at.previous.level;
      if (at.arc!.type !== 'pop' || !beginsAlike(inner, level)) continue;
      if (sameValue(returned.get(at) as Value, value)) return true;
      // Each further round would give another parse.
      throw endlessLeftRecursion([level.entry.name, inner.entry.name], inner.arc!.form);
    }
    return false;
  }
}
