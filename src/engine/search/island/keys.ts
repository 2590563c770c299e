// Hash consing: each atom gets a number, and each cons the number of the pair of its parts' numbers. The key
// of a segment is then short however large its registers are, and a cons is gone through only once.
//
// Invariant: within one search, two lists have the same number just when they have the same structure and
// atoms. Which of two equal lists a register held is lost, which is why the runner may throw
// `IdentityNeeded`.
import type { Fault } from '../../diagnostics/diagnostic.ts';
import { slot } from '../../grammar/graph.ts';
import { Char, Cons, Sym, type Value } from '../../lisp/values.ts';
import { NOTHING_CARRIED, type Binding, type Held } from '../../grammar/configuration.ts';
import type { Exit } from '../partial/levels.ts';
import { UNKNOWN } from '../partial/abstract-value.ts';
import type { Segment } from './segment.ts';

export class Keys {
  private readonly atoms = new Map<unknown, number>();
  private readonly symbols = new Map<string, number>();
  private readonly pairs = new Map<number, number>();
  private readonly conses = new Map<Cons, number>();
  private readonly histories = new Map<Binding, number>();
  private count = 0;
  private readonly fresh = () => ++this.count;

  constructor(
    /** The book's `pushr` can tell a register that is unset from one that is NIL. */
    private readonly tellsUnsetFromNil: boolean,
    /** The book's `regs` shows the old values of registers too, in order. */
    private readonly tellsHistory: boolean,
  ) {}

  /** Among the segments of one origin. */
  ofSegment(segment: Omit<Segment, 'origin' | 'firstState' | 'idle' | 'links' | 'tie'>): string {
    const { state, position, leftContext, met, registers, carry, fault } = segment;
    const unset =
      leftContext === 'open'
        ? UNKNOWN
        : leftContext === 'joined' && !this.tellsUnsetFromNil
          ? null
          : undefined;
    const key = `${state.index} ${position} ${leftContext[0]}${met} ${this.ofBindings(registers, unset)}`;
    if (carry === NOTHING_CARRIED && !fault) return key;
    const rest = `${this.ofBindings(carry.sent)}|${this.ofExit({ ...carry, value: null }, fault)}`;
    return rest === '|0||0 0' ? key : `${key}|${rest}`;
  }

  ofExit({ value, lifted, held, sense }: Exit, fault: Fault | null): string {
    return `${this.ofValue(value)}|${this.ofBindings(lifted)}|${this.ofHeld(held)}${this.of(sense)} ${this.of(fault && fault.message)}`;
  }

  /** Of anything but a list or a symbol, by identity. */
  of(thing: unknown): number {
    return thing === null ? 0 : slot(this.atoms, thing, this.fresh);
  }

  ofValue(value: Value): number {
    if (value instanceof Sym) return slot(this.symbols, value.name, this.fresh);
    if (value instanceof Char) return slot(this.symbols, ` #${value.text}`, this.fresh);
    return value instanceof Cons ? (this.conses.get(value) ?? this.ofList(value)) : this.of(value);
  }

  /** Leaves out registers whose value is `usual`, which is what an unset one means. */
  ofBindings(bindings: Binding | null, usual?: Value): string {
    if (bindings === null) return '';
    if (this.tellsHistory) return String(this.ofHistory(bindings));
    const seen: unknown[] = [];
    const parts: number[] = [];
    for (let binding: Binding | null = bindings; binding !== null; binding = binding.next) {
      if (seen.includes(binding.register)) continue;
      seen.push(binding.register);
      if (binding.value !== usual) parts.push(this.ofBinding(binding));
    }
    return parts.toSorted((a, b) => a - b).join();
  }

  ofHeld(held: Held | null): string {
    let key = '';
    for (let item = held; item !== null; item = item.next)
      key += `${this.of(item.type)} ${item.depth} ${this.ofValue(item.value)},`;
    return key;
  }

  get size(): number {
    return this.conses.size;
  }

  private ofBinding({ register, value, several }: Binding): number {
    return this.pair(this.pair(this.of(register), this.of(several)), this.ofValue(value));
  }

  private ofHistory(latest: Binding): number {
    const fresh: Binding[] = [];
    let older: Binding | null = latest;
    for (; older && !this.histories.has(older); older = older.next) fresh.push(older);
    let key = older ? this.histories.get(older)! : 0;
    for (const binding of fresh.toReversed())
      this.histories.set(binding, (key = this.pair(this.ofBinding(binding), key)));
    return key;
  }

  private pair(first: number, second: number): number {
    return slot(this.pairs, first * 2 ** 26 + second, this.fresh);
  }

  private ofList(list: Cons): number {
    const pending = [list];
    for (let cons = pending.at(-1); cons; cons = pending.at(-1)) {
      const { car, cdr } = cons;
      if (cdr instanceof Cons && !this.conses.has(cdr)) pending.push(cdr);
      else if (car instanceof Cons && !this.conses.has(car)) pending.push(car);
      else this.conses.set(pending.pop()!, this.pair(this.ofValue(car), this.ofValue(cdr)));
    }
    return this.conses.get(list)!;
  }
}
