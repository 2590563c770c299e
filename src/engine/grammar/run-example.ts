import { Fault } from '../diagnostics/diagnostic.ts';
import { printBrief } from '../lisp/printer.ts';
import { Cons, eql, type Value } from '../lisp/values.ts';
import { finish } from '../search/count.ts';
import { describeFailure } from '../search/failure-text.ts';
import type { Search, SearchOptions, StrategyName } from '../search/search.ts';
import { startSearch } from '../search/start-search.ts';
import { counted, sentenceCase } from '../text/phrases.ts';
import type { Example } from './example.ts';
import type { Grammar } from './grammar.ts';
import { readSentence } from './sentence.ts';

export interface ExampleVerdict {
  readonly passed: boolean;
  readonly reason: string;
  readonly fault: Fault | null;
}

const SLICE = 50_000;
// Past what an example expects, parses are counted only this far.
const EXTRA_PARSES_COUNTED = 1_000;

const verdict = (passed: boolean, reason: string): ExampleVerdict => ({ passed, reason, fault: null });

/** Yields between slices of work. */
export function* runExample(
  grammar: Grammar,
  example: Example,
  maxSteps?: number,
): Generator<void, ExampleVerdict> {
  try {
    return yield* judge(grammar, example, maxSteps);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { passed: false, reason: sentenceCase(error.message), fault: error };
  }
}

export function checkExample(grammar: Grammar, example: Example, maxSteps?: number): ExampleVerdict {
  return finish(runExample(grammar, example, maxSteps));
}

/** The search that an example asks for. Throws `Fault`. */
export const searchExample = (grammar: Grammar, example: Example, options: SearchOptions): Search =>
  startSearch(grammar, readSentence(grammar, example.sentence, example.strategy), {
    order: example.order ?? undefined,
    start: example.start ?? undefined,
    strategy: (example.strategy ?? undefined) as StrategyName | undefined,
    ...options,
  });

function* judge(
  grammar: Grammar,
  example: Example,
  maxSteps: number | undefined,
): Generator<void, ExampleVerdict> {
  const { parses: expected, gives } = example;
  const search = searchExample(grammar, example, { maxSteps });
  const brief = (value: Value) => printBrief(value, grammar.options.upperCase, 400);
  let found = 0;
  let first: Value = null;
  let given = gives === undefined;
  let status;
  while ((status = search.next(SLICE)) !== 'done') {
    if (status === 'paused' || found % 1_000 === 999) yield;
    if (status === 'paused') continue;
    if (++found === 1) first = search.value;
    given ||= sameTree(gives as Value, search.value);
    if (expected === null ? given : found >= expected + EXTRA_PARSES_COUNTED) break;
  }

  if (expected === 0)
    return found === 0
      ? verdict(true, 'No parse, as expected.')
      : verdict(false, `It must not parse, but gives ${brief(first)}`);
  if (found === 0) return verdict(false, `No parse. ${describeFailure(search.failure())}`);
  const has = `${status === 'done' ? '' : 'at least '}${counted(found, 'parse')}`;
  if (expected !== null && found !== expected) return verdict(false, `It has ${has}, not ${expected}.`);
  if (!given)
    return verdict(
      false,
      `Expected ${brief(gives as Value)} but ${found === 1 ? 'got' : `the first of ${has} is`} ${brief(first)}`,
    );
  return verdict(
    true,
    gives === undefined
      ? expected === null
        ? 'It parses.'
        : `It has ${has}.`
      : 'It gives the expected tree.',
  );
}

/** Recurses only as deep as the expected tree, which the reader limits. */
function sameTree(expected: Value, actual: Value): boolean {
  let [a, b] = [expected, actual];
  while (a instanceof Cons && b instanceof Cons) {
    if (!sameTree(a.car, b.car)) return false;
    [a, b] = [a.cdr, b.cdr];
  }
  return eql(a, b);
}
