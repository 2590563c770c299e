import { readSentence } from '../src/engine/grammar/sentence.ts';
import { printValue } from '../src/engine/lisp/printer.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { startSearch, startWalk } from '../src/engine/search/start-search.ts';
import { Trace } from '../src/engine/trace/trace.ts';

const grammarOf = (source) => (typeof source === 'string' ? readGrammar(source) : source);

/**
 * Runs a search to its end, or to its fault. `source` is a text or a grammar. To name `guided` is to have its chart,
 * however easy the sentence.
 */
export function run(source, sentence, options = {}, most = Infinity) {
  const grammar = grammarOf(source);
  const parses = [];
  const paths = [];
  let search;
  try {
    const start = options.strategy === 'guided' ? startWalk : startSearch;
    search = start(grammar, readSentence(grammar, sentence, options.strategy), options);
    while (parses.length < most && search.next() === 'parse') {
      parses.push(printValue(search.value, grammar.options.upperCase));
      if (options.keepPaths)
        paths.push(
          search
            .path()
            .map(({ arc, choice, to, depth }) => [arc, choice, to, depth])
            .join(' '),
        );
    }
    return { parses, paths, search, fault: null };
  } catch (error) {
    if (!error.diagnostic) throw error;
    return { parses, paths, search, fault: error.diagnostic };
  }
}

/** Whether backtrack ends soon. It prints nothing, since a cycle can double a value on every round. */
export function endsSoon(grammar, sentence) {
  const search = startSearch(grammar, readSentence(grammar, sentence), {
    strategy: 'backtrack',
    maxSteps: 10_000,
  });
  try {
    while (search.next() === 'parse');
    return true;
  } catch (error) {
    if (!error.diagnostic) throw error;
    return false;
  }
}

export function parsesOf(source, sentence, options) {
  const { parses, fault } = run(source, sentence, options);
  if (fault) throw new Error(fault.message);
  return parses;
}

export function traceOf(source, sentence, options, steps = 100_000) {
  const grammar = grammarOf(source);
  const trace = new Trace(grammar, readSentence(grammar, sentence), options);
  trace.extend(steps);
  return trace;
}

export const viewsOf = (trace) => Array.from({ length: trace.length }, (_, index) => trace.view(index));

/** The one diagnostic with this code, and the text that it points at. */
export function finding(text, code) {
  const found = readGrammar(text).diagnostics.filter((diagnostic) => diagnostic.code === code);
  if (found.length !== 1)
    throw new Error(`${found.length} of ${code} in ${JSON.stringify(readGrammar(text).diagnostics)}`);
  return { ...found[0], at: text.slice(found[0].span.start, found[0].span.end) };
}
