import type { Diagnostic, Report } from '../diagnostics/diagnostic.ts';
import { looseState, noStates, winstonTree } from '../diagnostics/grammar.ts';
import { factsOfAll, type Arc } from '../grammar/arc.ts';
import { checkGrammar } from '../grammar/checks.ts';
import { effectsOf } from '../grammar/effects.ts';
import { markCycles } from '../grammar/empty-paths.ts';
import type { Grammar, State } from '../grammar/grammar.ts';
import { slot } from '../grammar/graph.ts';
import { spellingOf } from '../grammar/lexicon.ts';
import { hasFact } from '../lisp/facts.ts';
import { headKey, toValue, walk } from '../lisp/syntax.ts';
import { spanOf } from '../text/span.ts';
import { GrammarBuilder } from './building/builder.ts';
import { withTransmit } from './building/transmit.ts';
import { reportDiscardedValues } from './checks/discarded-values.ts';
import { checkForeignMarks } from './checks/foreign-marks.ts';
import { unreadRegisters } from './checks/unread-registers.ts';
import { checkUnreadWords } from './checks/unread-words.ts';
import { quieten, unusedDefinitions } from './checks/unused.ts';
import { addConjunctions } from './conjunctions.ts';
import { chosen, settingOf, type Document } from './document/document.ts';
import type { StateForm } from './document/shapes.ts';
import type { Reading } from './notation.ts';
import { TypesDictionary } from './on-lisp/types-dictionary.ts';
import { allowForOwnLisp, fillTables, withoutWhatRan } from './own-lisp.ts';
import { NOTATION_TITLES, sortText } from './registry.ts';
import { readStages } from './stages.ts';
import { EntryDictionary } from './words/entry-dictionary.ts';
import { EntryIndex } from './words/entry-index.ts';
import { FeatureUses, reportHiddenFeatures } from './words/repeated-entries.ts';

/** Reads all that can be read of any text. It never throws: faults are in the grammar's diagnostics. */
export function readGrammar(text: string): Grammar {
  return read(text, null, false);
}

/** For what an import wrote, which may be larger than a document. */
export function readConverted(text: string): Grammar {
  return read(text, null, true);
}

/** `setq` and `setf`, also with an escape or an invisible character among their letters. */
const MAY_ASSIGN = /[sſ][^\w\s()]*e[^\w\s()]*t[^\w\s()]*[qf]/i;

const isError = ({ severity }: Diagnostic) => severity === 'error';

/** `conjoinFrom` is the id of a start state, to read the grammar that a search with conjunctions runs. */
function read(text: string, conjoinFrom: string | null, anySize: boolean): Grammar {
  let found = new Map<string, Diagnostic>();
  // A form that serves several arcs is compiled for each, and must be reported once.
  const note: Report = (diagnostic) =>
    void found.set(`${diagnostic.span?.start} ${diagnostic.message}`, diagnostic);
  const { forms, comments, balanced, document, notation, reading, detect } = sortText(text, note, anySize);
  const { options, writing } = notation;
  const report: Report = (diagnostic) => {
    const listed = reading.revise ? reading.revise(diagnostic) : diagnostic;
    if (listed) note(listed);
  };

  const dialect = withTransmit(reading.dialect, document);
  const builder = new GrammarBuilder(text, options, dialect, report);
  const { states, arcs, registers, lexicon, program } = builder;
  const stateForms = reading.statesInUse(document, options.name, report);
  readStates(builder, reading, document, stateForms);
  const scratchDialect = () => dialect(new GrammarBuilder(text, options, dialect, () => {}));
  const { facts, checkWords } = readWords(builder, reading, document);
  fillTables(builder, document, facts, scratchDialect);
  const rest = withoutWhatRan(builder, document);
  const unused = unusedDefinitions(builder, document, stateForms, facts);
  const used = document.definitions.filter((form) => !unused.has(form));
  checkForeignMarks(builder, stateForms, used);
  checkUnreadWords(builder, rest, unused, facts, writing.samples.words);
  const computedCallFacts = () => program.computedCallFacts(scratchDialect());
  let stages = readStages(builder, document.settings.get('CASCADE'), facts, computedCallFacts);
  let start = findStart(builder, document, stages[0]?.start);
  const conjunctions = document.settings.get('CONJUNCTIONS');
  const joiningWords = conjunctions?.items.slice(1).map(toValue) ?? [];
  for (const word of joiningWords) lexicon.addArcWord(spellingOf(word) ?? 'NIL');
  if (conjoinFrom !== null) {
    start = addConjunctions(builder, reading, conjunctions!, joiningWords, states.get(conjoinFrom)!);
    stages = stages.map((stage) => (stage.start.id === conjoinFrom ? { ...stage, start: start! } : stage));
  }
  builder.reportMissingStates(writing.poppingState);

  const model = {
    text,
    forms,
    options,
    states,
    arcs,
    start,
    stages,
    registers,
    lexicon,
    program,
    examples: document.examples,
  };
  if (start) markCycles([...states.values()]);
  else {
    const tree = forms.find((form) => headKey(form) === 'DEFINE-TREE');
    if (tree) report(winstonTree(tree));
    else if (![...found.values()].some(isError))
      report(noStates(comments.length > 0, writing.samples.grammar));
  }

  // A helper that a parse reaches by a computed name is compiled then, and what that reports is left out.
  const foundInReading = new Map(found);
  /** These checks find no errors, so they can wait until their warnings are wanted. */
  const check = (): Diagnostic[] => {
    found = foundInReading;
    checkWords();
    reportDiscardedValues(builder, document.definitions, report);
    if (start) {
      const loose = reading.looseStates?.(builder, start) ?? new Set<State>();
      for (const { name, nameSpan } of loose) report(looseState(name, nameSpan));
      const joined = loose.size > 0 ? new Map([...states].filter(([, state]) => !loose.has(state))) : states;
      checkGrammar({ ...model, states: joined }, facts, report);
      reading.check?.(builder, start);
      const unseen = hasFact({ facts }, 'calls-computed') ? document.definitions : unused;
      unreadRegisters(model, writing, facts, unseen, [...found.values()]).forEach(report);
    }
    return quieten(allowForOwnLisp(builder, rest, [...found.values()]), unused, rest).toSorted(
      (a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0),
    );
  };
  // They run a `types` function and look at the macros that were used, and a parse may change both.
  const mayWait =
    !program.reaches('helper', 'TYPES') && document.macros.length === 0 && ![...found.values()].some(isError);
  let diagnostics = mayWait ? null : check();
  const notationForm = document.settings.get('NOTATION');
  return {
    ...model,
    balanced,
    conjoined: conjunctions && conjoinFrom === null ? conjoiner(text) : null,
    get detectedNotation() {
      return detect().options.name;
    },
    notationTitles: NOTATION_TITLES,
    notationSpan: notationForm ? spanOf(notationForm) : null,
    get diagnostics() {
      return (diagnostics ??= check());
    },
    error: diagnostics?.find(isError) ?? null,
    effects: effectsOf(facts, computedCallFacts),
  };
}

