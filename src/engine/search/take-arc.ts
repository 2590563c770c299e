import { noStateToPush } from '../diagnostics/search.ts';
import {
  restOf,
  type Arc,
  type CatArc,
  type WordArc,
  type PushArc,
  type VirtualArc,
  type PopArc,
} from '../grammar/arc.ts';
import type { Expression, State } from '../grammar/grammar.ts';
import { spellingOf, type Word } from '../grammar/lexicon.ts';
import { printBrief } from '../lisp/printer.ts';
import { keyOf, type Value } from '../lisp/values.ts';
import {
  bind,
  currentBindings,
  type Binding,
  type Configuration,
  type Held,
  type Level,
} from '../grammar/configuration.ts';
import type { Machine, Refusal } from '../grammar/machine.ts';

/** The top level popped with the input used up. The parse is in `machine.popped`. */
export const ACCEPTED = Symbol('accepted');

export type Outcome = Configuration | typeof ACCEPTED | null;

/**
 * The one meaning of an arc, shared by the strategies. `choice` picks among the word's senses or the held
 * items, from 0. Null is failure, and `machine.refusal` then says why.
 */
export function takeArc(m: Machine, from: Configuration, arc: Arc, choice: number): Outcome {
  m.hasAnother = false;
  if (arc.type === 'pop') return pop(m, from, arc);
  if (choice === 0 && !passesGuard(m, from, arc)) return null;
  switch (arc.type) {
    case 'cat':
      return takeCategory(m, from, arc, choice);
    case 'push':
      return arc.target === null && arc.restOf ? takeArc(m, from, arc.restOf, choice) : push(m, from, arc);
    case 'word':
      return takeWord(m, from, arc);
    case 'virtual':
      return takeHeld(m, from, arc, choice);
    case 'test':
    case 'jump':
      m.load(from, starAt(m, from));
      return passes(m, arc) ? follow(m, from, arc, arc) : null;
    case 'unsupported':
      throw new Error(`The arc ${arc.id} is an error, so its grammar should not have run.`);
  }
}

function refuse(m: Machine, refusal: Refusal): null {
  m.refusal = refusal;
  return null;
}

export function starAt(m: Machine, at: Configuration): Value {
  if (at.carry.star !== undefined) return at.carry.star;
  const word = m.wordAt(at.position);
  return word === undefined ? null : word.value;
}

/** The word that an arc has to match: the current one, unless a lasting `*` holds something else. */
export function wordToMatch(m: Machine, at: Configuration): Word | undefined {
  if (at.carry.star === undefined) return m.wordAt(at.position);
  const spelling = spellingOf(at.carry.star);
  return spelling === undefined ? undefined : m.grammar.lexicon.word(spelling);
}

function passesGuard(m: Machine, from: Configuration, arc: Arc): boolean {
  if (arc.guard === null) return true;
  m.load(from, starAt(m, from));
  if (arc.guard.code(m, null) !== null && !m.aborted) return true;
  m.refusal = 'guard';
  return m.excuse !== null && isExcused(m, arc.guard);
}

function passes(m: Machine, arc: Arc): boolean {
  if (arc.test === null || (arc.test.code(m, null) !== null && !m.aborted)) return true;
  m.refusal = 'test';
  return m.excuse !== null && isExcused(m, arc.test);
}

function isExcused(m: Machine, { forms: [form] }: Expression): boolean {
  if (!form || !m.excuse!(form, m)) return false;
  m.aborted = false;
  return true;
}

function takeCategory(m: Machine, from: Configuration, arc: CatArc, choice: number): Outcome {
  const word = wordToMatch(m, from);
  if (word === undefined) return refuse(m, 'no-word');
  const { lexicon, options } = m.grammar;
  let senses = word.byCategory[arc.category!.index];
  if (lexicon.askEachTime !== null) {
    m.load(from, word.value);
    senses = lexicon.askEachTime(m, word, arc.category!);
  }
  if (senses === undefined) return refuse(m, 'category');
  const sense = senses[choice]!;
  m.hasAnother = choice + 1 < senses.length;
  m.load(from, options.starOnCategory === 'root' ? sense.root : word.value);
  m.sense = sense;
  if (options.lastingStar) m.carry = { ...m.carry, sense };
  return passes(m, arc) ? follow(m, from, arc, arc) : null;
}

