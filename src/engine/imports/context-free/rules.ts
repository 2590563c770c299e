// Reads lines of tokens as rules: which symbols are names and which are words, and what the choices are.
import type { Report } from '../../diagnostics/diagnostic.ts';
import {
  conversionTooLarge,
  idleRule,
  malformedRule,
  parenthesesAsWords,
  takenForWord,
  tooManyOptions,
  undefinedName,
  undefinedStart,
  unspacedSymbols,
} from '../../diagnostics/rules.ts';
import { MOST_GUESSES, nearest } from '../../diagnostics/suggest.ts';
import { slot } from '../../grammar/graph.ts';
import { LIMITS } from '../../limits.ts';
import { spanOf, type Span } from '../../text/span.ts';
import type { Line, Token } from './lines.ts';

export interface RuleSymbol extends Span {
  readonly text: string;
  readonly isWord: boolean;
}

export type Choice = readonly RuleSymbol[];

export interface Nonterminal {
  readonly name: string;
  /** The left side of its first rule. */
  readonly span: Span;
  readonly choices: Choice[];
}

export interface Rules {
  readonly start: string;
  readonly nonterminals: ReadonlyMap<string, Nonterminal>;
  readonly examples: readonly Span[];
}

interface WrittenRule {
  readonly left: Token;
  readonly indent: number;
  readonly right: Token[];
}

const EMPTY = /^(?:[εϵɛλΛ∅Ø]|epsilon)$/;
const REPEATED = /^(.+?)[*+?]$/;
const BRACKETED = /^[{[].|.[}\]][*+?]?$/;
/** Symbols in all the choices, before those that begin alike are merged. */
const MOST_SYMBOLS = 10 * LIMITS.convertedArcs;

const isName = (token: Token | undefined) => token?.kind === 'bare' || token?.kind === 'angled';
const isArrow = ({ kind }: Token) => kind === 'arrow';
const isSymbol = ({ kind }: Token) => kind === 'bare' || kind === 'quoted' || kind === 'angled';
const isCapitalised = (text: string) => /^\p{Lu}/u.test(text);

function gather(lines: Iterable<Line>, report: Report) {
  const rules: WrittenRule[] = [];
  const examples: Span[] = [];
  let start: Token | undefined;
  let wasContinued = false;
  for (const line of lines) {
    const { tokens, indent } = line;
    const arrow = tokens.findIndex(isArrow);
    const second = tokens.find((token, i) => i > arrow && isArrow(token));
    const last = rules.at(-1);
    const goesOn =
      last && (wasContinued || indent > last.indent || isBar(tokens[0]) || isBar(last.right.at(-1)));
    if (line.kind === 'example') examples.push(spanOf(line));
    else if (line.kind === 'directive') {
      if (!start && tokens.length === 2 && tokens[0]!.text === 'start' && isName(tokens[1]))
        start = tokens[1];
      else report(malformedRule(spanOf(line), 'directive'));
    } else if (second) report(malformedRule(spanOf(second), 'arrow'));
    else if (arrow === 1 && isName(tokens[0]))
      rules.push({ left: tokens[0]!, indent, right: tokens.slice(2) });
    else if (arrow === 0 && last) rules.push({ ...last, right: tokens.slice(1) });
    else if (arrow >= 0) report(malformedRule({ start: line.start, end: tokens[arrow]!.end }, 'left'));
    else if (goesOn) for (const token of tokens) last.right.push(token);
    else report(malformedRule(spanOf(line), 'line'));
    wasContinued = line.continues;
  }
  const isClosed = ({ right }: WrittenRule) => right.at(-1)?.kind === 'bare' && right.at(-1)!.text === ';';
  if (rules.every(isClosed)) for (const { right } of rules) right.pop();
  return { rules, examples, start };
}

const isBar = (token: Token | undefined) => token?.kind === 'bar';

