import type { FigureStep } from '../diagram/figures/figure-source.ts';
import type { Grammar } from '../engine/grammar/grammar.ts';
import { describeWords, readSentence } from '../engine/grammar/sentence.ts';
import type { SearchOptions } from '../engine/search/search.ts';
import { startIslands } from '../engine/search/start-search.ts';
import { IslandTrace } from '../engine/trace/island-trace.ts';
import { Trace } from '../engine/trace/trace.ts';
import { Refusal } from './exit-status.ts';

const STEPS_AT_ONCE = 1_000;

/** A step of the debugger's search. With no index, the first parse, or else the last step. */
export function findStep(grammar: Grammar, text: string, options: SearchOptions, index?: number): FigureStep {
  const sentence = readSentence(grammar, text, options.strategy);
  const trace =
    options.strategy === 'island'
      ? new IslandTrace(startIslands(grammar, sentence, options))
      : new Trace(grammar, sentence, options);
  const reached = () => (index === undefined ? trace.parseSteps.length > 0 : trace.length > index);
  // The island parser may take back its last event, so it runs to the end.
  while (!trace.complete && (trace instanceof IslandTrace || !reached())) trace.extend(STEPS_AT_ONCE);
  const last = trace.length - 1;
  if (index !== undefined && index > last)
    throw new Refusal(`there is no step ${index}. This search has steps 0 to ${last}.`);
  return {
    view: trace.view(index ?? trace.parseSteps[0] ?? last),
    words: describeWords(grammar, sentence),
  };
}
