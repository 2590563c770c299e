// Running a level apart from the push that began it, so that many pushes can share it. `inherited` gives what
// the level starts with, `exitBy` sums up a pop as an `Exit`, and `resumeWith` completes any one of the
// pushes with that.
//
// Invariant: an item that a shared level holds itself has a depth of 0 or more. One that it inherited has a
// negative depth, by which `resumeWith` finds the item again in the hold list of each push.
import { pushesComputed, type PopArc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import type { Sense } from '../../grammar/lexicon.ts';
import type { Value } from '../../lisp/values.ts';
import {
  NOTHING_CARRIED,
  type Binding,
  type Carry,
  type Configuration,
  type Held,
  type Level,
} from '../../grammar/configuration.ts';
import type { Machine } from '../../grammar/machine.ts';
import { leaveLevel, resumePush } from '../take-arc.ts';

/** All that a level hands to the one above. */
export interface Exit {
  readonly value: Value;
  /** The registers that it sets on the level above. */
  readonly lifted: Binding | null;
  /** What is left of the items that it inherited. */
  readonly held: Held | null;
  /** The sense that a category arc last took, where `*` lasts beyond its arc; otherwise null. */
  readonly sense: Sense | null;
}

export function heldItems(held: Held | null): Held[] {
  const items: Held[] = [];
  for (let item = held; item !== null; item = item.next) items.push(item);
  return items;
}

export const linkHeld = (items: readonly Held[]): Held | null =>
  items.reduceRight<Held | null>((next, { type, value, depth }) => ({ type, value, depth, next }), null);

/** What a lower level starts with. Its items have depths -1, -2…, their places in the list of the level above. */
export function inherited(carry: Carry): Carry {
  if (carry.held === null) return carry;
  const { sent, lifted, star, sense } = carry;
  const items = heldItems(carry.held).map(({ type, value }, i) => ({
    type,
    value,
    depth: -1 - i,
    next: null,
  }));
  return { held: linkHeld(items), sent, lifted, star, sense, transmitted: null };
}

export function exitBy(m: Machine, from: Configuration, pop: PopArc): Exit | null {
  if (!leaveLevel(m, from, pop, false)) return null;
  let { held } = m.carry;
  while (held !== null && held.depth >= 0) held = held.next;
  return { value: m.popped, lifted: m.carry.lifted, held, sense: m.carry.sense };
}

/** Completes the push that began `level`, as if that level had popped at `position` with `exit`. */
export function resumeWith(m: Machine, level: Level, exit: Exit, position: number): Configuration | null {
  const original = heldItems(exit.held && level.held);
  const held = linkHeld(heldItems(exit.held).map((item) => original[-1 - item.depth]!));
  const carry =
    held || exit.lifted || exit.sense
      ? { held, sent: null, lifted: exit.lifted, star: undefined, sense: exit.sense, transmitted: null }
      : NOTHING_CARRIED;
  const from = configurationAt(level.entry, position, null, level, carry);
  m.load(from, exit.value);
  return resumePush(m, from, exit.value, level.arc!);
}

export const configurationAt = (
  state: State,
  position: number,
  registers: Binding | null,
  level: Level,
  carry: Carry,
): Configuration => ({
  state,
  position,
  registers,
  level,
  carry,
  idle: 0,
  arc: null,
  previous: null,
});

/** What in a grammar has a meaning only from left to right, as a clause; null if nothing has. */
export function leftToRightOnly({ arcs, effects, lexicon, stages, options }: Grammar): string | null {
  if (options.postpones) return 'is in a notation whose arcs can be suspended and resumed';
  if (stages.length > 0) return 'is a cascade';
  if (effects.changesTables) return 'changes a hash table or a property during the parse';
  if (effects.setsGlobals) return 'assigns global variables';
  if (lexicon.askEachTime) return 'has a types function whose answers depend on the parse';
  if (arcs.some(pushesComputed)) return 'uses EVPUSH with a computed state';
  if (arcs.some((arc) => arc.move === 'hop' || arc.move === 'advance')) return 'uses HOP or TO*';
  return effects.setsStar ? 'assigns *' : null;
}
