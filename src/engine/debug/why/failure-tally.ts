import { expressionsOf, type Arc } from '../../grammar/arc.ts';
import type { Grammar, Register } from '../../grammar/grammar.ts';
import { hasFact } from '../../lisp/facts.ts';
import { keyOf, type Value } from '../../lisp/values.ts';
import { valueOf, type Configuration } from '../../grammar/configuration.ts';
import type { Machine, Refusal } from '../../grammar/machine.ts';
import { printShort } from '../../trace/step.ts';

/** Failures of one arc at one word for one reason. */
export interface Tally {
  readonly arc: Arc;
  readonly position: number;
  readonly telling: boolean;
  readonly step: number;
  /** True if it gathers all the ways of failing that came after the first few. */
  readonly mixed: boolean;
  count: number;
}

const MOST_WAYS = 6;
/** Telling failures are kept for this many of the furthest words that have any. */
const MOST_WORDS = 100;
const TELLING = new Set<Refusal>(['guard', 'test', 'aborted', 'still-held', 'nil-value', 'stage']);

export const isTelling = (refusal: Refusal): boolean => TELLING.has(refusal);

/** Counts equal failures together, in memory that does not grow with the length of the search. */
export class FailureTally {
  private readonly byWord = new Map<number, Map<Arc, Map<string, Tally>>>();
  private readonly reads = new Map<Arc, { registers: Register[]; star: boolean }>();

  constructor(private readonly grammar: Grammar) {}

  /** `machine` is as the failure left it, and `arc` is the one to blame. */
  add(step: number, arc: Arc, from: Configuration, choice: number, machine: Machine): void {
    const ways = this.waysAt(from.position, arc);
    const telling = isTelling(machine.refusal);
    let key = `${machine.refusal} ${choice}${this.valuesSeen(arc, from, machine)}`;
    const mixed = !ways.has(key) && ways.size >= MOST_WAYS;
    if (mixed) key = String(telling);
    const tally = ways.get(key);
    if (tally) tally.count++;
    else ways.set(key, { arc, position: from.position, telling, step, mixed, count: 1 });
  }

  /** Once the search has got further, only the telling failures at a word matter. */
  leave(position: number): void {
    const arcs = this.byWord.get(position);
    if (!arcs) return;
    for (const [arc, ways] of arcs) {
      for (const [key, { telling }] of ways) if (!telling) ways.delete(key);
      if (ways.size === 0) arcs.delete(arc);
    }
    if (arcs.size === 0) this.byWord.delete(position);
  }

  /** In the order of the search. */
  all(): Tally[] {
    return [...this.byWord.values()]
      .flatMap((arcs) => [...arcs.values()].flatMap((ways) => Array.from(ways.values())))
      .toSorted((a, b) => a.step - b.step);
  }

  private waysAt(position: number, arc: Arc): Map<string, Tally> {
    let arcs = this.byWord.get(position);
    if (!arcs) {
      this.byWord.set(position, (arcs = new Map()));
      if (this.byWord.size > MOST_WORDS) this.byWord.delete(Math.min(...this.byWord.keys()));
    }
    let ways = arcs.get(arc);
    if (!ways) arcs.set(arc, (ways = new Map()));
    return ways;
  }

  /** All that could make one failure read differently from another of the same arc and word. */
  private valuesSeen(arc: Arc, { carry }: Configuration, machine: Machine): string {
    const values: Value[] = carry.star === undefined ? [] : [carry.star];
    if (machine.refusal === 'still-held') values.push(carry.held?.value ?? null);
    else if (machine.refusal === 'stage') values.push(machine.carry.transmitted?.value ?? null);
    else if (isTelling(machine.refusal)) {
      const { registers, star } = this.readBy(arc);
      for (const register of registers) values.push(valueOf(machine.registers, register));
      if (star) values.push(machine.star);
      if (carry.sense) values.push(carry.sense.root);
    }
    return values.map((value) => `\n${printShort(this.grammar, value)}`).join('');
  }

  private readBy(arc: Arc) {
    let read = this.reads.get(arc);
    if (read) return read;
    const deciding = expressionsOf(arc).filter(
      (part) => part === arc.guard || part === arc.test || hasFact(part, 'aborts'),
    );
    const registers = deciding
      .flatMap(({ facts }) => facts.filter(({ kind }) => kind === 'reads'))
      .flatMap(({ name }) => this.grammar.registers.get(keyOf(name)) ?? []);
    read = { registers, star: deciding.some((part) => hasFact(part, 'reads-star')) };
    this.reads.set(arc, read);
    return read;
  }
}
