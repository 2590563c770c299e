// An arc is a union by its type. Code that differs by type is a `switch` with no `default`, or a `Record` by
// `ArcType`, so that the compiler names each place that a new type needs.
import type { Code } from '../lisp/dialect.ts';
import type { Fact } from '../lisp/facts.ts';
import type { ListSyntax } from '../lisp/syntax.ts';
import type { Value } from '../lisp/values.ts';
import type { Span } from '../text/span.ts';
import type { Category, Expression, State } from './grammar.ts';
import { inSequence, type Machine } from './machine.ts';

export type Arc = CatArc | WordArc | PlainArc | PushArc | VirtualArc | PopArc | UnsupportedArc;

export type ArcType = Arc['type'];

/**
 * What an arc does to the place in the sentence. `consume` fails at the end of it. The last three are for
 * a lasting `*`: `advance` stays at the end, `advance-input` only moves if `*` came from the input, and
 * `hop` alone does not load the current word into `*`.
 */
export type Move = 'stay' | 'consume' | 'advance' | 'advance-input' | 'hop';

export interface Mention {
  readonly state: State;
  readonly span: Span;
}

/** A part that the text lacks is null. The arc is still drawn, but its grammar has an error and never runs. */
interface AnyArc {
  readonly id: string;
  /** Its place in `Grammar.arcs`. */
  readonly index: number;
  /** Its place among its state's arcs, from 1. */
  readonly priority: number;
  readonly label: string;
  readonly form: ListSyntax;
  readonly from: State;
  readonly to: State | null;
  readonly move: Move;
  /** The places at which it names states. */
  readonly mentions: readonly Mention[];
  /** A test made before the word is looked at. */
  readonly guard: Expression | null;
  readonly test: Expression | null;
  /** In the order in which they run. */
  readonly actions: readonly Expression[];
  /** `actions` as one closure. */
  readonly runActions: Code<Machine> | null;
}

/** Matches each sense of the word that is of its category. */
export interface CatArc extends AnyArc {
  readonly type: 'cat';
  readonly category: Category | null;
}

/** Matches one of the words that it lists. */
export interface WordArc extends AnyArc {
  readonly type: 'word';
  readonly words: readonly Value[];
  readonly wordKeys: readonly string[];
}

/** Has only its test to pass. The two differ in their `move`, and in how they are written. */
export interface PlainArc extends AnyArc {
  readonly type: 'test' | 'jump';
}

/** Begins a level. Its `actions` and its `move` wait for that level's pop. */
export interface PushArc extends AnyArc {
  readonly type: 'push';
  /** Where it goes down to: a state, or else a form that names one. */
  readonly target: State | null;
  readonly targetForm: Expression | null;
  /** What runs before the descent, and that as one closure. */
  readonly before: readonly Expression[];
  readonly runBefore: Code<Machine> | null;
  /** Set if it is the rest of another arc, one of whose actions has begun a level. */
  readonly restOf: Arc | null;
}

/** Takes an item off the hold list. */
export interface VirtualArc extends AnyArc {
  readonly type: 'virtual';
  /** The type of the item, in upper case, and whether it must have been held on this level. */
  readonly heldType: string | null;
  readonly heldHereOnly: boolean;
}

/** Ends a level with a value. Its `to` is null, and its `move` is `stay`. */
export interface PopArc extends AnyArc {
  readonly type: 'pop';
  readonly value: Expression | null;
}

/** Is drawn, and is an error. */
export interface UnsupportedArc extends AnyArc {
  readonly type: 'unsupported';
  /** The sub-network that it seems to call. */
  readonly target: State | null;
}

/** The state at which the arc begins a level. Null for a computed push too. */
export const targetOf = (arc: Arc): State | null =>
  arc.type === 'push' || arc.type === 'unsupported' ? arc.target : null;

export const categoryOf = (arc: Arc): Category | null => (arc.type === 'cat' ? arc.category : null);

export const pushesComputed = (arc: Arc): boolean => arc.type === 'push' && arc.targetForm !== null;

/** Whether the arc is tried against the current word, which it need not then move past. */
export function matchesWord(arc: Arc): arc is CatArc | WordArc {
  switch (arc.type) {
    case 'cat':
    case 'word':
      return true;
    case 'test':
    case 'jump':
    case 'push':
    case 'virtual':
    case 'pop':
    case 'unsupported':
      return false;
  }
}

/** Whether the arc itself moves past the current word, where there is one and `*` holds it. */
export function takesWord(arc: Arc): boolean {
  switch (arc.type) {
    case 'cat':
    case 'word':
    case 'test':
    case 'jump':
    case 'unsupported':
      return arc.move !== 'stay' && arc.move !== 'hop';
    case 'push':
    case 'virtual':
      // These end with a phrase in `*`, so `advance-input` stays.
      return arc.move === 'consume' || arc.move === 'advance';
    case 'pop':
      return false;
  }
}

/** The actions that a push runs before it goes down. Other arcs have none. */
export const actionsBefore = (arc: Arc): readonly Expression[] => (arc.type === 'push' ? arc.before : []);

/** All the Lisp of an arc, in the order in which it runs. */
export function expressionsOf(arc: Arc): Expression[] {
  const all: Expression[] = [];
  forEachExpression(arc, (expression) => all.push(expression));
  return all;
}

function forEachExpression(arc: Arc, visit: (expression: Expression) => void): void {
  if (arc.guard) visit(arc.guard);
  if (arc.test) visit(arc.test);
  switch (arc.type) {
    case 'push':
      if (arc.targetForm) visit(arc.targetForm);
      arc.before.forEach(visit);
      return arc.actions.forEach(visit);
    case 'pop':
      arc.actions.forEach(visit);
      if (arc.value) visit(arc.value);
      return;
    case 'cat':
    case 'word':
    case 'test':
    case 'jump':
    case 'virtual':
    case 'unsupported':
      return arc.actions.forEach(visit);
  }
}

export function factsOfAll(arcs: readonly Arc[]): Fact[] {
  const all: Fact[] = [];
  const add = ({ facts }: Expression) => {
    for (let i = 0; i < facts.length; i++) all.push(facts[i]!);
  };
  for (const arc of arcs) forEachExpression(arc, add);
  return all;
}

export const factsOf = (arc: Arc): Fact[] => factsOfAll([arc]);

/** A copy that runs `codeOf` each expression in place of the expression's own code. */
export function withCode<A extends Arc>(arc: A, codeOf: (expression: Expression) => Code<Machine>): A;
export function withCode(arc: Arc, codeOf: (expression: Expression) => Code<Machine>): Arc {
  const wrap = (expression: Expression | null) => expression && { ...expression, code: codeOf(expression) };
  const inOrder = (actions: readonly Expression[]) => inSequence(actions.map(codeOf));
  const common = { guard: wrap(arc.guard), test: wrap(arc.test), runActions: inOrder(arc.actions) };
  switch (arc.type) {
    case 'push':
      return { ...arc, ...common, runBefore: inOrder(arc.before) };
    case 'pop':
      return { ...arc, ...common, value: wrap(arc.value) };
    case 'cat':
    case 'word':
    case 'test':
    case 'jump':
    case 'virtual':
    case 'unsupported':
      return { ...arc, ...common };
  }
}

/** An arc without its test, or any action up to this one. */
export function restOf(arc: Arc, action: Expression): Arc {
  const after = (actions: readonly Expression[]) => actions.slice(actions.indexOf(action) + 1);
  const rest = { ...arc, test: null, actions: after(arc.actions) };
  return withCode(rest.type === 'push' ? { ...rest, before: after(rest.before) } : rest, ({ code }) => code);
}
