import type { Report } from '../../diagnostics/diagnostic.ts';
import {
  malformedSetting,
  malformedState,
  misspeltDefinition,
  skippedForm,
} from '../../diagnostics/grammar.ts';
import { arcOutsideState } from '../../diagnostics/woods.ts';
import { slot } from '../../grammar/graph.ts';
import {
  headKey,
  isList,
  isNil,
  isSymbol,
  symbolKey,
  unquoted,
  walk,
  type ListSyntax,
  type Syntax,
} from '../../lisp/syntax.ts';
import { keyOf, Sym } from '../../lisp/values.ts';
import { isArcTemplate, isPlaceholder, isSurelyArc, nameKey, statesNamedBy } from './arc-evidence.ts';
import { bareKinds, wrapsBareStates } from './bare-states.ts';
import { emptyDocument, type Document } from './document.ts';
import { readExample } from './examples.ts';
import { findStates, type FoundStates } from './find-states.ts';
import { nearMiss } from './near-misses.ts';
import {
  isArc,
  isBareState,
  isCarrollEntry,
  isCommentForm,
  isEntry,
  isSearched,
  isSnepsEntry,
  isState,
  nameOf,
  type ShapeNamed,
} from './shapes.ts';
import { placeForms, type Placed } from './surroundings.ts';
import { addCalls, findStatesWithMacros, isMacroDefinition, topLevelCode } from './top-level-code.ts';

const FUNCTIONS = new Set<string | undefined>(['DEFUN', 'DEFMACRO', '=DEFUN', '=DEFMACRO']);
const VARIABLES = ['DEFVAR', 'DEFPARAMETER', 'DEFCONSTANT'];
const SETTINGS = new Map([
  ['START', '(start NAME)'],
  ['NOTATION', '(notation NAME)'],
  ['MORPHOLOGY', '(morphology english)'],
  ['GRAMMAR', '(GRAMMAR NAME)'],
]);

/** Each stage runs inside a step of the one before it, on JavaScript's stack. */
const MOST_STAGES = 50;

export function sortForms(
  { text, forms }: { text: string; forms: readonly Syntax[] },
  shapeNamed: ShapeNamed,
  report: Report,
): Document {
  return new Sorter(placeForms(text, forms), shapeNamed, report).sortAll();
}

/** Makes the test of whether a form wraps a wanted one. It remembers, as each layer of a wrapper asks again. */
function wrapping(wanted: (inner: Syntax) => boolean): (form: Syntax) => boolean {
  const known = new WeakMap<Syntax, boolean>();
  return function wraps(form): boolean {
    if (!isList(form) || !isSearched(form)) return false;
    const found = known.get(form) ?? form.items.some((item) => wanted(item) || wraps(item));
    known.set(form, found);
    return found;
  };
}

const wrapsEntry = wrapping(isEntry);
const wrapsAnyState = wrapping(isState);
const isNetwork = (form: Syntax) => headKey(form) === 'DEFINE*';

/** The keys of the functions and macros that the text defines. */
const ownNamesOf = (placed: readonly Placed[]) =>
  new Set(
    placed
      .filter(({ form }) => FUNCTIONS.has(headKey(form)))
      .flatMap(({ form }) => symbolKey((form as ListSyntax).items[1]) ?? []),
  );

class Sorter {
  private readonly document = emptyDocument();
  private readonly notes = new Map<string, Syntax[]>();
  /** Each `(NAME)`, which may be a state with no arcs. */
  private readonly bare: ListSyntax[] = [];
  /** Definitions that stand within a sentence. */
  private readonly mentioned: ListSyntax[] = [];
  private readonly nearMisses: { form: ListSyntax; guess: string }[] = [];
  private readonly ownNames: Set<string>;
  private readonly code: readonly ListSyntax[];
  private readonly found: FoundStates;
  private stateKeys: Set<string> | undefined;
  private readonly wrapsState: (form: Syntax) => boolean;
  /** That of the top-level form in hand. */
  private prose: Placed['prose'] = 'none';
  private previous: 'state' | 'prose' | 'other' = 'other';