/** Parentheses mark an optional part, unless they stand apart as in `( E )`, or hold a whole choice. */
function withWordParentheses(right: readonly Token[], whole: Span[], report: Report): Token[] | void {
  const tokens = [...right];
  const opened: number[] = [];
  for (const [i, token] of right.entries()) {
    if (token.kind === 'open') opened.push(i);
    if (token.kind !== 'close') continue;
    const from = opened.pop();
    if (from === undefined) return report(malformedRule(spanOf(token), 'parenthesis'));
    const open = right[from]!;
    const standsApart =
      i === from + 1 || (open.end < right[from + 1]!.start && right[i - 1]!.end < token.start);
    const isWhole =
      opened.length === 0 && [right[from - 1], right[i + 1]].every((each) => !each || isBar(each));
    if (!standsApart && !isWhole) continue;
    if (!standsApart) whole.push({ start: open.start, end: token.end });
    tokens[from] = { ...open, kind: 'quoted' };
    tokens[i] = { ...token, kind: 'quoted' };
  }
  return opened.length > 0 ? report(malformedRule(spanOf(right[opened[0]!]!), 'parenthesis')) : tokens;
}

/** Every way to take and leave the optional parts, those that take a part first. Null if there are too many. */
function choicesOf(tokens: readonly Token[], room: number): Token[][] | null {
  const fresh = () => ({ done: [] as Token[][], open: [[]] as Token[][] });
  const outer: ReturnType<typeof fresh>[] = [];
  let group = fresh();
  const finishChoice = () => {
    for (const choice of group.open) group.done.push(choice);
    group.open = [[]];
  };
  for (const token of tokens) {
    if (token.kind === 'open') {
      outer.push(group);
      group = fresh();
    } else if (token.kind === 'close') {
      finishChoice();
      const parts = [...group.done, []];
      group = outer.pop()!;
      if (group.open.length * parts.length > LIMITS.ruleChoices) return null;
      const longest = Math.max(...parts.map(({ length }) => length));
      for (const before of group.open) room -= parts.length * (before.length + longest);
      if (room < 0) return null;
      group.open = group.open.flatMap((before) => parts.map((part) => before.concat(part)));
    } else if (token.kind === 'bar') finishChoice();
    else if ((room -= group.open.length - 1) < 0) return null;
    else for (const choice of group.open) choice.push(token);
  }
  finishChoice();
  return group.done;
}

/** `dog, cat, owl` as three choices. */
function splitAtCommas(choice: Token[], isDefined: (token: Token) => boolean, report: Report): Token[][] {
  const comma = choice.find(({ kind }) => kind === 'comma');
  if (!comma) return [choice];
  if (choice.some(isDefined)) report(malformedRule(spanOf(comma), 'comma'));
  const parts: Token[][] = [[]];
  for (const token of choice)
    if (token.kind === 'comma') parts.push([]);
    else parts.at(-1)!.push(token);
  return parts.filter((part) => part.length > 0);
}

/** Of the bare symbols that no rule defines, those that are words. docs/imports.md has the reasons. */
function unquotedWords(
  written: ReadonlyMap<string, Token[][]>,
  isLoose: (token: Token) => boolean,
  isBnf: boolean,
  report: Report,
): Set<string> {
  const [quoted, words, names] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const capitalised: Token[] = [];
  const hasSmallLetter = (token: Token) => isLoose(token) && /\p{Ll}/u.test(token.text);
  for (const choices of written.values()) {
    const listsWords = choices.some((choice) => choice.length === 1 && hasSmallLetter(choice[0]!));
    for (const choice of choices)
      for (let i = 0; i < choice.length; i++) {
        const token = choice[i]!;
        const { text } = token;
        if (token.kind === 'quoted' && text !== '(' && text !== ')') quoted.add(text);
        if (!isLoose(token)) continue;
        if (isBnf || !isCapitalised(text) || text === 'I') words.add(text);
        else if (choice.length === 1 && listsWords) capitalised.push(token);
        else names.add(text);
      }
  }
  const guessed = capitalised.filter(({ text }) => !names.has(text));
  for (const { text } of guessed) words.add(text);
  if (!isBnf && words.size <= quoted.size) return new Set();
  if (guessed[0]) report(takenForWord(guessed[0].text, guessed.map(spanOf)));
  return words;
}

