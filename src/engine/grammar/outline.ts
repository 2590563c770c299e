import { keyOf } from '../lisp/values.ts';
import { printBrief } from '../lisp/printer.ts';
import { counted } from '../text/phrases.ts';
import { spanOf } from '../text/span.ts';
import { actionsBefore, targetOf, type Arc } from './arc.ts';
import type { Example } from './example.ts';
import { showExpression, shownName, type Expression, type Grammar } from './grammar.ts';
import { networksOf } from './networks.ts';
import type { ArcOutline, ExampleOutline, GrammarOutline } from './outline-types.ts';

export function outlineOf(grammar: Grammar): GrammarOutline {
  const { options, start, diagnostics, balanced } = grammar;
  const networks = networksOf(grammar);
  const homes = new Map(networks.flatMap(({ entry, states }) => states.map((state) => [state, entry.id])));
  const entries = new Set([
    start,
    ...grammar.stages.map((stage) => stage.start),
    ...grammar.arcs.map(targetOf),
  ]);
  return {
    leftRecursive: diagnostics.some(({ code }) => code === 'left-recursion'),
    notation: options.name,
    detectedNotation: grammar.detectedNotation,
    notationSpan: grammar.notationSpan,
    notationTitles: grammar.notationTitles,
    eachSense: options.eachSense,
    arcWords: options.arcWords,
    ...(options.editRefusal && { editRefusal: options.editRefusal }),
    start: start?.id ?? null,
    ...(grammar.stages.length > 0 && { stages: grammar.stages.map((stage) => stage.start.id) }),
    networks: networks.map(({ entry, states, stage }) => ({
      id: entry.id,
      name: shownName(options, entry.name),
      states: states.map((state) => state.id),
      ...(stage && { stage }),
    })),
    states: [...grammar.states.values()].map((state) => ({
      id: state.id,
      name: shownName(options, state.name),
      network: homes.get(state)!,
      span: state.span,
      nameSpan: state.nameSpan,
      missing: state.missing,
      entry: entries.has(state),
      arcs: state.arcs.map((arc) => outlineArc(grammar.text, arc)),
    })),
    examples: grammar.examples.map((example) => outlineExample(example, options.upperCase)),
    diagnostics,
    balanced,
  };
}

function outlineArc(text: string, arc: Arc): ArcOutline {
  const show = (expression: Expression | null) => expression && showExpression(text, expression);
  const asWritten = [...actionsBefore(arc), ...arc.actions].toSorted(
    (a, b) => a.forms[0]!.start - b.forms[0]!.start,
  );
  return {
    id: arc.id,
    type: arc.type,
    priority: arc.priority,
    from: arc.from.id,
    to: arc.to?.id ?? null,
    pushes: targetOf(arc)?.id ?? null,
    label: arc.label,
    test: show(arc.guard ?? arc.test),
    actions: asWritten.map((action) => showExpression(text, action)),
    value: arc.type === 'pop' ? show(arc.value) : null,
    span: spanOf(arc.form),
  };
}

function outlineExample(
  { sentence, start, strategy, order, note, parses, gives, span }: Example,
  upperCase: boolean,
): ExampleOutline {
  const wanted = [];
  if (parses !== null) wanted.push(parses === 0 ? 'has no parse' : `has ${counted(parses, 'parse')}`);
  if (gives !== undefined) wanted.push(`gives ${printBrief(gives, upperCase, 80)}`);
  return {
    sentence,
    start: start && keyOf(start),
    strategy,
    order,
    note,
    expectation: wanted.join(' and ') || 'parses',
    span,
  };
}
