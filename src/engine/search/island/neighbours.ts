// Which arcs may take the word before or after a point in the network, by following arcs backwards or forwards.
// Tests are ignored, so these say what may happen, not what will.
import { takesWord, targetOf, type Arc } from '../../grammar/arc.ts';
import type { Grammar, State } from '../../grammar/grammar.ts';
import { reachable, slot } from '../../grammar/graph.ts';
import type { Word } from '../../grammar/lexicon.ts';
import { flowOf, type Flow } from './flow.ts';

const known = new WeakMap<Grammar, Neighbours>();

export function neighboursOf(grammar: Grammar): Neighbours {
  if (!known.has(grammar)) known.set(grammar, new Neighbours(grammar));
  return known.get(grammar)!;
}

export const hasPop = (state: State): boolean => state.arcs.some(({ type }) => type === 'pop');

/** Whether an arc could take a word, if its tests let it. */
export function fits(arc: Arc, word: Word): boolean {
  if (word.isGap) return true;
  if (arc.type === 'cat') return word.byCategory[arc.category!.index] !== undefined;
  return arc.type !== 'word' || arc.wordKeys.includes(word.key);
}

export class Neighbours {
  /** The states from which a level can pop without taking a word. */
  readonly nearPop: Set<State>;
  private readonly flow: Flow;
  private readonly before = new Map<State, Arc[]>();
  private readonly afterPop = new Map<State, Arc[]>();

  constructor(grammar: Grammar) {
    const flow = (this.flow = flowOf(grammar));
    const nearPop = (this.nearPop = new Set(
      grammar.arcs.flatMap((arc) => (arc.type === 'pop' ? arc.from : [])),
    ));
    for (const state of nearPop)
      for (const arc of [...flow.arcsInto(state), ...flow.pushesTo(state)])
        if (this.mayTakeNothing(arc) && nearPop.has(arc.to!)) nearPop.add(arc.from);
  }

  /** The arcs that may take any word of a parse from this state. */
  takingAny(start: State): Arc[] {
    const states = reachable([start], (state) => state.arcs.flatMap((arc) => [targetOf(arc), arc.to]));
    return [...states].flatMap((state) => state.arcs.filter(takesWord)).toSorted((a, b) => a.index - b.index);
  }

  /** The arcs that may take the next word from one of these states, on its level or below. */
  takingNext(states: Iterable<State>): Arc[] {
    const onward = reachable(states, (state) =>
      state.arcs.flatMap((arc) => [targetOf(arc), this.mayTakeNothing(arc) ? arc.to : null]),
    );
    return [...onward].flatMap((state) => state.arcs.filter(takesWord));
  }

  /** The arcs that may take the next word once the level of this state has popped, whatever pushed for it. */
  takingAfterPop(state: State): readonly Arc[] {
    const returns = (from: State) =>
      this.nearPop.has(from) ? this.flow.returnsFrom(from).map(({ to }) => to!) : [];
    return slot(this.afterPop, state, () => this.takingNext(reachable(returns(state), returns)));
  }

  /** The arcs that may take the word before one that is taken from one of these states. */
  takingBefore(states: Iterable<State>): Set<Arc> {
    const { flow } = this;
    const found = new Set<Arc>();
    reachable(states, (state) => [
      ...flow.pushesTo(state).map((push) => push.from),
      ...flow.arcsInto(state).flatMap((arc) => {
        if (takesWord(arc)) found.add(arc);
        if (arc.type === 'push' && arc.target) return [...flow.level(arc.target)].filter(hasPop);
        return takesWord(arc) ? [] : [arc.from];
      }),
    ]);
    return found;
  }

  mayComeBefore(state: State, word: Word): boolean {
    return slot(this.before, state, () => [...this.takingBefore([state])]).some((arc) => fits(arc, word));
  }

  mayComeAfterPop(state: State, word: Word): boolean {
    return this.takingAfterPop(state).some((arc) => fits(arc, word));
  }

  private mayTakeNothing(arc: Arc): boolean {
    const target = targetOf(arc);
    return !takesWord(arc) && (target === null || this.nearPop.has(target));
  }
}
