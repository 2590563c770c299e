import { proxy } from 'comlink';
import { parseFile, type ParseFormat } from '../../diagram/tree-figures/parse-file.ts';
import { TooLarge } from '../../diagram/tree-figures/whole-tree.ts';
import { readingOf } from '../../engine/search/path.ts';
import type { Search, StrategyName } from '../../engine/search/search.ts';
import { startIslands, startSearch } from '../../engine/search/start-search.ts';
import { IslandTrace } from '../../engine/trace/island-trace.ts';
import type { Questions, Work } from './questions.ts';
import { islandText, walkText } from './trace-text.ts';

export interface ParseWanted {
  readonly number: bigint;
  /** Whether the chart counted the parses, so that those before it can be passed over. */
  readonly numbered: boolean;
  readonly strategy: StrategyName;
  readonly format: ParseFormat;
}

export type ParseText = { readonly text: string } | { readonly tooLarge: string };

const BUDGET = 2_000;

/** Leaves the search at that parse, and says whether there is one. */
function* reach(search: Search, { number, numbered }: ParseWanted): Work<boolean> {
  let toFind = number;
  if (numbered && number > 1n && search.skip) {
    yield* search.skip(number - 1n);
    toFind = 1n;
  }
  for (; toFind > 0n; yield search.steps) {
    const outcome = search.next(BUDGET);
    if (outcome === 'done') return false;
    if (outcome === 'parse') toFind--;
  }
  return true;
}

/** The files that need the search. The page has only a cut-down tree of each parse, so the parse is found again. */
export const exportQuestions = (questions: Questions) =>
  proxy({
    parse: (name: string, wanted: ParseWanted) =>
      questions.ask(name, function* ({ written, sentence, options }): Work<ParseText | null> {
        const search = startSearch(written, sentence, {
          ...options,
          strategy: wanted.strategy,
          keepPaths: sentence.lattice !== undefined,
        });
        if (!(yield* reach(search, wanted))) return null;
        const parse = {
          sentence: readingOf(sentence, search).join(' '),
          number: wanted.number,
          value: search.value,
          upperCase: written.options.upperCase,
        };
        try {
          return { text: parseFile(parse, wanted.format) };
        } catch (error) {
          if (error instanceof TooLarge) return { tooLarge: error.message };
          throw error;
        }
      }),
    trace: (name: string, lastParse: number, mostSteps: number) =>
      questions.ask(name, (trace) => walkText(trace, lastParse, mostSteps)),
    islandEvents: (name: string) =>
      questions.ask(name, ({ written, sentence, options }) =>
        islandText(new IslandTrace(startIslands(written, sentence, { ...options, strategy: 'island' }))),
      ),
  });
