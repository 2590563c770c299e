import { LIMITS } from '../../limits.ts';
import { plainText } from '../../text/typography.ts';
import type { Span } from '../../text/span.ts';
import { headKey, symbolKey, type AtomSyntax, type Syntax } from '../syntax.ts';
import { Sym } from '../values.ts';
import { depthChange, isPrefix, type Mark, type Token } from './token.ts';
import { Tokenizer } from './tokenizer.ts';

const FEATURES = new Set(['COMMON-LISP', 'ANSI-CL', 'SBCL']);

function hasFeature(test: Syntax): boolean {
  if (test.kind === 'atom') return FEATURES.has(symbolKey(test)?.replace(/^:/, '') ?? '');
  const operator = headKey(test)?.replace(/^:/, '');
  const operands = test.items.slice(1);
  if (operator === 'AND') return operands.every(hasFeature);
  return operands.some(hasFeature) !== (operator === 'NOT');
}

const symbolAt = (name: string, { start, end }: Span): AtomSyntax => ({
  kind: 'atom',
  value: new Sym(name),
  start,
  end,
});

/** Makes forms of tokens whose parentheses balance. */
export class FormBuilder {
  readonly forms: Syntax[] = [];
  /** What `#+` and `#-` leave out. */
  readonly skipped: Span[] = [];
  /** The first form past the limit of nesting. Such forms read as NIL. */
  tooDeep: Span | undefined;
  /** Last first, so that a token can be put back in pieces. */
  private readonly ahead: Token[];

  constructor(
    private readonly text: string,
    tokens: readonly Token[],
  ) {
    this.ahead = tokens.toReversed();
    while (this.ahead.length > 0) {
      const form = this.form(0, 0);
      if (form) this.forms.push(form);
    }
  }

  private peek(): Token | undefined {
    return this.ahead[this.ahead.length - 1];
  }

  private atEnd(): boolean {
    return (this.peek()?.kind ?? 'close') === 'close';
  }

  /** Gives nothing for a form that is left out. */
  private form(depth: number, backquotes: number): Syntax | undefined {
    const token = this.ahead.pop()!;
    if (token.kind === 'atom')
      return backquotes > 0 && this.splitAtCommas(token) ? this.form(depth, backquotes) : token;
    if (token.list) {
      this.ahead.pop();
      return token.list;
    }
    const isWord = token.kind === 'dot' || (token.kind === 'comma' && backquotes === 0);
    if (isWord || (token.kind !== 'open' && this.atEnd())) {
      return symbolAt(plainText(this.text.slice(token.start, token.end)).replace('´', "'"), token);
    }
    if (depth >= LIMITS.nesting && (token.kind === 'open' || isPrefix(this.peek())))
      return this.skipTooDeep(token);
    if (token.kind === 'open') return this.list(token, depth + 1, backquotes);
    // A prefix adds to the depth only in a run of them, so that the limit is on parentheses as people count them.
    const inner = isPrefix(this.peek()) || token.kind === 'feature' ? depth + 1 : depth;
    return token.kind === 'feature'
      ? this.conditional(token, inner, backquotes)
      : this.prefixed(token, inner, backquotes);
  }

  private list(open: Mark, depth: number, backquotes: number): Syntax {
    const items: Syntax[] = [];
    let dot = -1;
    while (!this.atEnd()) {
      if (this.peek()!.kind === 'dot') dot = items.length;
      const item = this.form(depth, backquotes);
      if (item) items.push(item);
    }
    // Anywhere else, a dot is the word.
    const tail = dot > 0 && dot === items.length - 2 ? items.splice(dot)[1]! : null;
    // An array that has grown keeps spare room, which in a dictionary is many times what its lists need.
    return { kind: 'list', items: items.slice(), tail, start: open.start, end: this.ahead.pop()!.end };
  }

  private prefixed(mark: Mark, depth: number, backquotes: number): Syntax | undefined {
    const name = mark.kind === 'comma' ? 'UNQUOTE' : mark.kind;
    const change = Number(name === 'QUASIQUOTE') - Number(name.startsWith('UNQUOTE'));
    let form: Syntax | undefined;
    while (!form && !this.atEnd()) form = this.form(depth, Math.max(0, backquotes + change));
    return (
      form && {
        kind: 'list',
        items: [symbolAt(name, mark), form],
        tail: null,
        start: mark.start,
        end: form.end,
      }
    );
  }

  private conditional(mark: Mark, depth: number, backquotes: number): Syntax | undefined {
    if (depth > LIMITS.nesting) return this.skipTooDeep(mark);
    const test = this.form(depth, 0);
    if (!test || this.atEnd()) return undefined;
    if (hasFeature(test) === (this.text[mark.start + 1] === '+')) return this.form(depth, backquotes);
    this.skipped.push({ start: mark.start, end: (this.form(depth, backquotes) ?? test).end });
    return undefined;
  }

  private skipTooDeep(first: Mark): Syntax {
    this.tooDeep ??= { start: first.start, end: first.end };
    let last: Token = first;
    let open = depthChange(first);
    while (open > 0 || (isPrefix(last) && !this.atEnd())) {
      last = this.ahead.pop()!;
      open += depthChange(last);
    }
    return { kind: 'atom', value: null, start: first.start, end: last.end };
  }

  /** In a backquote a comma ends a word, so `a,b` is put back as three tokens. */
  private splitAtCommas({ value, start, end }: AtomSyntax): boolean {
    if (!(value instanceof Sym) || !value.name.includes(',')) return false;
    const { tokens } = new Tokenizer(this.text.slice(start, end), { endsAtComma: true });
    if (tokens.length < 2 || tokens.some(depthChange)) return false;
    for (const token of tokens.toReversed()) {
      this.ahead.push({ ...token, start: start + token.start, end: start + token.end });
    }
    return true;
  }
}
