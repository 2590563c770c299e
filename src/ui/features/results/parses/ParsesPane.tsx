import { lazy, Suspense } from 'react';
import { sentenceCase } from '../../../../engine/text/phrases.ts';
import { listMoreParses } from '../../../session/client/requests.ts';
import { hasMoreParses, useResults } from '../../../session/stores/results.ts';
import { Working } from '../../../session/Working.tsx';
import { TreeAside } from '../building/TreeAside.tsx';
import { useResultsView } from '../store.ts';
import { Outcome, OutOfDate } from './Outcome.tsx';
import { ParseCard } from './ParseCard.tsx';
import { PartCaption } from './PartCaption.tsx';
import './ParsesPane.css';

const ParseComparison = lazy(async () => ({
  default: (await import('./ParseComparison.tsx')).ParseComparison,
}));
const Gaps = lazy(async () => ({ default: (await import('./Gaps.tsx')).Gaps }));
const ParseMap = lazy(async () => ({ default: (await import('./ParseMap.tsx')).ParseMap }));

export function ParsesPane() {
  const { form, compare } = useResultsView();
  const parses = useResults((state) => state.parses);
  const more = useResults(hasMoreParses);
  const remark = useResults((state) => state.remark);
  const outOfDate = useResults((state) => state.outOfDate);
  const hasGaps = useResults(({ words }) => words.some(({ isGap }) => isGap));
  const comparing = compare && parses.length > 1;
  return (
    <section className="parses" aria-label="Parses">
      {outOfDate && <OutOfDate error={outOfDate} />}
      {remark && <p className="parses-remark hint">{sentenceCase(remark)}</p>}
      <div className="parses-body">
        <div
          key={parses[0]?.number ?? 1}
          className="parses-list"
          data-stale={outOfDate !== null || undefined}
        >
          <Suspense>{hasGaps && <Gaps />}</Suspense>
          <Outcome />
          <Suspense>
            {comparing ? (
              <ParseComparison parses={parses} form={form} more={more} />
            ) : form === 'Map' ? (
              parses.length > 0 && <ParseMap parses={parses} />
            ) : (
              parses.map((parse) => <ParseCard key={parse.number} parse={parse} form={form} />)
            )}
          </Suspense>
          {more && !comparing && (
            <button type="button" className="button parses-more" onClick={listMoreParses}>
              Show more
            </button>
          )}
        </div>
        <TreeAside place="parses" />
      </div>
      <PartCaption />
      <Working name="path" doing="Finding the step" />
    </section>
  );
}
