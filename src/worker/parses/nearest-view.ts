import { Fault } from '../../engine/diagnostics/diagnostic.ts';
import type { Grammar } from '../../engine/grammar/grammar.ts';
import { readSentence, writtenWords } from '../../engine/grammar/sentence.ts';
import { printBrief } from '../../engine/lisp/printer.ts';
import { keyOf } from '../../engine/lisp/values.ts';
import { nearestRemark, type Nearest } from '../../engine/nearest/nearest.ts';
import type { Suggestion } from '../../engine/nearest/suggestion.ts';
import type { NearestView, SuggestionView } from '../messages.ts';
import { reportTimer, type Job } from '../scheduler.ts';
import { briefTree } from './parse-view.ts';

const BRIEF = 2_000;

/** A dictionary in capitals does not tell, so there every word may be a name. */
function* mayBeName({ lexicon }: Grammar, text: string): Generator<void, boolean> {
  if (!/^\p{Lu}/u.test(text)) return false;
  const { key, known } = lexicon.word(text);
  for (const spelling of lexicon.eachSpelling()) {
    if (keyOf(spelling) === key && /^\p{Lu}/u.test(spelling)) return true;
    yield;
  }
  return !known;
}

/**
 * Runs a search for the nearest parse. It reports when its list has grown, and when it is over. A slow one first
 * reports an empty list, so that the page stops showing the last sentence's.
 */
export function* reportNearest(
  grammar: Grammar,
  { sentence, strategy }: { readonly sentence: string; readonly strategy?: string | null | undefined },
  search: Generator<readonly Suggestion[], Nearest>,
  report: (view: NearestView) => void,
): Job {
  const { upperCase } = grammar.options;
  const words = writtenWords(readSentence(grammar, sentence, strategy)).map(({ text }) => text);
  const suggestions: SuggestionView[] = [];
  const due = reportTimer();
  let hasReported = false;
  let beginsWithName = true;
  const send = (found: readonly Suggestion[], searching: boolean, remark: string | null) => {
    for (const { parse, ...rest } of found.slice(suggestions.length))
      suggestions.push({
        ...rest,
        tree: briefTree(parse, upperCase),
        brief: printBrief(parse, upperCase, BRIEF),
      });
    hasReported = true;
    report({ sentence, words, beginsWithName, suggestions: [...suggestions], searching, remark });
  };
  try {
    beginsWithName = yield* mayBeName(grammar, words[0] ?? '');
    for (let turn = search.next(); ; turn = search.next()) {
      if (turn.done) return send(turn.value.suggestions, false, nearestRemark(turn.value));
      if (turn.value.length > suggestions.length || (!hasReported && due())) send(turn.value, true, null);
      yield;
    }
  } catch (error) {
    // A dictionary function may fail on a word that only this search looks up.
    if (!(error instanceof Fault)) throw error;
    send([], false, nearestRemark({ suggestions, complete: false }));
  }
}
