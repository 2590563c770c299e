import { lazy, Suspense } from 'react';
import { sentenceCase } from '../../../engine/text/phrases.ts';
import { sentenceFault, useResults, hasAlternatives } from '../../session/stores/results.ts';

const WordStacks = lazy(async () => ({ default: (await import('./WordStacks.tsx')).WordStacks }));

/** The alternatives of a sentence that has some, or why they cannot be read. */
export function Uncertain({ viewOnly }: { readonly viewOnly: boolean }) {
  const fault = useResults(sentenceFault);
  const stacked = useResults(hasAlternatives);
  if (fault) return <p className="sentence-fault">{sentenceCase(fault.message)}</p>;
  return <Suspense>{stacked && <WordStacks viewOnly={viewOnly} />}</Suspense>;
}
