import type { Report } from '../diagnostics/diagnostic.ts';
import { malformedSetting, malformedState, misspeltDefinition, skippedForm } from '../diagnostics/grammar.ts';
import { nearest } from '../diagnostics/suggest.ts';
import { arcOutsideState } from '../diagnostics/woods.ts';
import type { Example } from '../grammar/example.ts';
import { slot } from '../grammar/graph.ts';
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
} from '../lisp/syntax.ts';
import { keyOf, Sym } from '../lisp/values.ts';
import { nameOf, type StateForm } from './builder.ts';
import { readExample } from './examples.ts';
import { isArc, isBareState, isCarrollEntry, isCommentForm, isEnd, isSnepsEntry, isState } from './shapes.ts';

export interface EntryForm {
  readonly style: 'carroll' | 'matuszek' | 'sneps';
  readonly form: ListSyntax;
}

/** The forms of a text, sorted by what their shape says they are. */
export interface Document {
  readonly nodes: StateForm[];
  /** `network` is the name that a `DEFINE*` gives. */
  readonly states: (StateForm & { readonly network: Syntax | null })[];
  readonly entries: EntryForm[];
  readonly definitions: ListSyntax[];
  readonly examples: Example[];
  /** By the key of their first word. The last of each counts. */
  readonly settings: Map<string, ListSyntax>;
  /** The keys of top-level words that belong to one notation, such as `DEFINE*`. */
  readonly marks: Set<string>;
}

const VARIABLES = ['DEFVAR', 'DEFPARAMETER', 'DEFCONSTANT'];
const SETTINGS = new Map([
  ['START', '(start NAME)'],
  ['NOTATION', '(notation NAME)'],
  ['MORPHOLOGY', '(morphology english)'],
  ['GRAMMAR', '(GRAMMAR NAME)'],
]);
/** In 1972 these stood before their arguments, with no parentheses around both. */
const CALLS_OF_1972 = ['DEFINE*', 'LEXICON', 'GRAMMAR', 'TRACEPARSE', 'CLEARREGS'];
/** Names that a listing calls with no arguments, alone or before a hyphen, as in `(load-dictionary)`. */
const CALLED =
  /^(?:(?:TERPRI|FRESH-LINE|EXIT|QUIT|BYE|GC|INITIALI[SZ]E|SETUP|RESET|CLEAR|CLEARREGS|LOAD|RUN|TRACE|UNTRACE)(?:-|$)|(?:INIT|MAKE|PRINT|TEST)-)/;
const KNOWN_HEADS = [
  'defnode',
  'defun',
  'defvar',
  'defparameter',
  'defconstant',
  'example',
  'with-parses',
  'notation',
  'morphology',
  'conjunctions',
  'LEXICON',
  'DEFINE*',
];
// Near to a known head, and meant as they are.
const OTHER_LISP = new Set(['=DEFUN', 'DEFPROP', 'DEFCONST', 'DEFINE', 'DEFINEQ', 'DEFN', 'DEFMODE']);
const NEVER_WRAPPERS = new Set([
  'DEFUN',
  'DEFMACRO',
  '=DEFUN',
  '=DEFMACRO',
  'WITH-PARSES',
  'EXAMPLE',
  'COMMENT',
  '*',
]);

export function sortForms(forms: readonly Syntax[], report: Report): Document {
  return new Sorter(report).sortAll(forms);
}

const isEntry = (form: Syntax) => isCarrollEntry(form) || isSnepsEntry(form);

const isNode = (form: Syntax) => headKey(form) === 'DEFNODE';

/** Makes the test of whether a form wraps a wanted one. It remembers, as each layer of a wrapper asks again. */
function wrapping(wanted: (inner: Syntax) => boolean): (form: Syntax) => boolean {
  const known = new WeakMap<Syntax, boolean>();
  return function wraps(form): boolean {
    if (!isList(form) || NEVER_WRAPPERS.has(headKey(form) ?? '')) return false;
    const found = known.get(form) ?? form.items.some((item) => wanted(item) || wraps(item));
    known.set(form, found);
    return found;
  };
}

