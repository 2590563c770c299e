import { useViewportStore, ViewportPortal } from '@xyflow/react';
import type { Figure } from '../../../../diagram/bands.ts';
import type { Size } from '../../../../diagram/geometry.ts';
import { LABEL } from '../../../../diagram/lettering.ts';
import { useStepper } from '../../../session/stores/stepper.ts';
import { echoOf } from './locate.ts';
import { useLights } from '../store.ts';
import { Badge } from '../figure/ArcLabel.tsx';
import './ArcEcho.css';

/** Repeats the label of the step's arc under the present state, when the two cannot be seen together. */
export function ArcEcho({ figure, pane }: { figure: Figure; pane: Size }) {
  const step = useStepper(({ view }) => view);
  const zoom = useViewportStore(({ transform }) => transform[2]);
  const echo = echoOf(step, figure, zoom, pane);
  // The lights may be those of a chosen parse, and not of the step.
  const light = useLights(({ arcs, states }) =>
    echo && step && states.get(step.state) === 'current' ? arcs.get(echo.arc) : undefined,
  );
  if (!echo || !light) return null;
  const { x, y, width, height } = echo.box;
  return (
    <ViewportPortal>
      <svg
        className="arc-echo route-edge"
        style={{ left: x, top: y }}
        width={width}
        height={height}
        aria-hidden
      >
        <g className="arc-label" data-light={light} transform={`translate(0 ${height / 2})`}>
          <rect y={-height / 2} width={width} height={height} rx={height / 2} />
          <Badge light={light} x={height / 2} />
          <text className="arc-label-text" x={height} fontSize={LABEL.fontSize}>
            {echo.text}
          </text>
        </g>
      </svg>
    </ViewportPortal>
  );
}