  constructor(
    private readonly placed: readonly Placed[],
    private readonly shapeNamed: ShapeNamed,
    private readonly report: Report,
  ) {
    this.ownNames = ownNamesOf(placed);
    const code = topLevelCode(placed);
    this.document.macros.push(...code.filter(isMacroDefinition));
    this.code = code;
    this.found = findStatesWithMacros(placed, code, (shown) => findStates(shown, this.ownNames, shapeNamed));
    const { states, misspelt } = this.found;
    this.wrapsState = wrapping(
      (form) => states.has(form) || misspelt.has(form) || (isNetwork(form) && wrapsAnyState(form)),
    );
  }

  sortAll(): Document {
    this.placed.forEach(({ form, prose }) => {
      this.prose = prose;
      this.sort(form, false);
    });
    const { definitions } = this.document;
    const defined = new Set(definitions.map(({ items }) => symbolKey(items[1])));
    this.prose = 'within';
    for (const form of this.mentioned)
      if (defined.has(symbolKey(form.items[1])) || form.items.some(isPlaceholder)) this.skip(form);
      else definitions.push(form);
    this.prose = 'none';
    this.sortBare();
    this.sortNearMisses();
    addCalls(this.document, this.code);
    for (const [name, places] of this.notes) this.report(skippedForm(name, places));
    return this.document;
  }

  /** These come last, so as not to become the start. */
  private sortBare(): void {
    if (this.bare.length === 0) return;
    const kindOf = bareKinds(this.document, this.found.named, this.shapeNamed);
    for (const form of this.bare) {
      const nameSpan = form.items[0]!;
      const name = nameOf(nameSpan)!;
      const kind = kindOf(keyOf(name));
      if (kind === 'node') this.document.nodes.push({ form, name, nameSpan, body: [] });
      else if (kind === 'state') this.addState(form, null);
      else if (kind === 'setting') this.report(malformedSetting(form, SETTINGS.get('START')!));
      else this.skip(form);
    }
  }

  /** A slip in the definition of something that nothing names is as likely another Lisp's word. */
  private sortNearMisses(): void {
    const { nodes, states, definitions } = this.document;
    const used = new Set<string | undefined>(['TYPES']);
    if (this.nearMisses.length > 0)
      for (const form of [...[...nodes, ...states].map((state) => state.form), ...definitions])
        walk(form, (inner) => isSymbol(inner) && used.add(inner.value.key));
    for (const { form, guess } of this.nearMisses) {
      const [head, name] = form.items;
      if (/^def(?!node)/.test(guess) && !used.has(symbolKey(name))) this.skip(form);
      else this.report(misspeltDefinition(nameOf(head)!, guess, head!));
    }
  }

  private sort(form: Syntax, wrapped: boolean): void {
    const { document, found, previous } = this;
    if (!isList(form)) {
      if (wrapped) return;
      this.previous = 'prose';
      return this.skip(form);
    }
    this.previous = 'other';
    const head = headKey(form) ?? '';
    const state = found.states.get(form);
    if (state) {
      if (state.isNode) document.nodes.push(state);
      else
        document.states.push({
          form,
          name: state.name,
          nameSpan: state.nameSpan,
          body: state.body,
          network: null,
        });
      this.previous = 'state';
    } else if (found.misspelt.has(form)) this.nearMisses.push({ form, guess: 'defnode' });
    else if (isCarrollEntry(form) && head !== 'DEFNODE') document.entries.push({ style: 'properties', form });
    else if (isSnepsEntry(form)) document.entries.push({ style: 'senses', form });
    else if (this.prose === 'within') this.sortWithinProse(form, head, wrapped);
    else if (this.sortByHead(form, head, wrapped)) return;
    else if (wrapsBareStates(form, head) && this.prose === 'none')
      this.bare.push(...form.items.filter(isList));
    else if (this.wrapsState(form) || (!VARIABLES.includes(head) && wrapsEntry(form))) {
      for (const item of form.items) this.sort(item, true);
    } else if (VARIABLES.includes(head)) this.addVariable(form);
    else if (isArc(form) && head !== 'PUSH' && head !== 'POP') this.sortArc(form, previous);
    else if (isBareState(form) && this.prose === 'none') this.bare.push(form);
    else if (
      (head === 'SETQ' || head === 'SETF') &&
      isSymbol(form.items[1]) &&
      form.items.length === 3 &&
      !wrapped
    ) {
      const defparameter: Syntax = { ...form.items[0]!, kind: 'atom', value: new Sym('defparameter') };
      document.definitions.push({ ...form, items: form.items.with(0, defparameter) });
    } else {
      const guess =
        this.prose === 'none' &&
        !this.ownNames.has(head) &&
        (!wrapped || head.startsWith('DE')) &&
        nearMiss(form);
      if (guess) this.nearMisses.push({ form, guess });
      else if (!isCommentForm(form)) this.skip(form, wrapped);
    }
  }