const wrapsState = wrapping(isState);
const wrapsNode = wrapping(isNode);
const wrapsEntry = wrapping(isEntry);

/** `(denode s …)`, as against a macro call that wraps states, `(DEFATN MAIN (S/ …))`. */
const mayBeDefinition = (form: ListSyntax, head: string) =>
  head.startsWith('DE') &&
  !isList(form.items[1]) &&
  !form.items.some((item) => isState(item) && !isArc(item));

/** `(DEFATN MAIN (S/))` or `((S/))`: a wrapper whose states have lost all their arcs. */
const wrapsBareStates = (form: ListSyntax, head: string) =>
  (/^DEF.*(ATN|NET|GRAMMAR)/.test(head) || isList(form.items[0])) &&
  form.items.filter(isList).every(isBareState);

class Sorter {
  private readonly document: Document = {
    nodes: [],
    states: [],
    entries: [],
    definitions: [],
    examples: [],
    settings: new Map(),
    marks: new Set(),
  };
  private readonly skipped = new Map<string, Syntax[]>();
  /** Each `(NAME)`, which may be a state with no arcs. */
  private readonly bare: ListSyntax[] = [];

  constructor(private readonly report: Report) {}

  sortAll(forms: readonly Syntax[]): Document {
    for (let i = 0; i < forms.length; i++) {
      const [form, next] = [forms[i]!, forms[i + 1]];
      if (CALLS_OF_1972.includes(symbolKey(form) ?? '') && next && (isList(next) || isNil(next))) {
        const items = [form, ...(symbolKey(form) === 'GRAMMAR' && isList(next) ? next.items : [next])];
        this.sort({ kind: 'list', items, tail: null, start: form.start, end: next.end }, false);
        i++;
      } else this.sort(form, false);
    }
    this.sortBare();
    for (const [name, places] of this.skipped) this.report(skippedForm(name, places));
    return this.document;
  }

  /** Among the states of Woods, `(NAME)` is one unless it is a call. It comes last, so as not to become the start. */
  private sortBare(): void {
    const { states, nodes, entries, definitions, settings, marks } = this.document;
    const declared = settings.get('NOTATION')?.items[1];
    const hasStates = declared
      ? symbolKey(unquoted(declared)) !== 'ON-LISP'
      : states.length > nodes.length || (nodes.length === 0 && entries.length + marks.size > 0);
    const helpers = new Set(
      definitions.map((form) => (headKey(form) === 'DEFUN' ? symbolKey(form.items[1]) : undefined)),
    );
    const defined = new Set(states.map(({ name }) => keyOf(name)));
    const start = settings.get('START')?.items[1];
    const named = new Set([hasStates && start ? symbolKey(unquoted(start)) : undefined]);
    for (const { form } of this.bare.length > 0 ? states : [])
      walk(form, (inner) => {
        if (isList(inner) && (isEnd(inner) || headKey(inner) === 'PUSH'))
          named.add(symbolKey(inner.items[1]));
      });
    for (const form of this.bare) {
      const key = keyOf(nameOf(form.items[0])!);
      const isCall = helpers.has(key) || CALLED.test(key);
      if (!defined.has(key) && (named.has(key) || (hasStates && !isCall))) this.addState(form, null);
      else if (key === 'START') this.report(malformedSetting(form, SETTINGS.get(key)!));
      else this.skip(form);
    }
  }

