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
import { KIND_LABELS } from '../../engine/debug/kind-labels.ts';
import type { StepKind } from '../../engine/trace/step-view.ts';

const ICONS: Record<StepKind, LucideIcon> = {
  start: CircleDot,
  take: Check,
  push: ArrowDownToLine,
  pop: ArrowUpFromLine,
  fail: X,
  backtrack: Undo2,
  parse: Diamond,
  end: Square,
  error: TriangleAlert,
};

export function KindMark({ kind, labelled }: { kind: StepKind; labelled: boolean }) {
  const Icon = ICONS[kind];
  return (
    <span className="step-row-kind">
      <Icon aria-hidden size={14} />
      <span className={labelled ? undefined : 'visually-hidden'}>{KIND_LABELS[kind]}</span>
    </span>
  );
}
