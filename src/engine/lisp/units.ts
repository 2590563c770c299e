import { changesTable, type Fact } from './facts.ts';

/** A piece of code that is compiled as a whole: a form of an arc, a function, or a global's initial value. */
export class Unit {
  readonly own: Fact[] = [];
  /** Most units reach no other, and so never make the set. */
  private others: Set<Unit> | null = null;
  /** Filled by `complete`. */
  readonly facts: Fact[] = [];

  /** Whether it is a global's initial value, which has been computed before any arc runs. */
  isInitial = false;

  get reaches(): Set<Unit> {
    return (this.others ??= new Set());
  }

  /** Then its own facts are all that it has. */
  get reachesNone(): boolean {
    return this.others === null;
  }

  /** A table that an initial value fills is not changed by the code that reads the global. */
  complete(): void {
    this.facts.length = 0;
    let running: Set<Unit> | undefined;
    for (const unit of this.reached())
      for (const fact of unit.own)
        if (!changesTable(fact.kind) || (running ??= this.reached(false)).has(unit)) this.facts.push(fact);
  }

  reached(withInitials = true): Set<Unit> {
    const seen = new Set<Unit>([this]);
    for (const unit of seen)
      for (const next of unit.others ?? []) if (withInitials || !next.isInitial) seen.add(next);
    return seen;
  }
}
