import type { Fault } from '../../diagnostics/diagnostic.ts';
import type { Arc } from '../../grammar/arc.ts';
import { currentBindings, NOTHING_CARRIED, type Configuration } from '../../grammar/configuration.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { UNKNOWN } from '../partial/abstract-value.ts';
import { configurationAt, inherited } from '../partial/levels.ts';
import { flowOf } from './flow.ts';
import type { SegmentStore } from './segment-store.ts';
import type { LeftContext, Segment } from './segment.ts';

interface LowerLevel {
  /** Pushes with the same key share the level. */
  readonly key: string;
  readonly first: Configuration;
  readonly leftContext: LeftContext;
  readonly inheritsHeld: boolean;
}

/** How the level under a push begins. It is joined if the segment knows all that the level could ask for. */
export function lowerLevelOf(
  grammar: Grammar,
  { keys, outside }: SegmentStore,
  segment: Segment,
  arc: Arc,
  entered: Configuration,
  fault: Fault | null,
): LowerLevel {
  const flow = flowOf(grammar);
  const { state, position, registers, level } = entered;
  const needs = flow.dependenceOf(state);
  const needsJoin = needs.held || needs.registers || grammar.options.lastingStar;
  const sendsKnown =
    (segment.leftContext !== 'open' || !flow.sendsEarly) &&
    currentBindings(registers).every(({ value }) => value !== UNKNOWN);
  let key = `${state.index} ${position}`;
  if (!sendsKnown || (needsJoin && (segment.leftContext !== 'joined' || fault))) {
    const first = configurationAt(state, position, null, outside.level, NOTHING_CARRIED);
    return { key, first, leftContext: 'begun', inheritsHeld: false };
  }

  const carry = inherited({
    ...NOTHING_CARRIED,
    held: needs.held ? entered.carry.held : null,
    sense: entered.carry.sense,
  });
  key += ` ${keys.ofBindings(registers, null)}|${keys.ofHeld(carry.held)}|${keys.of(carry.sense)}`;
  if (needs.registers)
    key += `|${segment.origin.id} ${arc.from.implied} ${keys.ofBindings(level.parentRegisters)}`;
  const first = configurationAt(state, position, registers, needs.registers ? level : outside.level, carry);
  return { key, first, leftContext: 'joined', inheritsHeld: needs.held };
}
