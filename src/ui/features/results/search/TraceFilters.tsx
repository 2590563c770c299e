import { memo, type ReactNode } from 'react';
import { asTyped } from '../../../../engine/grammar/word-slots.ts';
import { useAnalysis } from '../../../session/stores/analysis.ts';
import { useResults } from '../../../session/stores/results.ts';
import { useKindLabels } from '../../stepper/Narration.tsx';
import { chooseTrace, useResultsView, type TraceChoices } from '../store.ts';

interface ChooserProps {
  readonly part: keyof TraceChoices;
  readonly noun: string;
  readonly children: ReactNode;
}

function Chooser({ part, noun, children }: ChooserProps) {
  const value = useResultsView(({ traceChoices }) => traceChoices[part]);
  return (
    <select
      className="field"
      aria-label={`Filter by ${noun}`}
      value={value}
      onChange={(event) => chooseTrace({ [part]: event.target.value })}
    >
      <option value="">Any {noun}</option>
      {children}
    </select>
  );
}

const option = (value: string | number, label: string) => (
  <option key={value} value={value}>
    {label}
  </option>
);

export const TraceFilters = memo(function TraceFilters() {
  const outline = useAnalysis((analysis) => analysis.outline);
  const labels = useKindLabels();
  const words = asTyped(useResults((results) => results.words));
  const text = useResultsView(({ traceChoices }) => traceChoices.text);
  return (
    <>
      <input
        className="field"
        type="search"
        aria-label="Filter the trace"
        placeholder="Filter"
        title="Words to find in a step's kind, state, arc or word"
        spellCheck={false}
        value={text}
        onChange={(event) => chooseTrace({ text: event.target.value })}
      />
      <Chooser part="kind" noun="kind">
        {Object.entries(labels).map(([kind, label]) => option(kind, label))}
      </Chooser>
      <Chooser part="place" noun="state">
        <optgroup label="Networks">
          {outline?.networks.map(({ id, name }) => option(`network ${id}`, `All of ${name}`))}
        </optgroup>
        <optgroup label="States">
          {outline?.states.map(({ id, name }) => option(`state ${id}`, name))}
        </optgroup>
      </Chooser>
      <Chooser part="arc" noun="arc">
        {outline?.states.flatMap(({ name, arcs }) =>
          arcs.map(({ id, priority, label }) => option(id, `${name} ${priority}: ${label}`)),
        )}
      </Chooser>
      <Chooser part="position" noun="word">
        {words.map(({ word }, i) => option(i, `${i + 1} ${word.text}`))}
        {option(words.length, 'At the end')}
      </Chooser>
    </>
  );
});
