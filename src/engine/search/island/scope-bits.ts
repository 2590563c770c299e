// The scopes that a segment has met, as bits, and what of its past can still matter to its right. A segment that
// is open on the left is told apart only by that. So a word on its left joins it at once, unless the word
// meets the scope of something that was saved.
//
// Invariant: along a path, a register that `readable` has left out is not read until the level has begun.
import { actionsBefore, type Arc } from '../../grammar/arc.ts';
import { currentBindings, type Binding } from '../../grammar/configuration.ts';
import type { Expression, Grammar, Register, State } from '../../grammar/grammar.ts';
import { slot } from '../../grammar/graph.ts';
import { hasFact } from '../../lisp/facts.ts';
import { flowOf, namesIn } from './flow.ts';
import { scopesOf, type Scope } from './scopes.ts';

/** Of the rest of a level, from one state on. */
interface Outlook {
  /** The scopes of its tests and actions, and those that its states meet. */
  readonly needs: bigint;
  readonly meets: bigint;
  /** What the code of each scope reads. Code with no scope is under 0. */
  readonly reads: Map<bigint, Set<Register>>;
}

const known = new WeakMap<Grammar, ScopeBits>();

export function scopeBitsOf(grammar: Grammar): ScopeBits {
  if (!known.has(grammar)) known.set(grammar, new ScopeBits(grammar));
  return known.get(grammar)!;
}

const codeOn = (arc: Arc): Expression[] =>
  [arc.guard, arc.test, ...actionsBefore(arc), ...arc.actions, arc.type === 'pop' ? arc.value : null].filter(
    (expression) => expression !== null,
  );

export class ScopeBits {
  private readonly scopes = new Map<Expression, Scope>();
  private readonly bits = new Map<string, bigint>();
  private readonly stateBits = new Map<State, bigint>();
  private readonly outlooks = new Map<State, Outlook>();
  private readonly readables = new Map<string, Set<Register>>();

  constructor(private readonly grammar: Grammar) {
    for (const { expression, scope } of scopesOf(grammar)) {
      this.scopes.set(expression, scope);
      if (typeof scope === 'string') continue;
      const bit = this.bitOf(scope);
      for (const state of scope) this.stateBits.set(state, this.metAt(state) | bit);
    }
    // A constituent is built only when its level is whole.
    for (const arc of grammar.arcs)
      if (arc.type === 'pop' && arc.value && hasFact(arc.value, 'reads')) this.scopes.set(arc.value, 'T');
  }

  scopeOf(expression: Expression): Scope | undefined {
    return this.scopes.get(expression);
  }

  bitOf(scope: readonly State[]): bigint {
    return slot(this.bits, scope.map((state) => state.index).join(), () => 1n << BigInt(this.bits.size));
  }

  /** What a segment has met on coming to a state, of the scopes that it may still need. */
  metOn(state: State, before: bigint): bigint {
    return (before | this.metAt(state)) & this.outlookOf(state).needs;
  }

  /** The bindings that code further right could read, while the segment is open. */
  readable(state: State, met: bigint, bindings: Binding | null): Binding | null {
    if (bindings === null) return null;
    const registers = slot(this.readables, `${state.index} ${met}`, () => {
      const { reads, meets } = this.outlookOf(state);
      return new Set(
        [...reads].flatMap(([bit, read]) => (bit === 0n || bit & (met | meets) ? [...read] : [])),
      );
    });
    if (registers.size === 0) return null;
    return currentBindings(bindings)
      .filter(({ register }) => registers.has(register))
      .reduce<Binding | null>((next, binding) => ({ ...binding, next }), null);
  }

  private metAt(state: State): bigint {
    return this.stateBits.get(state) ?? 0n;
  }

  private outlookOf(state: State): Outlook {
    return slot(this.outlooks, state, () => {
      let [needs, meets] = [0n, 0n];
      const reads = new Map<bigint, Set<Register>>();
      for (const later of flowOf(this.grammar).level(state)) {
        meets |= this.metAt(later);
        for (const expression of later.arcs.flatMap(codeOn)) {
          const scope = this.scopes.get(expression);
          if (typeof scope === 'string') continue;
          const bit = scope ? this.bitOf(scope) : 0n;
          needs |= bit;
          for (const key of namesIn(expression.facts, 'reads'))
            slot(reads, bit, () => new Set()).add(this.grammar.registers.get(key)!);
        }
      }
      return { needs, meets, reads };
    });
  }
}
