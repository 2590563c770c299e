import { useRef, useState } from 'react';
import { sentenceCase } from '../../../../engine/text/phrases.ts';
import type { Results } from '../../../../worker/messages.ts';
import { useNearest, useResults } from '../../../session/stores/results.ts';
import { isIsland, useWorkspace } from '../../../session/stores/workspace.ts';
import { NearWords } from '../../sentence/NearWords.tsx';
import { IslandWhy } from './IslandWhy.tsx';
import { Suggestions } from './Suggestions.tsx';
import { Why } from './Why.tsx';

const MOST_UNKNOWN = 5;

/** A search that has ended with no parse: the changes that would give one, and behind them what the search met. */
export function NoParse({ failure }: { readonly failure: NonNullable<Results['failure']> }) {
  // The last sentence's suggestions stay until this one's come, so that the panel does not flicker.
  const nearest = useResults((results) => results.nearest);
  const isCurrent = useNearest() !== null;
  const hasGaps = useResults(({ words }) => words.some(({ isGap }) => isGap));
  const island = useWorkspace(isIsland);
  const [unfolded, setUnfolded] = useState(false);
  const panel = useRef<HTMLDivElement>(null);

  // These have their own explanation, and the worker seeks no changes for them.
  const isExplained = hasGaps || failure.typed !== undefined || failure.severalSentences !== undefined;
  const suggests = !isExplained && nearest !== null && nearest.suggestions.length > 0;
  const foundNone = isExplained || (nearest?.searching === false && !suggests);
  const cause = sentenceCase(failure.text);
  const findings = island ? <IslandWhy /> : <Why />;
  const keepFocus = () => panel.current?.closest<HTMLElement>('[role="tabpanel"]')?.focus();
  return (
    <div className="outcome outcome-why" ref={panel}>
      <div className="outcome-summary">
        <h2>No parse</h2> {foundNone ? cause : failure.note}{' '}
        {!isExplained && (
          <span className="hint">
            {suggests &&
              `${nearest.suggestions.length > 1 ? 'Any of these changes' : 'This change'} would give one. `}
            {!nearest || nearest.searching ? `Looking for ${suggests ? 'more' : 'changes'}…` : nearest.remark}
          </span>
        )}
      </div>
      {suggests && (
        <div inert={!isCurrent}>
          <Suggestions key={nearest.sentence} nearest={nearest} />
        </div>
      )}
      {foundNone ? (
        <>
          <div className="why">
            {[...new Set(failure.unknown)].slice(0, MOST_UNKNOWN).map((spelling) => (
              <NearWords key={spelling} spelling={spelling} onChoose={keepFocus} />
            ))}
          </div>
          {findings}
        </>
      ) : (
        <details
          className="why-more"
          open={unfolded}
          onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}
        >
          <summary>Where the search failed</summary>
          <p>{cause}</p>
          {unfolded && findings}
        </details>
      )}
    </div>
  );
}
