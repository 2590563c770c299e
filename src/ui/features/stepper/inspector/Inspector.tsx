import { lazy, memo, Suspense, useDeferredValue, useEffect, useRef, type ReactNode } from 'react';
import type { StepView } from '../../../../engine/trace/step-view.ts';
import { useStepper } from '../../../session/stores/stepper.ts';
import { Alternatives } from './Alternatives.tsx';
import { HoldList } from './HoldList.tsx';
import { Part } from './Part.tsx';
import { Registers } from './Registers.tsx';
import { SegmentInspector } from './SegmentInspector.tsx';
import { Watches } from './Watches.tsx';
import './Inspector.css';

const LaterStages = lazy(async () => ({ default: (await import('./LaterStages.tsx')).LaterStages }));

/**
 * The inside of the search at this step. A part that comes and goes takes its room from the foot of the
 * registers, so that nothing jumps in play. `tree` is the tree under construction.
 */
export function Inspector({ tree }: { readonly tree: ReactNode }) {
  // It is drawn in a task of its own, just after the network and the narration.
  const view = useDeferredValue(useStepper((state) => state.view));
  return view?.islands ? <SegmentInspector /> : <Parts view={view} tree={tree} />;
}

const Parts = memo(function Parts({ view, tree }: { view: StepView | null; tree: ReactNode }) {
  const searching = view !== null && view.kind !== 'end';
  return (
    <div className="inspector">
      <Part title="Registers" kind="registers">
        {view && <Registers levels={view.levels} star={view.star} depth={view.depth} />}
      </Part>
      {view?.stages && (searching || view.parsesFound > 0) && (
        <Suspense>
          <LaterStages stages={view.stages} />
        </Suspense>
      )}
      {searching && view.held.length > 0 && (
        <Part title="Hold list">
          <HoldList items={view.held} />
        </Part>
      )}
      {view?.output && <Printed output={view.output} />}
      {tree}
      {view && <Alternatives view={view} />}
      {view && <Watches step={view.index} />}
    </div>
  );
});

function Printed({ output }: { output: string }) {
  const text = useRef<HTMLPreElement>(null);
  useEffect(() => {
    if (output) text.current?.parentElement?.scrollTo({ top: text.current.scrollHeight });
  }, [output]);
  return (
    <Part title="Printed so far">
      <pre className="inspector-printed" ref={text}>
        {output}
      </pre>
    </Part>
  );
}
