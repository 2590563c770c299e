import { Fault, type Diagnostic as Finding } from './diagnostics/diagnostic.ts';
import { hasBraces, readSentence, type Sentence } from './grammar/sentence.ts';
import { diagnosticInOriginal, readAnyGrammar, type AnyGrammar } from './imports/read-any.ts';
import { toData, type Data } from './lisp/data.ts';
import { printValue } from './lisp/printer.ts';
import type { Value } from './lisp/values.ts';
import { findNearest } from './nearest/nearest.ts';
import { suggestionText, type SuggestionKind } from './nearest/suggestion.ts';
import { countWithoutListing, finish } from './search/count.ts';
import { describeFailure } from './search/failure-text.ts';
import { readingOf } from './search/path.ts';
import type { Search, StrategyName } from './search/search.ts';
import { startSearch } from './search/start-search.ts';
import { LineIndex } from './text/line-index.ts';

export interface Diagnostic {
  /** Its name in the manual. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
  /** From 1. Null when the cause is not in the text. */
  readonly line: number | null;
  readonly column: number | null;
}

export interface ParseOptions {
  readonly start?: string | undefined;
  readonly strategy?: StrategyName | undefined;
  /** For `island`: the rank of each word, from 1. */
  readonly order?: readonly number[] | undefined;
  readonly maxSteps?: number | undefined;
}

export type ParseData = Data;

/** `String(parse)` prints it on one line. */
export interface Parse {
  toString(): string;
  /** A list is an array, and a symbol a string. */
  toJSON(): ParseData;
  /** The words that it took, if the sentence has alternatives. Otherwise null. */
  readonly reading: readonly string[] | null;
}

/** A single change under which the sentence parses. */
export interface NearestParse {
  readonly kind: SuggestionKind;
  readonly text: string;
  /** Of the word concerned, from 0. */
  readonly position: number;
  /** Where a `test` begins, from 1. Otherwise null. */
  readonly line: number | null;
  readonly parse: Parse;
}

/** Why a sentence has no parse. */
export interface Explanation {
  /** The rest of these in words, but for `nearest`. */
  readonly message: string;
  /** The furthest that any path got, from 0, and the word there. That is null at the end. */
  readonly position: number;
  readonly word: string | null;
  readonly expected: readonly string[];
  readonly unknown: readonly string[];
  /** The best first. */
  readonly nearest: readonly NearestParse[];
  /** False if the search for them ran out of its budget. */
  readonly nearestComplete: boolean;
}

export interface ExplainOptions extends ParseOptions {
  /** The most changes to look for. Fewer are quicker. */
  readonly nearest?: number | undefined;
}

export interface Grammar {
  /** Its warnings and notes. */
  readonly diagnostics: readonly Diagnostic[];
  /** Finds each parse when it is asked for. */
  parse(sentence: string, options?: ParseOptions): IterableIterator<Parse>;
  count(sentence: string, options?: ParseOptions): bigint;
  /** Null if the sentence parses. */
  explain(sentence: string, options?: ExplainOptions): Explanation | null;
}

/** A fault in the text, in an action or in the call, or a limit that was passed. */
export class GrammarError extends Error {
  override readonly name = 'GrammarError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    const { line, column, message } = diagnostics.find(({ severity }) => severity === 'error') ?? {};
    super(line ? `${line}:${column}: ${message}` : message);
  }
}

/** A grammar, and the text that its caller gave. */
interface Model extends AnyGrammar {
  readonly original: string;
}

