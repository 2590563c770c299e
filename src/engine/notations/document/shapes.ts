import { spellingOf } from '../../grammar/lexicon.ts';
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
import type { Span } from '../../text/span.ts';

// A form's shape, and not its first word, tells what it is: `(TO (cat PREP))` is a dictionary entry.

/** A `node` is `(defnode NAME ARC…)`, whose arcs name the next node first. A `state` is `(NAME ARC…)`, whose arcs end in it. */
export type StateShape = 'node' | 'state';

/** The shape of the states in the notation that has this key. */
export type ShapeNamed = (key: string | undefined) => StateShape;

/** A state as it stands in the text, in any notation. */
export interface StateForm {
  readonly form: ListSyntax;
  readonly name: string;
  readonly nameSpan: Span;
  readonly body: readonly Syntax[];
  /** A later definition that is meant to replace an earlier one needs no warning. */
  readonly amends?: boolean;
}

/** The name that an atom gives to a state, register or category. */
export function nameOf(form: Syntax | undefined): string | undefined {
  return form?.kind === 'atom' && typeof form.value !== 'string' ? spellingOf(form.value) : undefined;
}

/** One name, or a list of them, quoted or not. */
export function namesIn(form: Syntax | undefined): readonly Syntax[] {
  const inner = form && unquoted(form);
  return isList(inner) ? inner.items.map(unquoted) : inner ? [inner] : [];
}

export const SENDS = ['SENDR', 'SENDRQ'];
export const CHANGES = ['SETR', 'SETRQ', 'LIFTR', 'ADDL', 'ADDR', 'HOLD', 'SETQ', 'SETF', 'ABORT', 'VERIFY'];

/** Words that cannot begin a test, so that an arc which has one in the test's place has no test. */
export const ACTION_WORDS = new Set([...SENDS, ...CHANGES, '!']);

const ENDS = new Set(['TO', 'JUMP', 'TO*', 'HOP']);

const NAMING_ARCS = new Set(['CAT', 'TST', 'JUMP', 'PUSH', 'VIR', 'VIRT', 'CALL', 'RCALL']);
const OTHER_ARCS = new Set(['WRD', 'MEM', 'POP', 'EVPUSH']);

// Lisp has a `push` and a `pop` of its own, which these forms may hold.
const LISP_BODIES = new Set(
  'DEFUN DEFMACRO =DEFUN =DEFMACRO DEFMETHOD LAMBDA LET LET* PROG PROGN WHEN UNLESS IF DOLIST DOTIMES DO LOOP EVAL-WHEN SETQ SETF WITH-PARSES'.split(
    ' ',
  ),
);

const NEVER_SEARCHED = new Set('DEFUN DEFMACRO =DEFUN =DEFMACRO WITH-PARSES EXAMPLE COMMENT *'.split(' '));
const DECLARATIONS = new Set('DEFSTRUCT DEFCLASS DEFPACKAGE DEFTYPE DECLAIM PROCLAIM'.split(' '));
const SHOWS_CODE =
  /^(?:MACROEXPAND.*|MACEX1?|MAC|MACRO|DEFN-?|DEFMETHOD|DEFTEST|DEFINE-(?:SYNTAX|MACRO)|LAMBDA)$/;

export const isLispBody = (form: Syntax): boolean => LISP_BODIES.has(headKey(form) ?? '');

/** Its parts may have any names, as the slots do in `(defstruct arc (cat nil) (pop nil))`. */
export const isDeclaration = (form: Syntax): boolean => DECLARATIONS.has(headKey(form) ?? '');

/** A transition tree of Winston and Horn. A branch may begin with any word, such as "pop". */
const isBranchingTree = (form: Syntax): boolean =>
  isList(form) &&
  headKey(form) === 'DEFINE-TREE' &&
  namesIn(form.items[2]).some((item) => symbolKey(item) === 'BRNCHS');

/** Whether states and entries may stand in `form`. */
export const isSearched = (form: Syntax): boolean =>
  !NEVER_SEARCHED.has(headKey(form) ?? '') && !isDeclaration(form) && !isBranchingTree(form);

