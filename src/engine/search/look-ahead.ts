// Which arcs are worth trying before a given word. A state is open if arcs that take no word lead from it, down
// pushes too, to a pop or to an arc that can take this word. An arc that takes no word and leads to a state that
// is not open is a dead end, whatever the registers hold. So is one that wants another word.
import { takesWord, type Arc } from '../grammar/arc.ts';
import type { Grammar, State } from '../grammar/grammar.ts';
import { slot } from '../grammar/graph.ts';
import type { Word } from '../grammar/lexicon.ts';

/** By `Arc.index`, 1 for an arc that is worth trying. After the arcs, by `State.index`, 1 for an open state. */
export type Prospects = Uint8Array;

const MOST_WORDS = 20_000;
const MOST_BYTES = 32_000_000;

/** The state on which an arc's prospects depend; null if it has to be tried in any case. */
function leadsTo(arc: Arc): State | null {
  if (arc.type === 'push') return arc.target;
  return takesWord(arc) ? null : arc.to;
}

/** Whether any Lisp can run before the arc fails at the word, or reaches the state that it leads to. */
function runsLisp(arc: Arc): boolean {
  if (arc.guard !== null) return true;
  if (arc.type === 'cat' || arc.type === 'word') return false;
  return arc.test !== null || (arc.type === 'push' ? arc.runBefore : arc.runActions) !== null;
}

export class LookAhead {
  // These hold indexes of `Prospects`: of the state that each arc leaves, and of the arcs that wait on each thing.
  private readonly origins: number[];
  private readonly byState: (number[] | undefined)[];
  private readonly byCategory: (number[] | undefined)[] = [];
  private readonly byWord = new Map<string, number[]>();
  private readonly atEnd: Prospects;
  private readonly known = new Map<Word, Prospects>();
  private readonly firstState: number;

  /** With `keepsEffects`, a dead end is still tried if it could print, have a fault or never end. */
  constructor({ arcs, states }: Grammar, keepsEffects: boolean) {
    this.firstState = arcs.length;
    this.byState = Array.from(states.values(), () => undefined);
    this.origins = arcs.map(({ from }) => arcs.length + from.index);
    const always: number[] = [];
    for (const arc of arcs) {
      const { index } = arc;
      const next = leadsTo(arc);
      if (keepsEffects && (runsLisp(arc) || next?.mayCycle || next?.mayLeftRecurse)) always.push(index);
      else if (arc.type === 'cat') (this.byCategory[arc.category!.index] ??= []).push(index);
      else if (arc.type === 'word')
        for (const key of arc.wordKeys) slot(this.byWord, key, () => []).push(index);
      else if (next) (this.byState[next.index] ??= []).push(index);
      else always.push(index);
    }
    this.atEnd = this.spread(new Uint8Array(arcs.length + states.size), [always]);
  }

  before(word: Word | undefined): Prospects {
    if (word === undefined) return this.atEnd;
    let prospects = this.known.get(word);
    if (prospects !== undefined) return prospects;
    if (this.known.size > MOST_WORDS || this.known.size * this.atEnd.length > MOST_BYTES) this.known.clear();
    const taking = [this.byWord.get(word.key), ...this.byCategory.filter((_, i) => word.byCategory[i])];
    this.known.set(word, (prospects = this.spread(this.atEnd.slice(), taking)));
    return prospects;
  }

  isOpen(state: State, prospects: Prospects): boolean {
    return prospects[this.firstState + state.index] === 1;
  }

  private spread(prospects: Prospects, agenda: (number[] | undefined)[]): Prospects {
    const { origins, byState, firstState } = this;
    while (agenda.length > 0) {
      const arcs = agenda.pop() ?? [];
      for (let i = 0; i < arcs.length; i++) {
        prospects[arcs[i]!] = 1;
        const origin = origins[arcs[i]!]!;
        if (prospects[origin] === 0) agenda.push(byState[origin - firstState]);
        prospects[origin] = 1;
      }
    }
    return prospects;
  }
}

const made = [new WeakMap<Grammar, LookAhead | null>(), new WeakMap<Grammar, LookAhead | null>()];

/** Null if what an arc matches may be other than the dictionary's word at its place, or later stages have a say. */
export function lookAheadOf(grammar: Grammar, keepsEffects: boolean): LookAhead | null {
  const known = made[Number(keepsEffects)]!;
  let lookAhead = known.get(grammar);
  if (lookAhead === undefined) {
    const { options, effects, lexicon, stages } = grammar;
    const applies = !options.lastingStar && !effects.setsStar && !lexicon.askEachTime && stages.length === 0;
    known.set(grammar, (lookAhead = applies ? new LookAhead(grammar, keepsEffects) : null));
  }
  return lookAhead;
}
