// The graph that the chart is solved over, built on demand. A node is made once for each state, position and
// context, and expanded once, by running the abstract arcs through the same `takeArc` as the real search. A
// node does not know the levels above it, so every push that enters a level in the same context shares its
// nodes.
//
// Invariant, unless `unusable` is set: wherever a real configuration can take an arc that the next word does not
// rule out, its node has an edge for that arc. The converse may fail for an `undecided` edge, and for what is reached through one.
import type { Arc, PopArc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { slot } from '../../grammar/graph.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { firstConfiguration, type Configuration, type Level } from '../../grammar/configuration.ts';
import { Machine } from '../../grammar/machine.ts';
import { configurationAt, exitBy, inherited, resumeWith, type Exit } from '../partial/levels.ts';
import { lookAheadOf, type LookAhead, type Prospects } from '../look-ahead.ts';
import { takeArc } from '../take-arc.ts';
import type { Bits } from './bits.ts';
import { Contexts, EMPTY_CONTEXT, EMPTY_EXIT, type Context } from './contexts.ts';
import type { Abstraction } from './abstraction.ts';

/** The exits from which the levels above can finish. Equal goals are one object. */
export interface Goal {
  readonly exits: Bits;
}

/** Where a push goes on to, for one exit of its lower level. */
export interface Return {
  readonly exit: number;
  readonly node: Node;
}

/** One way to take an arc from a node. */
export class Edge {
  /** For a push: the memo of `Nodes.after`, by the lower level's exit. Null where its actions fail. */
  returns: Map<number, Node | null> | null = null;
  /** For a push, once the chart is solved: each exit of the lower level that it can return from, in order. */
  allReturns: Return[] | null = null;
  /** For a push: the memo of `Chart.goalBelow`, from its own level's goal to the lower level's. */
  goals: Map<Goal, Goal> | null = null;
  /** The latest entry of that memo to be used. The search mostly asks for it again. */
  latestGoal: Goal | null = null;
  latestBelow: Goal | null = null;
  /** For a push with no abstract actions: the context after an empty exit, at whatever position. */
  afterEmptyExit: Context | null = null;

  constructor(
    /** The arc's place among those of its state. */
    readonly arcIndex: number,
    /** Which sense or held item it takes; -1 for any, on a virtual arc of the coarse chart. */
    readonly choice: number,
    /** The next node, or the first of the lower level; null for a pop. */
    readonly node: Node | null,
    /** For a pop, the number of its exit; otherwise -1. */
    readonly exit: number,
    /** For a push, the level that it begins; otherwise null. */
    readonly level: Level | null,
    /** The real arc may fail. The actions of a push can set this later, as its returns are worked out. */
    public undecided: boolean,
  ) {}
}

/**
 * `new`: not visited, or to be visited again. `open`: on the solver's stack. `provisional`: closed, but its
 * exits depend on an open node. `done`: its exits are final.
 */
export type Status = 'new' | 'open' | 'provisional' | 'done';

/** A state, a position and a context: all the configurations that have the same future on their level. */
export class Node {
  /** The numbers of the exits that its level can reach from here. Only grows; complete when `done`. */
  readonly exits: Bits = [];
  /** In the order in which the search tries them: by arc, then by choice. Null until it is first opened. */
  edges: Edge[] | null = null;
  /** By exit: the number of paths to it. Unset until asked for; -1 while being counted, or given up. */
  paths: bigint[] | null = null;
  /** Only the solver changes this and the fields below, which it resets each time that it opens the node. */
  status: Status = 'new';
  /** When it was last opened. Orders rise from the bottom of the stack to the top. */
  order = 0;
  /**
   * The least order that it is known to reach among nodes not `done`. At most `order`, and equal to it on
   * closing only for the first node of a component.
   */
  lowlink = 0;
  /** The edges before this one have been merged into `exits` in this visit. */
  edgeAt = 0;
  /** If that edge is a push: the lower level's exit at which the merging goes on. */
  exitAt = 0;
  /** The chart's `growth` when it was opened. If that is unchanged at its close, no set grew. */
  growthAtStart = 0;
  /** In this visit it has used the exits of a node that was not `done`, which may yet grow. */
  onCycle = false;

  constructor(
    readonly state: State,
    readonly position: number,
    readonly context: Context,
  ) {}
}

const LISP_STEPS = 20_000_000;
/** A cycle that takes no word may make nodes without end. */
const MOST_EXPECTING = 50_000;

/** Makes the nodes of one sentence, and their edges, by taking the abstract arcs. */
export class Nodes {
  /** By exit number: the position of the pop. An exit number stands for one position and one `Exit`. */
  readonly exitPositions: number[] = [];
  /** The memory of the nodes, edges and returns, in the units of `CHART_BOUNDS`. */
  private made = 0;
  /** The greatest position of a node that has been expanded. */
  furthest = 0;
  /** The nodes that have been expanded there. */
  private frontier: Node[] = [];
  private readonly lookAhead: LookAhead | null;
  /** By position. Empty without a look-ahead. */
  private readonly prospects: Prospects[];
  /** By exit number: what the pop hands up. */
  private readonly exitKinds: Exit[] = [];
  /** The inverse of `exitKinds` and `exitPositions`. */
  private readonly exitNumbers = new Map<Exit, Map<number, number>>();
  /** The memo of nodes: by the id of the context, then by position and state. */
  private readonly byContext: Map<number, Node>[] = [];
  private readonly stateCount: number;
  private readonly contexts: Contexts;
  private readonly machine: Machine;
  /** Stands for the level of every node. Its depth is 0, and no level is above it. */
  private readonly level: Level;

  constructor(
    private readonly grammar: Grammar,
    sentence: Sentence,
    private readonly abstraction: Abstraction,
  ) {
    const lookAhead = (this.lookAhead = lookAheadOf(grammar, false));
    this.prospects = lookAhead ? [...sentence.words, undefined].map((word) => lookAhead.before(word)) : [];
    this.stateCount = grammar.states.size;
    this.contexts = new Contexts(abstraction);
    this.machine = new Machine(grammar, sentence.words, LISP_STEPS);
    this.machine.excuse = sentence.excuse ?? null;
    this.machine.lattice = sentence.lattice ?? null;
    this.level = firstConfiguration(grammar.start!).level;
    grammar.program.startGlobals(this.machine);
  }

  /** A measure of the memory used so far. */
  get size(): number {
    return this.made + this.contexts.keyLengths;
  }

  /** True once the hold list is unknown, or the Lisp has used all its steps. It is never unset. */
  unusable = false;

  at(state: State, position: number, context: Context): Node {
    const nodes = (this.byContext[context.id] ??= new Map());
    const key = position * this.stateCount + state.index;
    let node = nodes.get(key);
    if (node === undefined) {
      nodes.set(key, (node = new Node(state, position, context)));
      this.made += context === EMPTY_CONTEXT ? 4 : 16;
    }
    return node;
  }

  /** Where several words may come next: a node that takes no arc, with an edge to the node at each of them. */
  atAny(state: State, positions: readonly number[], context: Context): Node {
    if (positions.length === 1) return this.at(state, positions[0]!, context);
    const fork = new Node(state, positions[0]!, context);
    fork.edges = positions.map(
      (position) => new Edge(-1, 0, this.at(state, position, context), -1, null, false),
    );
    this.made += 4 + positions.length;
    return fork;
  }

  expand(node: Node): Edge[] {
    if (node.position > this.furthest) [this.furthest, this.frontier] = [node.position, []];
    if (node.position === this.furthest) this.frontier.push(node);
    return this.edgesFrom(node, this.lookAhead && this.prospectsAt(node.position), null);
  }

  /** The arcs that fail at the furthest position, other than by their guard. The look-ahead has hidden most. */
  expecting(): Arc[] {
    const failed: Arc[] = [];
    const seen = new Set<Node>();
    const agenda = this.frontier.toReversed();
    for (let node = agenda.pop(); node && seen.size < MOST_EXPECTING; node = agenda.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      for (const edge of this.edgesFrom(node, null, failed).toReversed())
        if (edge.node) agenda.push(edge.node);
    }
    return failed;
  }

  private edgesFrom(node: Node, prospects: Prospects | null, failed: Arc[] | null): Edge[] {
    const { machine, abstraction } = this;
    const { state, position, context } = node;
    const from = configurationAt(state, position, context.registers, this.level, context.carry);
    const arcs = abstraction.arcsOf(state);
    const edges: Edge[] = [];
    for (let arcIndex = 0; arcIndex < arcs.length; arcIndex++) {
      const arc = arcs[arcIndex]!;
      if (prospects !== null && prospects[arc.index] === 0) continue;
      let choice = 0;
      do {
        this.begin();
        const edge =
          arc.type === 'pop'
            ? this.popEdge(from, arc, arcIndex)
            : this.edge(node, from, arc, arcIndex, choice++);
        if (edge !== null) edges.push(edge);
        else if (arc.guard === null || machine.refusal !== 'guard') failed?.push(arc);
        this.end();
      } while (machine.hasAnother);
    }
    return edges;
  }

  /** Where a push goes when its lower level ends in `exit`; null if its actions, or the next word, rule that out. */
  after(edge: Edge, exit: number): Node | null {
    const level = edge.level!;
    const { to, runActions } = level.arc!;
    const position = this.exitPositions[exit]!;
    if (position < this.furthest && this.lookAhead?.isOpen(to!, this.prospectsAt(position)) === false)
      return null;
    const changesNothing = runActions === null && this.exitKinds[exit] === EMPTY_EXIT;
    if (changesNothing && edge.afterEmptyExit !== null) return this.at(to!, position, edge.afterEmptyExit);
    const known = edge.returns?.get(exit);
    if (known !== undefined) return known;

    this.begin();
    const next = resumeWith(this.machine, level, this.exitKinds[exit]!, position);
    edge.undecided ||= this.abstraction.imprecision.undecided;
    this.end();
    const node = next && this.at(to!, position, this.contexts.at(to!, next.registers, next.carry));
    if (changesNothing) edge.afterEmptyExit = node!.context;
    else (edge.returns ??= new Map()).set(exit, node);
    this.made += 4;
    return node;
  }

  private prospectsAt(position: number): Prospects {
    return this.prospects[Math.min(position, this.prospects.length - 1)]!;
  }

  private begin(): void {
    this.machine.hasAnother =
      this.abstraction.imprecision.undecided =
      this.abstraction.imprecision.holdListUnknown =
        false;
  }

  private end(): void {
    const { machine } = this;
    machine.output = '';
    this.unusable ||= this.abstraction.imprecision.holdListUnknown || machine.steps > machine.maxSteps;
  }

  private edge(node: Node, from: Configuration, arc: Arc, arcIndex: number, choice: number): Edge | null {
    const next = takeArc(this.machine, from, arc, choice) as Configuration | null;
    if (next === null) return null;
    const { state, registers } = next;
    const isPush = arc.type === 'push';
    const carry = isPush ? inherited(next.carry) : next.carry;
    const { live, imprecision } = this.abstraction;
    const unchanged =
      registers === from.registers && carry === from.carry && live[state.index] === live[from.state.index];
    const context = unchanged ? node.context : this.contexts.at(state, registers, carry);
    const { lattice } = this.machine;
    const anyChoice = arc.type !== this.grammar.arcs[arc.index]!.type;
    this.made++;
    return new Edge(
      arcIndex,
      anyChoice ? -1 : choice,
      lattice === null || next.position === from.position
        ? this.at(state, next.position, context)
        : this.atAny(state, lattice.next[from.position]!, context),
      -1,
      isPush ? next.level : null,
      imprecision.undecided,
    );
  }

  private popEdge(from: Configuration, arc: PopArc, arcIndex: number): Edge | null {
    const exit = exitBy(this.machine, from, arc);
    if (exit === null) return null;
    const kind = this.contexts.exit(from.state, exit);
    const numbers = slot(this.exitNumbers, kind, () => new Map<number, number>());
    if (!numbers.has(from.position)) {
      numbers.set(from.position, this.exitKinds.push(kind) - 1);
      this.exitPositions.push(from.position);
    }
    return new Edge(
      arcIndex,
      0,
      null,
      numbers.get(from.position)!,
      null,
      this.abstraction.imprecision.undecided,
    );
  }
}