/** A test, an expansion or another Lisp's function: a state in it is shown, and not defined. */
export const showsCode = (form: ListSyntax): boolean =>
  SHOWS_CODE.test(headKey(form) ?? '') ||
  (headKey(form) === 'DEFINE' &&
    isSymbol(isList(form.items[1]) ? form.items[1].items[0] : null) &&
    !isState(form.items[1]!));

export const isEnd = (form: Syntax | undefined): form is ListSyntax => ENDS.has(headKey(form) ?? '');

const goesSomewhere = (form: ListSyntax) => itemFrom(form, 2, movesOn) !== undefined;

const movesOn = (item: Syntax) =>
  isEnd(item) && headKey(item) !== 'JUMP' && nameOf(item.items[1]) !== undefined;
const isTrue = (form: Syntax) => symbolKey(form) === 'T';

/** `(cat NOUN VERB)`, as against an arc that has lost its end, `(CAT NOUN T)`. */
const isCategoryList = (form: Syntax) =>
  isList(form) && headKey(form) === 'CAT' && form.items.every(isSymbol) && !itemFrom(form, 2, isTrue);

export function isArc(form: Syntax | undefined): boolean {
  const head = headKey(form);
  if (!isList(form) || head === undefined || (head === 'CAT' && isCategoryList(form))) return false;
  const second = form.items[1];
  if (NAMING_ARCS.has(head)) return second !== undefined && (!isList(second) || headKey(second) === 'QUOTE');
  if (OTHER_ARCS.has(head)) return second !== undefined && !isArc(second);
  // The `to` arc of SNePS, and an arc whose type is misspelt.
  return head === 'TO' ? isList(second) && !isArc(second) && form.items.length > 2 : goesSomewhere(form);
}

export function isState(form: Syntax): boolean {
  if (!isList(form) || nameOf(form.items[0]) === undefined) return false;
  if (!isLispBody(form) && itemFrom(form, 1, isArc)) return true;
  const body = form.items.slice(1);
  const lists = body.filter(isList);
  if (isLispBody(form)) return lists.length === body.length && lists.some(goesSomewhere);
  const isGroup = (item: ListSyntax) => headKey(item) === 'GROUP' && item.items.some(isArc);
  return lists.length > 0 && lists.every(isGroup);
}

/** `(NAME)`: a state that has no arcs yet, or else a call. */
export const isBareState = (form: Syntax): boolean =>
  isList(form) &&
  nameOf(form.items[0]) !== undefined &&
  !isCommentForm(form) &&
  form.items.slice(1).every(isCommentForm);

const spellsWord = (form: Syntax | undefined) => form?.kind === 'atom';

/** `'(cat noun)` is no entry of the word "quote". */
const isQuoteMark = (form: Syntax | undefined) =>
  symbolKey(form) === 'QUOTE' && form!.end - form!.start === 1;

const describesWord = (part: Syntax) =>
  isCategoryList(part) || headKey(part) === 'FEATURES' || headKey(part) === 'UNINFLECTED';
const isAtomOrArc = (part: Syntax) => !isList(part) || isArc(part);

export function isCarrollEntry(form: Syntax): boolean {
  if (!isList(form) || !spellsWord(form.items[0]) || isQuoteMark(form.items[0])) return false;
  return !itemFrom(form, 1, isAtomOrArc) && form.items.some(describesWord);
}

const givesCategory = (pair: Syntax) => headKey(pair) === 'CTGY';
const isSense = (form: Syntax) => isList(form) && form.items.some(givesCategory);

export function isSnepsEntry(form: Syntax): boolean {
  if (!isList(form) || !spellsWord(form.items[0])) return false;
  // `(defword dog ((ctgy . n)))` is not the entry of "defword".
  if (isSymbol(form.items[0]) && spellsWord(form.items[1])) return false;
  return form.items.some(isSense);
}

export const isEntry = (form: Syntax): boolean => isCarrollEntry(form) || isSnepsEntry(form);

/** Interlisp's `(* …)` and Maclisp's `(COMMENT …)`. */
export function isCommentForm(form: Syntax): boolean {
  const head = headKey(form);
  return head === '*' || head === 'COMMENT';
}
