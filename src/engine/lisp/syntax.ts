import type { Span } from '../text/span.ts';
import { Cons, Sym, type Value } from './values.ts';

/** What the reader gives: values that remember where they stand. A node is its own span. */
export type Syntax = AtomSyntax | ListSyntax;

/** `nil` is an atom whose value is null; `()` is a list with no items. */
export interface AtomSyntax extends Span {
  readonly kind: 'atom';
  readonly value: Value;
}

/** `'x` is the list `(QUOTE x)`; so too FUNCTION, QUASIQUOTE, UNQUOTE and UNQUOTE-SPLICING. */
export interface ListSyntax extends Span {
  readonly kind: 'list';
  readonly items: readonly Syntax[];
  /** What follows a dot. */
  readonly tail: Syntax | null;
  /** What stood before it in code, as in `#(1 2)` or `#S(word)`. */
  readonly sharp?: string;
  /** The `#` of `#(1 2)`. Where the list turns out to be data, that is an item of its own. */
  readonly lead?: Syntax;
  /** Through how many macros it was made. */
  readonly macroDepth?: number;
}

export type SymbolSyntax = AtomSyntax & { readonly value: Sym };

export const isSymbol = (form: Syntax | null | undefined): form is SymbolSyntax =>
  form?.kind === 'atom' && form.value instanceof Sym;

export const isList = (form: Syntax | null | undefined): form is ListSyntax => form?.kind === 'list';

export const isNil = (form: Syntax | undefined): boolean =>
  form?.kind === 'atom' ? form.value === null : form?.items.length === 0;

// These two are called more than all else while a grammar loads, so they call nothing themselves.
export const symbolKey = (form: Syntax | null | undefined): string | undefined =>
  form?.kind === 'atom' && form.value instanceof Sym ? form.value.key : undefined;

/** The key of a list's first item, if that is a symbol. */
export function headKey(form: Syntax | null | undefined): string | undefined {
  const head = form?.kind === 'list' ? form.items[0] : undefined;
  return head?.kind === 'atom' && head.value instanceof Sym ? head.value.key : undefined;
}

export const unquoted = (form: Syntax): Syntax =>
  (isList(form) && headKey(form) === 'QUOTE' && form.items[1]) || form;

export const itemsAsData = ({ items }: ListSyntax): readonly Syntax[] =>
  items.some(leadOf) ? items.flatMap((item) => [leadOf(item) ?? [], item].flat()) : items;

const leadOf = (form: Syntax) => (isList(form) ? form.lead : undefined);

export function toValue(form: Syntax): Value {
  if (form.kind === 'atom') return form.value;
  let value = form.tail && toValue(form.tail);
  for (let i = form.items.length - 1; i >= 0; i--) {
    const item = form.items[i]!;
    value = new Cons(toValue(item), value);
    if (item.kind === 'list' && item.lead) value = new Cons(toValue(item.lead), value);
  }
  return value;
}

/** The first item from the place `from` on that passes the test. */
export function itemFrom(
  { items }: ListSyntax,
  from: number,
  test: (item: Syntax) => boolean,
): Syntax | undefined {
  for (let i = from; i < items.length; i++) if (test(items[i]!)) return items[i];
  return undefined;
}

/** Visits `form` and everything in it, outside in. */
export function walk(form: Syntax, visit: (inner: Syntax) => void): void {
  visit(form);
  if (form.kind === 'atom') return;
  const { items } = form;
  for (let i = 0; i < items.length; i++) walk(items[i]!, visit);
  if (form.tail) walk(form.tail, visit);
}
