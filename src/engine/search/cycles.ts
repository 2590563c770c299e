import { targetOf, type Arc } from '../grammar/arc.ts';
import type { State } from '../grammar/grammar.ts';
import { equalSoFar } from '../lisp/lists.ts';
import { eql, type Value } from '../lisp/values.ts';
import {
  bindingOf,
  type Binding,
  type Configuration,
  type Held,
  type Level,
} from '../grammar/configuration.ts';
import type { Machine } from '../grammar/machine.ts';

// A cycle that comes back to its first values only after more rounds than this is left to a limit too.
const ROUNDS_COMPARED = 4;

const MOST_HELD_COMPARED = 200;

type Same = (a: Value, b: Value) => boolean;

/** Two values that are too large to compare count as different, and a limit ends the cycle. */
export const sameValue: Same = (a, b) => equalSoFar(a, b) === true;

/** Whether every register that `newer` sets, down to where it joins `older`, has the value that it has there. */
function addsNothing(newer: Binding | null, older: Binding | null, same: Same): boolean {
  for (let binding = newer; binding !== null && binding !== older; binding = binding.next) {
    const now = bindingOf(newer, binding.register)!;
    const before = bindingOf(older, binding.register);
    if (!same(now.value, before && before.value) || now.several !== (before?.several ?? false)) return false;
  }
  return true;
}

function sameHeld(first: Held | null, second: Held | null, same: Same): boolean {
  let [a, b] = [first, second];
  for (let budget = MOST_HELD_COMPARED; a !== b; budget--) {
    if (!a || !b || budget === 0 || a.type !== b.type || a.depth !== b.depth || !same(a.value, b.value))
      return false;
    [a, b] = [a.next, b.next];
  }
  return true;
}

const sameBindings = (a: Binding | null, b: Binding | null, same: Same) =>
  addsNothing(a, b, same) && addsNothing(b, a, same);

function unchanged(now: Configuration, before: Configuration, m: Machine): boolean {
  // Once a test has told equal lists apart, a fresh copy is a change.
  const same = m.beyondStructure ? eql : sameValue;
  return (
    (m.grammar.effects?.readsHistory
      ? now.registers === before.registers
      : addsNothing(now.registers, before.registers, same)) &&
    sameBindings(now.carry.sent, before.carry.sent, same) &&
    addsNothing(now.carry.lifted, before.carry.lifted, same) &&
    sameHeld(now.carry.held, before.carry.held, same) &&
    now.carry.transmitted === before.carry.transmitted &&
    now.carry.star === before.carry.star &&
    now.carry.sense === before.carry.sense
  );
}

/** The earlier configuration that `now` repeats, with no word consumed and nothing changed. */
export function repeated(now: Configuration, m: Machine): Configuration | null {
  let rounds = 0;
  let before = now.previous;
  for (
    ;
    before !== null && before.position === now.position && before.level.depth >= now.level.depth;
    before = before.previous
  ) {
    if (before.state !== now.state || before.level !== now.level) continue;
    if (unchanged(now, before, m)) return before;
    if (++rounds === ROUNDS_COMPARED) break;
  }
  return null;
}

export const beginsAlike = (a: Level, b: Level): boolean =>
  a.entry === b.entry &&
  a.from === b.from &&
  sameBindings(a.received, b.received, sameValue) &&
  sameHeld(a.held, b.held, sameValue);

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

/** Whether the path has transmitted since it was last in this state. The next stage may then end the rounds. */
export function transmitsEachRound(now: Configuration): boolean {
  let before = now.previous;
  while (before !== null && before.state !== now.state) before = before.previous;
  return before !== null && before.carry.transmitted !== now.carry.transmitted;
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
  const onwards = (arc: Arc) => (ranked.some((next) => next.from === targetOf(arc)) ? targetOf(arc) : arc.to);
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
