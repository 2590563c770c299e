// Tabular recognition, as a least fixed point. The exits of a node are those of its pops, of the nodes that
// its other arcs lead to, and, for a push, of the node that each exit of the lower level returns to. The
// solver finds the least sets that satisfy this, depth first from the root, on a stack of its own so that it
// can pause.
//
// Cycles, as in left recursion, are found as in Tarjan's algorithm for strongly connected components. When
// the first node of a component with a cycle closes, and any set has grown since it opened, the whole
// component is visited again.
//
// Invariants: a set of exits only grows. The exits of a `done` node are final, and all that it leads to is
// `done`. The `open` nodes are those on `stack`. There may be no end to the contexts, so `CHART_BOUNDS` ends
// the work.
import type { Grammar, State } from '../../grammar/grammar.ts';
import { slot } from '../../grammar/graph.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import { add, addAll, intersects, nextMember, type Bits } from './bits.ts';
import { EMPTY_CONTEXT } from './contexts.ts';
import { Nodes, type Edge, type Goal, type Node, type Return } from './nodes.ts';
import { abstractionOf } from './abstraction.ts';

/** Bounds on a chart's memory and work, in units of about 50 bytes or one merge. */
export const CHART_BOUNDS = { fine: 2_000_000, coarse: 6_000_000 };

/** For each node that the search can reach, the exits that its level can reach from there. */
export class Chart {
  readonly nodes: Nodes;
  readonly root: Node;
  private readonly stack: Node[] = [];
  /** Closed nodes whose component is still open, in the order in which they closed. */
  private readonly provisional: Node[] = [];
  /** Makes equal goals one object, so that a goal can be the key of a memo. */
  private readonly goals = new Map<string, Goal>();
  /** How many times a node has been opened. */
  private visits = 0;
  /** How many times a set of exits has grown. */
  private growth = 0;
  /** The cost of the opens and merges so far, which budgets and bounds are measured against. */
  private work = 0;

  constructor(
    grammar: Grammar,
    private readonly sentence: Sentence,
    start: State,
    readonly coarse: boolean,
  ) {
    this.nodes = new Nodes(grammar, sentence, abstractionOf(grammar, coarse));
    this.root = this.nodes.atAny(start, sentence.lattice?.first ?? [0], EMPTY_CONTEXT);
    this.open(this.root);
  }

  solve(budget: number): 'solved' | 'paused' | 'too-large' {
    const { stack, nodes } = this;
    const bound = this.coarse ? CHART_BOUNDS.coarse : CHART_BOUNDS.fine;
    const pauseAt = this.work + budget;
    while (stack.length > 0) {
      if (nodes.unusable || nodes.size + this.work / 4 > bound) return 'too-large';
      if (this.work > pauseAt) return 'paused';
      const node = stack[stack.length - 1]!;
      const unvisited = this.gather(node);
      if (unvisited !== null) this.open(unvisited);
      else this.close(node);
    }
    return nodes.unusable ? 'too-large' : 'solved';
  }

  /** The exits of the top level that use up the sentence. */
  topGoal(): Goal {
    const exits: Bits = [];
    const { root, nodes } = this;
    for (let exit = nextMember(root.exits, 0); exit >= 0; exit = nextMember(root.exits, exit + 1)) {
      if (nodes.exitPositions[exit]! >= this.sentence.words.length) add(exits, exit);
    }
    return { exits };
  }

  /** The exits of a push's lower level from which `goal` can still be met. */
  goalBelow(push: Edge, goal: Goal): Goal {
    if (push.latestGoal !== goal) {
      push.latestBelow = push.goals?.get(goal) ?? this.findGoalBelow(push, goal);
      push.latestGoal = goal;
    }
    return push.latestBelow!;
  }

  private findGoalBelow(push: Edge, goal: Goal): Goal {
    const exits: Bits = [];
    for (const { exit, node } of this.returnsOf(push))
      if (intersects(node.exits, goal.exits)) add(exits, exit);
    const below = slot(this.goals, exits.join(), () => ({ exits }));
    (push.goals ??= new Map()).set(goal, below);
    return below;
  }

  /** Only for a solved chart, since the answer is kept. */
  returnsOf(push: Edge): Return[] {
    if (push.allReturns !== null) return push.allReturns;
    const { exits } = push.node!;
    push.allReturns = [];
    for (let exit = nextMember(exits, 0); exit >= 0; exit = nextMember(exits, exit + 1)) {
      const node = this.nodes.after(push, exit);
      if (node !== null) push.allReturns.push({ exit, node });
    }
    return push.allReturns;
  }

  private open(node: Node): void {
    node.edges ??= this.nodes.expand(node);
    node.status = 'open';
    node.order = node.lowlink = ++this.visits;
    node.edgeAt = node.exitAt = 0;
    node.growthAtStart = this.growth;
    node.onCycle = false;
    this.stack.push(node);
    this.work += 4;
  }

  /** Merges in the exits of the node's successors, and stops at the first that has not been visited. */
  private gather(node: Node): Node | null {
    const edges = node.edges!;
    for (; node.edgeAt < edges.length; node.edgeAt++, node.exitAt = 0) {
      const edge = edges[node.edgeAt]!;
      const next = edge.node;
      if (next === null) {
        if (add(node.exits, edge.exit)) this.growth++;
        continue;
      }
      if (next.status === 'new') return next;
      if (edge.level === null) {
        this.merge(node, next);
        continue;
      }
      this.dependOn(node, next);
      for (
        let exit = nextMember(next.exits, node.exitAt);
        exit >= 0;
        exit = nextMember(next.exits, exit + 1)
      ) {
        const after = this.nodes.after(edge, exit);
        if (after === null) continue;
        node.exitAt = exit;
        if (after.status === 'new') return after;
        this.merge(node, after);
      }
    }
    return null;
  }

  private merge(node: Node, next: Node): void {
    this.dependOn(node, next);
    this.work += 1 + (next.exits.length >> 3);
    if (addAll(node.exits, next.exits)) this.growth++;
  }

  private dependOn(node: Node, next: Node): void {
    if (next.status === 'done') return;
    node.onCycle = true;
    node.lowlink = Math.min(node.lowlink, next.lowlink);
  }

  private close(node: Node): void {
    const { provisional } = this;
    this.stack.pop();
    if (node.lowlink < node.order) {
      node.status = 'provisional';
      provisional.push(node);
      return;
    }
    const again = node.onCycle && this.growth !== node.growthAtStart;
    while (provisional.length > 0 && provisional[provisional.length - 1]!.order > node.order)
      provisional.pop()!.status = again ? 'new' : 'done';
    if (again) this.open(node);
    else node.status = 'done';
  }
}
