import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { unclosedComment, unclosedString, type RepairKind } from '../../diagnostics/reading.ts';
import type { Span } from '../../text/span.ts';
import { namedCharacter } from '../spelling.ts';
import { Char, Sym, type Value } from '../values.ts';
import { PlainListReader } from './plain-lists.ts';
import { endOfOddProse, endOfPercentComment } from './prose.ts';
import { Repairs } from './repairs.ts';
import { findStringEnd, opensString, stringValue } from './strings.ts';
import { isPrefix, keyOfToken, type Mark, type Token } from './token.ts';
import { endOfMatch, scanWord } from './words.ts';

const REST_OF_LINE = /[^\r\n]*/y;
const FENCE = /(?:`{3,}|~{3,})(?: ?[\w+-]+)?(?=[^\S\r\n]*(?:[\r\n]|$))/y;
/** Org mode's `#+BEGIN_SRC lisp` or `#+TITLE: …`, which to a Lisp would leave out the next form. */
const ORG_KEYWORD = /#\+(?:(?:begin|end)_|[a-z_]+(?:\[[^\]\r\n]*\])?:)[^\r\n]*/iy;
const PROMPT = />(?:[^\S\r\n]?>){0,9}(?:[^\S\r\n]|(?=[(（\r\n]))/y;
const NAMED_PROMPT = /(?:[A-Za-z][\w-]{0,30}|\[\d+\])?>[^\S\r\n]?(?=[^\S\r\n]*[(（])/y;
const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u2060\uFEFF]+/y;
const SPECIAL_SPACE = /[^\S \t\r\n\f\uFEFF]+/y;
const CHARACTER = /#\\(?:[A-Za-z][\w-]*|[^])/uy;
/** Dispatch marks that change nothing here: the form after them is read as it stands. */
const IGNORED_DISPATCH = /#(?:\.(?=[(*\w])|\d+=|[pP](?=")|(?:[sScC]|\d+[aA])(?=\())/y;
const ENDS_FORM = /^$|[\s)）;]/;
const QUOTES = "'‘’´";

interface Options {
  /** Some string is unclosed: see `findStringEnd`. */
  readonly wary?: boolean;
  readonly endsAtComma?: boolean;
  /** Every parenthesis and quotation mark counts, even in a line that looks like prose. */
  readonly literal?: boolean;
  /** A plain top-level list gives only its two parentheses. Such tokens cannot be mended. */
  readonly wholeLists?: boolean;
}

/** Splits a text into tokens, and notes what it had to repair on the way. */
export class Tokenizer {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  readonly repairs = new Repairs();
  readonly errors: Diagnostic[] = [];
  hasUnclosedString = false;
  hasOddProse = false;
  private at = 0;
  private depth = 0;
  private lineStart = 0;
  private firstOnLine = true;
  /** Kept so that many unclosed comments do not each search to the end of the text. */
  private unclosedComments = new Set<number>();
  private plainLists: PlainListReader | null;

  constructor(
    private readonly text: string,
    private readonly options: Options = {},
  ) {
    this.plainLists = options.wholeLists ? new PlainListReader(text, this.comments) : null;
    if (text.startsWith('\uFEFF')) this.at = this.lineStart = 1;
    while (this.at < text.length) this.step(text.charAt(this.at));
  }

  private step(character: string): void {
    if (character === ' ' || character === '\t') this.at++;
    else if (character === '\n' || character === '\r' || character === '\f') {
      this.lineStart = ++this.at;
      this.firstOnLine = true;
    } else if (character === ';') {
      this.firstOnLine = false;
      this.comment(endOfMatch(REST_OF_LINE, this.text, this.at));
    } else if (
      character >= ' ' && character <= '~' ? !this.skipMargin(character) : !this.skipBlank(character)
    ) {
      const mayBeProse = this.firstOnLine && this.depth === 0 && !this.options.literal;
      this.firstOnLine = false;
      if (!mayBeProse || !this.oddProse()) this.token(character);
    }
  }

  private replace(kind: RepairKind, pattern: RegExp, replacement = ''): boolean {
    const end = endOfMatch(pattern, this.text, this.at);
    if (end === this.at) return false;
    this.repairs.add(kind, this.at, end, replacement.repeat(end - this.at));
    this.at = end;
    return true;
  }

  private skipBlank(character: string): boolean {
    // Old files end with Ctrl-Z.
    if (character === '\x1a') {
      this.at++;
      return true;
    }
    return this.replace('unusual-space', SPECIAL_SPACE, ' ') || this.replace('typeset-letters', INVISIBLE);
  }

  /** Skips a fence, an Org keyword or a prompt. Within a form, an indented `>` is the function. */
  private skipMargin(character: string): boolean {
    if (!this.firstOnLine || character === '(') return false;
    const inMargin = this.at === this.lineStart && this.tokens.at(-1)?.kind !== 'open';
    return (
      this.replace('markdown-fence', FENCE) ||
      this.replace('org-keyword', ORG_KEYWORD) ||
      ((inMargin || this.depth <= 0) && this.replace('prompt', PROMPT)) ||
      (this.depth <= 0 && this.replace('prompt', NAMED_PROMPT))
    );
  }

  /** Takes a line of prose as one word, so that its `1)` or `5"` does not reach into the grammar. */
  private oddProse(): boolean {
    const last = this.tokens.at(-1);
    // Indented under a form, it is more likely the rest of one that was closed too soon.
    if (last?.kind === 'close' && /^[ \t]*\r?\n[ \t]+$/.test(this.text.slice(last.end, this.at)))
      return false;
    const end = endOfOddProse(this.text, this.at);
    if (end === this.at) return false;
    this.hasOddProse = true;
    this.atom(new Sym(this.text.slice(this.at, end)), end);
    return true;
  }

  /** Where a `%` may be the word itself, it begins no comment. */
  private percentComment(): boolean {
    const { text, at } = this;
    const last = this.tokens.at(-1);
    const mayBeWord = isPrefix(last) || this.follows('open') || keyOfToken(last) === 'WRD';
    const end = mayBeWord ? at : endOfPercentComment(text, at);
    if (end === at) return false;
    const remark = text.slice(at, end).replace(/^%+|%+$|\|/g, '');
    this.repairs.add('percent-comment', at, end, `#| ${remark.trim()} |#`);
    this.comment(end);
    return true;
  }

  private wholeList(): boolean {
    const { tokens, at } = this;
    const list = this.depth === 0 && !isPrefix(tokens[tokens.length - 1]) && this.plainLists?.read(at);
    if (!list) return false;
    const { end } = list;
    tokens.push({ kind: 'open', start: at, end: at + 1, list }, { kind: 'close', start: end - 1, end });
    this.at = end;
    return true;
  }

  private token(character: string): void {
    if (character === '(' && this.wholeList()) return;
    const next = this.text.charAt(this.at + 1);
    if (character === '(' || character === '（') this.parenthesis('open', character, '(');
    else if (character === ')' || character === '）') this.parenthesis('close', character, ')');
    else if (opensString(character)) this.string();
    else if (this.endsInlineCode(character, next)) this.word();
    else if (QUOTES.includes(character)) this.quote(next);
    else if (character === '`') this.mark('QUASIQUOTE', 1);
    else if (character === ',' && next === '@') this.mark('UNQUOTE-SPLICING', 2);
    else if (character === ',') this.mark(ENDS_FORM.test(next) ? 'comma' : 'UNQUOTE', 1);
    else if (character === '.' && /[\s(（]/.test(next)) this.mark('dot', 1);
    else if (character === '#' && next !== '') this.dispatch(next);
    else if (character !== '%' || !this.percentComment()) this.word();
  }

  /** Markdown's closing backquote, which must not quote the form after it. */
  private endsInlineCode(character: string, next: string): boolean {
    return character === '`' && this.depth === 0 && this.follows('close') && next !== '(';
  }

  private mark(kind: Mark['kind'], length: number): void {
    this.tokens.push({ kind, start: this.at, end: (this.at += length) });
  }

  private atom(value: Value, end: number): void {
    this.tokens.push({ kind: 'atom', value, start: this.at, end });
    this.at = end;
  }

  private comment(end: number): void {
    this.comments.push({ start: this.at, end });
    this.at = end;
  }

  private follows(kind: Token['kind']): boolean {
    const last = this.tokens[this.tokens.length - 1];
    return last?.kind === kind && last.end === this.at;
  }

  private parenthesis(kind: 'open' | 'close', written: string, plain: string): void {
    if (written !== plain) this.repairs.add('wide-parenthesis', this.at, this.at + 1, plain);
    this.depth += kind === 'open' ? 1 : -1;
    this.mark(kind, 1);
  }

  private quote(next: string): void {
    if (this.follows('close') && ENDS_FORM.test(next))
      this.repairs.add('closing-quote', this.at, ++this.at, '');
    else this.mark('QUOTE', 1);
  }

  private word(): void {
    const { value, end } = scanWord(this.text, this.at, this.repairs, {
      quoted: this.follows('QUOTE'),
      isHead: this.follows('open'),
      endsAtComma: this.options.endsAtComma ?? false,
    });
    this.atom(value, end);
  }

  private string(): void {
    const { text, at: start } = this;
    const { bodyEnd, closed } = findStringEnd(text, start, this.options.wary ?? false);
    if (text[start] !== '"') this.repairs.add('curly-quote', start, start + 1, '"');
    if (!closed) {
      this.hasUnclosedString = true;
      this.errors.push(unclosedString({ start, end: bodyEnd }));
    } else if (text[bodyEnd] !== '"') this.repairs.add('curly-quote', bodyEnd, bodyEnd + 1, '"');
    this.atom(stringValue(text, start + 1, bodyEnd, this.repairs), closed ? bodyEnd + 1 : bodyEnd);
  }

  /** `#(` is a lone `#` and a list, as a BUILDQ template needs. */
  private dispatch(next: string): void {
    const { text, at } = this;
    const characterEnd = endOfMatch(CHARACTER, text, at);
    const ignoredEnd = endOfMatch(IGNORED_DISPATCH, text, at);
    if (next === '|') this.blockComment();
    else if (characterEnd > at)
      this.atom(new Char(namedCharacter(text.slice(at + 2, characterEnd))), characterEnd);
    else if (ignoredEnd > at) this.at = ignoredEnd;
    else if (/^[+-][(（:\w]/.test(text.slice(at + 1, at + 3))) {
      // A quote or a backquote may now reach past what is left out, to a later list.
      if (this.depth <= 0) this.plainLists = null;
      this.mark('feature', 2);
    } else if (QUOTES.includes(next)) {
      if (next !== "'") this.repairs.add('curly-quote', at + 1, at + 2, "'");
      this.mark('FUNCTION', 2);
    } else this.word();
  }

  private blockComment(): void {
    const { text, at: start } = this;
    if (!this.unclosedComments.has(start)) {
      const open: number[] = [];
      const marks = /#\||\|#/g;
      marks.lastIndex = start;
      for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
        if (mark[0] === '#|') open.push(mark.index);
        else open.pop();
        if (open.length === 0) return this.comment(marks.lastIndex);
      }
      this.unclosedComments = new Set(open);
    }
    // It most likely ends before the next form in column 1.
    const nextForm = /[\r\n][(（]|$/g;
    nextForm.lastIndex = start;
    const end = start + text.slice(start, nextForm.exec(text)!.index).trimEnd().length;
    this.errors.push(unclosedComment({ start, end: start + 2 }, end));
    this.comment(end);
  }
}
