// Finds the rules in a text, and cuts each line of them into tokens.
import type { Report } from '../../diagnostics/diagnostic.ts';
import {
  featureGrammar,
  ignoredProbabilities,
  malformedRule,
  symbolTooLong,
} from '../../diagnostics/rules.ts';
import { LIMITS } from '../../limits.ts';
import { endOfMatch } from '../../lisp/reading/words.ts';
import type { Span } from '../../text/span.ts';
import { plainText } from '../../text/typography.ts';

export interface Token extends Span {
  /** `angled` is a name of BNF, and a `comma` is one that ends a word. */
  readonly kind: 'bare' | 'quoted' | 'angled' | 'arrow' | 'bar' | 'open' | 'close' | 'comma';
  readonly text: string;
}

export interface Line extends Span {
  readonly kind: 'rule' | 'directive' | 'example';
  readonly indent: number;
  readonly tokens: readonly Token[];
  /** It ends in a backslash. */
  readonly continues: boolean;
}

const ARROW = String.raw`(?:[-–—−]{1,3}>|={1,2}>|::=|[→⟶⇒➔➝])`;
const SPACE = String.raw`[^\S\r\n]`;
const ANGLED = String.raw`[<⟨][\p{L}\p{N}](?:[^<>⟨⟩|\r\n]{0,1000}?[^\s<>⟨⟩|])?[>⟩]`;
/** Python's prompts, and the number that a book gives a rule. */
const MARGIN = String.raw`${SPACE}*(?:(?:>>>|\.\.\.)(?!\S)${SPACE}*)?`;
const NUMBER = String.raw`(?:(?:\(\d{1,3}[a-z]?\)|(?:\d{1,3}|[a-z])[.)])${SPACE}+)`;

const RULE = new RegExp(
  String.raw`^${MARGIN}${NUMBER}{0,2}(?:${ANGLED}|[^\s#;%("'[][^\s([]{0,1000}?(?:\[.{0,1000}?\]\S{0,100}?)?)${SPACE}*${ARROW}`,
  'mu',
);
const PYTHON_STRING = /(?<=^|[\s(=])[ru]?("""|''')([^]*?)(?:\1|$(?![^]))|#.*/gi;

const sticky = (source: string) => new RegExp(source, 'uy');
const AT_MARGIN = sticky(MARGIN);
const AT_NUMBER = sticky(`${NUMBER}{1,2}(?=\\S.{0,200}?${ARROW})(?!${ARROW})`);
const AT_SPACE = sticky(String.raw`(?:${SPACE}|[\u200B\u2060])+`);
const AT_REST = /[^\r\n]*/y;
const AT_COMMENT_LINE = /[#;]|\/\/|```|~~~/y;
const AT_EXAMPLE = /\((?:example|with-parses)\s/iy;
const AT_PROBABILITY = /\[ *(?:\d+(?:\.\d*)?|\.\d+)(?:e-?\d+)? *\]/iy;
const AT_BACKSLASH = sticky(String.raw`\\${SPACE}*(?![^\r\n])`);
/** The commonest token, which no other pattern need be tried for. */
const AT_PLAIN_NAME = /\w{1,400}(?=[ \t\r\n])/y;
const TOKENS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['arrow', sticky(ARROW)],
  ['bar', /[|∣｜]/y],
  ['open', /\(/y],
  ['close', /\)/y],
  ['quoted', /'[^'\r\n]*'|"[^"\r\n]*"|[‘’](?:[^’\r\n]|’(?=\p{L}))*’|[“”][^”\r\n]*”/uy],
  ['angled', sticky(ANGLED)],
  ['comma', /(?<=\S),(?!\S)/y],
  ['bare', sticky(String.raw`[^'"‘“](?:(?!${ARROW}|${ANGLED}|,(?!\S)|\\\s)[^\s|∣｜()["]){0,1000}`)],
];

/** Where the first rule begins, or -1. */
export const firstRuleIn = (text: string, { start, end }: Span): number => {
  const at = text.slice(start, end).search(RULE);
  return at < 0 ? at : start + at;
};

/** Each Python string that holds rules and then any rules outside them, or else the whole text. */
export function regionsOf(text: string): Span[] {
  const strings: Span[] = [];
  if (text.includes('"""') || text.includes("'''"))
    for (const { 0: whole, 1: quotes, 2: inside, index } of text.matchAll(PYTHON_STRING)) {
      if (!quotes) continue;
      const start = index + whole.indexOf(quotes) + quotes.length;
      const span = { start, end: start + inside!.length };
      if (firstRuleIn(text, span) >= 0) strings.push(span);
    }
  if (strings.length === 0) return [{ start: 0, end: text.length }];
  // Such as those of a plain file beside the program. In Python itself an arrow follows only a `def`'s parenthesis.
  const gaps = [0, ...strings.map(({ end }) => end)].map((start, i) => ({
    start,
    end: strings[i]?.start ?? text.length,
  }));
  const outside = gaps.map((gap) => firstRuleIn(text, gap)).filter((at) => at >= 0);
  return [...strings, ...outside.map((start) => ({ start, end: start + 1 }))];
}

/** The end of the Lisp form that begins at `start`, or -1. */
function endOfForm(text: string, start: number): number {
  const pieces = /[()]|"(?:[^"\\]|\\[^])*"|\|[^|\r\n]*\||\\.|;.*/g;
  pieces.lastIndex = start;
  let depth = 0;
  for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
    if (piece[0] === '(') depth++;
    else if (piece[0] === ')' && --depth === 0) return pieces.lastIndex;
  }
  return -1;
}

