// Most texts in Woods's notation leave no doubt about which forms are states, and need none of the weighing of
// `find-states.ts`. This tells them in one pass.
import { headKey, isList, isSymbol, itemFrom, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { isPlaceholder, isSurelyArc, nameKey, shapeOfArc } from './arc-evidence.ts';
import { isArc, isEntry, isLispBody, isSearched, isState, type ShapeNamed } from './shapes.ts';
import type { Placed } from './surroundings.ts';

const ARC_WORDS = new Set('CAT WRD MEM TST JUMP PUSH EVPUSH VIR VIRT POP'.split(' '));
const OTHER_WORDS = new Set('DEFNODE DEFINE* LEXICON DEFVAR DEFPARAMETER DEFCONSTANT'.split(' '));

const isDoubtfulPart = (part: Syntax) => (isList(part) ? headKey(part) === 'CTGY' : isPlaceholder(part));

const isDoubtfulArc = (form: Syntax) =>
  !isList(form) ||
  !ARC_WORDS.has(headKey(form) ?? '') ||
  !isArc(form) ||
  shapeOfArc(form) === 'node' ||
  headKey(form.items[1]) === 'CTGY' ||
  itemFrom(form, 2, isDoubtfulPart) !== undefined;

const isSure = (arc: Syntax) => isSurelyArc(arc as ListSyntax);

/** A name, and nothing after it but arcs of Woods. */
const isPlainState = (form: ListSyntax): boolean =>
  form.items.length > 1 &&
  !itemFrom(form, 1, isDoubtfulArc) &&
  isSymbol(form.items[0]) &&
  (form.items[0].value.name.includes('/') || itemFrom(form, 1, isSure) !== undefined) &&
  !OTHER_WORDS.has(headKey(form)!) &&
  !isLispBody(form) &&
  isSearched(form);

const mayHoldState = (form: Syntax): boolean =>
  isList(form) &&
  (headKey(form) === 'DEFNODE' ||
    headKey(form) === 'NOTATION' ||
    isArc(form) ||
    shapeOfArc(form) === 'node' ||
    form.items.some(mayHoldState));

function isSurelyNoState(form: ListSyntax, shapeNamed: ShapeNamed): boolean {
  const head = headKey(form);
  // In the notation of nodes, a form that has only jumps is a node.
  if (head === 'NOTATION') return shapeNamed(nameKey(form.items[1])) === 'state' && !form.items.some(isList);
  if (head === 'DEFUN' || head === 'LEXICON') return true;
  if (head === 'EXAMPLE') return !isState(form);
  return (head !== 'DEFNODE' && isEntry(form)) || !mayHoldState(form);
}

/** The states, if each form plainly is one or is not. Otherwise null. */
export function plainStates(placed: readonly Placed[], shapeNamed: ShapeNamed): ListSyntax[] | null {
  const states: ListSyntax[] = [];
  const isPlain = ({ form, prose }: Placed) => {
    if (!isList(form)) return true;
    if (prose !== 'none' || !isPlainState(form)) return isSurelyNoState(form, shapeNamed);
    states.push(form);
    return true;
  };
  return placed.every(isPlain) ? states : null;
}
