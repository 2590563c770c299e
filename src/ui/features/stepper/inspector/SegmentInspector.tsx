import { useEffect } from 'react';
import { useSegments } from '../../../session/client/answers.ts';
import { showPath } from '../../../session/stores/selection.ts';
import { chosenSide, useChosenIsland, useStepper } from '../../../session/stores/stepper.ts';
import { Part } from './Part.tsx';
import './Inspector.css';
import './SegmentInspector.css';

/** The inside of the chosen segment, whose path it lights on the network. */
export function SegmentInspector() {
  const step = useStepper((state) => state.view?.index ?? 0);
  const from = useChosenIsland()?.from ?? -1;
  const choice = useStepper((stepper) => stepper.segment);
  const { answer, pending } = useSegments(step, from, useStepper(chosenSide), choice.index, 1);
  const segment = answer?.[0];
  useEffect(() => {
    if (segment && !pending && choice.from !== null) showPath(segment.path.map(({ id }) => id));
  }, [segment, pending, choice]);

  if (from < 0) {
    return (
      <div className="inspector segment-inspector">
        <Part title="Registers">
          <p className="segment-facts hint">There is no island yet.</p>
        </Part>
      </div>
    );
  }
  const parts = {
    'Segment’s path': segment?.path.map(({ label, word, leftwards }) => ({
      code: label,
      note: word === null ? '' : leftwards ? `← “${word}”, leftwards` : `“${word}”`,
    })),
    Registers: segment?.registers.map(({ name, value }) => ({ code: `${name} = ${value}`, note: '' })),
    'Still waiting': segment?.waiting.map(({ source, isTest, waitsFor }) => ({
      code: source,
      note: `${isTest ? 'test' : 'action'}, waits for ${waitsFor}`,
    })),
  };
  return (
    <div className="inspector segment-inspector">
      {Object.entries(parts).map(([title, rows]) => (
        <Part key={title} title={title}>
          <ol className="segment-facts" data-stacked={title === 'Still waiting' || undefined}>
            {rows?.map(({ code, note }, index) => (
              <li key={`${index} ${code}`}>
                <code>{code}</code> <small>{note}</small>
              </li>
            ))}
            {rows?.length === 0 && <li className="hint">none</li>}
          </ol>
        </Part>
      ))}
    </div>
  );
}
