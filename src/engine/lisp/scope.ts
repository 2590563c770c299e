import { lispFault } from '../diagnostics/lisp.ts';
import type { Span } from '../text/span.ts';
import type { Op } from './code.ts';
import type { Frame } from './dialect.ts';
import { give, isReceiving, receive } from './multiple-values.ts';
import type { Arity } from './procedures.ts';
import type { SymbolSyntax } from './syntax.ts';
import type { Unit } from './units.ts';
import type { Value } from './values.ts';

export interface Address {
  readonly depth: number;
  readonly index: number;
}

export function frameAt(frame: Frame | null, depth: number): Frame {
  let found = frame as Frame;
  for (let i = 0; i < depth; i++) found = found.parent as Frame;
  return found;
}

export function readSlot({ depth, index }: Address): Op {
  if (depth === 0) return (_, f) => (f as Frame).values[index] as Value;
  return (_, f) => frameAt(f, depth).values[index] as Value;
}

/** The tags of a body, and the frame of each run of it that has not ended. */
export interface Tags {
  readonly places: Map<string | number, number>;
  readonly entered: Frame[];
}

/** The compile-time picture of one `Frame`. */
export class Scope {
  readonly variables = new Map<string, { index: number; symbol: SymbolSyntax }>();
  readonly functions = new Map<string, { index: number; arity: Arity; unit: Unit }>();
  /** Whether it holds the parameters of a function. */
  isFunction = false;
  block: Block | undefined;
  tags: Tags | undefined;
  /** The keys of its variables that the code compiled so far reads. */
  readonly read = new Set<string>();
  private size = 0;

  constructor(
    readonly parent: Scope | null,
    /** Inside a loop or a function, where code may run any number of times for one arc. */
    readonly repeats: boolean = parent?.repeats ?? false,
  ) {}

  newSlot(): number {
    return this.size++;
  }

  bind(symbol: SymbolSyntax): number {
    const index = this.newSlot();
    this.variables.set(symbol.value.key, { index, symbol });
    return index;
  }
}

/** The innermost thing that `pick` finds, and how many frames out it is. */
export function lookUp<T extends object>(
  scope: Scope | null,
  pick: (scope: Scope) => T | undefined,
): (T & { depth: number }) | undefined {
  for (let depth = 0; scope; scope = scope.parent, depth++) {
    const found = pick(scope);
    if (found) return { depth, ...found };
  }
  return undefined;
}

/** Whether a variable that is `depth` frames out was bound outside the function in hand. */
export function isCaptured(scope: Scope | null, depth: number): boolean {
  for (let i = 0; scope && i < depth; scope = scope.parent, i++) if (scope.isFunction) return true;
  return false;
}

/** Throwing takes as long as many calls. */
export const STEPS_PER_JUMP = 25;

/** Thrown by `return-from`, `go` and `throw`, to the form that knows the target as its own. */
export class Jump {
  constructor(
    readonly target: object,
    readonly values: Value[],
  ) {}
}

/** What `return-from` leaves. Each entry is told apart by its scope's frame; unused, it costs nothing. */
export class Block {
  private used = false;
  private readonly entered: { frame: Frame | null; wantsAll: boolean }[] = [];

  constructor(
    readonly key: string,
    readonly isTail: boolean,
  ) {}

  exit(depth: number, result: Op, span: Span): Op {
    this.used = true;
    return (m, f) => {
      const frame = frameAt(f, depth);
      const entry = this.entered.findLast((entered) => entered.frame === frame);
      const values = entry?.wantsAll ? receive(m, f, result) : [result(m, f)];
      if (!entry) throw lispFault(span, `the block "${this.key}" has already been left`);
      m.steps += STEPS_PER_JUMP;
      throw new Jump(entry, values);
    };
  }

  /** To be called once `body` is compiled. */
  around(body: Op): Op {
    if (!this.used) return body;
    return (m, f) => {
      const entry = { frame: f, wantsAll: this.isTail && isReceiving(m) };
      this.entered.push(entry);
      try {
        return body(m, f);
      } catch (thrown) {
        if (thrown instanceof Jump && thrown.target === entry) return give(m, thrown.values, entry.wantsAll);
        throw thrown;
      } finally {
        this.entered.pop();
      }
    };
  }
}
