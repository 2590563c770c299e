import { useEffect, useMemo } from 'react';
import type { AlternativeView, StepView } from '../../../../engine/trace/step-view.ts';
import { useAnalysis } from '../../../session/stores/analysis.ts';
import { useResults } from '../../../session/stores/results.ts';
import { pointAt, pointAway, revealSource } from '../../../session/stores/selection.ts';
import { namesOf, type Names } from './names.ts';
import { Part } from './Part.tsx';

/** A row keeps its key as others come and go above it, so that it is not laid out again. */
function keysOf(alternatives: readonly AlternativeView[]): string[] {
  const names = alternatives.map(({ arc, position }) => `${arc} ${position}`);
  return names.map((name, at) => `${name} ${names.slice(at).filter((other) => other === name).length}`);
}

/** The arcs that the search may yet try, the next one first. */
export function Alternatives({ view: { alternatives, moreAlternatives, index } }: { view: StepView }) {
  const outline = useAnalysis((state) => state.outline);
  const names = useMemo(() => namesOf(outline), [outline]);
  const count = alternatives.length;
  const keys = keysOf(alternatives);
  return (
    <Part
      title="Still to try"
      kind="alternatives"
      note={count ? `${count}${moreAlternatives ? '+' : ''}` : ''}
    >
      <ol className="inspector-list">
        {alternatives.map((alternative, at) => (
          <Row key={keys[at]} alternative={alternative} names={names} begun={index > 0} />
        ))}
        {moreAlternatives && <li className="hint">and more</li>}
        {count === 0 && <li className="hint">No other choice is left.</li>}
      </ol>
    </Part>
  );
}

interface RowProps {
  readonly alternative: AlternativeView;
  readonly names: Names;
  /** Until the search has begun, the rows are only the first state's arcs, which the network already offers. */
  readonly begun: boolean;
}

function Row({ alternative: { arc, label, stateName, position, sense }, names, begun }: RowProps) {
  const word = useResults(({ words }) => words[position]?.text);
  // A row that goes from under the pointer gets no event to say so.
  useEffect(() => pointAway, []);
  const point = () => pointAt([arc], { from: position, to: position + 1 });
  const span = names.arc(arc)?.span;
  const face = (
    <>
      <span>
        <b>{stateName}</b> <code>{label}</code>
      </span>{' '}
      <small>
        {word === undefined ? 'end' : `“${word}”`}
        {sense && `, sense ${sense}`}
      </small>
    </>
  );
  return (
    <li onPointerEnter={point} onPointerLeave={pointAway}>
      {begun && span ? (
        <button
          type="button"
          className="inspector-arc"
          title="Show this arc in the grammar"
          onFocus={point}
          onBlur={pointAway}
          onClick={() => revealSource(span)}
        >
          {face}
        </button>
      ) : (
        <div className="inspector-arc">{face}</div>
      )}
    </li>
  );
}
