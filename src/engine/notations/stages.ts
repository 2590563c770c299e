import {
  stageTwice,
  transmitFromLastStage,
  transmitInCondition,
  transmitWithoutCascade,
} from '../diagnostics/cascade.ts';
import { factsOfAll, pushesComputed, targetOf, type Arc } from '../grammar/arc.ts';
import { effectsOf } from '../grammar/effects.ts';
import type { Stage, State } from '../grammar/grammar.ts';
import { reachable } from '../grammar/graph.ts';
import type { Fact } from '../lisp/facts.ts';
import { unquoted, type ListSyntax } from '../lisp/syntax.ts';
import { spanOf } from '../text/span.ts';
import type { GrammarBuilder } from './building/builder.ts';

const transmissions = (facts: readonly Fact[]) =>
  facts.filter(({ kind }) => kind === 'transmits').map(({ span }) => span);

/** The stages that `(cascade …)` names. `facts` are those of the whole grammar. */
export function readStages(
  builder: GrammarBuilder,
  setting: ListSyntax | undefined,
  facts: readonly Fact[],
  computedCallFacts: () => readonly Fact[],
): Stage[] {
  const { report } = builder;
  const all = transmissions(facts);
  if (!setting) {
    if (all.length > 0) report(transmitWithoutCascade(all));
    return [];
  }
  const stages: Stage[] = [];
  for (const name of setting.items.slice(1).map(unquoted)) {
    const start = builder.stateNamed(name)!;
    if (stages.some((stage) => stage.start === start)) report(stageTwice(start.name, name));
    else {
      const arcs = arcsFrom(start, builder);
      const { sees } = effectsOf(factsOfAll(arcs), computedCallFacts);
      const looksAhead = sees.wholeSentence ? Infinity : Number(sees.nextWord);
      stages.push({ start, span: spanOf(name), arcs, looksAhead });
    }
  }
  for (const { guard } of builder.arcs)
    for (const span of transmissions(guard?.facts ?? [])) report(transmitInCondition(span));

  // What the last stage shares with an earlier one may transmit only for that one.
  const last = stages.at(-1)!;
  const earlier = transmissions(factsOfAll(stages.slice(0, -1).flatMap(({ arcs }) => arcs)));
  const allowed = new Set(earlier.map(({ start }) => start));
  const lost = transmissions(factsOfAll(last.arcs)).filter(({ start }) => !allowed.has(start));
  const isWhole = stages.length === setting.items.length - 1 && !stages.some(({ start }) => start.missing);
  if (lost.length > 0 && isWhole && !last.arcs.some(pushesComputed))
    report(transmitFromLastStage(last.start.name, lost));
  return stages;
}

function arcsFrom(start: State, { arcs: all }: GrammarBuilder): readonly Arc[] {
  const states = reachable([start], ({ arcs }) => arcs.flatMap((arc) => [arc.to, targetOf(arc)]));
  const arcs = [...states].flatMap((state) => state.arcs);
  return arcs.some(pushesComputed) ? all : arcs;
}
