import { X } from 'lucide-react';
import { useEffect } from 'react';
import { counted } from '../../../../engine/text/phrases.ts';
import { useIslandArcs } from '../../../session/client/answers.ts';
import {
  coverageMeasurement,
  searchMeasurement,
  useCoverage,
  useSearchFigures,
} from '../../../session/client/measuring.ts';
import { CountStatus } from '../../../session/CountStatus.tsx';
import { toggleOverlay, type Overlay } from '../../../session/stores/page.ts';
import { useResults } from '../../../session/stores/results.ts';
import { isIsland, useWorkspace } from '../../../session/stores/workspace.ts';
import { setMarks } from '../store.ts';
import { ArcBand } from './ArcBand.tsx';
import {
  heatMarks,
  heatRanges,
  islandHeatMarks,
  rangeText,
  UNCOVERED_SIGN,
  uncoveredMarks,
  type ArcMark,
} from './marks.ts';
import './OverlayLegend.css';

/** Explains the overlay, and keeps its marks on the network for as long as it is shown. */
export function OverlayLegend({ overlay }: { readonly overlay: Overlay }) {
  // The figures would be of arcs that the picture no longer has.
  const outOfDate = useResults((results) => results.outOfDate !== null);
  const island = useWorkspace(isIsland);
  const Key = overlay === 'uncovered' ? UncoveredKey : island ? IslandHeatKey : HeatKey;
  return (
    <div className="overlay-legend" role="group" aria-label="Legend">
      <div className="overlay-legend-key">
        {outOfDate ? 'No arcs are marked while the grammar has an error.' : <Key />}
      </div>
      <button
        type="button"
        className="button quiet icon"
        aria-label="Hide the marks"
        title="Hide the marks"
        onClick={() => toggleOverlay(overlay)}
      >
        <X aria-hidden />
      </button>
    </div>
  );
}

function useMarks<Arcs>(arcs: Arcs | undefined, marksOf: (arcs: Arcs) => Map<string, ArcMark>): void {
  useEffect(() => {
    if (arcs) setMarks(marksOf(arcs));
    return () => setMarks(new Map());
  }, [arcs, marksOf]);
}

function Sample({ grade }: { readonly grade: number }) {
  return (
    <svg width={22} height={14} aria-hidden>
      <ArcBand grade={grade} line="M0 7H22" />
      <path d="M0 7H22" stroke="currentColor" />
    </svg>
  );
}

const Ranges = ({ busiest }: { readonly busiest: number | undefined }) =>
  heatRanges(busiest).map((range) => (
    <span key={range.grade}>
      <Sample grade={range.grade} /> {rangeText(range)}
    </span>
  ));

function IslandHeatKey() {
  const { answer, pending, trouble } = useIslandArcs();
  useMarks(answer ?? undefined, islandHeatMarks);
  return (
    <>
      <b>Times followed</b>
      {!answer && <span>{pending ? 'Counting…' : (trouble ?? 'There is no search to count.')}</span>}
      <Ranges busiest={answer?.[0]?.count} />
    </>
  );
}

function HeatKey() {
  const search = useSearchFigures();
  const arcs = search.figures?.arcs;
  useMarks(arcs, heatMarks);
  return (
    <>
      <b>Times tried</b>
      {!search.pending && !arcs && <span>There is no search to count.</span>}
      <Ranges busiest={arcs?.[0]?.tried} />
      <CountStatus measurement={searchMeasurement} measured={search} doing="Counting" />
    </>
  );
}

function UncoveredKey() {
  const coverage = useCoverage();
  const { figures } = coverage;
  useMarks(figures?.uncovered, uncoveredMarks);
  return (
    <>
      <span>
        <Sample grade={0} /> <b>Covered by no example ({UNCOVERED_SIGN})</b>
      </span>
      {figures && (
        <span>
          {figures.uncovered.length} of {counted(figures.arcs, 'arc')}
        </span>
      )}
      <CountStatus measurement={coverageMeasurement} measured={coverage} doing="Running the examples" />
    </>
  );
}