  /** In a sentence, `(start here)` is no setting, and `(defun types …)` does not replace the real one. */
  private sortWithinProse(form: ListSyntax, head: string, wrapped: boolean): void {
    const example = (head === 'EXAMPLE' || head === 'WITH-PARSES') && readExample(form, () => {});
    if (example) this.document.examples.push(example);
    else if ((head === 'DEFINE*' || head === 'LEXICON') && form.items.some(isList))
      this.sortByHead(form, head, wrapped);
    else if (this.wrapsState(form) || wrapsEntry(form)) for (const item of form.items) this.sort(item, true);
    else if (
      (head === 'DEFUN' || VARIABLES.includes(head)) &&
      isSymbol(form.items[1]) &&
      form.items.length > 2
    )
      this.mentioned.push(form);
    else this.skip(form, wrapped);
  }

  /** Directly after a state, an arc was meant to be in it. After prose, it is an illustration. */
  private sortArc(form: ListSyntax, previous: Sorter['previous']): void {
    const isMeant = isSurelyArc(form) || statesNamedBy([form]).next.some((key) => this.found.named.has(key));
    if (!isMeant || isArcTemplate(form) || this.prose !== 'none' || previous === 'prose') this.skip(form);
    else this.report(arcOutsideState(form, previous === 'state'));
    this.previous = previous;
  }

  private sortByHead(form: ListSyntax, head: string, wrapped: boolean): boolean {
    const { document } = this;
    const second = form.items[1];
    if (head === 'DEFNODE') {
      if (nameKey(second) === undefined && this.prose === 'none' && !form.items.some(isPlaceholder))
        this.report(malformedState(form));
      else this.skip(form, wrapped);
    } else if (head === 'DEFUN')
      (form.items.some(isPlaceholder) ? this.mentioned : document.definitions).push(form);
    else if (head === '^^' || (head === '^' && second)) {
      document.marks.add('^^');
      if (second) this.sort(isList(second) ? second : { ...form, items: form.items.slice(1) }, false);
    } else if (head === 'DEFINE*') this.addNetwork(form);
    else if (head === 'LEXICON') this.addLexicon(form.items.slice(1));
    else if (head === 'START' && isBareState(form)) return false;
    else if (head === 'CASCADE') return this.addCascade(form);
    else if ((SETTINGS.has(head) || head === 'CONJUNCTIONS') && this.isAside(form, head))
      this.skip(form, wrapped);
    else if (head === 'CONJUNCTIONS') {
      if (second && form.items.every((item) => item.kind === 'atom')) document.settings.set(head, form);
      else this.report(malformedSetting(form, '(conjunctions WORD…)'));
    } else if (head === 'EXAMPLE' || head === 'WITH-PARSES') {
      const example = readExample(form, this.report);
      if (example) document.examples.push(example);
    } else if (SETTINGS.has(head)) {
      if (second && nameOf(unquoted(second)) !== undefined && form.items.length === 2)
        document.settings.set(head, form);
      else if (this.wrapsState(form)) return false;
      else this.report(malformedSetting(form, SETTINGS.get(head)!));
    } else return head === 'TRACEPARSE' || head === 'CLEARREGS';
    return true;
  }

