import type { Arc, State } from '../grammar/grammar.ts';
import { Cons, eql, type Value } from '../lisp/values.ts';
import { bindingOf, type Binding, type Configuration, type Held, type Level } from './configuration.ts';

// Values are compared this far and no further: two that are larger count as different, and a limit ends the cycle.
const MOST_CONSES_COMPARED = 200;
// A cycle that comes back to its first values only after more rounds than this is left to a limit too.
const ROUNDS_COMPARED = 4;

export function sameValue(first: Value, second: Value): boolean {
  const pending = [first, second];
  for (let budget = MOST_CONSES_COMPARED; pending.length > 0; budget--) {
    const a = pending.pop() as Value;
    const b = pending.pop() as Value;
    if (eql(a, b)) continue;
    if (budget <= 0 || !(a instanceof Cons && b instanceof Cons)) return false;
    pending.push(a.cdr, b.cdr, a.car, b.car);
  }
  return true;
}

/** Whether every register that `newer` sets, down to where it joins `older`, has the value that it has there. */
function addsNothing(newer: Binding | null, older: Binding | null): boolean {
  for (let binding = newer; binding !== null && binding !== older; binding = binding.next) {
    const now = bindingOf(newer, binding.register)!;
    const before = bindingOf(older, binding.register);
    if (!sameValue(now.value, before && before.value) || now.several !== (before?.several ?? false))
      return false;
  }
  return true;
}

function sameHeld(first: Held | null, second: Held | null): boolean {
  let [a, b] = [first, second];
  for (let budget = MOST_CONSES_COMPARED; a !== b; budget--) {
    if (!a || !b || budget === 0 || a.type !== b.type || a.depth !== b.depth || !sameValue(a.value, b.value))
      return false;
    [a, b] = [a.next, b.next];
  }
  return true;
}

const sameBindings = (a: Binding | null, b: Binding | null) => addsNothing(a, b) && addsNothing(b, a);

function unchanged(now: Configuration, before: Configuration): boolean {
  return (
    addsNothing(now.registers, before.registers) &&
    sameBindings(now.carry.sent, before.carry.sent) &&
    addsNothing(now.carry.lifted, before.carry.lifted) &&
    sameHeld(now.carry.held, before.carry.held) &&
    now.carry.star === before.carry.star &&
    now.carry.sense === before.carry.sense
  );
}

/** The earlier configuration that `now` repeats, with no word consumed and nothing changed. */
export function repeated(now: Configuration): Configuration | null {
  let rounds = 0;
  let before = now.previous;
  for (
    ;
    before !== null && before.position === now.position && before.level.depth >= now.level.depth;
    before = before.previous
  ) {
    if (before.state !== now.state || before.level !== now.level) continue;
    if (unchanged(now, before)) return before;
    if (++rounds === ROUNDS_COMPARED) break;
  }
  return null;
}

export const beginsAlike = (a: Level, b: Level): boolean =>
  a.entry === b.entry &&
  a.from === b.from &&
  sameBindings(a.received, b.received) &&
  sameHeld(a.held, b.held);

const repeatsOf = new WeakMap<Level, number>();

/** How many levels above this new one began just as it does: same state, word, registers and held items. */
export function leftRepeats(level: Level): number {
  let rounds = 0;
  for (let above = level.parent; above !== null && above.from === level.from; above = above.parent) {
    if (above.entry !== level.entry) continue;
    if (beginsAlike(level, above)) {
      const repeats = (repeatsOf.get(above) ?? 0) + 1;
      repeatsOf.set(level, repeats);
      return repeats;
    }
    if (++rounds === ROUNDS_COMPARED) break;
  }
  return 0;
}

/** The states since the path was last in this one, in order, ending where they began. */
export function lastRound(now: Configuration): State[] {
  const states = [now.state];
  for (let before = now.previous; before !== null; before = before.previous) {
    states.push(before.state);
    if (before.state === now.state) break;
  }
  return states.toReversed();
}

/** From the most used arc, follows each state's most used arc until a state comes round again. */
export function busiestCycle(used: readonly Arc[]): { states: State[]; arc: Arc } | null {
  const counts = new Map<Arc, number>();
  for (const arc of used) counts.set(arc, (counts.get(arc) ?? 0) + 1);
  const ranked = [...counts.keys()].toSorted((a, b) => counts.get(b)! - counts.get(a)!);
  const onwards = (arc: Arc) =>
    arc.target && ranked.some((next) => next.from === arc.target) ? arc.target : arc.to;
  for (const first of ranked) {
    const chain: Arc[] = [];
    for (let arc: Arc | undefined = first; arc;) {
      chain.push(arc);
      const state = onwards(arc);
      const again = chain.findIndex((link) => link.from === state);
      if (again >= 0)
        return { states: [...chain.slice(again).map((link) => link.from), state!], arc: chain[again]! };
      arc = ranked.find((next) => next.from === state && next.type !== 'pop');
    }
  }
  return ranked[0] ? { states: [ranked[0].from], arc: ranked[0] } : null;
}
