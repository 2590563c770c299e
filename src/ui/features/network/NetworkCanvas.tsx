import { ReactFlow, ReactFlowProvider, type OnNodesChange } from '@xyflow/react';
import { memo, Suspense, use, useEffect, useMemo, useRef, useState } from 'react';
import type { Figure } from '../../../diagram/bands.ts';
import type { NetworkShape } from '../../../diagram/geometry.ts';
import { keepOffsets, setOffset, usePicture } from '../../session/stores/picture.ts';
import { ArcEcho } from './camera/ArcEcho.tsx';
import { ZOOM, type Pane } from './camera/framing.ts';
import { followingView } from './camera/locate.ts';
import { useCameraWork } from './camera/use-camera-work.ts';
import { ArcCard } from './figure/ArcCard.tsx';
import { BandNode } from './figure/BandNode.tsx';
import { bandElements, dragged, type BandElement, type StateElement } from './figure/flow-elements.ts';
import { RouteEdge } from './figure/RouteEdge.tsx';
import { StateNode } from './figure/StateNode.tsx';
import { useBandsInSight } from './figure/use-bands-in-sight.ts';
import { useFigure } from './figure/use-figure.ts';
import { usePartsInSight } from './figure/use-parts-in-sight.ts';
import { setFollowing, useNetwork } from './store.ts';
import { partAt, usePointing } from './use-pointing.ts';
import { ViewOnly } from './view-only.ts';
import { PartActions } from './work-tools.ts';
import '@xyflow/react/dist/base.css';

const NODE_TYPES = { band: memo(BandNode), state: memo(StateNode) };
const EDGE_TYPES = { route: memo(RouteEdge) };

interface Props {
  readonly networks: readonly NetworkShape[];
  readonly pane: Pane;
}

export function NetworkCanvas(props: Props) {
  const figure = useFigure(props.networks, props.pane);
  const { card, chosen, hideCard, handlers } = usePointing();
  const viewOnly = use(ViewOnly);
  const drawing = useNetwork((network) => network.drawing);
  useEffect(() => setFollowing(true), []);
  return (
    <>
      <div className="network-canvas" {...handlers}>
        <ReactFlowProvider>
          <Flow figure={figure} pane={props.pane} onMove={hideCard} />
        </ReactFlowProvider>
        {card && <ArcCard {...card} />}
      </div>
      <Suspense>{!viewOnly && !drawing && chosen !== null && <PartActions part={chosen} />}</Suspense>
    </>
  );
}

const Flow = memo(function Flow({
  figure,
  pane,
  onMove,
}: {
  figure: Figure;
  pane: Pane;
  onMove: () => void;
}) {
  const offsets = usePicture((store) => store.offsets);
  const drawing = useNetwork((network) => network.drawing);
  const [firstView] = useState(() => followingView(figure, pane));
  const [focused, setFocused] = useState<string | null>(null);
  const lastMove = useRef<unknown>(null);
  const inSight = useBandsInSight(figure, pane, offsets, focused);
  const { states, edges, isTooFar } = usePartsInSight(figure, inSight, pane, offsets, focused);
  const bands = useMemo(() => bandElements(figure, offsets), [figure, offsets]);
  const nodes = useMemo(
    () => [...bands, ...states.map((state) => dragged(state, offsets))],
    [bands, states, offsets],
  );
  useCameraWork(figure, pane);

  const drag: OnNodesChange<BandElement | StateElement> = (changes) => {
    for (const { id, position } of changes.getByType('position')) {
      const data = states.find((state) => state.id === id)?.data;
      if (!data || !position) continue;
      setOffset(data.state.id, { x: position.x - data.home.x, y: position.y - data.home.y });
      for (const type of ['pointerup', 'pointercancel'])
        addEventListener(type, keepOffsets, { once: true, capture: true });
    }
  };

  return (
    <ReactFlow
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      onNodesChange={drag}
      onFocus={({ target }) => setFocused(partAt(target)?.state.id ?? null)}
      onMove={(event) => {
        onMove();
        // A glide that begins just after a turn of the wheel is reported with that turn's event.
        if (!event || event === lastMove.current) return;
        lastMove.current = event;
        setFollowing(false);
      }}
      defaultViewport={firstView}
      minZoom={ZOOM.least}
      maxZoom={ZOOM.most}
      nodeDragThreshold={4}
      nodesDraggable={!drawing}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      zoomOnDoubleClick={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      zoomActivationKeyCode={null}
    >
      <ArcEcho figure={figure} pane={pane} />
      {isTooFar && (
        <p className="network-pane-notice">Too many states to draw. Zoom in, or use Find in the menu.</p>
      )}
    </ReactFlow>
  );
});
