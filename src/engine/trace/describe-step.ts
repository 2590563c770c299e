import { shownName, type Grammar } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { currentBindings, type Configuration } from '../grammar/configuration.ts';
import { wordsTakenAt } from '../search/no-backup.ts';
import type { Choice } from '../search/walk.ts';
import { describeFailedTest } from './failed-test.ts';
import { describeHoldList } from './hold-list.ts';
import { placesOf, valuesSince, type StagePlace } from './later-stages.ts';
import { describeLevels } from './levels.ts';
import { narrate } from './narration.ts';
import { describeSense, sensesFor } from './senses.ts';
import { isCut, printLong, type RefusedBy, type Step } from './step.ts';
import type { AlternativeView, StackArcs, StageView, StepView } from './step-view.ts';

const MOST_ALTERNATIVES = 24;
const MOST_GIVEN = 12;
const MOST_UNWOUND = 20;
const TEST_LENGTH = 300;
const OUTPUT_LENGTH = 4_000;

export function describeStep(
  grammar: Grammar,
  sentence: Sentence,
  step: Step,
  parsesFound: number,
): StepView {
  const { index, kind, arc, error } = step;
  const [before, after] = [step.before.configuration, step.after.configuration];
  const alternatives = alternativesOf(grammar, sentence, step);
  return {
    index,
    kind,
    cut: isCut(step.refusal),
    afterParse: step.afterParse,
    arc: arc?.id ?? null,
    resumedArc: kind === 'pop' ? before.level.arc!.id : null,
    state: after.state.id,
    position: after.position,
    previousPosition: before.position,
    ...(sentence.lattice && { taken: wordsTakenAt(sentence.lattice, step.after) }),
    narration: narrate(grammar, sentence, step, parsesFound, TEST_LENGTH),
    levels: describeLevels(grammar, step),
    depth: after.level.depth + 1,
    sense: describeSense(grammar, sentence, step),
    failedTest: describeFailedTest(grammar, sentence, step, TEST_LENGTH),
    held: describeHoldList(grammar, step),
    star: grammar.options.lastingStar ? lastingStar(grammar, sentence, after) : null,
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
    onStack: stackArcs(after),
    unwound: kind === 'backtrack' ? arcsBack(before, after, MOST_UNWOUND) : [],
    parsesFound,
    value: kind === 'pop' || kind === 'parse' ? printLong(grammar, step.value) : null,
    output: step.after.output.slice(-OUTPUT_LENGTH),
    error,
    ...(step.laterStages.length > 0 && { stages: describeStages(grammar, step) }),
  };
}

function describeStages(grammar: Grammar, step: Step): StageView[] {
  const name = (named: { name: string }) => shownName(grammar.options, named.name);
  const before = placesOf(step.laterStages, step.before.configuration);
  return placesAfter(step).map(({ stage, input, configuration, pop, refusal }, at) => {
    const earlier = step.kind === 'backtrack' ? { input, configuration } : before[at]!;
    const count = input?.count ?? 0;
    const changeAt = (position: number) => {
      if (position === refusal?.position && !refusal.isAnother) return 'refused';
      if (position >= configuration.position) return 'waiting';
      return position >= (earlier.input?.count ?? 0) ? 'passed' : null;
    };
    // A stage that has backed up has taken afresh all that follows the choice.
    const old = new Set(configurationsTo(earlier.configuration));
    const path = configurationsTo(configuration);
    const idsOf = (some: readonly Configuration[]) => [
      ...new Set([...some.map(({ arc }) => arc!.id), ...(pop ? [pop.id] : [])]),
    ];
    return {
      name: name(stage.start),
      state: configuration.state.id,
      stateName: name(configuration.state),
      status: pop ? 'popped' : refusal ? 'refuses' : 'waits',
      given: valuesSince(input, null, MOST_GIVEN).map((value, i, { length }) => ({
        value: printLong(grammar, value),
        change: changeAt(count - length + i),
      })),
      count,
      registers: currentBindings(configuration.registers).map(({ register, value }) => ({
        name: name(register),
        value: printLong(grammar, value),
      })),
      path: idsOf(path),
      onStack: stackArcs(configuration),
      taken: refusal ? [] : idsOf(path.filter((each) => !old.has(each))),
      failed: refusal?.cause?.step.arc?.id ?? null,
    };
  });
}

/** A stage that refuses is shown at its dead end. */
function placesAfter(step: Step): (StagePlace & { refusal?: RefusedBy })[] {
  const { laterStages, after, refusedBy: refusal } = step;
  const places = placesOf(laterStages, after.configuration, step.kind === 'parse' ? after.finished : null);
  if (!refusal) return places;
  const [next, ...rest] = places;
  const cause = refusal.cause?.step;
  const { configuration } = cause?.before ?? next!;
  return [{ ...next!, input: refusal.input, configuration, refusal }, ...(cause ? placesAfter(cause) : rest)];
}

/** Each that an arc led to, in order. */
function configurationsTo(last: Configuration): Configuration[] {
  const all: Configuration[] = [];
  for (let at: Configuration | null = last; at?.arc; at = at.previous) all.push(at);
  return all.toReversed();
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

/** Going back along the path, an arc is of a level that has popped if the path has since been above its depth. */
function stackArcs(last: Configuration): StackArcs {
  const [current, suspended, waiting] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let least = last.level.depth;
  for (let at = last; at.arc && at.previous; at = at.previous) {
    const { depth } = at.previous.level;
    if (depth < least) waiting.add(at.arc.id);
    else if (depth === least) (depth === last.level.depth ? current : suspended).add(at.arc.id);
    least = Math.min(least, depth);
  }
  return { current: [...current], suspended: [...suspended], waiting: [...waiting] };
}

function lastingStar(grammar: Grammar, sentence: Sentence, at: Configuration): StepView['star'] {
  const { star = sentence.words[at.position]?.value ?? null } = at.carry;
  return { value: printLong(grammar, star), fromInput: at.carry.star === undefined };
}

function alternativesOf(grammar: Grammar, sentence: Sentence, step: Step): AlternativeView[] {
  const views: AlternativeView[] = [];
  const isOver = step.kind === 'error' || (!step.backsUp && (step.kind === 'parse' || step.kind === 'end'));
  for (
    let choice: Choice | null = isOver ? null : step.after;
    choice && views.length <= MOST_ALTERNATIVES;
    choice = choice.below
  ) {
    const { state } = choice.configuration;
    // A search that never backs up will try them wherever the scanner has got to.
    const at = step.backsUp ? choice.configuration : step.after.configuration;
    const stateName = shownName(grammar.options, state.name);
    const onCurrentLevel = choice.configuration.level === step.after.configuration.level;
    // Where later senses come last, the state's other arcs have had their turn.
    const isLast =
      grammar.options.postpones && choice.senseIndex > 0 && state.arcs[choice.arcIndex]!.type === 'cat';
    for (const arc of state.arcs.slice(choice.arcIndex, isLast ? choice.arcIndex + 1 : Infinity)) {
      const view = {
        arc: arc.id,
        label: arc.label,
        stateName,
        onCurrentLevel,
        position: at.position,
        sense: null,
      };
      const count = sensesFor(grammar, sentence, at, arc).length;
      const tried = arc === state.arcs[choice.arcIndex] ? choice.senseIndex : 0;
      if (count < 2) views.push(view);
      else for (let sense = tried + 1; sense <= count; sense++) views.push({ ...view, sense });
    }
  }
  return views;
}
