import { categoryOf, factsOf } from '../grammar/arc.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { spellingOf } from '../grammar/lexicon.ts';
import type { Fact } from '../lisp/facts.ts';
import { headKey, isList, symbolKey, unquoted, walk, type ListSyntax, type Syntax } from '../lisp/syntax.ts';
import { keyOf } from '../lisp/values.ts';
import { GrammarBuilder } from '../notations/building/builder.ts';
import { withTransmit } from '../notations/building/transmit.ts';
import type { Document } from '../notations/document/document.ts';
import { namesIn } from '../notations/document/shapes.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { documentOf, notationOf, readingOf } from '../notations/registry.ts';
import { spanOf, contains, type Span } from '../text/span.ts';

export type NameKind = 'state' | 'register' | 'category' | 'feature' | 'function' | 'variable';

/** One place where a name stands. */
export interface Occurrence {
  readonly kind: NameKind;
  readonly key: string;
  readonly name: string;
  readonly span: Span;
  /** A register is defined wherever it gets a value. */
  readonly defines: boolean;
}

/** A text, and what each name in it means. */
export interface Source {
  readonly grammar: Grammar;
  readonly document: Document;
  /** In the order of the text. */
  readonly occurrences: readonly Occurrence[];
}

type Add = (kind: NameKind, name: string | undefined, span: Span, defines?: boolean) => void;

const KINDS_OF_FACTS = new Map<string, NameKind>([
  ['reads', 'register'],
  ['reads-above', 'register'],
  ['sets', 'register'],
  ['sends', 'register'],
  ['lifts', 'register'],
  ['category', 'category'],
  ['feature', 'feature'],
  ['reads-global', 'variable'],
  ['sets-global', 'variable'],
]);

const ignore = () => {};

export const spelling = (form: Syntax | undefined): string | undefined =>
  form?.kind === 'atom' ? spellingOf(form.value) : undefined;

export const readSource = (text: string): Source => sourceOf(readGrammar(text));

export function sourceOf(grammar: Grammar): Source {
  const document = documentOf(grammar);
  const found = new Map<number, Occurrence>();
  const add: Add = (kind, name, span, defines = false) => {
    // A name that a macro computed has the span of the call.
    if (grammar.program.isMacroCall(span)) return;
    if (name === undefined || found.get(span.start)?.defines) return;
    found.set(span.start, { kind, key: keyOf(name), name, span: spanOf(span), defines });
  };
  addUncompiled(grammar, document, add);
  addCompiled(grammar, document, add);
  return {
    grammar,
    document,
    occurrences: [...found.values()].toSorted((a, b) => a.span.start - b.span.start),
  };
}

/** Only the compiler can tell a register from a variable. Here it also sees what the grammar leaves unused. */
function addCompiled({ text, forms, options }: Grammar, document: Document, add: Add): void {
  const { nodes, states, definitions, macros } = document;
  const { stateShape } = notationOf({ options });
  const reading = readingOf({ options, forms });
  const builder = new GrammarBuilder(text, options, withTransmit(reading.dialect, document), ignore);
  const { program, arcs } = builder;
  const stateForms = stateShape === 'node' ? nodes : states;
  for (const definition of [...definitions, ...macros]) program.define(definition);
  program.declareAssignments([...definitions, ...stateForms.map(({ form }) => form)]);

  const reader = reading.arcReader(builder, definitions);
  for (const stateForm of stateForms) {
    const state = [...builder.declare([stateForm]).keys()][0]!;
    add('state', stateForm.name, stateForm.nameSpan, true);
    reader.read(state, stateForm.body);
  }
  const helpers = definitions
    .filter((form) => headKey(form) === 'DEFUN')
    .map((form) => {
      program.define(form);
      return program.helper(spelling(form.items[1]) ?? '');
    });
  program.finish();

  for (const arc of arcs) {
    const category = categoryOf(arc);
    for (const { state, span } of arc.mentions) add('state', state.name, span);
    if (category) add('category', category.name, unquoted(arc.form.items[1]!));
  }
  const facts = new Set<Fact>([
    ...arcs.flatMap(factsOf),
    ...helpers.flatMap((helper) => helper?.facts ?? []),
  ]);
  for (const { kind, name, span } of facts) {
    const nameKind = KINDS_OF_FACTS.get(kind);
    if (nameKind) add(nameKind, name, span, nameKind === 'register' && !kind.startsWith('reads'));
  }
}

