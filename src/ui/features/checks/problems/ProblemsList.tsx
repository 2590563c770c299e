import { BookOpen, CircleCheck, CircleX, Info, TriangleAlert, Wrench } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Diagnostic } from '../../../../engine/diagnostics/diagnostic.ts';
import { LineIndex } from '../../../../engine/text/line-index.ts';
import type { Span } from '../../../../engine/text/span.ts';
import { LongList } from '../../../kit/LongList.tsx';
import { bySeverity, useAnalysis, useOutlineIsCurrent } from '../../../session/stores/analysis.ts';
import { revealSource } from '../../../session/stores/selection.ts';
import { editText } from '../../../session/stores/workspace.ts';
import { explainProblem } from '../../help/open-manual.ts';
import './ProblemsList.css';

const icons = { error: CircleX, warning: TriangleAlert, note: Info };
const FIRST_PLACES = 5;
const MORE_PLACES = 50;

export function ProblemsList() {
  const diagnostics = useAnalysis((analysis) => analysis.outline?.diagnostics);
  const text = useAnalysis((analysis) => analysis.text);
  const sorted = useMemo(() => bySeverity(diagnostics ?? []), [diagnostics]);
  const lines = useMemo(() => new LineIndex(text), [text]);
  if (!diagnostics) return <p className="problems-none hint">Reading the grammar…</p>;
  if (sorted.length === 0) {
    return (
      <p className="problems-none hint">
        <CircleCheck aria-hidden /> No problems in this grammar.
      </p>
    );
  }
  return (
    <LongList label="Problems" items={sorted}>
      {(diagnostic) => <Problem key={diagnostic.message} diagnostic={diagnostic} lines={lines} />}
    </LongList>
  );
}

function Problem({ diagnostic, lines }: { readonly diagnostic: Diagnostic; readonly lines: LineIndex }) {
  const { severity, message, span, others = [], fixes = [] } = diagnostic;
  const current = useOutlineIsCurrent();
  const [shown, setShown] = useState(FIRST_PLACES);
  const Icon = icons[severity];
  const placeOf = ({ start }: Span) => {
    const { line, column } = lines.placeOf(start);
    return `${line}:${column}`;
  };
  return (
    <div className="problems-row" data-severity={severity}>
      <button
        type="button"
        className="problems-main"
        disabled={!span}
        onClick={() => span && revealSource(span, true)}
      >
        <Icon aria-hidden />
        <span className="visually-hidden">{severity}: </span>
        <span className="problems-message">{message}</span>
        <span className="problems-place">{span && placeOf(span)}</span>
      </button>
      <button
        type="button"
        className="button quiet icon problems-explain"
        aria-label="Explain in the manual"
        title="Explain in the manual"
        onClick={() => explainProblem(diagnostic.code)}
      >
        <BookOpen aria-hidden />
      </button>
      {others.length > 0 && (
        <div className="problems-extras hint">
          Also at
          {others.slice(0, shown).map((other, index) => (
            <button
              key={index}
              type="button"
              className="link-button"
              onClick={() => revealSource(other, true)}
            >
              {placeOf(other)}
            </button>
          ))}
          {others.length > shown && (
            <button type="button" className="link-button" onClick={() => setShown(shown + MORE_PLACES)}>
              and {others.length - shown} more
            </button>
          )}
        </div>
      )}
      {fixes.length > 0 && (
        <div className="problems-extras">
          {fixes.map(({ title, edits }, index) => (
            <button
              key={index}
              type="button"
              className="button problems-fix"
              disabled={!current}
              onClick={() => {
                editText(edits);
                const [first] = edits.toSorted((a, b) => a.span.start - b.span.start);
                if (first)
                  revealSource({ start: first.span.start, end: first.span.start + first.text.length }, true);
              }}
            >
              <Wrench aria-hidden />
              {title}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
