import { countSteps, type StepCount } from '../../engine/debug/stepping/step-count.ts';
import type { Grammar } from '../../engine/grammar/grammar.ts';
import { readSentence } from '../../engine/grammar/sentence.ts';
import type { StrategyName } from '../../engine/search/search.ts';
import type { ParseRequest } from '../messages.ts';
import { orderWords } from '../parses/island-sentence.ts';
import type { Work } from './questions.ts';
import { Traces } from './traces.ts';

const MOST_COUNTED = 2_000_000;

/** The steps that the debugger would play, if the request were made with this strategy. */
export function* countSearch(
  grammar: Grammar,
  request: ParseRequest,
  strategy: StrategyName,
): Work<StepCount> {
  const sentence = readSentence(grammar, request.sentence, strategy);
  const [options] = orderWords(sentence, { ...request.options, strategy }, []);
  const traces = new Traces(grammar, sentence, options);
  traces.showing = 'guided';
  return yield* countSteps(traces.islands ?? (yield* traces.shown()), MOST_COUNTED);
}
