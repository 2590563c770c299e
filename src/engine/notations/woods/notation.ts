// The states and arcs of Woods. The notations of his heirs start from this one, and change what differs.
import type { Report } from '../../diagnostics/diagnostic.ts';
import { mixedNotations } from '../../diagnostics/woods.ts';
import type { State } from '../../grammar/grammar.ts';
import { symbolKey } from '../../lisp/syntax.ts';
import type { GrammarBuilder } from '../building/builder.ts';
import { chosen, type Document } from '../document/document.ts';
import { nameOf, type StateForm } from '../document/shapes.ts';
import type { Notation } from '../notation.ts';
import { PLAIN_DICTIONARY } from '../words/entry-dictionary.ts';
import { completion } from './completion.ts';
import { woodsDialect } from './dialect.ts';
import { StateReader } from './states.ts';
import { writing } from './writing.ts';

export const woods: Notation = {
  title: 'Woods',
  options: {
    name: 'woods',
    stateNoun: 'state',
    arcWords: { push: 'PUSH', pop: 'POP', pushesFor: 'PUSHes for', pops: 'POPs' },
    upperCase: false,
    starOnCategory: 'root',
    starOnWord: 'word',
    starInTest: 'taken',
    eachSense: true,
    popsBeforeEndCheck: false,
    nilPopFails: false,
    popDropsHeld: false,
    lastingStar: false,
    dropsEmptySlots: false,
    addSplices: false,
    wordsAreStrings: false,
    levelsCountFromTop: false,
  },
  stateShape: 'state',
  recognises: () => true,
  reading: {
    dialect: woodsDialect,
    statesInUse,
    arcReader: (builder, definitions) => new StateReader(builder, definitions),
    action: (builder, form, shown) => Object.assign(builder.expression(form), { shown }),
    dictionary: PLAIN_DICTIONARY,
    looseStates,
  },
  writing,
  completion,
};

/** Where networks have names, only the states of the one in use. */
function statesInUse(document: Document, name: string, report: Report): StateForm[] {
  const { nodes, states } = document;
  const strangers = nodes.map(({ nameSpan }) => nameSpan);
  if (strangers.length > 0) report(mixedNotations('is a node of On Lisp', name, strangers));

  if (!states.some(({ network }) => network)) return states;
  const names = [...new Set(states.flatMap(({ network }) => nameOf(network ?? undefined) ?? []))];
  const last = states.findLast(({ network }) => network)?.network;
  const wanted =
    (names.length > 0 && chosen(document, 'GRAMMAR', names, report)?.toUpperCase()) || symbolKey(last);
  return states.filter(({ network }) => !network || symbolKey(network) === wanted);
}

/** Each `(NAME)` that nothing leads to. It may be a stray call. */
function looseStates({ states, arcs }: GrammarBuilder, start: State): Set<State> {
  const loose = new Set(
    [...states.values()].filter((state) => state.arcs.length === 0 && !state.missing && state !== start),
  );
  if (loose.size > 0) for (const { mentions } of arcs) for (const { state } of mentions) loose.delete(state);
  return loose;
}
