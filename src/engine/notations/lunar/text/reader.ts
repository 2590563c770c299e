// Reads LUNAR's files, joined in any order. Each form at the top level chooses the table that it is read by.
import type { Diagnostic, Report } from '../../../diagnostics/diagnostic.ts';
import { unclosedBracket } from '../../../diagnostics/lunar.ts';
import {
  extraParentheses,
  nestedTooDeeply,
  unclosedForm,
  unclosedString,
} from '../../../diagnostics/reading.ts';
import { LIMITS } from '../../../limits.ts';
import type { Reading } from '../../../lisp/reader.ts';
import { symbolKey, type ListSyntax, type Syntax } from '../../../lisp/syntax.ts';
import { Sym, type Value } from '../../../lisp/values.ts';
import type { Span } from '../../../text/span.ts';
import { closedEarly, leftOpen } from './stray-parentheses.ts';
import { DICTIONARY, MACLISP, OWN, OWN_FORM, valueOf, type ReadTable } from './read-tables.ts';

interface Open {
  readonly start: number;
  readonly items: Syntax[];
  /** A quotation mark, which the next form closes. */
  readonly quotes: boolean;
  /** How many items stand before its dot. */
  dotAt: number;
}

/** At the start of a line these begin a new form, so that one missing parenthesis does not swallow the rest. */
const FRESH_FORM = /\((?:DEFUN|DEFINEG-GRAMMAR|DEFINEDICT|DEFINEV|EXAMPLE)\s|\[/iy;
const WRAPPERS = new Set(['IF-FOR-MACLISP', 'IF-FOR-LISPM', 'COMMENT', 'DECLARE', 'PROGN']);
const STRING = /"((?:[^"\\\n]|\\.)*)("?)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const QUOTE = new Sym('QUOTE');
const MOST_ERRORS = 100;

export function readLunarForms(text: string, report: Report): Reading {
  const { forms, comments, errors } = new Reader(text).readAll();
  errors.forEach(report);
  return { forms, comments, balanced: errors.length === 0 };
}

class Reader {
  readonly forms: Syntax[] = [];
  readonly comments: Span[] = [];
  readonly errors: Diagnostic[] = [];
  private readonly open: Open[] = [];
  private readonly atoms = new Map(
    [MACLISP, DICTIONARY, OWN].map((table) => [table, new Map<string, Value>()]),
  );
  private table: ReadTable = MACLISP;
  private at = 0;
  /** Lists that follow it indented were meant to be in it. */
  private lastInMargin: ListSyntax | undefined;
  /** Where the last token ended. */
  private last = 0;

  constructor(private readonly text: string) {}

  readAll(): this {
    const { text, open } = this;
    while (this.at < text.length) {
      const start = this.at;
      // ITS pads its files with control characters, and breaks pages with one.
      if (text.charCodeAt(start) <= 32) {
        this.at++;
        continue;
      }
      if (open.length > 0 && text[start - 1] === '\n' && this.sees(FRESH_FORM))
        this.abandon(text[start] === '[' ? 0 : this.wrapperCount());
      if (open.length === 0)
        this.table = text[start] === '[' ? DICTIONARY : this.sees(OWN_FORM) ? OWN : MACLISP;
      if (text[start] === ';' && this.table !== DICTIONARY) this.comment();
      else {
        this.token(text[start]!);
        this.last = this.at;
      }
    }
    this.abandon(0);
    return this;
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private comment(): void {
    this.sees(REST_OF_LINE);
    this.comments.push({ start: this.at, end: (this.at = REST_OF_LINE.lastIndex) });
  }

  private token(first: string): void {
    const { table, at: start } = this;
    const inEntry = table === DICTIONARY;
    if (first === '(' || (inEntry && first === '[')) this.begin(false);
    else if (first === ')' || (inEntry && first === ']')) this.end();
    else if (first === "'" && !inEntry) this.begin(true);
    else if (first === '"' && !inEntry) this.string();
    else if (!this.sees(table.atom)) this.at++;
    else {
      const written = this.text.slice(start, (this.at = table.atom.lastIndex));
      const list = this.open.at(-1);
      if (written === '.' && list && list.items.length > 0) list.dotAt = list.items.length;
      else this.add({ kind: 'atom', value: this.atom(written), start, end: this.at });
    }
  }

  private atom(written: string): Value {
    const known = this.atoms.get(this.table)!;
    let value = known.get(written);
    if (value === undefined) known.set(written, (value = valueOf(written, this.table)));
    return value;
  }

  private string(): void {
    const start = (STRING.lastIndex = this.at);
    const [, content, closer] = STRING.exec(this.text)!;
    const end = (this.at = STRING.lastIndex);
    if (!closer) this.fault(() => unclosedString({ start, end }));
    this.add({ kind: 'atom', value: content!.replaceAll(/\\(.)/g, '$1'), start, end });
  }

  private begin(quotes: boolean): void {
    const start = this.at++;
    if (this.open.length < LIMITS.nesting) {
      const items: Syntax[] = quotes ? [{ kind: 'atom', value: QUOTE, start, end: this.at }] : [];
      this.open.push({ start, items, quotes, dotAt: -1 });
      return;
    }
    this.fault(() => nestedTooDeeply({ start, end: start + 1 }));
    this.open.length = 0;
    this.at = this.text.length;
  }

  private end(): void {
    const span = { start: this.at, end: ++this.at };
    while (this.open.at(-1)?.quotes) this.open.pop();
    if (this.open.length > 0) return void this.close(span.end);
    this.fault(() => {
      const form = this.lastInMargin;
      const early = form && closedEarly(this.text, form);
      const closer = form && form !== this.forms.at(-1) ? { start: form.end - 1, end: form.end } : span;
      return extraParentheses(form && this.opening(form), [early ?? closer]);
    });
  }

  private close(end: number): ListSyntax {
    const { start, items, dotAt } = this.open.pop()!;
    const tail = dotAt > 0 && dotAt === items.length - 1 ? items.pop()! : null;
    const list: ListSyntax =
      tail?.kind === 'list'
        ? { kind: 'list', items: items.concat(tail.items), tail: tail.tail, start, end }
        : { kind: 'list', items, tail: tail?.value === null ? null : tail, start, end };
    if (this.open.length === 0 && (this.text[start - 1] ?? '\n') === '\n') this.lastInMargin = list;
    this.add(list);
    return list;
  }

  private add(form: Syntax): void {
    const list = this.open.at(-1);
    (list?.items ?? this.forms).push(form);
    if (list?.quotes) this.close(form.end);
  }

  private wrapperCount(): number {
    const count = this.open.findIndex(({ items }) => !WRAPPERS.has(symbolKey(items[0]) ?? ''));
    return count < 0 ? this.open.length : count;
  }

  /** Closes the lists that are open beyond the first `kept`, and says so. */
  private abandon(kept: number): void {
    const { text, open, last } = this;
    const lists = open.slice(kept).filter(({ quotes }) => !quotes);
    let form: ListSyntax | undefined;
    while (open.length > kept) form = this.close(last);
    if (!form || lists.length === 0) return;
    const whole = form;
    const { start } = lists[0]!;
    this.fault(() => {
      const [opening, span] = [this.opening({ start, end: last }), { start, end: start + 1 }];
      if (text[start] === '[') return unclosedBracket(opening, span, lists.length - 1, last);
      const guess = leftOpen(text, whole);
      const at = guess?.at ?? last;
      const line = text.slice(0, at).split('\n').length;
      if (!guess) return unclosedForm(opening, span, lists.length, at, line);
      const { start: from } = guess.list;
      return unclosedForm(this.opening(guess.list), { start: from, end: from + 1 }, 1, at, line);
    });
  }

  private opening({ start, end }: Span): string {
    return /^.?[^\s()]*(?: [^\s()]+)?/.exec(this.text.slice(start, Math.min(end, start + 40)))![0];
  }

  private fault(make: () => Diagnostic): void {
    if (this.errors.length < MOST_ERRORS) this.errors.push(make());
  }
}
