import { lazy, Suspense, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Diagnostic } from '../../../../engine/diagnostics/diagnostic.ts';
import { LineIndex } from '../../../../engine/text/line-index.ts';
import { sentenceCase } from '../../../../engine/text/phrases.ts';
import type { Span } from '../../../../engine/text/span.ts';
import { retryEngine } from '../../../session/client/requests.ts';
import { useAnalysis } from '../../../session/stores/analysis.ts';
import { sentenceFault, useResults } from '../../../session/stores/results.ts';
import { revealSource } from '../../../session/stores/selection.ts';
import { isIsland, useWorkspace } from '../../../session/stores/workspace.ts';
import './Outcome.css';

const Why = lazy(async () => ({ default: (await import('../why/Why.tsx')).Why }));
const NoParse = lazy(async () => ({ default: (await import('../why/NoParse.tsx')).NoParse }));
const IslandWhy = lazy(async () => ({ default: (await import('../why/IslandWhy.tsx')).IslandWhy }));

/** Why there are no parses, or no more of them. */
export function Outcome() {
  const { trouble, fault, failure, searching, halted, found, words, outOfDate } = useResults(
    useShallow(({ trouble, fault, failure, searching, halted, found, words, outOfDate }) => ({
      trouble,
      fault,
      failure,
      searching,
      halted,
      found,
      words,
      outOfDate,
    })),
  );
  const island = useWorkspace(isIsland);
  if (trouble) {
    return (
      <div className="outcome" role="alert">
        <h2>The parser has stopped</h2>
        <p>{trouble}</p>
        <button type="button" className="button" onClick={retryEngine}>
          Try again
        </button>
      </div>
    );
  }
  if (sentenceFault({ fault })) return <p className="hint">Mend the sentence, and its parses appear here.</p>;
  // A search that ran out of steps has still met failures worth showing.
  if (fault && (found > 0 || fault.code !== 'limit-search-steps')) {
    return (
      <div className="outcome">
        <h2>{found > 0 ? 'The search stopped early' : 'The parser met an error'}</h2>
        <p>{sentenceCase(fault.message)}</p>
        {fault.span && !outOfDate && <SourceLink span={fault.span} />}
      </div>
    );
  }
  if (found > 0 || !(searching || halted || failure || fault)) return null;
  if (words.length === 0) return <p className="hint">Type a sentence, and its parses appear here.</p>;
  if (failure)
    return (
      <Suspense>
        <NoParse failure={failure} />
      </Suspense>
    );
  const cause =
    fault?.message ??
    (halted ? 'the search is halted.' : 'the search goes on. You can edit, or watch it, meanwhile.');
  return (
    <div className="outcome outcome-why" data-searching={searching || undefined}>
      <div className="outcome-summary">
        <h2>{fault ? 'The search stopped early' : 'No parse yet'}</h2> {sentenceCase(cause)}{' '}
        {fault?.span && !outOfDate && <SourceLink span={fault.span} />}
      </div>
      <Suspense>{island ? <IslandWhy /> : <Why />}</Suspense>
    </div>
  );
}

export function OutOfDate({ error }: { error: Diagnostic }) {
  return (
    <p className="outcome-stale">
      <b>Out of date.</b> <span>{sentenceCase(error.message)}</span>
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
