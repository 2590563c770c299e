import { shownName, type Grammar } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { printBrief } from '../lisp/printer.ts';
import {
  bindingOf,
  currentBindings,
  type Binding,
  type Configuration,
  type Level,
} from '../search/configuration.ts';
import type { Choice } from '../search/walk.ts';
import { narrate } from './narration.ts';
import type { Step } from './step.ts';
import type { AlternativeView, LevelView, RegisterView, StepView } from './step-view.ts';

const MOST_LEVELS = 24;
const MOST_ALTERNATIVES = 24;
const MOST_UNWOUND = 20;
const VALUE_LENGTH = 600;
const OUTPUT_LENGTH = 4_000;

export function describeStep(
  grammar: Grammar,
  sentence: Sentence,
  step: Step,
  parsesFound: number,
): StepView {
  const { index, kind, arc, error } = step;
  const [before, after] = [step.before.configuration, step.after.configuration];
  const alternatives = alternativesOf(grammar, step);
  return {
    index,
    kind,
    arc: arc?.id ?? null,
    resumedArc: kind === 'pop' ? before.level.arc!.id : null,
    state: after.state.id,
    position: after.position,
    previousPosition: before.position,
    narration: narrate(grammar, sentence, step, parsesFound),
    levels: levelsOf(grammar, step),
    depth: after.level.depth + 1,
    alternatives: alternatives.slice(0, MOST_ALTERNATIVES),
    moreAlternatives: alternatives.length > MOST_ALTERNATIVES,
    path:
      kind === 'end'
        ? []
        : [
            ...new Set([
              ...arcsBack(after, null, Infinity).toReversed(),
              ...(kind === 'parse' ? [arc!.id] : []),
            ]),
          ],
    unwound: kind === 'backtrack' ? arcsBack(before, after, MOST_UNWOUND) : [],
    parsesFound,
    value:
      kind === 'pop' || kind === 'parse'
        ? printBrief(step.value, grammar.options.upperCase, VALUE_LENGTH)
        : null,
    output: step.after.output.slice(-OUTPUT_LENGTH),
    error,
  };
}

/** The arcs that lead to `from`, latest first, as far back as `until`. */
function arcsBack(from: Configuration, until: Configuration | null, most: number): string[] {
  const arcs: string[] = [];
  // A search that cannot give words back returns to a copy, further on in the sentence.
  const isUntil = (at: Configuration) => at.previous === until?.previous && at.arc === until.arc;
  for (let at: Configuration | null = from; at?.arc && !isUntil(at) && arcs.length < most; at = at.previous)
    arcs.push(at.arc.id);
  return arcs;
}

/** The registers that `level` has in a configuration; undefined if it is not on that stack. */
function registersOn(level: Level, configuration: Configuration): Binding | null | undefined {
  if (configuration.level === level) return configuration.registers;
  let below = configuration.level;
  while (below.parent && below.depth > level.depth + 1) below = below.parent;
  return below.parent === level ? below.parentRegisters : undefined;
}

function levelsOf(grammar: Grammar, step: Step): LevelView[] {
  const { options } = grammar;
  const [before, after] = [step.before.configuration, step.after.configuration];
  const print = (binding: Binding) => printBrief(binding.value, options.upperCase, VALUE_LENGTH);

  const describe = (binding: Binding, earlier: Binding | null | undefined): RegisterView => {
    const shown = { name: shownName(options, binding.register.name), value: print(binding) };
    const old = bindingOf(earlier ?? null, binding.register);
    // A level that a backtrack brings back had no other values to be restored from.
    if (old === binding || (earlier === undefined && step.kind === 'backtrack'))
      return { ...shown, change: null, previous: null };
    return {
      ...shown,
      change: step.kind === 'backtrack' ? 'restored' : old ? 'changed' : 'new',
      previous: old && print(old),
    };
  };

  const views: LevelView[] = [];
  let below: Level | null = null;
  for (
    let level: Level | null = after.level;
    level && views.length < MOST_LEVELS;
    below = level, level = level.parent
  ) {
    const earlier = registersOn(level, before);
    views.push({
      network: shownName(options, level.entry.name),
      from: level.from,
      state: below ? below.arc!.from.id : after.state.id,
      waitingOn: below ? below.arc!.id : null,
      registers: currentBindings(below ? below.parentRegisters : after.registers).map((binding) =>
        describe(binding, earlier),
      ),
    });
  }
  return views;
}

function alternativesOf(grammar: Grammar, step: Step): AlternativeView[] {
  const views: AlternativeView[] = [];
  const first = step.kind === 'error' ? null : step.after;
  for (
    let choice: Choice | null = first;
    choice && views.length <= MOST_ALTERNATIVES;
    choice = choice.below
  ) {
    const { state, position } = choice.configuration;
    for (const arc of state.arcs.slice(choice.arcIndex)) {
      views.push({
        arc: arc.id,
        label: arc.label,
        stateName: shownName(grammar.options, state.name),
        position,
      });
    }
  }
  return views;
}