function tokenAt(text: string, start: number): Token | null {
  const nameEnd = endOfMatch(AT_PLAIN_NAME, text, start);
  if (nameEnd > start) return { kind: 'bare', start, end: nameEnd, text: text.slice(start, nameEnd) };
  for (const { 0: kind, 1: pattern } of TOKENS) {
    const end = endOfMatch(pattern, text, start);
    if (end === start) continue;
    const inside = kind === 'quoted' || kind === 'angled' ? text.slice(start + 1, end - 1) : null;
    const spelling = plainText(inside ?? text.slice(start, end));
    return { kind, start, end, text: inside ? spelling.trim().replace(/\s+/g, ' ') : spelling };
  }
  return null;
}

/** The lines that say something. One with a fault is reported, and left out. */
export function* linesOf(whole: string, region: Span, report: Report): Generator<Line> {
  const text = whole.slice(0, region.end);
  let hasProbabilities = false;

  function tokensOf(from: number, end: number): Pick<Line, 'tokens' | 'continues'> | void {
    const tokens: Token[] = [];
    for (let at = from; (at = endOfMatch(AT_SPACE, text, at)) < end && text[at] !== '#';) {
      if (text[at] === '\\' && endOfMatch(AT_BACKSLASH, text, at) > at) return { tokens, continues: true };
      if (text[at] === '[') {
        const span = { start: at, end: endOfMatch(AT_PROBABILITY, text, at) };
        const last = tokens.at(-1);
        if (span.end > at) {
          if (!hasProbabilities) report(ignoredProbabilities(span));
          hasProbabilities = true;
          at = span.end;
          continue;
        }
        if (last?.kind === 'bare' && last.end === at)
          return report(featureGrammar({ start: last.start, end: at + 1 }));
      }
      const token = tokenAt(text, at);
      if (!token) return report(malformedRule({ start: at, end: at + 1 }, 'quote'));
      if (token.end - at > LIMITS.ruleSymbol) return report(symbolTooLong(token));
      tokens.push(token);
      at = token.end;
    }
    return { tokens, continues: false };
  }

  for (let at = region.start; at < text.length;) {
    const start = endOfMatch(AT_MARGIN, text, at);
    const indent = start - at;
    let end = endOfMatch(AT_REST, text, start);
    if (endOfMatch(AT_EXAMPLE, text, start) > start) {
      const close = endOfForm(text, start);
      if (close < 0) return report(malformedRule({ start, end }, 'example'));
      yield { kind: 'example', start, end: close, indent, tokens: [], continues: false };
      end = close - 1;
    } else if (start < end && endOfMatch(AT_COMMENT_LINE, text, start) === start) {
      const isDirective = text[start] === '%';
      const line = tokensOf(isDirective ? start + 1 : endOfMatch(AT_NUMBER, text, start), end);
      if (line && line.tokens.length > 0)
        yield {
          kind: isDirective ? 'directive' : 'rule',
          start,
          end,
          indent,
          tokens: line.tokens,
          continues: line.continues,
        };
    }
    at = end + 1;
  }
}