  /** `(start of the grammar)`, `(start <name>)`, or a call of the text's own function of that name. */
  private isAside(form: ListSyntax, head: string): boolean {
    const [, first, ...rest] = form.items;
    if (this.wrapsState(form)) return false;
    if (head === 'CONJUNCTIONS') return rest.some(isPlaceholder) || isPlaceholder(first);
    if (rest.length > 0)
      return (
        this.prose !== 'none' ||
        this.ownNames.has(head) ||
        (rest.length > 1 && rest.every((item) => !isList(item)))
      );
    if (!isPlaceholder(first) && (head !== 'START' || (this.prose === 'none' && !this.ownNames.has(head))))
      return false;
    return !this.namesState(first);
  }

  private namesState(form: Syntax | undefined): boolean {
    this.stateKeys ??= new Set(Array.from(this.found.states.values(), ({ name }) => keyOf(name)));
    return this.stateKeys.has(nameKey(form) ?? '');
  }

  /** Unless it names a state, it is something else: a remark, a row of a table, or a call. */
  private addCascade(form: ListSyntax): boolean {
    const names = form.items.slice(1).map(unquoted);
    if (this.ownNames.has('CASCADE') || !names.some((name) => this.namesState(name))) return false;
    if (names.length > MOST_STAGES) this.report(malformedSetting(form, `at most ${MOST_STAGES} stages`));
    else if (names.length > 1 && names.every((name) => nameOf(name) !== undefined))
      this.document.settings.set('CASCADE', form);
    else this.report(malformedSetting(form, '(cascade FIRST SECOND…), with the start state of each stage'));
    return true;
  }

  private addState(form: ListSyntax, network: Syntax | null): void {
    const [first, ...body] = form.items;
    this.document.states.push({
      form,
      name: nameOf(first)!,
      nameSpan: first!,
      body,
      network,
      amends: network !== null || isBareState(form),
    });
  }

  /** A table of entries is a dictionary, unless it is there for a `types` function to read. */
  private addVariable(form: ListSyntax): void {
    this.document.definitions.push(form);
    const table = form.items[2] && unquoted(form.items[2]);
    if (isList(table) && table.items.length > 0 && table.items.every(isEntry)) this.sort(table, true);
  }

  private addNetwork(form: ListSyntax): void {
    this.document.marks.add('DEFINE*');
    const outer = form.items.slice(1).map(unquoted);
    const parts = outer.length === 1 && isList(outer[0]) ? outer[0].items.map(unquoted) : outer;
    const name = parts.findLast(isSymbol);
    const states = parts.flatMap((part) =>
      isState(part) || isBareState(part) ? [part] : isList(part) ? part.items : [],
    );
    if (!name || (states.length === 0 && !parts.some(isNil)))
      this.report(malformedSetting(form.items[0]!, '(DEFINE* ((STATE…) NAME))'));
    for (const state of states) {
      if (!isList(state) || nameOf(state.items[0]) === undefined) this.skip(state);
      else if (isArc(state)) this.report(arcOutsideState(state, true));
      else this.addState(state, name ?? null);
    }
  }

  private addLexicon(forms: readonly Syntax[]): void {
    this.document.marks.add('LEXICON');
    for (const form of forms.map(unquoted)) {
      if (!isList(form)) this.skip(form);
      else if (form.items[0]?.kind === 'atom') this.document.entries.push({ style: 'lexicon', form });
      else this.addLexicon(form.items);
    }
  }

  /** The rest of a wrapper needs no note. */
  private skip(form: Syntax, wrapped = false): void {
    this.document.skipped.push({ form, prose: this.prose });
    if (wrapped) return;
    const first = isList(form) ? form.items[0] : undefined;
    const name = isSymbol(first)
      ? `"${first.value.name}"`
      : isList(form)
        ? 'this list'
        : 'text outside parentheses';
    slot(this.notes, name, () => []).push(first ?? form);
  }
}
