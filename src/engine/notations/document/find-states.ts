// Decides which forms are states. Their arcs decide it, and not the macro around them.
import { nearest } from '../../diagnostics/suggest.ts';
import { slot } from '../../grammar/graph.ts';
import { BUILTINS } from '../../lisp/builtins/table.ts';
import {
  headKey,
  isList,
  isNil,
  isSymbol,
  symbolKey,
  unquoted,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import {
  arcsAmong,
  isArcTemplate,
  isPlaceholder,
  isSurelyArc,
  nameKey,
  shapeOfArc,
  statesNamedBy,
} from './arc-evidence.ts';
import { plainStates } from './plain-states.ts';
import {
  isArc,
  isCommentForm,
  isDeclaration,
  isEntry,
  isLispBody,
  isSearched,
  isState,
  nameOf,
  showsCode,
  type ShapeNamed,
  type StateForm,
  type StateShape,
} from './shapes.ts';
import type { Placed } from './surroundings.ts';

export interface FoundStates {
  readonly states: Map<Syntax, StateForm & { readonly isNode: boolean }>;
  /** Forms with arcs whose first word is a near miss of `defnode`. */
  readonly misspelt: Set<Syntax>;
  /** The keys of the states that arcs, examples and `(start …)` name. */
  readonly named: Set<string>;
}

/**
 * A form in `doubt` may be stray code, and is a state if arcs join it to one. A `mention` stands in a sentence, a
 * template or another program's code, and is a state only if the grammar lacks it.
 */
type Standing = 'sure' | 'doubt' | 'mention';

interface Candidate {
  readonly form: ListSyntax;
  /** What stands between the first word and the end, out of any quote or extra list. */
  readonly parts: readonly Syntax[];
  readonly arcs: readonly ListSyntax[];
  readonly place: Standing;
  /** The keys of the states that its arcs go on to, and push to. */
  readonly next: readonly string[];
  readonly pushed: readonly string[];
  readonly spellsEntry: boolean;
}

interface Reading extends StateForm, Pick<Candidate, 'arcs' | 'next' | 'pushed' | 'spellsEntry'> {
  readonly key: string;
  readonly macro: string | undefined;
  readonly standing: Standing;
}

const NAMES_START = new Set(['START', 'CASCADE', 'WITH-PARSES', 'EXAMPLE']);
const USUAL_STARTS = ['S/', 'S'];
const OWN_FORMS =
  /^(?:NOTATION|START|EXAMPLE|CONJUNCTIONS|MORPHOLOGY|LEXICON|DEF(?:UN|VAR|PARAMETER|CONSTANT))$/;
const ASSIGNS = /^(?:SET[QF]|DEFVAR|DEFPARAMETER|DEFCONSTANT)$/;
const PLACES = { none: 'sure', beside: 'doubt', within: 'mention' } as const;

export function findStates(
  placed: readonly Placed[],
  ownNames: ReadonlySet<string>,
  shapeNamed: ShapeNamed,
): FoundStates {
  const plain = plainStates(placed, shapeNamed);
  if (!plain) return weighStates(placed, ownNames, shapeNamed);
  const states: FoundStates['states'] = new Map();
  for (const form of plain) {
    const nameSpan = form.items[0]!;
    states.set(form, { form, name: nameOf(nameSpan)!, nameSpan, body: form.items.slice(1), isNode: false });
  }
  let named: Set<string> | undefined;
  return {
    states,
    misspelt: new Set(),
    get named() {
      return (named ??= weighStates(placed, ownNames, shapeNamed).named);
    },
  };
}

export function weighStates(
  placed: readonly Placed[],
  ownNames: ReadonlySet<string>,
  shapeNamed: ShapeNamed,
): FoundStates {
  const candidates: Candidate[] = [];
  const starts = new Set<string>();
  let declared: string | undefined;

  /** Gives whether it found a form with arcs. */
  const visit = (form: Syntax, place: Standing): boolean => {
    if (!isList(form)) return false;
    const head = headKey(form) ?? '';
    if (place !== 'mention' && NAMES_START.has(head)) {
      for (const key of startsNamedBy(form, head)) starts.add(key);
    }
    if (place !== 'mention' && head === 'NOTATION') declared = nameKey(form.items[1]) ?? declared;
    const spellsEntry = isEntry(form);
    const propose = (parts: readonly Syntax[], arcs: readonly ListSyntax[], standing: Standing) => {
      const { next, pushed } = statesNamedBy(arcs);
      candidates.push({ form, parts, arcs, place: standing, next, pushed, spellsEntry });
    };
    if (head !== 'DEFNODE' && spellsEntry) {
      // `(np (cat noun np/noun))` is an entry, unless it is a node that the grammar lacks.
      const arcs = arcsAmong(form.items);
      if (arcs.length === form.items.length - 1) propose(arcs, arcs, 'mention');
      return false;
    }
    if (head === 'DEFUN' || head === 'DEFINE*' || head === 'LEXICON' || isDeclaration(form)) return false;
    const isPlain = head === 'DEFNODE' || isState(form);
    if (!isPlain && !isSearched(form)) return false;
    const parts = partsOf(form);
    const arcs = arcsAmong(parts);
    if (!isPlain && ASSIGNS.test(head) && arcs.length > 0 && arcs.length === parts.length - 1) {
      if (arcs.some(isSurelyArc)) propose(parts, arcs, place);
      return false;
    }
    if (!isPlain) {
      const inner = showsCode(form) ? 'mention' : place;
      const isOwn = new Set<Syntax>(arcs.length > 0 && !isLispBody(form) ? parts : []);
      const others = form.items.filter(
        (item) => !isOwn.has(unquoted(item)) || arcsAmong([unquoted(item)]).length === 0,
      );
      if (others.map((item) => visit(item, inner)).includes(true)) return true;
      if (isLispBody(form) || !isSymbol(form.items[0]) || (arcs.length === 0 && form.items.length !== 2))
        return false;
    }
    propose(parts, arcs, isCommentForm(form) ? 'mention' : place);
    return isPlain || arcs.some(isSurelyArc);
  };
  for (const { form, prose } of placed) visit(form, PLACES[prose]);

  const misspelt = new Set<Syntax>();
  const readings = readAll(candidates, starts, ownNames).filter(({ form, macro, standing, arcs }) => {
    if (!macro || ownNames.has(macro) || !isNearDefnode(macro)) return true;
    if (standing !== 'mention' && arcs.length > 0) misspelt.add(form);
    return false;
  });
  // A lone state that pops a variable may be a start that only a command names. Amid prose or code it is more of those.
  let tidiness: boolean | undefined;
  const isTidy = () =>
    (tidiness ??= placed.every(
      ({ form, prose }) =>
        prose === 'none' && (isState(form) || isEntry(form) || OWN_FORMS.test(headKey(form) ?? '')),
    ));
  const isLoneState = ({ body, key, macro, standing }: Reading) =>
    standing === 'doubt' &&
    !macro &&
    body.every((arc) => headKey(arc) === 'POP') &&
    !ownNames.has(key) &&
    !BUILTINS.has(key) &&
    isTidy();
  const { taken, named } = join(
    readings.map((reading) => (isLoneState(reading) ? { ...reading, standing: 'sure' } : reading)),
    starts,
  );
  const hasNodes = declared ? shapeNamed(declared) === 'node' : areMostlyNodes(taken);
  const states: FoundStates['states'] = new Map();
  for (const { form, name, nameSpan, body, macro, arcs } of taken) {
    const has = (shape: StateShape) => arcs.some((arc) => shapeOfArc(arc) === shape);
    const isNode = hasNodes
      ? macro === 'DEFNODE' || !has('state') || (has('node') && !isState(form))
      : !has('state') && has('node') && (macro === 'DEFNODE' || !isState(form));
    // Among the states of Woods, a form of On Lisp's shape is only a stranger if it says so.
    if (!hasNodes && macro !== 'DEFNODE' && isNode) continue;
    states.set(form, { form, name, nameSpan, body, isNode });
  }
  return { states, misspelt, named };
}

function startsNamedBy({ items }: ListSyntax, head: string): string[] {
  if (head === 'CASCADE') return items.slice(1).flatMap((item) => nameKey(item) ?? []);
  const at = head === 'EXAMPLE' ? items.findIndex((item) => symbolKey(item) === ':START') : -1;
  const name = head === 'START' || head === 'WITH-PARSES' ? items[1] : at > 0 ? items[at + 1] : undefined;
  const key = nameKey(name);
  return key === undefined ? [] : [key];
}

/** A function that makes a state takes `'NAME` and `'(ARC…)`, and a macro may have an empty list of options. */
function partsOf(form: ListSyntax): readonly Syntax[] {
  const parts = form.items.slice(1);
  if (nameKey(parts[0]) === undefined) return parts;
  return parts.flatMap((part, i) => {
    const inner = unquoted(part);
    if (i === 1 && isNil(inner)) return [];
    const isArcList =
      isList(inner) && isList(inner.items[0]) && arcsAmong(inner.items).length === inner.items.length;
    return isArcList ? inner.items : [inner];
  });
}

/** `newnode` is as near as `denod`, but is no slip. */
const isNearDefnode = (head: string) =>
  nearest(head, ['DEFNODE']) !== undefined && (head.startsWith('D') || /E?FNODE$/.test(head));

/** Tells `(MACRO NAME ARC…)` from `(NAME STRAY-WORD ARC…)`, and weighs each form. */
function readAll(
  candidates: readonly Candidate[],
  starts: ReadonlySet<string>,
  ownNames: ReadonlySet<string>,
): Reading[] {
  const named = new Set([...starts, ...USUAL_STARTS]);
  const uses = new Map<string | undefined, number>();
  const addNamed = (key: string) => named.add(key);
  for (const { form, parts, arcs, next, pushed, spellsEntry } of candidates) {
    if (spellsEntry) continue;
    next.forEach(addNamed);
    pushed.forEach(addNamed);
    if (arcs.length > 0 && nameOf(parts[0]) !== undefined)
      uses.set(headKey(form), (uses.get(headKey(form)) ?? 0) + 1);
  }
  const isMacro = (head: string, name: string) =>
    head === 'DEFNODE' ||
    (uses.has(head) &&
      !named.has(head) &&
      (uses.get(head)! > 1 ||
        named.has(name) ||
        ownNames.has(head) ||
        /^DEF|STATE|NODE/.test(head) ||
        isNearDefnode(head)));

  const assigned = new Set(
    candidates.filter(({ form }) => ASSIGNS.test(headKey(form) ?? '')).map(({ parts }) => nameKey(parts[0])),
  );

  const readingOf = ({ form, parts, arcs, place, next, pushed, spellsEntry }: Candidate): Reading | null => {
    const head = headKey(form) ?? '';
    const second = nameKey(parts[0]);
    const isStrayArc =
      second !== undefined && isArc(form) && statesNamedBy([form]).next.length > 0 && !named.has(head);
    const macro = second !== undefined && !isStrayArc && isMacro(head, second) ? head : undefined;
    if (!macro && (head === 'DEFNODE' || isStrayArc || arcs.length === 0)) return null;
    if (!macro && nameOf(parts[0]) !== undefined && !isState(form)) return null;
    const nameSpan = macro ? parts[0]! : form.items[0]!;
    const name = nameOf(nameSpan);
    if (name === undefined) return null;
    const body = macro ? parts.slice(1) : form.items.slice(1);
    const isTemplate = body.some(isPlaceholder) || arcs.some(isArcTemplate);
    // `(export '(defnode cat up))` has words where the arcs would be.
    const isSure =
      macro === 'DEFNODE'
        ? body.length === 0 || body.some(isList)
        : arcs.some(isSurelyArc) || (arcs.length > 0 && name.includes('/'));
    // `(setq spare '(ARC…))` may be data, unless it leads to another of its kind.
    const isData = ASSIGNS.test(head) && !next.some((key) => assigned.has(key));
    const standing = isTemplate || isData ? 'mention' : isSure || place === 'mention' ? place : 'doubt';
    return {
      form,
      name,
      nameSpan,
      body,
      key: nameKey(nameSpan)!,
      macro,
      arcs,
      next,
      pushed,
      spellsEntry,
      standing,
    };
  };
  return candidates.map(readingOf).filter((reading) => reading !== null);
}

const namedBy = ({ next, pushed }: Reading) => next.concat(pushed);

/** The sure states, and those that arcs join to them, in the order of the text. */
function join(
  all: readonly Reading[],
  starts: ReadonlySet<string>,
): { taken: readonly Reading[]; named: Set<string> } {
  const hasBareNodes = all.some(
    ({ spellsEntry, macro, arcs }) => !macro && !spellsEntry && arcs.some((arc) => headKey(arc) === 'UP'),
  );
  const readings = hasBareNodes ? all : all.filter(({ spellsEntry, macro }) => macro || !spellsEntry);
  const [byKey, byNext] = [new Map<string, Reading[]>(), new Map<string, Reading[]>()];
  for (const reading of readings) {
    slot(byKey, reading.key, () => []).push(reading);
    for (const key of reading.next) slot(byNext, key, () => []).push(reading);
  }
  const firm = new Set(readings.filter(({ standing }) => standing !== 'mention').map(({ key }) => key));
  const [taken, defined, named] = [new Set<Reading>(), new Set<string>(), new Set<string>()];
  const entered = new Set<string>();
  const queue: Reading[] = [];
  const take = (reading: Reading) => {
    if (taken.has(reading) || (reading.standing === 'mention' && firm.has(reading.key))) return;
    taken.add(reading);
    queue.push(reading);
  };
  const name = (key: string) => {
    if (named.has(key)) return;
    named.add(key);
    byKey.get(key)?.forEach(take);
  };
  const spread = () => {
    for (let reading = queue.pop(); reading; reading = queue.pop()) {
      for (const key of namedBy(reading)) {
        name(key);
        if (key !== reading.key) entered.add(key);
      }
      if (defined.has(reading.key)) continue;
      defined.add(reading.key);
      for (const other of [...byKey.get(reading.key)!, ...(byNext.get(reading.key) ?? [])])
        if (other.standing === 'doubt') take(other);
    }
  };

  const inDoubt = readings.filter(({ standing }) => standing === 'doubt');
  const isUsualStart = ({ key }: Reading) => USUAL_STARTS.includes(key);
  for (const reading of readings) if (reading.standing === 'sure') take(reading);
  for (const reading of inDoubt)
    if (isUsualStart(reading) || reading.next.some((key) => firm.has(key))) take(reading);
  starts.forEach(name);
  if (taken.size === 0) inDoubt.forEach(take);
  if (taken.size === 0)
    readings.filter(({ arcs }) => arcs.length > 0 && !arcs.some(isArcTemplate)).forEach(take);
  spread();

  // No arc names the start, so a mention is taken for it if it leads to where nothing else does.
  for (const reading of readings.toReversed()) {
    const hasStart = starts.size > 0 || USUAL_STARTS.some((key) => defined.has(key));
    const leadsIn = (key: string) =>
      defined.has(key) && (isUsualStart(reading) || (!hasStart && !entered.has(key)));
    if (reading.next.some(leadsIn)) take(reading);
    spread();
  }
  return { taken: readings.filter((reading) => taken.has(reading)), named };
}

function areMostlyNodes(states: readonly Reading[]): boolean {
  const count = (shape: StateShape) =>
    states.filter(({ arcs }) => arcs.some((arc) => shapeOfArc(arc) === shape)).length;
  const isWritten = states.some(({ macro }) => macro === 'DEFNODE');
  // A `CAT` arc of Woods that has lost its end looks like one of On Lisp.
  const pops = states.some(({ arcs }) => arcs.some((arc) => /^(?:UP|DOWN)$/.test(headKey(arc) ?? '')));
  const [nodes, plain] = [count('node'), count('state')];
  return isWritten ? nodes >= plain : nodes > plain && (pops || plain === 0);
}
