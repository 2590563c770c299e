// What an arc shows of its notation, and of whether it is an arc at all: Lisp has a `push` and a `pop` of its own.
import {
  headKey,
  isList,
  isSymbol,
  itemFrom,
  symbolKey,
  unquoted,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { keyOf } from '../../lisp/values.ts';
import { isArc, isEnd, nameOf, type StateShape } from './shapes.ts';

const setOf = (names: string) => new Set(names.split(' '));

const CONDITIONS = setOf('IF WHEN UNLESS COND');
const ONLY_WOODS = setOf('WRD MEM TST PUSH EVPUSH VIR VIRT POP');
const NEVER_LISP = setOf('WRD TST EVPUSH VIR VIRT RCALL GROUP TO');
const BUILDS_VALUE = setOf('QUOTE QUASIQUOTE BUILDQ GETR LIST CONS APPEND');
const REGISTER_WORDS = setOf('SETR SETRQ PUSHR SENDR SENDRQ LIFTR ADDL ADDR GETR NULLR GETF HOLD BUILDQ');

/** The key of the name that `form` gives, quoted or not. */
export function nameKey(form: Syntax | undefined): string | undefined {
  if (isSymbol(form)) return form.value.key;
  const name = form && nameOf(unquoted(form));
  return name === undefined ? undefined : keyOf(name);
}

/** The arcs of either notation among `forms`, with those that On Lisp's tests wrap. */
export function arcsAmong(forms: readonly Syntax[]): ListSyntax[] {
  const arcs: ListSyntax[] = [];
  for (const form of forms) {
    if (!isList(form)) continue;
    const head = headKey(form) ?? '';
    if (head === 'COND')
      for (const { items } of form.items.filter(isList))
        for (const arc of nodeArcs(items.slice(1))) arcs.push(arc);
    else if (CONDITIONS.has(head)) for (const arc of nodeArcs(form.items.slice(2))) arcs.push(arc);
    else if (isArc(form) || (head === 'GROUP' && form.items.some(isArc)) || shapeOfArc(form) === 'node')
      arcs.push(form);
  }
  return arcs;
}

const nodeArcs = (forms: readonly Syntax[]) => arcsAmong(forms).filter((arc) => shapeOfArc(arc) !== 'state');

/** The shape of state that the arc belongs in. Undefined for one that either could have, such as `(jump next)`. */
export function shapeOfArc(arc: ListSyntax): StateShape | undefined {
  const head = headKey(arc) ?? '';
  if (ONLY_WOODS.has(head)) return 'state';
  const { 1: first, 2: second, 3: third } = arc.items;
  if (head === 'UP') return first && !second ? 'node' : undefined;
  if (head === 'DOWN') return nameOf(first) && nameOf(second) ? 'node' : undefined;
  if (itemFrom(arc, 2, isEnd)) return 'state';
  const isTrue = symbolKey(second) === 'T';
  if (head === 'JUMP') return isTrue ? 'state' : undefined;
  if (head !== 'CAT') return undefined;
  if (isTrue) return isSymbol(third) ? 'state' : undefined;
  return nameOf(first) && nameOf(second) && (!third || isList(third)) ? 'node' : undefined;
}

const usesRegisters = (form: Syntax): boolean =>
  isList(form) && (REGISTER_WORDS.has(headKey(form) ?? '') || form.items.some(usesRegisters));

/** Whether `arc` could not as well be a call in some program, or words in parentheses. */
export function isSurelyArc(arc: ListSyntax): boolean {
  const head = headKey(arc) ?? '';
  const { 1: first, 2: second } = arc.items;
  if (NEVER_LISP.has(head) || itemFrom(arc, 2, isEnd) || usesRegisters(arc)) return true;
  if (head === 'PUSH' && !second) return isSymbol(first);
  if (head === 'POP')
    return (
      arc.items.length === 3 ||
      BUILDS_VALUE.has(headKey(first) ?? '') ||
      (first?.kind === 'atom' && ['*', 'T', undefined].includes(symbolKey(first)))
    );
  return symbolKey(second) === 'T' && head !== 'UP';
}

function addKey(keys: string[], form: Syntax | undefined): void {
  const key = nameKey(form);
  if (key !== undefined) keys.push(key);
}

/** The states that arcs go on to, and those that they push to. */
export function statesNamedBy(arcs: readonly ListSyntax[]): { next: string[]; pushed: string[] } {
  const next: string[] = [];
  const pushed: string[] = [];
  for (const arc of arcs) {
    const { items } = arc;
    const head = headKey(arc) ?? '';
    if (head === 'DOWN' || head.endsWith('PUSH') || head.endsWith('CALL')) addKey(pushed, items[1]);
    let isEnded = head === 'POP' || head === 'UP';
    for (let i = 2; i < items.length && head !== 'JUMP'; i++) {
      const item = items[i];
      if (!isEnd(item)) continue;
      addKey(next, item.items[1]);
      isEnded = true;
    }
    if (!isEnded) addKey(next, items[head === 'JUMP' ? 1 : shapeOfArc(arc) === 'node' ? 2 : 3]);
  }
  return { next, pushed };
}

const PLACEHOLDER = /^<\p{L}|\p{L}>[*+]?$|(?:\.\.\.|…)$|^(?:ARC|ACTION|COMMAND|FORM)S?[*+]$/u;

/** `<test>`, `action…` or `arc*`, with which a manual shows the shape of a form. */
export const isPlaceholder = (form: Syntax | undefined): boolean =>
  isSymbol(form) && form.value.key !== 'T' && PLACEHOLDER.test(form.value.key);

/** The place of a name is not looked at, since a real state or word may be called `<NP>`. */
export function isArcTemplate(arc: ListSyntax): boolean {
  return itemFrom(arc, shapeOfArc(arc) === 'node' ? 3 : 2, isPlaceholder) !== undefined;
}
