import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { restOf, type Arc } from '../grammar/arc.ts';
import type { Grammar, Stage } from '../grammar/grammar.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { Sense } from '../grammar/lexicon.ts';
import { printBrief } from '../lisp/printer.ts';
import type { Value } from '../lisp/values.ts';
import type { Refusal } from '../grammar/machine.ts';
import { NextStage } from '../search/cascade.ts';
import { OnePath } from '../search/one-path.ts';
import type { StepKind } from '../search/search.ts';
import type { Checkpoint, StageRefusal, Walk } from '../search/walk.ts';
import { triesArc } from './step-view.ts';
import { watchArc, type Inside } from './watch-arc.ts';

/** One step of a search, with the walk as it was on either side. */
export interface Step extends Inside {
  readonly index: number;
  readonly kind: StepKind;
  readonly before: Checkpoint;
  readonly after: Checkpoint;
  readonly arc: Arc | null;
  /** Why a `fail` failed. */
  readonly refusal: Refusal | null;
  /** The sense that a category arc tried, and `*` as the arc last saw it. */
  readonly sense: Sense | null;
  readonly star: Value;
  /** What a `pop` or `parse` returned. */
  readonly value: Value;
  readonly error: Diagnostic | null;
  /** False for a search in which the first arc that applies is final. */
  readonly backsUp: boolean;
  /** Whether it starts from where a parse was just found, and so looks for another. */
  readonly afterParse: boolean;
  /** The number of the parse, where only its path is followed. */
  readonly onlyParse: bigint | null;
  /** The stages of a cascade after this walk's own. */
  readonly laterStages: readonly Stage[];
  readonly refusedBy: RefusedBy | null;
}

/** With the step of the next stage that best explains it, and that stage's input as a sentence. */
export interface RefusedBy extends StageRefusal {
  readonly cause: { readonly step: Step; readonly sentence: Sentence } | null;
}

function refusalOf(next: NextStage): RefusedBy {
  const refusal = next.refusal!;
  const walk = refusal.deadEnd && next.walkAt(refusal.deadEnd);
  const cause = walk && { sentence: { words: [...walk.sentence.words] }, step: takeStep(walk, 1, null) };
  return { ...refusal, cause };
}

/** A value as it fits in a sentence, and as it fits in the inspector. */
export const printShort = (grammar: Grammar, value: Value): string =>
  printBrief(value, grammar.options.upperCase, 40);
export const printLong = (grammar: Grammar, value: Value): string =>
  printBrief(value, grammar.options.upperCase, 600);

/** Whether the guided search refused an arc that the book's search would have followed. */
export const isCut = (refusal: Refusal | null): boolean => refusal === 'cut' || refusal === 'cycle';

const FAILED_BY_A_FORM = new Set<Refusal | null>(['guard', 'test', 'aborted']);

/** Takes step `index` of a walk that stands just before it. `error` is what that step is known to end in. */
export function takeStep(walk: Walk, index: number, error: Diagnostic | null): Step {
  const before = walk.save();
  const { machine } = walk;
  machine.sense = null;
  let kind: StepKind = 'start';
  try {
    if (index > 0) kind = walk.step();
  } catch (thrown) {
    if (!error) throw thrown;
    kind = 'error';
  }
  const next = walk.later instanceof NextStage ? walk.later : null;
  const step: Step = {
    index,
    kind,
    before,
    after: walk.save(),
    arc: triesArc(kind) ? walk.arc : null,
    refusal: kind === 'fail' ? machine.refusal : null,
    sense: machine.sense,
    star: machine.star,
    value: kind === 'pop' || kind === 'parse' ? machine.popped : null,
    error,
    backsUp: walk.backsUp,
    afterParse: before.parsedAt === before.configuration,
    onlyParse: walk instanceof OnePath ? walk.found.number : null,
    laterStages: next?.stages ?? [],
    refusedBy: kind === 'fail' && machine.refusal === 'stage' ? refusalOf(next!) : null,
    culprit: null,
    lifted: null,
  };
  if (kind !== 'pop' && !FAILED_BY_A_FORM.has(step.refusal)) return step;
  walk.restore(before);
  const tried = before.takesUpAfter ? restOf(step.arc!, before.takesUpAfter) : step.arc!;
  const inside = watchArc(machine, before.configuration, tried, before.senseIndex);
  walk.restore(step.after);
  return { ...step, ...inside };
}
