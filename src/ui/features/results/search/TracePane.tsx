import { useMemo } from 'react';
import { KIND_LABELS, type ShownKind } from '../../../../engine/debug/lists/kind-labels.ts';
import type { StepRow } from '../../../../engine/debug/lists/step-row.ts';
import type { TraceFilter } from '../../../../engine/debug/lists/trace-list.ts';
import type { GrammarOutline } from '../../../../engine/grammar/outline-types.ts';
import { asTyped } from '../../../../engine/grammar/word-slots.ts';
import { counted } from '../../../../engine/text/phrases.ts';
import { traceRows } from '../../../session/client/answers.ts';
import { useAnalysis } from '../../../session/stores/analysis.ts';
import { useResults } from '../../../session/stores/results.ts';
import { chooseTrace, NO_CHOICES, useResultsView, type TraceChoices } from '../store.ts';
import { KindMark } from './KindMark.tsx';
import { RowBox } from './RowBox.tsx';
import { ScanStatus } from './ScanStatus.tsx';
import { TraceFilters } from './TraceFilters.tsx';
import { useRows } from './use-rows.ts';
import './TracePane.css';

const draw = ({ step, kind, depth, state, arc, word, narration }: StepRow) => (
  <>
    <span className="step-row-number">{step.toLocaleString('en')}</span> <KindMark kind={kind} labelled />{' '}
    <span className="trace-depth">
      <span>depth </span>
      {depth}
    </span>{' '}
    <code className="trace-state">{state}</code> <code className="trace-arc">{arc?.label}</code>{' '}
    <span className="trace-word step-row-word">{word}</span>{' '}
    <span className="step-row-narration">{narration}</span>
  </>
);

const isKind = (name: string): name is ShownKind => name in KIND_LABELS;

/** A choice of something that is no longer there counts for nothing, and its control shows "any". */
function filterOf(
  { text, kind, place, arc, position }: TraceChoices,
  outline: GrammarOutline | null,
  words: number,
): TraceFilter {
  const states = outline?.states ?? [];
  const chosen = states.filter(
    ({ id, network }) => place === `state ${id}` || place === `network ${network}`,
  );
  return {
    text: text.trim() || undefined,
    kind: isKind(kind) ? kind : undefined,
    states: chosen.length > 0 ? chosen.map(({ id }) => id) : undefined,
    arc: states.some(({ arcs }) => arcs.some(({ id }) => id === arc)) ? arc : undefined,
    position: position !== '' && Number(position) <= words ? Number(position) : undefined,
  };
}

export function TracePane() {
  const choices = useResultsView((view) => view.traceChoices);
  const outline = useAnalysis((analysis) => analysis.outline);
  const words = useResults((results) => asTyped(results.words).length);
  const filter = useMemo(() => filterOf(choices, outline, words), [choices, outline, words]);
  const filtered = Object.values(filter).some((part) => part !== undefined);
  const rows = useRows(traceRows(filter));
  const { page } = rows;
  const digits = (page?.rows.at(-1)?.step ?? 0).toLocaleString('en').length;

  return (
    <div className="steps-pane trace-pane" data-long={digits > 5 || undefined}>
      <div className="steps-bar">
        <TraceFilters />
        {filtered && (
          <button type="button" className="button quiet" onClick={() => chooseTrace(NO_CHOICES)}>
            Clear
          </button>
        )}
        {page && filtered && (
          <output className="hint" aria-label="Steps listed" aria-busy={!page.complete}>
            {counted(page.total, 'step')}
            {page.complete ? '' : ' so far'}
          </output>
        )}
      </div>
      {page?.total ? (
        <RowBox
          role="listbox"
          label="Steps"
          rows={rows}
          draw={draw}
          attributesOf={(_, at) => ({
            role: 'option',
            'aria-posinset': at + 1,
            'aria-setsize': page.complete ? page.total : -1,
          })}
        />
      ) : (
        <p className="steps-empty hint">
          {page ? `No step matches the filter${page.complete ? '' : ' so far'}.` : rows.absence}
        </p>
      )}
      <ScanStatus rows={rows} />
    </div>
  );
}
