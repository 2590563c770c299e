import {
  ArrowDownToLine,
  ArrowUpFromLine,
  Check,
  CircleDot,
  Diamond,
  Square,
  TriangleAlert,
  Undo2,
  X,
  type LucideIcon,
} from 'lucide-react';
import type { StepKind } from '../../engine/trace/step-view.ts';
import { useStepper } from '../stores/stepper.ts';
import './Narration.css';

const BADGES: Record<StepKind, { label: string; icon: LucideIcon }> = {
  start: { label: 'Start', icon: CircleDot },
  take: { label: 'Taken', icon: Check },
  push: { label: 'Push', icon: ArrowDownToLine },
  pop: { label: 'Pop', icon: ArrowUpFromLine },
  fail: { label: 'Failed', icon: X },
  backtrack: { label: 'Backtrack', icon: Undo2 },
  parse: { label: 'Parse', icon: Diamond },
  end: { label: 'Done', icon: Square },
  error: { label: 'Error', icon: TriangleAlert },
};

/** Faster than this, a screen reader could not keep up. It hears the step at which play stops. */
const SPOKEN_MS = 900;

export function Narration() {
  const view = useStepper((state) => state.view);
  const hurried = useStepper((state) => state.playing && state.stepMs < SPOKEN_MS);
  const badge = view && BADGES[view.kind];
  return (
    <output className="narration" data-kind={view?.kind} aria-label="What happened" aria-busy={hurried}>
      {badge && (
        <span className="narration-badge">
          <badge.icon aria-hidden size={15} />
          {badge.label}
        </span>
      )}{' '}
      <span className="narration-text" title={view?.narration}>
        {view?.narration ?? 'There is no search to watch yet.'}
      </span>
    </output>
  );
}
