import type { Trace } from '../../trace/trace.ts';
import type { Turn } from './history.ts';

const SLICE = 4_000;

/**
 * The step that takes the last arc of `path`, which begins some parse. The parse may have come from another
 * search, so the path is followed through the traced one. Null if that never takes it,
 * or not within `mostSteps`.
 */
export function* stepOfPath(
  trace: Trace,
  path: readonly Turn[],
  mostSteps = Infinity,
): Generator<number, number | null> {
  const walk = trace.newWalk();
  // Without backup only one sense ever succeeds, and nothing is kept that tells which.
  const anySense = trace.options.strategy === 'no-backup';
  let reached = walk.configuration;
  let followed = 0;
  let pauseAt = SLICE;
  try {
    for (let index = 1; followed < path.length && index <= mostSteps; index++) {
      const { configuration: before, senseIndex } = walk;
      const kind = walk.step();
      if (kind === 'end') break;
      // A search that does not back up goes on from a copy, so configurations are known by how they arose.
      const onPath = before.previous === reached.previous && before.arc === reached.arc;
      if (onPath && kind !== 'fail' && kind !== 'backtrack') {
        const { arc, choice, position } = path[followed]!;
        if (walk.arc?.id === arc && before.position === position && (anySense || senseIndex === choice)) {
          if (++followed === path.length) return index;
          reached = walk.configuration;
        }
      }
      if (walk.steps >= pauseAt) {
        pauseAt = walk.steps + SLICE;
        yield index;
      }
    }
  } catch (error) {
    walk.faultOf(error);
  }
  return null;
}