  private sort(form: Syntax, wrapped: boolean): void {
    if (!isList(form)) return wrapped ? undefined : this.skip(form);
    const { document } = this;
    const head = headKey(form) ?? '';
    if (isCarrollEntry(form) && head !== 'DEFNODE') document.entries.push({ style: 'carroll', form });
    else if (isSnepsEntry(form)) document.entries.push({ style: 'sneps', form });
    else if (this.sortByHead(form, head)) return;
    else if (wrapsBareStates(form, head)) this.bare.push(...form.items.filter(isList));
    else if (mayBeDefinition(form, head) && this.isMisspelt(form)) return;
    else if (isState(form)) this.addState(form, null);
    else if (wrapsState(form) || wrapsNode(form) || (!VARIABLES.includes(head) && wrapsEntry(form))) {
      for (const item of form.items) this.sort(item, true);
    } else if (VARIABLES.includes(head)) this.addVariable(form);
    else if (isArc(form) && head !== 'PUSH' && head !== 'POP') this.report(arcOutsideState(form));
    else if (isBareState(form)) this.bare.push(form);
    else if (wrapped) return;
    else if ((head === 'SETQ' || head === 'SETF') && isSymbol(form.items[1]) && form.items.length === 3) {
      const defparameter: Syntax = { ...form.items[0]!, kind: 'atom', value: new Sym('defparameter') };
      document.definitions.push({ ...form, items: form.items.with(0, defparameter) });
    } else if (!this.isMisspelt(form) && !isCommentForm(form)) this.skip(form);
  }

  private sortByHead(form: ListSyntax, head: string): boolean {
    const { document } = this;
    const [, second, ...rest] = form.items;
    if (head === 'DEFNODE') {
      const name = nameOf(second);
      if (name === undefined) this.report(malformedState(form));
      else document.nodes.push({ form, name, nameSpan: second!, body: rest });
    } else if (head === 'DEFUN') document.definitions.push(form);
    else if (head === '^^' || (head === '^' && second)) {
      document.marks.add('^^');
      if (second) this.sort(isList(second) ? second : { ...form, items: form.items.slice(1) }, false);
    } else if (head === 'DEFINE*') this.addNetwork(form);
    else if (head === 'LEXICON') this.addLexicon(form.items.slice(1));
    else if (isState(form) || (head === 'START' && isBareState(form))) return false;
    else if (head === 'CONJUNCTIONS') {
      if (second && form.items.every((item) => item.kind === 'atom')) document.settings.set(head, form);
      else this.report(malformedSetting(form, '(conjunctions WORD…)'));
    } else if (head === 'EXAMPLE' || head === 'WITH-PARSES') {
      const example = readExample(form, this.report);
      if (example) document.examples.push(example);
    } else if (SETTINGS.has(head)) {
      if (second && nameOf(unquoted(second)) !== undefined && rest.length === 0)
        document.settings.set(head, form);
      else if (wrapsState(form)) return false;
      else this.report(malformedSetting(form, SETTINGS.get(head)!));
    } else return head === 'TRACEPARSE' || head === 'CLEARREGS';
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
      else if (isArc(state)) this.report(arcOutsideState(state));
      else this.addState(state, name ?? null);
    }
  }

  private addLexicon(forms: readonly Syntax[]): void {
    this.document.marks.add('LEXICON');
    for (const form of forms.map(unquoted)) {
      if (!isList(form)) this.skip(form);
      else if (form.items[0]?.kind === 'atom') this.document.entries.push({ style: 'matuszek', form });
      else this.addLexicon(form.items);
    }
  }

  private isMisspelt(form: ListSyntax): boolean {
    const [first] = form.items;
    const guess =
      isSymbol(first) &&
      !OTHER_LISP.has(first.value.key) &&
      !KNOWN_HEADS.includes(first.value.name.toLowerCase()) &&
      nearest(first.value.name, KNOWN_HEADS);
    if (guess) this.report(misspeltDefinition(nameOf(first)!, guess, first));
    return Boolean(guess);
  }

  private skip(form: Syntax): void {
    const first = isList(form) ? form.items[0] : undefined;
    const name = isSymbol(first)
      ? `"${first.value.name}"`
      : isList(form)
        ? 'this list'
        : 'text outside parentheses';
    slot(this.skipped, name, () => []).push(first ?? form);
  }
}