function conjoiner(text: string): Grammar['conjoined'] {
  const byStart = new Map<State, { grammar: Grammar; start: State }>();
  return (start) =>
    slot(byStart, start, () => {
      const grammar = read(text, start.id, true);
      return { grammar, start: grammar.start! };
    });
}

function readStates(
  builder: GrammarBuilder,
  reading: Reading,
  { definitions, macros, calls }: Document,
  stateForms: readonly StateForm[],
): void {
  const structures = calls.filter((form) => headKey(form) === 'DEFSTRUCT');
  for (const definition of [...definitions, ...macros, ...structures]) builder.program.define(definition);
  if (MAY_ASSIGN.test(builder.text))
    builder.program.declareAssignments([...definitions, ...stateForms.map(({ form }) => form)]);
  const reader = reading.arcReader(builder, definitions);
  builder.declare(stateForms).forEach(({ body }, state) => reader.read(state, body));
  reader.finish?.();
}

/** Adds the dictionaries. `types` is the last Lisp to be compiled, so this gives the facts of the whole grammar. */
function readWords(
  builder: GrammarBuilder,
  { dictionary: rules, ownDictionary }: Reading,
  document: Document,
) {
  const { program, lexicon, report } = builder;
  const types = program.helper('types');
  program.finish();
  const facts = factsOfAll(builder.arcs).concat(types?.facts ?? []);

  lexicon.takesNumerals = builder.arcs.some(asksForNumber);
  const morphology = chosen(document, 'MORPHOLOGY', ['english'], report) !== undefined || rules.morphology;
  const uses = new FeatureUses(facts);
  const entries = new EntryIndex(document.entries, uses, (spelling) => lexicon.notePhrase(spelling));
  lexicon.add(new EntryDictionary(entries, lexicon, { ...rules, morphology }));
  if (ownDictionary) lexicon.add(ownDictionary(builder));
  if (types) {
    const dictionary = new TypesDictionary(builder, types);
    dictionary.useLiveIfNeeded(facts);
    lexicon.add(dictionary);
  }
  return {
    facts,
    checkWords: () => reportHiddenFeatures(entries.readAll(report), uses, rules.exactCase, report),
  };
}

function asksForNumber({ type, test }: Arc): boolean {
  if (type !== 'test' || !test) return false;
  let asks = false;
  for (const form of test.forms)
    walk(form, (inner) => (asks ||= ['NUMBERP', 'INTEGERP'].includes(headKey(inner) ?? '')));
  return asks;
}

function findStart(builder: GrammarBuilder, document: Document, firstStage: State | undefined): State | null {
  const { value: first } = builder.states.values().next();
  const usual = ['S/', 'S'].map((id) => builder.states.get(id)).find((state) => state && !state.missing);
  return (
    builder.stateNamed(settingOf(document, 'START')) ??
    firstStage ??
    usual ??
    (first && !first.missing ? first : null)
  );
}
