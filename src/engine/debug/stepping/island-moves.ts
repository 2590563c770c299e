// Moves and breakpoints among the events of the island parser. One event follows many arcs at once.
import { firstConfiguration, type Binding } from '../../grammar/configuration.ts';
import { keyOf } from '../../lisp/values.ts';
import { UNKNOWN } from '../../search/partial/abstract-value.ts';
import type { Walk } from '../../search/walk.ts';
import type { EventWork, IslandTrace } from '../../trace/island-trace.ts';
import { conditionOf, hitIf, type Breakpoint, type Hit } from './breakpoints.ts';
import type { Landing, Move } from './moves.ts';
import { extendUntil, type Scan } from './scan-steps.ts';

function meets(trace: IslandTrace, { arcs, ran, words }: EventWork, { kind, target }: Breakpoint): boolean {
  const followed = [...arcs.keys()];
  if (kind === 'state') {
    const state = trace.grammar.states.get(target);
    return state !== undefined && followed.some(({ from, to }) => from === state || to === state);
  }
  if (kind === 'arc') return [...followed, ...ran].some(({ id }) => id === target);
  return kind === 'word' && words.some((at) => keyOf(trace.sentence.words[at]!.text) === keyOf(target));
}

/** Lisp must not see an abstract value, so a register that is not known yet is NIL. */
const known = (registers: readonly Binding[]): Binding | null =>
  registers.reduce<Binding | null>(
    (next, binding) => (binding.value === UNKNOWN ? next : { ...binding, next }),
    null,
  );

/** Where a move from event `from` ends. `walk` is at the start of the same sentence, and lends a condition its globals. */
export function* moveOnIslands(
  trace: IslandTrace,
  walk: Walk,
  from: number,
  move: Move,
  breakpoints: readonly Breakpoint[],
): Scan<Landing> {
  const sought: readonly Breakpoint[] =
    move.type === 'state' ? [{ id: 0, kind: 'state', target: move.state, condition: '' }] : [];
  const watched = move.type === 'parse' ? [] : breakpoints;
  const conditions = watched.map((breakpoint) => conditionOf(trace.grammar, breakpoint));

  /** A condition holds if it does for any segment, with `*` as any word that the event took. */
  function* hitOf(index: number, work: EventWork, which: number): Scan<Hit | null> {
    const [{ id }, condition] = [watched[which]!, conditions[which]!];
    if (!condition) return { id, trouble: null };
    const positions = work.words.length > 0 ? work.words : [trace.sentence.words.length];
    for (const registers of trace.registersAt(index))
      for (const position of positions) {
        const at = { ...firstConfiguration(walk.configuration.state, position), registers: known(registers) };
        const hit = hitIf(id, condition, walk, at);
        if (hit) return hit;
        yield index;
      }
    return null;
  }

  const by = 'backwards' in move && move.backwards ? -1 : 1;
  for (let index = from + by; ; index += by) {
    // One further, since an error may take back the last event.
    yield* extendUntil(trace, () => trace.length > index + 1);
    if (index < 0 || index >= trace.length)
      return { index: index < 0 ? 0 : trace.length - 1, hits: [], found: false };
    const work = trace.workAt(index);
    const hits: Hit[] = [];
    for (const [which, breakpoint] of watched.entries()) {
      const hit = meets(trace, work, breakpoint) && (yield* hitOf(index, work, which));
      if (hit) hits.push(hit);
    }
    if (hits.length > 0 || move.type === 'step' || sought.some((goal) => meets(trace, work, goal)))
      return { index, hits, found: true };
    yield index;
  }
}
