import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { noStates } from '../diagnostics/grammar.ts';
import { markCycles } from '../grammar/empty-paths.ts';
import { factsOf, hasFact, type Grammar } from '../grammar/grammar.ts';
import { NOTATIONS } from '../grammar/options.ts';
import { readForms } from '../lisp/reader.ts';
import { GrammarBuilder } from './builder.ts';
import { sortForms } from './document.ts';
import { onLispDialect } from './on-lisp/dialect.ts';
import { readNode } from './on-lisp/nodes.ts';
import { TypesDictionary } from './on-lisp/types-dictionary.ts';

/** Reads all that can be read of any text. It never throws: faults are in the grammar's diagnostics. */
export function readGrammar(text: string): Grammar {
  const found = new Map<string, Diagnostic>();
  // A form that serves several arcs is compiled for each, and must be reported once.
  const report = (diagnostic: Diagnostic) =>
    void found.set(`${diagnostic.span?.start} ${diagnostic.message}`, diagnostic);
  const { forms, comments, balanced } = readForms(text, report);
  const document = sortForms(forms, report);

  const builder = new GrammarBuilder(text, NOTATIONS['on-lisp'], onLispDialect, report);
  const { options, states, arcs, registers, lexicon, program } = builder;
  for (const definition of document.definitions) program.define(definition);
  program.declareAssignments(forms);
  for (const [state, { body }] of builder.declare(document.nodes)) readNode(builder, state, body);
  const types = program.helper('types');
  program.finish();

  const facts = arcs.flatMap(factsOf).concat(types?.facts ?? []);
  if (types) {
    const dictionary = new TypesDictionary(builder, types);
    dictionary.useLiveIfNeeded(facts);
    lexicon.add(dictionary);
  }

  const defined = [...states.values()].filter((state) => !state.missing);
  const usualStart = ['S/', 'S'].map((id) => states.get(id)).find((state) => state && !state.missing);
  const start = (document.start && builder.stateNamed(document.start)) ?? usualStart ?? defined[0] ?? null;
  builder.reportMissingStates((name) => `(defnode ${name}\n  (up nil))`);
  const hasError = () => [...found.values()].some(({ severity }) => severity === 'error');
  if (defined.length === 0 && !hasError()) report(noStates(comments.length > 0));
  markCycles([...states.values()]);

  const diagnostics = [...found.values()].toSorted((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  return {
    text,
    forms,
    balanced,
    options,
    states,
    arcs,
    start,
    registers,
    lexicon,
    program,
    examples: document.examples,
    diagnostics,
    error: diagnostics.find(({ severity }) => severity === 'error') ?? null,
    setsGlobals: hasFact({ facts }, 'sets-global'),
    hasEffects: hasFact({ facts }, 'sets-global', 'prints'),
  };
}