function takeWord(m: Machine, from: Configuration, arc: WordArc): Outcome {
  const word = wordToMatch(m, from);
  if (word === undefined) return refuse(m, 'no-word');
  if (!arc.wordKeys.includes(word.key)) return refuse(m, 'word');
  m.load(from, m.grammar.options.starOnWord === 'root' ? word.root : word.value);
  return passes(m, arc) ? follow(m, from, arc, arc) : null;
}

/** The held items that a virtual arc tries in turn. */
export function heldFor({ carry, level }: Configuration, arc: VirtualArc): Held[] {
  const items: Held[] = [];
  for (let item = carry.held; item; item = item.next)
    if (item.type === arc.heldType && (!arc.heldHereOnly || item.depth === level.depth)) items.push(item);
  return items;
}

function takeHeld(m: Machine, from: Configuration, arc: VirtualArc, choice: number): Outcome {
  const items: Held[] = [];
  for (let item = from.carry.held; item !== null; item = item.next) items.push(item);
  m.steps += items.length;
  const fitting = heldFor(from, arc);
  const taken = fitting[choice];
  if (taken === undefined) return refuse(m, 'nothing-held');
  m.hasAnother = choice + 1 < fitting.length;
  m.load(from, taken.value);
  m.sense = taken.sense ?? null;
  const held = items
    .slice(0, items.indexOf(taken))
    .reduceRight((next, item) => ({ ...item, next }), taken.next);
  m.carry = { ...m.carry, held, star: m.grammar.options.lastingStar ? taken.value : undefined };
  return passes(m, arc) ? follow(m, from, arc, arc) : null;
}

function push(m: Machine, from: Configuration, arc: PushArc): Outcome {
  m.load(from, starAt(m, from));
  if (!passes(m, arc)) return null;
  const entry = arc.target ?? computeTarget(m, arc);
  if (arc.runBefore !== null) {
    arc.runBefore(m, null);
    if (m.aborted) return stop(m, from, arc);
  }
  return descend(m, from, arc, entry, m.carry.sent);
}

/** An action has given up the arc, put it off, or begun a level in the middle of it. */
function stop(m: Machine, from: Configuration, arc: Arc): Configuration | null {
  if (m.interruption === null) return refuse(m, 'aborted');
  const { descent, after } = m.interruption;
  if (descent === null) return refuse(m, 'suspended');
  const own = { target: null, targetForm: null, before: [], runBefore: null, restOf: arc };
  const rest: PushArc = { ...restOf(arc, after!), type: 'push', move: 'stay', ...own };
  return descend(m, from, rest, descent.entry, descent.registers);
}

function descend(
  m: Machine,
  from: Configuration,
  arc: PushArc,
  entry: State,
  sent: Binding | null,
): Configuration {
  const { lifted, held } = m.carry;
  const level: Level = {
    entry,
    from: from.position,
    depth: from.level.depth + 1,
    arc,
    parent: from.level,
    parentRegisters: m.registers,
    parentLifted: lifted,
    received: sent,
    held,
  };
  const carry = m.carry.sent === null && lifted === null ? m.carry : { ...m.carry, sent: null, lifted: null };
  return {
    state: entry,
    position: from.position,
    registers: sent,
    level,
    carry,
    idle: from.idle + 1,
    arc,
    previous: from,
  };
}

function computeTarget(m: Machine, arc: PushArc): State {
  const name = arc.targetForm!.code(m, null);
  const state = m.grammar.states.get(keyOf(spellingOf(name) ?? ''));
  if (!state) throw noStateToPush(printBrief(name, m.upperCase, 60), arc.targetForm!.forms[0]!);
  return state;
}

