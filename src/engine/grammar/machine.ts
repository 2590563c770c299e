import type { Code } from '../lisp/dialect.ts';
import type { Lattice } from './lattice.ts';
import type { Lexicon, Sense, Word } from './lexicon.ts';
import type { Effects } from './effects.ts';
import type { Expression, State } from './grammar.ts';
import type { NotationOptions } from './options.ts';
import { STEPS_PER_CONS } from '../lisp/procedures.ts';
import { Runtime } from '../lisp/runtime.ts';
import type { Syntax } from '../lisp/syntax.ts';
import type { Value } from '../lisp/values.ts';
import {
  NOTHING_CARRIED,
  type Binding,
  type Carry,
  type Configuration,
  type Level,
} from './configuration.ts';

/** Why an arc was not followed. */
export type Refusal =
  | 'guard'
  | 'category'
  | 'word'
  | 'no-word'
  | 'nothing-held'
  | 'test'
  | 'aborted'
  | 'still-held'
  | 'input-left'
  | 'nil-value'
  // It is to be taken up later.
  | 'suspended'
  // The next stage of a cascade has no path left.
  | 'stage'
  // Only the guided search gives these.
  | 'cut'
  | 'cycle';

/** What a machine needs of a grammar, which a grammar still being read has too. */
export interface MachineContext {
  readonly options: NotationOptions;
  readonly lexicon: Lexicon;
  readonly states: ReadonlyMap<string, State>;
  readonly effects?: Effects;
}

/** Is told of each test, VERIFY or ABORT that fails, and says whether to let the arc go on all the same. */
export type Excuse = (test: Syntax, machine: Machine) => boolean;

/** An action has stopped its arc, of which the rest is to run later. It sets `aborted` too. */
export interface Interruption {
  /** The level to run first. Null if the rest waits until all else has failed. */
  readonly descent: { readonly entry: State; readonly registers: Binding | null } | null;
  /** The arc's action in which that happened. Its notation fills this in. */
  after: Expression | null;
}

const LONG_IDLE = 200;

/** What the Lisp of an arc sees and changes. It is loaded from a configuration, which stays as it was. */
export class Machine extends Runtime {
  position = 0;
  star: Value = null;
  /** The sense being tried, on a category arc. */
  sense: Sense | null = null;
  registers: Binding | null = null;
  level: Level | null = null;
  carry: Carry = NOTHING_CARRIED;
  aborted = false;
  /** The configuration whose arc is being tried. */
  origin: Configuration | null = null;
  excuse: Excuse | null = null;
  /** How the words follow each other, if the sentence has alternatives. */
  lattice: Lattice | null = null;

  // What the last attempt at an arc left to be read.
  refusal: Refusal = 'test';
  /** Whether the arc has another sense or held item to try. */
  hasAnother = false;
  popped: Value = null;
  /** Why the arc was last aborted, if not for good. The notation that sets it clears it before each action. */
  interruption: Interruption | null = null;

  constructor(
    readonly grammar: MachineContext,
    readonly words: readonly Word[],
    maxSteps: number,
    readonly keepPaths = false,
  ) {
    super(maxSteps, grammar.options.upperCase);
  }

  load(configuration: Configuration, star: Value): void {
    this.origin = configuration;
    this.position = configuration.position;
    this.registers = configuration.registers;
    this.level = configuration.level;
    this.carry = configuration.carry;
    this.star = star;
    this.sense = null;
    this.aborted = false;
  }

  /**
   * A machine that goes on from this one, between two arcs. Each arc stores new objects in its machine, and the
   * garbage collector makes that dear once the machine is old.
   */
  renewed(): Machine {
    const machine = new Machine(this.grammar, this.words, this.maxSteps, this.keepPaths);
    machine.takeOver(this);
    machine.excuse = this.excuse;
    machine.lattice = this.lattice;
    return machine;
  }

  /** Takes all that lasts from arc to arc outside a configuration, from another machine or a checkpoint. */
  takeOver(from: Pick<Machine, 'steps' | 'output' | 'globals' | 'captured' | 'beyondStructure'>): void {
    this.steps = from.steps;
    this.output = from.output;
    this.globals = from.globals;
    this.captured = from.captured;
    this.beyondStructure = from.beyondStructure;
  }

  /** Gives up the arc on account of this form, unless it is excused. */
  abort(form: Syntax): null {
    if (this.excuse === null || !this.excuse(form, this)) this.aborted = true;
    return null;
  }

  /** A cycle that takes no word keeps every copy, so there the limit on steps has to bound memory too. */
  override copyPrice(): number {
    return this.origin !== null && this.origin.idle > LONG_IDLE ? 2 * STEPS_PER_CONS : 1;
  }

  /** The position after a word. Where there are several it is the first, and the search sees to the others. */
  after(position: number): number {
    return this.lattice === null ? position + 1 : (this.lattice.next[position]?.[0] ?? position);
  }

  wordAt(position: number): Word | undefined {
    // Reading past the end would make the JavaScript engine drop its fast code.
    return position < this.words.length ? this.words[position] : undefined;
  }
}

/** Runs each in turn, until one aborts the arc, and gives the last value. */
export function inSequence(codes: readonly Code<Machine>[]): Code<Machine> | null {
  const { 0: first, 1: second } = codes;
  if (!first || !second) return first ?? null;
  if (codes.length === 2) return (m, frame) => (first(m, frame), m.aborted ? null : second(m, frame));
  return (m, frame) => {
    let value: Value = null;
    for (let i = 0; i < codes.length && !m.aborted; i++) value = codes[i]!(m, frame);
    return value;
  };
}
