import { use, type ReactNode } from 'react';
import { STATE_WORDS, VERDICTS, type ArcLight, type StateLight } from '../../../diagram/step-lights.ts';
import { useDebugger } from '../../session/stores/debugger.ts';
import { usePicture } from '../../session/stores/picture.ts';
import { isIsland, useWorkspace } from '../../session/stores/workspace.ts';
import { BreakpointSign } from '../stepper/breakpoints/BreakpointSign.tsx';
import { Badge, Mark } from './figure/ArcLabel.tsx';
import { ViewOnly } from './view-only.ts';
import './NetworkKey.css';

/** In the order in which they are explained. */
const ARC_WORDS: Partial<Record<ArcLight, string>> = {
  taken: 'just taken',
  path: 'taken on this level',
  untried: 'to try on this level',
  failed: VERDICTS.failed.words,
  unwound: VERDICTS.unwound.words,
  cut: VERDICTS.cut.words,
  waiting: 'waiting for its sub-network',
  suspended: 'taken on a waiting level',
  finished: 'taken in a finished visit',
};

const ISLAND_ARC_WORDS: typeof ARC_WORDS = {
  taken: 'just taken',
  path: 'on the segment',
  saved: VERDICTS.saved.words,
  ran: VERDICTS.ran.words,
  failed: 'its saved test failed',
};

// The samples are drawn by the picture's own styles, so the two cannot differ.
const Sample = ({ width = 16, children }: { width?: number; children: ReactNode }) => (
  <svg width={width} height={16} viewBox={`-8 -8 ${width} 16`} aria-hidden>
    {children}
  </svg>
);

const ArcSample = ({ light }: { light: ArcLight }) => (
  <Sample width={36}>
    <g className="route-edge">
      <g className="route-edge-arrow" data-light={light}>
        <path className="route-edge-line" d="M-7 0H28" />
        <Badge light={light} />
      </g>
    </g>
  </Sample>
);

const StateSample = ({ light, pops, missing }: { light?: StateLight; pops?: true; missing?: true }) => (
  <span className="state-node" data-light={light} data-pops={pops} data-missing={missing}>
    <Sample width={light === 'waiting' ? 25 : 16}>
      <circle className="state-node-disc" r={7} pathLength={70} />
      {light === 'waiting' && <Badge light={light} x={9} />}
    </Sample>
  </span>
);

/** Lies under the picture, which makes room for it. */
export function NetworkKey() {
  const viewOnly = use(ViewOnly);
  const island = useWorkspace(isIsland);
  const anyMissing = usePicture(({ states }) => [...states.values()].some(({ missing }) => missing));
  const anyCut = usePicture(({ networks }) => networks?.some(({ partOf }) => partOf));
  const anyBreakpoint = useDebugger(({ breakpoints }) => breakpoints.length > 0) && !viewOnly;
  return (
    <div className="network-key" role="group" aria-label="Key to the network" tabIndex={0}>
      <ul>
        <li>
          <Sample>
            <path className="state-node-entry" d="M-8 0H2M7 0L0-3V3Z" />
          </Sample>
          way in
        </li>
        {anyCut && (
          <li>
            <Sample>
              <path className="state-node-entry" data-pale d="M-8 0H2M7 0L0-3V3Z" />
            </Sample>
            from another band
          </li>
        )}
        <li>
          <StateSample pops /> can end its level
        </li>
        <li>
          <StateSample light="current" /> {island ? 'just reached' : STATE_WORDS.current}
        </li>
        {!island && (
          <li>
            <StateSample light="waiting" /> waiting state
          </li>
        )}
        {anyMissing && (
          <li>
            <StateSample missing /> not defined
          </li>
        )}
        <li>
          <Sample>
            <Badge number={1} />
          </Sample>
          order of trying
        </li>
        <li>
          <Sample>
            <Mark of="test" />
          </Sample>
          has a test
        </li>
        <li>
          <Sample>
            <Mark of="actions" />
          </Sample>
          has actions
        </li>
        {anyBreakpoint && (
          <li>
            <Sample>
              <BreakpointSign look="on" x={0} y={0} />
            </Sample>
            breakpoint
          </li>
        )}
        {Object.entries(island ? ISLAND_ARC_WORDS : ARC_WORDS).map(([light, words]) => (
          <li key={light}>
            <ArcSample light={light as ArcLight} /> {words}
          </li>
        ))}
      </ul>
    </div>
  );
}
