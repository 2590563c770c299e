// What the narration says of the later stages of a cascade.
import { factsOf } from '../grammar/arc.ts';
import { shownName, type Grammar } from '../grammar/grammar.ts';
import { hasFact } from '../lisp/facts.ts';
import { listed } from '../text/phrases.ts';
import { placesOf, valuesSince } from './later-stages.ts';
import { printShort, type RefusedBy, type Step } from './step.ts';

/** A sentence, with a space in front, for each later stage of a cascade that the step has given values to. */
export function tellPassing(grammar: Grammar, { kind, laterStages, before, after }: Step): string {
  if (laterStages.length === 0 || !['take', 'push', 'pop', 'parse'].includes(kind)) return '';
  const name = (state: { name: string }) => shownName(grammar.options, state.name);
  const earlier = placesOf(laterStages, before.configuration);
  return placesOf(laterStages, after.configuration, kind === 'parse' ? after.finished : null)
    .map(({ stage, input, configuration, pop }, at) => {
      const values = valuesSince(input, earlier[at]!.input).map((value) => printShort(grammar, value));
      if (values.length === 0) return '';
      const [passes, them] = values.length > 1 ? ['pass', 'them'] : ['passes', 'it'];
      const where = name(configuration.state);
      const outcome =
        configuration.position < input!.count
          ? `looks ahead, and so waits at ${where} for more`
          : `takes ${them} and ${pop ? 'ends' : 'waits'} at ${where}`;
      return ` Then ${listed(values, 'and', 3)} ${passes} to the stage ${name(stage.start)}, which ${outcome}.`;
    })
    .join('');
}

export function refusalClause(
  grammar: Grammar,
  { stage, word, isAnother, cause }: RefusedBy,
  reasonOf: (cause: NonNullable<RefusedBy['cause']>) => string,
): string {
  const next = `the next stage, ${shownName(grammar.options, stage.name)},`;
  if (isAnother) return `${next} has no other`;
  const what = word ? `${next} refuses ${printShort(grammar, word.value)}` : `${next} cannot end here`;
  if (!cause) return what;
  return `${what}: at ${shownName(grammar.options, cause.step.before.configuration.state.name)}, ${reasonOf(cause)}`;
}

/** A pop fails too for what the push that it completes transmits. */
export function whereRefused({ arc, before }: Step): string {
  const push = arc!.type === 'pop' && before.configuration.level.arc;
  return push && !hasFact({ facts: factsOf(arc!) }, 'transmits') ? ` back on ${push.label}` : '';
}

export function endingToo({ options }: Grammar, { laterStages }: Step): string {
  const names = laterStages.map(({ start }) => shownName(options, start.name));
  return names.length > 0 ? `, and ${listed(names, 'and')} can end too` : '';
}