/** Reads a grammar in any notation, or imports one. Throws `GrammarError` if it has an error. */
export function loadGrammar(text: string): Grammar {
  if (typeof text !== 'string') throw new TypeError('loadGrammar needs the text of a grammar, as a string');
  const model = Object.assign(readAnyGrammar([text]), { original: text });
  const { grammar } = model;
  if (grammar.error) throw new GrammarError(locate(model, model.diagnostics));
  let diagnostics: Diagnostic[] | undefined;

  const begin = (typed: string, options: ParseOptions | undefined, counts = false): Parses => {
    try {
      const sentence = readSentence(grammar, typed, options?.strategy);
      const readsPaths = sentence.lattice !== undefined && !counts;
      const search = startSearch(grammar, sentence, readsPaths ? { ...options, keepPaths: true } : options);
      return new Parses(model, search, readsPaths ? sentence : null);
    } catch (error) {
      throw explained(model, error);
    }
  };
  return {
    get diagnostics() {
      return (diagnostics ??= locate(model, model.diagnostics));
    },
    parse: (sentence, options) => begin(sentence, options),
    count(sentence, options) {
      const parses = begin(sentence, options, true);
      const exact = countWithoutListing(Parses.searchOf(parses));
      if (exact !== null) return exact;
      let count = 0;
      while (!parses.next().done) count++;
      return BigInt(count);
    },
    explain(sentence, options = {}) {
      const parses = begin(sentence, options);
      if (!parses.next().done) return null;
      const failure = Parses.searchOf(parses).failure();
      const { typed: position = failure.written ?? failure.position, word, expected, unknown } = failure;
      return {
        message: describeFailure(failure),
        position,
        word,
        expected,
        unknown,
        ...nearestTo(model, sentence, options),
      };
    },
  };
}

function nearestTo(model: Model, text: string, { nearest: most, start, strategy, maxSteps }: ExplainOptions) {
  if (most !== undefined && !(Number.isInteger(most) && most >= 0))
    throw new TypeError('nearest must be a whole number, 0 or more');
  if (most === 0) return { nearest: [], nearestComplete: true };
  const sentence = readSentence(model.grammar, text, strategy);
  if (hasBraces(sentence)) return { nearest: [], nearestComplete: false };
  const { suggestions, complete } = finish(
    findNearest(model.grammar, sentence, { start, strategy, maxSteps, most }),
  );
  const lines = new LineIndex(model.original);
  const nearest = suggestions.map((each): NearestParse => ({
    kind: each.kind,
    text: suggestionText(each),
    position: each.position,
    line: each.mend.of === 'test' ? lines.placeOf(model.inOriginal(each.mend.test.span).start).line : null,
    parse: new FoundParse(model, each.parse, null),
  }));
  return { nearest, nearestComplete: complete };
}

function locate(model: Model, findings: readonly Finding[]): Diagnostic[] {
  const lines = findings.length > 0 ? new LineIndex(model.original) : null;
  return findings.map(({ code, severity, message, span }) => ({
    code,
    severity,
    message,
    ...(span ? lines!.placeOf(span.start) : { line: null, column: null }),
  }));
}

const explained = (model: Model, error: unknown): unknown =>
  error instanceof Fault
    ? new GrammarError(locate(model, [diagnosticInOriginal(model, error.diagnostic)]))
    : error;

class FoundParse implements Parse {
  readonly #model: Model;
  readonly #value: Value;
  readonly #reading: readonly string[] | null;

  constructor(model: Model, value: Value, reading: readonly string[] | null) {
    this.#model = model;
    this.#value = value;
    this.#reading = reading;
  }

  get reading(): readonly string[] | null {
    return this.#reading;
  }

  toString(): string {
    return this.#as(printValue);
  }

  toJSON(): ParseData {
    return this.#as(toData);
  }

  #as<Form>(convert: (value: Value, upperCase: boolean) => Form): Form {
    try {
      return convert(this.#value, this.#model.grammar.options.upperCase);
    } catch (error) {
      throw explained(this.#model, error);
    }
  }
}

// Written out, since a generator costs more than the search does on a short sentence.
class Parses implements IterableIterator<Parse> {
  readonly #model: Model;
  readonly #search: Search;
  readonly #withAlternatives: Sentence | null;

  constructor(model: Model, search: Search, withAlternatives: Sentence | null) {
    this.#model = model;
    this.#search = search;
    this.#withAlternatives = withAlternatives;
  }

  static searchOf(parses: Parses): Search {
    return parses.#search;
  }

  next(): IteratorResult<Parse> {
    try {
      if (this.#search.next() === 'done') return { done: true, value: undefined };
      const reading = this.#withAlternatives && readingOf(this.#withAlternatives, this.#search);
      return { done: false, value: new FoundParse(this.#model, this.#search.value, reading) };
    } catch (error) {
      throw explained(this.#model, error);
    }
  }

  [Symbol.iterator](): this {
    return this;
  }
}
