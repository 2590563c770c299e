// Two static analyses, made once for a grammar, give the abstract grammar that the chart runs.
//
// Demand analysis finds the needs, as a least fixed point. Translating a test raises the needs of what it
// reads, and translating an action that sets a needed register does the same. So the arcs are translated
// again until a round raises nothing, and the code of that last round agrees with the final needs.
//
// Liveness analysis then finds the registers that matter at each state, backwards with an agenda of states. A
// register is live if the abstract code of an arc reads it, at that state or a later one of the same level.
// Setting a register does not end its liveness, so the sets may be too large, but are never too small.
import { expressionsOf, factsOf, type Arc } from '../../grammar/arc.ts';
import type { Expression, Grammar, Register, State } from '../../grammar/grammar.ts';
import { hasFact } from '../../lisp/facts.ts';
import { slot } from '../../grammar/graph.ts';
import { networksOf } from '../../grammar/networks.ts';
import { NON_NIL, UNKNOWN } from '../partial/abstract-value.ts';
import { AbstractForms, abstractSequence } from './abstract-forms.ts';
import { AbstractInterpreter, NO_OP, type Imprecision, type AbstractCode } from './abstract-interpreter.ts';
import { NOTHING, TRUTH, Needs, type Need } from './needs.ts';

/** A grammar as the chart runs it: each arc with abstract code in place of its Lisp. */
export interface Abstraction {
  /** Whether it ignores the registers and the hold list, so that all contexts are the same. */
  readonly coarse: boolean;
  /** In the order of the state's real arcs. */
  readonly arcsOf: (state: State) => readonly Arc[];
  /** The live registers, by state index. Equal lists are one object. A coarse one may have none. */
  readonly live: readonly (readonly Register[])[];
  /** By state index: the entry of its network, under which `needs` has what the network pops. */
  readonly networks: readonly State[];
  /** At their fixed point. */
  readonly needs: Needs;
  /** Whether abstract code reads a sense that lasts beyond its arc, so that contexts must keep it. */
  readonly usesSense: boolean;
  /** Shared by all the abstract code. Clear it before taking an arc, and read it afterwards. */
  readonly imprecision: Imprecision;
}

const abstractions = [new WeakMap<Grammar, Abstraction>(), new WeakMap<Grammar, Abstraction>()];

export function abstractionOf(grammar: Grammar, coarse: boolean): Abstraction {
  const known = abstractions[Number(coarse)]!;
  if (!known.has(grammar))
    known.set(grammar, isContextFree(grammar) ? withoutLisp() : abstractGrammar(grammar, coarse));
  return known.get(grammar)!;
}

const decidesPaths = ({ facts }: Expression) =>
  facts.some(({ kind }) => kind === 'aborts' || kind === 'holds');

/** Whether no Lisp can close a path, as in imported rules. Their networks are large, and need no analysis. */
const isContextFree = ({ arcs, options }: Grammar): boolean =>
  !options.nilPopFails &&
  arcs.every(
    (arc) => !arc.guard && !arc.test && arc.type !== 'virtual' && !expressionsOf(arc).some(decidesPaths),
  );

function withoutLisp(): Abstraction {
  const made: Arc[][] = [];
  const bare = (arc: Arc): Arc => {
    if (arc.type === 'push') return { ...arc, runBefore: null, runActions: null };
    if (arc.type === 'pop') return { ...arc, runActions: null, value: { ...arc.value!, code: NO_OP } };
    return { ...arc, runActions: null };
  };
  return {
    coarse: true,
    arcsOf: (state) => (made[state.index] ??= state.arcs.map(bare)),
    live: [],
    networks: [],
    needs: new Needs(),
    usesSense: false,
    imprecision: { undecided: false, holdListUnknown: false },
  };
}