function pop(m: Machine, from: Configuration, arc: PopArc): Outcome {
  const atTop = from.level.parent === null;
  if (!leaveLevel(m, from, arc, atTop && from.position < m.words.length)) return null;
  return atTop ? ACCEPTED : resumePush(m, from, m.popped, arc);
}

/** The lower half of a pop. It leaves the value in `machine.popped`. */
export function leaveLevel(m: Machine, from: Configuration, arc: PopArc, inputLeft: boolean): boolean {
  return passesGuard(m, from, arc) && popValue(m, from, arc, inputLeft) !== null;
}

function popValue(m: Machine, from: Configuration, arc: PopArc, inputLeft: boolean): true | null {
  const { options } = m.grammar;
  m.load(from, starAt(m, from));
  if (!passes(m, arc)) return null;
  // Lower levels leave nothing behind, so what this level holds is at the front.
  if (m.carry.held !== null && m.carry.held.depth === from.level.depth && !options.popDropsHeld)
    return refuse(m, 'still-held');
  if (inputLeft && !options.popsBeforeEndCheck) return refuse(m, 'input-left');
  if (arc.runActions !== null) arc.runActions(m, null);
  m.popped = m.aborted ? null : arc.value!.code(m, null);
  if (m.aborted) return refuse(m, 'aborted');
  if (m.popped === null && options.nilPopFails) return refuse(m, 'nil-value');
  return inputLeft ? refuse(m, 'input-left') : true;
}

/** The upper half: the actions of the push that began the level of `from`. */
export function resumePush(m: Machine, from: Configuration, value: Value, via: Arc): Configuration | null {
  returnTo(m, from.level, value);
  return follow(m, from, from.level.arc!, via);
}

/** Puts the machine back on the level above `level`, with what was lifted. */
function returnTo(m: Machine, level: Level, value: Value): void {
  const { carry } = m;
  const { lastingStar } = m.grammar.options;
  m.star = value;
  m.level = level.parent;
  m.registers = level.parentRegisters;
  if (
    carry.lifted === null &&
    carry.sent === null &&
    carry.held === null &&
    level.parentLifted === null &&
    !lastingStar
  )
    return;
  let lifted = level.parentLifted;
  for (const { register, value: given } of currentBindings(carry.lifted))
    if (register.onward) lifted = bind(register.onward, given, lifted);
    else m.registers = bind(register, given, m.registers);
  let { held } = carry;
  while (held !== null && held.depth === level.depth) held = held.next;
  m.carry = {
    held,
    sent: null,
    lifted,
    star: lastingStar ? value : undefined,
    sense: carry.sense,
    transmitted: carry.transmitted,
  };
}

/** Runs the actions of `arc` and moves on. `via` is the pop, when `arc` is a push that it completes. */
function follow(m: Machine, from: Configuration, arc: Arc, via: Arc): Configuration | null {
  const atEnd = from.position >= m.words.length;
  if (atEnd && arc.move === 'consume') return refuse(m, 'no-word');
  if (arc.runActions !== null) {
    arc.runActions(m, null);
    if (m.aborted) return stop(m, from, arc);
  }
  const consumes = arc.move === 'consume' || (arc.move !== 'stay' && !atEnd && advancesScanner(m, arc));
  if (m.carry.star !== undefined && arc.move !== 'hop') m.carry = { ...m.carry, star: undefined };
  return {
    state: arc.to!,
    position: consumes ? m.after(from.position) : from.position,
    registers: m.registers,
    level: m.level!,
    carry: m.carry,
    idle: consumes ? 0 : from.idle + 1,
    arc: via,
    previous: consumes && !m.keepPaths ? null : from,
  };
}

const advancesScanner = (m: Machine, arc: Arc): boolean =>
  arc.move === 'advance' || (arc.move === 'advance-input' && m.carry.star === undefined);
