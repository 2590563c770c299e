import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { StepView } from '../../engine/trace/step-view.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useStepper } from '../stores/stepper.ts';
import { Alternatives } from './Alternatives.tsx';
import { namesOf, type Names } from './names.ts';
import { Registers } from './Registers.tsx';
import './Inspector.css';

/** The inside of the search at this step. Its parts keep their heights, so that nothing jumps in play. */
export function Inspector() {
  const view = useStepper((state) => state.view);
  const outline = useAnalysis((state) => state.outline);
  const names = useMemo(() => namesOf(outline), [outline]);
  return (
    <div className="inspector">
      <Part title="Stack">{view && <Stack view={view} names={names} />}</Part>
      <Part title="Registers">{view && <Registers levels={view.levels} />}</Part>
      <Part title="Still to try">{view && <Alternatives view={view} names={names} />}</Part>
      {view?.output && <Printed output={view.output} />}
    </div>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="inspector-part" aria-label={title} tabIndex={0}>
      <h2 className="pane-title">{title}</h2>
      {children}
    </section>
  );
}

function Stack({ view: { levels, depth }, names }: { view: StepView; names: Names }) {
  return (
    <ol className="inspector-list">
      {levels.map(({ network, state, waitingOn }, index) => (
        <li key={depth - index} className="inspector-level" data-waiting={waitingOn !== null || undefined}>
          <b>{network}</b>{' '}
          <span>
            {waitingOn === null ? 'at' : 'waits at'} <code>{names.state(state)}</code>
          </span>
        </li>
      ))}
      {depth > levels.length && (
        <li className="hint">and {(depth - levels.length).toLocaleString('en')} more</li>
      )}
    </ol>
  );
}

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
