// Nearly every top-level list needs no repair, and has only words, strings, quotes and comments. Such a list is read
// here in one pass, with no tokens. On meeting anything else this gives up, and the tokenizer reads that list.
import type { Span } from '../../text/span.ts';
import { atomOf } from '../spelling.ts';
import type { ListSyntax, Syntax } from '../syntax.ts';
import type { Value } from '../values.ts';
import { Repairs } from './repairs.ts';
import type { Prefix } from './token.ts';
import { scanWord } from './words.ts';

/** Far below the limit of nesting, so that only the form builder need know of that. */
const DEEPEST = 100;
const PLAIN_WORD = /[$&*+\-/-:<=?-[\]-_a-{}][#-&*+\--:<-[\]-_a-{}~]*(?=[ \t\r\n()])/y;
const OTHER_WORD = /[!$&*+\-/-:<=?-_a-}\p{L}]/uy;
const PLAIN_STRING = /"[^"\\ﬀ-ﬆ]*"/y;
const COMMENT = /[^\r\n]*/y;

// Character codes.
const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const SHARP = 35;
const QUOTE = 39;
const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;
const DOT = 46;
const SEMICOLON = 59;
const BACKQUOTE = 96;

/** Backquotes within each other, and commas outside any, are not plain. */
function prefixOf(code: number, next: string, isInTemplate: boolean): Prefix | null {
  if (code === QUOTE) return 'QUOTE';
  if (code === SHARP) return next === "'" ? 'FUNCTION' : null;
  if (code === BACKQUOTE) return isInTemplate ? null : 'QUASIQUOTE';
  return !isInTemplate ? null : next === '@' ? 'UNQUOTE-SPLICING' : 'UNQUOTE';
}

export class PlainListReader {
  /** The items of the lists that are open, so that each list gets an array of just its size. */
  private readonly items: Syntax[] = [];
  /** Words recur, and all the mentions of one can share a symbol. */
  private readonly known = new Map<string, Value>();
  /** Within a backquote, and not within a comma of it. */
  private isInTemplate = false;

  constructor(
    private readonly text: string,
    private readonly comments: Span[],
  ) {}

  /** The list that opens at `start`, whose comments it adds to the others. Null if it is not plain. */
  read(start: number): ListSyntax | null {
    const commentsBefore = this.comments.length;
    const list = this.list(start, 1, 0);
    if (!list) this.comments.length = commentsBefore;
    return list;
  }

  /** It may use `items` from the place `first` on. */
  private list(start: number, depth: number, first: number): ListSyntax | null {
    if (depth > DEEPEST) return null;
    const { text, items } = this;
    let free = first;
    let dot = -1;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== CLOSE; code = text.charCodeAt(at)) {
      if (code === SPACE || code === LINE_FEED || code === TAB || code === RETURN) at++;
      else if (code === SEMICOLON) {
        COMMENT.lastIndex = at;
        COMMENT.test(text);
        this.comments.push({ start: at, end: (at = COMMENT.lastIndex) });
      } else if (code === DOT && dot < 0 && text.charCodeAt(at + 1) === SPACE) {
        dot = free;
        at++;
      } else {
        const item = code === OPEN ? this.list(at, depth + 1, free) : this.other(code, at, depth, free);
        if (!item) return null;
        items[free++] = item;
        at = item.end;
      }
    }
    if (dot >= 0 && (dot === first || dot !== free - 1)) return null;
    const tail = dot < 0 ? null : items[--free]!;
    return { kind: 'list', items: items.slice(first, free), tail, start, end: at + 1 };
  }

  private other(code: number, start: number, depth: number, free: number): Syntax | null {
    if (code !== QUOTE && code !== BACKQUOTE && code !== COMMA && code !== SHARP)
      return this.atom(code, start, false);
    const { text, isInTemplate } = this;
    const next = text.charAt(start + 1);
    if (code === SHARP && (next === ' ' || next === ')'))
      return { kind: 'atom', value: this.valueOf('#'), start, end: start + 1 };
    const name = prefixOf(code, next, isInTemplate);
    if (!name) return null;
    const at = start + (name === 'FUNCTION' || name === 'UNQUOTE-SPLICING' ? 2 : 1);
    const first = text.charCodeAt(at);
    if (code === BACKQUOTE || code === COMMA) this.isInTemplate = !isInTemplate;
    const form = first === OPEN ? this.list(at, depth + 1, free) : this.atom(first, at, code === QUOTE);
    this.isInTemplate = isInTemplate;
    const mark: Syntax = { kind: 'atom', value: this.valueOf(name), start, end: at };
    return form && { kind: 'list', items: [mark, form], tail: null, start, end: form.end };
  }

  private atom(code: number, start: number, quoted: boolean): Syntax | null {
    const { text } = this;
    const pattern = code === DOUBLE_QUOTE ? PLAIN_STRING : PLAIN_WORD;
    pattern.lastIndex = start;
    if (!pattern.test(text)) return this.otherWord(start, quoted);
    const end = pattern.lastIndex;
    const value =
      code === DOUBLE_QUOTE ? text.slice(start + 1, end - 1) : this.valueOf(text.slice(start, end));
    return { kind: 'atom', value, start, end };
  }

  private valueOf(word: string): Value {
    let value = this.known.get(word);
    if (value === undefined) this.known.set(word, (value = atomOf(word)));
    return value;
  }

  /** A word with an escape, an apostrophe or a letter beyond ASCII. */
  private otherWord(start: number, quoted: boolean): Syntax | null {
    const { text } = this;
    OTHER_WORD.lastIndex = start;
    if (!OTHER_WORD.test(text)) return null;
    const repairs = new Repairs();
    const isHead = text.charCodeAt(start - 1) === OPEN;
    const { value, end } = scanWord(text, start, repairs, { quoted, isHead, endsAtComma: false });
    // Before a parenthesis, what a quote at its end means depends on the token before it.
    const isPlain = repairs.isEmpty && /[ \t\r\n)]/.test(text.charAt(end));
    // In a backquote, a comma ends a word.
    const isSplit = this.isInTemplate && text.slice(start, end).includes(',');
    return isPlain && !isSplit ? { kind: 'atom', value, start, end } : null;
  }
}
