import { Suspense, use, useEffect, useMemo, useRef, useState } from 'react';
import { useAnalysis } from '../../session/stores/analysis.ts';
import { usePage } from '../../session/stores/page.ts';
import {
  hasManyNetworks,
  isLargeFigure,
  markShown,
  requestPicture,
  usePicture,
} from '../../session/stores/picture.ts';
import { useResults } from '../../session/stores/results.ts';
import type { Pane } from './camera/framing.ts';
import { Overview } from './navigation/Overview.tsx';
import { ArcLinks } from './navigation/ArcLinks.tsx';
import { NetworkCanvas } from './NetworkCanvas.tsx';
import { NetworkHeader } from './NetworkHeader.tsx';
import { NetworkKey } from './NetworkKey.tsx';
import { OverlayLegend } from './overlay/OverlayLegend.tsx';
import { useNetwork } from './store.ts';
import { useSize } from './use-size.ts';
import { ViewOnly } from './view-only.ts';
import { Drawing, FirstState } from './work-tools.ts';
import './NetworkPane.css';

const afterPaint = (then: () => void) => requestAnimationFrame(() => setTimeout(then));

const NOTICES = { stale: 'Out of date', guess: 'Drawn as far as it can be read' };

/** The least width that holds both the picture and the overview. */
const ROOM_FOR_BOTH = 520;

/** The strip under the picture that is kept for React Flow's attribution, as in the style sheet. */
const ATTRIBUTION_HEIGHT = 14;

function Picture({ pane }: { pane: Pane }) {
  const viewOnly = use(ViewOnly);
  const networks = usePicture((picture) => picture.networks);
  const opened = usePicture((picture) => picture.opened);
  const failure = usePicture((picture) => picture.failure);
  const parserStopped = useResults((results) => results.trouble !== null);
  const imported = useAnalysis(({ outline }) => outline?.imported !== undefined);
  const isDrawable = useAnalysis(({ outline }) => !outline?.editRefusal);
  const isSettled = networks !== null || failure !== null || parserStopped;
  useEffect(() => {
    if (isSettled) afterPaint(markShown);
  }, [isSettled]);
  if (failure !== null) {
    return (
      <div className="network-pane-message" role="alert">
        <strong>The network could not be drawn</strong>
        <span className="hint">The cause: {failure}. You can still edit and parse.</span>
        <button type="button" className="button" onClick={requestPicture}>
          Try again
        </button>
      </div>
    );
  }
  if (!networks && parserStopped)
    return <p className="network-pane-message hint">The network cannot be drawn until the parser runs.</p>;
  if (!networks) return <p className="network-pane-message hint">Drawing the network…</p>;
  if (networks.length > 0) return <NetworkCanvas key={opened} networks={networks} pane={pane} />;
  if (imported)
    return <p className="network-pane-message hint">This text has an error, so it has no network yet.</p>;
  if (viewOnly || !isDrawable)
    return <p className="network-pane-message hint">This grammar has no states.</p>;
  return (
    <div className="network-pane-message">
      <strong>No states yet</strong>
      <Suspense>
        <FirstState />
      </Suspense>
    </div>
  );
}

interface Props {
  /** Leaves out drawing, breakpoints and the heat map. */
  readonly viewOnly?: boolean;
  /** How many times larger than usual the figure is framed, as for a projector. */
  readonly magnification?: number;
}

/** Only one may be on the page at a time: the commands move one camera. */
export function NetworkPane({ viewOnly = false, magnification = 1 }: Props) {
  const [section, setSection] = useState<HTMLElement | null>(null);
  const drawing = useNetwork((network) => network.drawing);
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  const pane = useMemo(
    () => size && { width: size.width, height: Math.max(1, size.height - ATTRIBUTION_HEIGHT), magnification },
    [size, magnification],
  );
  const standing = usePicture((picture) => (picture.states.size > 0 ? picture.standing : 'good'));
  const imported = useAnalysis(({ outline }) => outline?.imported !== undefined);
  const overlay = usePage((page) => page.overlay);
  const large = usePicture(isLargeFigure);
  const manyNetworks = usePicture(hasManyNetworks);
  const overview = useNetwork((network) => network.overview);
  const keyShown = useNetwork((network) => network.keyShown);
  const room = useRef<HTMLDivElement>(null);
  const roomSize = useSize(room);
  const covering = roomSize !== null && roomSize.width < ROOM_FOR_BOTH;
  const surveying = overview && manyNetworks;
  useEffect(requestPicture, []);
  return (
    <ViewOnly value={viewOnly}>
      <section
        className="network-pane"
        aria-label="Network"
        ref={setSection}
        tabIndex={-1}
        data-drawing={drawing || undefined}
      >
        <NetworkHeader />
        <p className="visually-hidden">
          On a state, the Down and Up keys go through the states and their arcs.{' '}
          {!viewOnly && 'Enter shows the source, and D switches drawing on.'}
        </p>
        <div className="network-pane-room" ref={room}>
          <div
            className="network-pane-body"
            ref={body}
            data-standing={standing}
            inert={surveying && covering}
          >
            {pane && <Picture pane={pane} />}
            {standing !== 'good' && (
              <p className="network-pane-notice">
                {NOTICES[standing]}: the grammar {imported ? 'has an error' : 'is unbalanced'}
              </p>
            )}
            {standing === 'good' && large && !drawing && <ArcLinks />}
          </div>
          {surveying && <Overview covering={covering} />}
        </div>
        {keyShown && <NetworkKey />}
        {overlay && !viewOnly && <OverlayLegend overlay={overlay} />}
        <Suspense>{!viewOnly && section && <Drawing pane={section} />}</Suspense>
      </section>
    </ViewOnly>
  );
}