/** Null if there is no rule, or if they are too many. What it gives is of no use once it has reported an error. */
export function readRules(lines: Iterable<Line>, report: Report): Rules | null {
  const { rules, examples, start } = gather(lines, report);
  const nonterminals = new Map<string, Nonterminal>();
  for (const { left } of rules)
    slot(nonterminals, left.text, () => ({ name: left.text, span: spanOf(left), choices: [] }));
  // Beside `<noun>`, a bare `noun` is a word.
  const bareNames = new Set(rules.filter(({ left }) => left.kind === 'bare').map(({ left }) => left.text));
  const isLoose = ({ kind, text }: Token) => kind === 'bare' && !bareNames.has(text);
  const isDefined = (token: Token) => isName(token) && !isLoose(token);
  const isEmpty = (token: Token) =>
    token.text === '' ||
    (isLoose(token) && EMPTY.test(token.text)) ||
    (token.kind === 'angled' && token.text === 'empty' && !nonterminals.has('empty'));
  const isRepetition = (token: Token, i: number, right: readonly Token[]) => {
    if (!isLoose(token)) return false;
    const { text } = token;
    const [before, after] = [right[i - 1], right[i + 1]];
    if (/^[*+?]$/.test(text)) return before?.end === token.start && after?.start !== token.end;
    if (/^[{[]$/.test(text)) return after?.start === token.end;
    return BRACKETED.test(text) || bareNames.has(REPEATED.exec(text)?.[1] ?? '');
  };

  const written = new Map<string, Token[][]>();
  const wholeParentheses: Span[] = [];
  let room = MOST_SYMBOLS;
  for (const { left, right } of rules) {
    const repetition = right.find(isRepetition);
    if (repetition) report(malformedRule(spanOf(repetition), 'repetition'));
    const choices = right.every(isSymbol)
      ? [right]
      : choicesOf(withWordParentheses(right, wholeParentheses, report) ?? [], MOST_SYMBOLS);
    for (const choice of choices ?? []) room -= choice.length + 1;
    if (!choices || room < 0) {
      report((choices ? conversionTooLarge : tooManyOptions)(spanOf(left)));
      return null;
    }
    const all = slot(written, left.text, () => []);
    for (const choice of choices)
      for (const part of splitAtCommas(choice, isDefined, report))
        all.push(part.filter((each) => !isEmpty(each)));
  }
  if (wholeParentheses.length > 0) report(parenthesesAsWords(wholeParentheses));

  const words = unquotedWords(written, isLoose, bareNames.size === 0, report);
  const missing = new Map<string, Map<number, Span>>();
  const unspaced: Token[] = [];
  const symbolOf = (token: Token): RuleSymbol => {
    const { text, start: at, end } = token;
    const isWord = token.kind === 'quoted' || (isLoose(token) && words.has(text));
    if (!isWord && !nonterminals.has(text)) slot(missing, text, () => new Map()).set(at, spanOf(token));
    // As in S -> aSb.
    if (
      isWord &&
      isLoose(token) &&
      text
        .slice(1)
        .match(/[A-Z]/g)
        ?.some((letter) => bareNames.has(letter))
    )
      unspaced.push(token);
    return { text, isWord, start: at, end };
  };
  for (const [name, choices] of written)
    for (const choice of choices.map((tokens) => tokens.map(symbolOf))) {
      const first = choice[0];
      if (choice.length === 1 && !first!.isWord && first!.text === name)
        report(idleRule(name, spanOf(first!)));
      else nonterminals.get(name)!.choices.push(choice);
    }

  if (unspaced[0]) report(unspacedSymbols(unspaced[0].text, unspaced));
  const names = [...nonterminals.keys()];
  const guess = (name: string) =>
    names.find((other) => other.toUpperCase() === name.toUpperCase()) ?? nearest(name, names);
  for (const [i, [name, places]] of [...missing].entries())
    report(undefinedName(name, [...places.values()], i < MOST_GUESSES ? guess(name) : undefined));
  if (start && !nonterminals.has(start.text))
    report(undefinedStart(start.text, spanOf(start), guess(start.text)));
  return names[0] === undefined ? null : { start: start?.text ?? names[0], nonterminals, examples };
}
