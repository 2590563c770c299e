import { Fault } from '../diagnostics/diagnostic.ts';
import { noSuchStart, noSuchStrategy } from '../diagnostics/search.ts';
import type { Grammar, State } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { keyOf } from '../lisp/values.ts';
import { Backtrack } from './backtrack.ts';
import { withLaterStages } from './cascade.ts';
import { Guided } from './guided/guided.ts';
import { startGuided } from './guided/hasty.ts';
import { IslandSearch } from './island/island-search.ts';
import { NoBackup } from './no-backup.ts';
import { Postponing } from './postponing.ts';
import { STRATEGIES, type Search, type SearchOptions } from './search.ts';
import type { Walk } from './walk.ts';

const WALKS = { guided: Guided, backtrack: Backtrack, 'no-backup': NoBackup };

const withConjunctions = (grammar: Grammar, start: State) => grammar.conjoined?.(start) ?? { grammar, start };

/** Throws `Fault` if the grammar has an error, or the options name what it does not have. */
export function startSearch(grammar: Grammar, sentence: Sentence, options: SearchOptions = {}): Search {
  const { strategy = 'guided' } = options;
  if (strategy === 'island') return startIslands(grammar, sentence, options);
  if (strategy !== 'guided' || grammar.stages.length > 0 || grammar.options.postpones)
    return startWalk(grammar, sentence, options);
  const run = withConjunctions(grammar, startState(grammar, options.start));
  return startGuided(run.grammar, sentence, run.start, options);
}

export function startIslands(grammar: Grammar, sentence: Sentence, options: SearchOptions): IslandSearch {
  const run = withConjunctions(grammar, startState(grammar, options.start));
  return new IslandSearch(run.grammar, sentence, run.start, options);
}

export function startWalk(grammar: Grammar, sentence: Sentence, options: SearchOptions): Walk {
  const start = startState(grammar, options.start);
  const { strategy = 'guided' } = options;
  if (strategy === 'island' || !STRATEGIES.includes(strategy)) throw noSuchStrategy(strategy, STRATEGIES);
  // A machine that never backs up has no way to try a second reading of a push.
  const run = strategy === 'no-backup' ? { grammar, start } : withConjunctions(grammar, start);
  const walk = grammar.options.postpones && strategy !== 'no-backup' ? Postponing : WALKS[strategy];
  return withLaterStages(new walk(run.grammar, sentence, run.start, options), run.start);
}

export function startState(grammar: Grammar, name: string | undefined): State {
  const { error, states } = grammar;
  if (error) throw new Fault(error.code.startsWith('limit-') ? 'limit' : 'fault', error);
  if (name === undefined) return grammar.start!;
  const state = states.get(keyOf(name));
  if (state) return state;
  throw noSuchStart(
    grammar.options.stateNoun,
    name,
    [...states.values()].map((known) => known.name),
  );
}
