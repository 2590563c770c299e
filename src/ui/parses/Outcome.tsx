import { useMemo } from 'react';
import type { Diagnostic } from '../../engine/diagnostics/diagnostic.ts';
import { LineIndex } from '../../engine/text/line-index.ts';
import type { Span } from '../../engine/text/span.ts';
import { retryEngine } from '../session/engine-link.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useResults } from '../stores/results.ts';
import { revealSource } from '../stores/selection.ts';
import './Outcome.css';

const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Why there are no parses, or no more of them. */
export function Outcome() {
  const { trouble, fault, failure, searching, found, words, outOfDate } = useResults();
  if (trouble) {
    return (
      <div className="outcome" role="alert">
        <h2>The parser was stopped</h2>
        <p>{trouble}</p>
        <button type="button" className="button" onClick={retryEngine}>
          Try again
        </button>
      </div>
    );
  }
  if (fault) {
    return (
      <div className="outcome">
        <h2>{found > 0 ? 'The search stopped early' : 'The parser met an error'}</h2>
        <p>{sentenceCase(fault.message)}</p>
        {fault.span && !outOfDate && <SourceLink span={fault.span} />}
      </div>
    );
  }
  if (found > 0) return null;
  if (searching)
    return <p className="hint">Searching… You can edit, or watch the search, while it goes on.</p>;
  if (!failure) return null;
  if (words.length === 0) return <p className="hint">Type a sentence, and its parses appear here.</p>;
  return (
    <div className="outcome">
      <h2>No parse</h2>
      <p>{sentenceCase(failure.text)}</p>
      <p className="hint">Press Play to watch each path fail.</p>
    </div>
  );
}

export function OutOfDate({ error }: { error: Diagnostic }) {
  return (
    <p className="outcome-stale">
      <b>Out of date.</b> <span title={error.message}>{sentenceCase(error.message)}</span>
      {error.span && <SourceLink span={error.span} />}
    </p>
  );
}

function SourceLink({ span }: { span: Span }) {
  const text = useAnalysis((state) => state.text);
  const { line, column } = useMemo(() => new LineIndex(text).placeOf(span.start), [text, span]);
  return (
    <button type="button" className="button outcome-link" onClick={() => revealSource(span, true)}>
      Go to line {line}, column {column}
    </button>
  );
}
