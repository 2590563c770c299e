import { useEffect, type ReactNode } from 'react';
import type { Stretch } from '../../../../engine/debug/why/why-view.ts';
import { goToStep } from '../../../session/client/moves.ts';
import { useAnalysis } from '../../../session/stores/analysis.ts';
import { pointAt, pointAway, revealSource } from '../../../session/stores/selection.ts';
import { useStepper } from '../../../session/stores/stepper.ts';

interface Props {
  readonly step: number;
  readonly arcs: readonly string[];
  readonly words: Stretch;
  /** Whether a click also shows the first arc in the editor. */
  readonly reveals?: boolean;
  readonly children: ReactNode;
}

function revealArc(id: string | undefined): void {
  const states = useAnalysis.getState().outline?.states ?? [];
  const arc = states.flatMap(({ arcs }) => arcs).find((candidate) => candidate.id === id);
  if (arc) revealSource(arc.span);
}

/** A finding, which points at its arcs and words and goes to its step. */
export function WhyRow({ step, arcs, words, reveals, children }: Props) {
  const current = useStepper((state) => step > 0 && state.view?.index === step);
  // A row that goes from under the pointer gets no event to say so.
  useEffect(() => pointAway, []);
  const point = () => pointAt(arcs, words);
  return (
    <button
      type="button"
      className="why-row"
      aria-current={current ? 'step' : undefined}
      title={`Go to step ${step.toLocaleString('en')}`}
      onPointerEnter={point}
      onFocus={point}
      onPointerLeave={pointAway}
      onBlur={pointAway}
      onClick={() => {
        goToStep(step);
        if (reveals) revealArc(arcs[0]);
      }}
    >
      {children}
    </button>
  );
}