/** Of the functions that a notation loads itself, those that its own forms do not hide. */
function ownHelpers(grammar: Grammar, { own }: Document): ListSyntax[] {
  if (!own) return [];
  const { dialect } = readingOf(grammar);
  const { forms } = dialect(new GrammarBuilder(grammar.text, grammar.options, dialect, ignore));
  const terms = new Set(notationOf(grammar).completion.terms.map(({ key }) => key));
  const isHidden = (key = '') => forms.has(key) || terms.has(key);
  return own.functions.filter(({ items }) => !isHidden(symbolKey(items[1])));
}

/** The names in definitions, calls, SCOPE lists, examples, `(start …)` and `(cascade …)`. */
function addUncompiled(grammar: Grammar, document: Document, add: Add): void {
  const { forms } = grammar;
  const addAtom = (kind: NameKind, form: Syntax | undefined, defines = false) =>
    form && add(kind, spelling(unquoted(form)), unquoted(form), defines);
  const { nodes, states, examples, settings } = document;
  const definitions = document.definitions.concat(ownHelpers(grammar, document));

  const helpers = new Set<string>();
  for (const form of definitions) {
    const isHelper = headKey(form) === 'DEFUN';
    addAtom(isHelper ? 'function' : 'variable', form.items[1], true);
    if (isHelper) helpers.add(symbolKey(form.items[1]) ?? '');
  }

  const visitCode = (form: Syntax): void => {
    const head = headKey(form);
    if (!isList(form) || head === 'QUOTE') return;
    const [first, second] = form.items;
    if (head && helpers.has(head)) addAtom('function', first);
    if (head === 'FUNCTION' && helpers.has(symbolKey(second) ?? '')) addAtom('function', second);
    if (head === 'SCOPE' && !['T', 'SENDR'].includes(symbolKey(second) ?? ''))
      for (const name of namesIn(second)) addAtom('state', name);
    form.items.slice(head === 'BUILDQ' || head === 'SCOPE' ? 2 : 0).forEach(visitCode);
  };
  for (const { body } of [...nodes, ...states]) body.forEach(visitCode);
  for (const form of definitions) form.items.slice(2).forEach(visitCode);

  for (const form of [...forms, settings.get('START')])
    if (isList(form) && headKey(form) === 'START' && form.items.length === 2) addAtom('state', form.items[1]);
  for (const name of settings.get('CASCADE')?.items.slice(1) ?? []) addAtom('state', name);

  const started = new Set(examples.filter(({ start }) => start !== null).map(({ span }) => span.start));
  for (const top of forms)
    walk(top, (form) => {
      if (!isList(form) || !started.has(form.start)) return;
      const key = form.items.findIndex((item) => symbolKey(item) === ':START');
      addAtom('state', form.items[headKey(form) === 'WITH-PARSES' ? 1 : key + 1]);
    });
}

export const occurrenceAt = ({ occurrences }: Source, offset: number): Occurrence | undefined =>
  occurrences.findLast(({ span }) => contains(span, offset));

export const occurrencesOf = (
  { occurrences }: Source,
  { kind, key }: Pick<Occurrence, 'kind' | 'key'>,
): Occurrence[] => occurrences.filter((other) => other.kind === kind && other.key === key);

/** The forms around an offset, outermost first. */
export function formsAt(forms: readonly Syntax[], offset: number): Syntax[] {
  const around = forms.filter((form) => contains(form, offset));
  const form = around.find(({ kind }) => kind === 'atom') ?? around.at(-1);
  if (!form) return [];
  return isList(form)
    ? [form, ...formsAt([...form.items, ...(form.tail ? [form.tail] : [])], offset)]
    : [form];
}
