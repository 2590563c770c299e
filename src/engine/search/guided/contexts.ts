// Abstraction and interning of configurations. A context keeps the live registers, what is sent and lifted,
// and the hold list, each value abstracted to its need. The fewer the contexts, the more paths share a node
// of the chart.
//
// Invariants: equal contexts are one object, and so are equal exits, so both are compared by identity. The
// coarse chart has only `EMPTY_CONTEXT` and `EMPTY_EXIT`.
import type { State } from '../../grammar/grammar.ts';
import { slot } from '../../grammar/graph.ts';
import type { Sense } from '../../grammar/lexicon.ts';
import {
  bind,
  currentBindings,
  NOTHING_CARRIED,
  valueOf,
  type Binding,
  type Carry,
} from '../../grammar/configuration.ts';
import type { Value } from '../../lisp/values.ts';
import { heldItems, linkHeld, type Exit } from '../partial/levels.ts';
import { keyOfValue, abstractTo, NOTHING } from './needs.ts';
import type { Abstraction } from './abstraction.ts';

/** All that the tests still to come can see of a configuration, beyond its state and position. */
export interface Context {
  /** Different for each context of one chart. 0 is the empty one. */
  readonly id: number;
  /** Only those that are live at the state and not NIL, each bound once. */
  readonly registers: Binding | null;
  /** Of what is sent and lifted, only the registers that are needed. It never has a lasting `*`. */
  readonly carry: Carry;
}

export const EMPTY_CONTEXT: Context = { id: 0, registers: null, carry: NOTHING_CARRIED };
export const EMPTY_EXIT: Exit = { value: null, lifted: null, held: null, sense: null };

const USUAL_KEY = 200;
const MOST_VALUES_MET = 10_000;

/** A carry as the chart keeps it. Equal ones are one object, with a number of their own. 0 carries nothing. */
interface Carried {
  readonly id: number;
  readonly carry: Carry;
}

const NOTHING_KEPT: Carried = { id: 0, carry: NOTHING_CARRIED };

export class Contexts {
  /** The length of all the long keys made. A cycle that holds more on each round makes them ever longer. */
  keyLengths = 0;
  private readonly contexts = new Map<string, Context>();
  private readonly exits = new Map<string, Exit>();
  private readonly carries = new Map<string, Carried>([['|||0', NOTHING_KEPT]]);
  /** Most arcs leave the carry as it was, and most values come from the dictionary, so both are also known by identity. */
  private readonly carriesMet = new Map<Carry, Carried>([[NOTHING_CARRIED, NOTHING_KEPT]]);
  private readonly valuesMet = new Map<Value, number>();
  private readonly values = new Map<string, number>();
  private readonly senses = new Map<Sense | null, number>();

  constructor(private readonly abstraction: Abstraction) {}

  at(state: State, registers: Binding | null, carry: Carry): Context {
    const { coarse, live: allLive, needs } = this.abstraction;
    if (coarse) return EMPTY_CONTEXT;
    const carried = this.carried(carry);
    // An unset register reads as NIL, so NIL need not be kept.
    let kept: Binding | null = null;
    if (registers !== null)
      for (const register of allLive[state.index]!) {
        const value = valueOf(registers, register);
        const abstracted = value === null ? null : abstractTo(value, needs.of(register));
        if (abstracted !== null) kept = bind(register, abstracted, kept);
      }
    if (kept === null && carried === NOTHING_KEPT) return EMPTY_CONTEXT;
    const key = this.measured(this.keyOfBindings(kept) + carried.id);
    let context = this.contexts.get(key);
    if (context === undefined)
      this.contexts.set(
        key,
        (context = { id: this.contexts.size + 1, registers: kept, carry: carried.carry }),
      );
    return context;
  }

  exit(from: State, { value: popped, lifted, held, sense }: Exit): Exit {
    const { coarse, needs, networks } = this.abstraction;
    if (coarse) return EMPTY_EXIT;
    const value = abstractTo(popped, needs.of(networks[from.index]!));
    if (value === null && !lifted && !held && !sense) return EMPTY_EXIT;
    const { id, carry } = this.carried({
      held,
      sent: null,
      lifted,
      star: undefined,
      sense,
      transmitted: null,
    });
    if (value === null && id === 0) return EMPTY_EXIT;
    const kind = () => ({ value, lifted: carry.lifted, held: carry.held, sense: carry.sense });
    return slot(this.exits, `${this.numberOf(value)} ${id}`, kind);
  }

  private carried(carry: Carry): Carried {
    const met = this.carriesMet.get(carry);
    if (met !== undefined) return met;
    const { needs, usesSense } = this.abstraction;
    const need = needs.of('held');
    const items = heldItems(carry.held).map(({ type, value, depth }) => ({
      type,
      value: abstractTo(value, need),
      depth,
      next: null,
    }));
    const [sent, lifted] = [this.passed(carry.sent), this.passed(carry.lifted)];
    const sense = usesSense ? carry.sense : null;
    const ofItems = items.map(({ type, value, depth }) => `${type} ${depth} ${this.numberOf(value)}`).join();
    const ofSense = sense ? slot(this.senses, sense, () => this.senses.size + 1) : 0;
    const key = this.measured(
      `${this.keyOfBindings(sent)}|${this.keyOfBindings(lifted)}|${ofItems}|${ofSense}`,
    );
    return slot(this.carries, key, () => {
      const made = {
        id: this.carries.size,
        carry: { held: linkHeld(items), sent, lifted, star: undefined, sense, transmitted: null },
      };
      this.carriesMet.set(made.carry, made);
      return made;
    });
  }

  private measured(key: string): string {
    if (key.length > USUAL_KEY) this.keyLengths += 4 * key.length;
    return key;
  }

  /** Equal for abstracted values that no test can tell apart. */
  private numberOf(value: Value): number {
    let number = this.valuesMet.get(value);
    if (number === undefined) {
      number = slot(this.values, this.measured(keyOfValue(value)), () => this.values.size);
      if (this.valuesMet.size < MOST_VALUES_MET) this.valuesMet.set(value, number);
    }
    return number;
  }

  private keyOfBindings(bindings: Binding | null): string {
    let key = '';
    for (let binding = bindings; binding; binding = binding.next)
      key += `${binding.register.name}=${this.numberOf(binding.value)} `;
    return key;
  }

  /** A NIL that is lifted does replace something, so here it is kept. */
  private passed(bindings: Binding | null): Binding | null {
    if (bindings === null) return null;
    const { needs } = this.abstraction;
    return currentBindings(bindings)
      .filter(({ register }) => needs.of(register) > NOTHING)
      .toSorted((a, b) => (a.register.name < b.register.name ? -1 : 1))
      .reduce<Binding | null>(
        (next, { register, value }) => bind(register, abstractTo(value, needs.of(register)), next),
        null,
      );
  }
}
