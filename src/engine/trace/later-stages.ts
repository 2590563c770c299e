import type { Arc } from '../grammar/arc.ts';
import { firstConfiguration, type Configuration, type Transmitted } from '../grammar/configuration.ts';
import type { Stage } from '../grammar/grammar.ts';
import type { Value } from '../lisp/values.ts';
import { checkpointAfter } from '../search/cascade.ts';
import type { Checkpoint } from '../search/walk.ts';

/** Where a later stage of a cascade stands. */
export interface StagePlace {
  readonly stage: Stage;
  readonly input: Transmitted | null;
  readonly configuration: Configuration;
  /** The pop that has ended it, at a parse. */
  readonly pop: Arc | null;
}

/** `finished` is given at a parse, when the stages have gone on to their ends. */
export function placesOf(
  [stage, ...later]: readonly Stage[],
  sender: Configuration,
  finished: Checkpoint['finished'] = null,
): StagePlace[] {
  if (!stage) return [];
  const input = finished ? finished.input : sender.carry.transmitted;
  const checkpoint = finished ? finished.checkpoint : checkpointAfter(input);
  const configuration = checkpoint?.configuration ?? firstConfiguration(stage.start);
  const place = { stage, input, configuration, pop: finished?.pop ?? null };
  return [place, ...placesOf(later, configuration, finished?.checkpoint.finished)];
}

/** The latest values since an `earlier` one, the oldest first. */
export function valuesSince(
  input: Transmitted | null,
  earlier: Transmitted | null,
  most = Infinity,
): Value[] {
  const values: Value[] = [];
  for (let item = input; item && item !== earlier && values.length < most; item = item.before)
    values.push(item.value);
  return values.toReversed();
}