function abstractGrammar(grammar: Grammar, coarse: boolean): Abstraction {
  const interpreter = new AbstractInterpreter(grammar, coarse);
  const forms = new AbstractForms(interpreter);
  const { needs, imprecision } = interpreter;
  const networks = Array.from(grammar.states.values());
  for (const { entry, states } of networksOf(grammar))
    for (const state of states) networks[state.index] = entry;
  const holdsUnseen = coarse && hasFact({ facts: grammar.arcs.flatMap(factsOf) }, 'holds');

  /** A test of an unknown value may pass. */
  const abstractTest = (expression: Expression | null, need: Need): Expression | null => {
    if (!expression) return null;
    const abstracted = forms.expression(expression, need);
    const code: AbstractCode = (m) => {
      const value = abstracted(m, null);
      imprecision.undecided ||= value === UNKNOWN;
      return value;
    };
    return { ...expression, code };
  };
  const abstractActions = (actions: readonly Expression[]) => {
    const all = abstractSequence(actions.map((action) => forms.expression(action, NOTHING)));
    return all === NO_OP ? null : all;
  };

  const abstractArc = (arc: Arc): Arc => {
    interpreter.star = arc.type === 'virtual' ? 'held' : null;
    const tests = { guard: abstractTest(arc.guard, TRUTH), test: abstractTest(arc.test, TRUTH) };
    const actions = (unseen = false) =>
      unseen
        ? abstractSequence([
            () => ((imprecision.undecided = true), NON_NIL),
            abstractActions(arc.actions) ?? NO_OP,
          ])
        : abstractActions(arc.actions);
    switch (arc.type) {
      case 'push': {
        const runBefore = abstractActions(arc.before);
        if (arc.target) interpreter.star = networks[arc.target.index]!;
        return { ...arc, ...tests, runBefore, runActions: actions() };
      }
      case 'pop': {
        const need = needs.of(networks[arc.from.index]!);
        const value = grammar.options.nilPopFails
          ? abstractTest(arc.value, need || TRUTH)
          : arc.value && { ...arc.value, code: forms.expression(arc.value, need) };
        return { ...arc, ...tests, value, runActions: actions(holdsUnseen) };
      }
      case 'virtual':
        return coarse
          ? { ...arc, ...tests, type: 'jump', move: 'stay', runActions: actions(true) }
          : { ...arc, ...tests, runActions: actions() };
      case 'cat':
      case 'word':
      case 'test':
      case 'jump':
      case 'unsupported':
        return { ...arc, ...tests, runActions: actions() };
    }
  };

  // Each round finds what the values needed so far are made from.
  for (;;) {
    const { rises } = needs;
    const reads: Set<Register>[] = [];
    const arcs = Array.from(grammar.states.values(), (state) => {
      reads.push((interpreter.reads = new Set()));
      return state.arcs.map(abstractArc);
    });
    if (needs.rises === rises)
      return {
        coarse,
        arcsOf: (state) => arcs[state.index]!,
        live: liveRegisters(grammar, reads),
        networks,
        needs,
        usesSense: interpreter.usesSense,
        imprecision,
      };
  }
}

/** Spreads what each state reads back to the states that lead to it on the same level. */
function liveRegisters({ arcs, states, registers }: Grammar, reads: readonly Set<Register>[]): Register[][] {
  const before = new Map<State | null, State[]>();
  for (const arc of arcs) slot(before, arc.to, () => []).push(arc.from);
  const agenda = [...states.values()];
  for (let state = agenda.pop(); state; state = agenda.pop()) {
    for (const earlier of before.get(state) ?? []) {
      const live = reads[earlier.index]!;
      const { size } = live;
      for (const register of reads[state.index]!) live.add(register);
      if (live.size > size) agenda.push(earlier);
    }
  }
  const order = new Map([...registers.values()].map((register, i) => [register, i]));
  const lists = new Map<string, Register[]>();
  return reads.map((live) => {
    const sorted = [...live].toSorted((a, b) => order.get(a)! - order.get(b)!);
    return slot(lists, sorted.map((register) => order.get(register)).join(), () => sorted);
  });
}
