// Nearly every top-level list needs no repair, and has only words, strings, quotes and comments. Such a list is read
// here in one pass, with no tokens. On meeting anything else this gives up, and the tokenizer reads that list.
import type { Span } from '../../text/span.ts';
import { atomOf } from '../spelling.ts';
import type { ListSyntax, Syntax } from '../syntax.ts';
import type { Value } from '../values.ts';
import { Repairs } from './repairs.ts';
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
const QUOTE = 39;
const OPEN = 40;
const CLOSE = 41;
const DOT = 46;
const SEMICOLON = 59;

export class PlainListReader {
  /** The items of the lists that are open, so that each list gets an array of just its size. */
  private readonly items: Syntax[] = [];
  /** Words recur, and all the mentions of one can share a symbol. */
  private readonly known = new Map<string, Value>();

  constructor(
    private readonly text: string,
    private readonly comments: Span[],
  ) {}

  /** The list that opens at `start`, whose comments it adds to the others. Null if it is not plain. */
  read(start: number): ListSyntax | null {
    const commentsBefore = this.comments.length;
    const list = this.list(start, 1);
    if (!list) {
      this.comments.length = commentsBefore;
      this.items.length = 0;
    }
    return list;
  }

  private list(start: number, depth: number): ListSyntax | null {
    if (depth > DEEPEST) return null;
    const { text, items } = this;
    const first = items.length;
    let dot = -1;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== CLOSE; code = text.charCodeAt(at)) {
      if (code === SPACE || code === LINE_FEED || code === TAB || code === RETURN) at++;
      else if (code === SEMICOLON) {
        COMMENT.lastIndex = at;
        COMMENT.test(text);
        this.comments.push({ start: at, end: (at = COMMENT.lastIndex) });
      } else if (code === DOT && dot < 0 && text.charCodeAt(at + 1) === SPACE) {
        dot = items.length;
        at++;
      } else {
        const item = this.form(code, at, depth, false);
        if (!item) return null;
        items.push(item);
        at = item.end;
      }
    }
    if (dot >= 0 && (dot === first || dot !== items.length - 1)) return null;
    const tail = dot < 0 ? null : items.pop()!;
    return { kind: 'list', items: items.splice(first), tail, start, end: at + 1 };
  }

  private form(code: number, start: number, depth: number, quoted: boolean): Syntax | null {
    const { text } = this;
    if (code === OPEN) return this.list(start, depth + 1);
    if (code === QUOTE) {
      const form = quoted ? null : this.form(text.charCodeAt(start + 1), start + 1, depth, true);
      const quote: Syntax = { kind: 'atom', value: this.valueOf('QUOTE'), start, end: start + 1 };
      return form && { kind: 'list', items: [quote, form], tail: null, start, end: form.end };
    }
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
    return isPlain ? { kind: 'atom', value, start, end } : null;
  }
}
