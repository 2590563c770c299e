import type { EdgeProps } from '@xyflow/react';
import { use, useMemo, type CSSProperties } from 'react';
import { bendRoute } from '../../../../diagram/bend.ts';
import { arrowPaths } from '../../../../diagram/curves.ts';
import { ORIGIN } from '../../../../diagram/geometry.ts';
import { LABEL, stackSize } from '../../../../diagram/lettering.ts';
import { ARC_LIGHTS } from '../../../../diagram/step-lights.ts';
import { usePicture } from '../../../session/stores/picture.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { ArcBand } from '../overlay/ArcBand.tsx';
import { makeRoom } from '../overlay/ArcFigure.tsx';
import type { ArcMark } from '../overlay/marks.ts';
import { useLights, useNetwork } from '../store.ts';
import { ViewOnly } from '../view-only.ts';
import { ArcLabel, isPicked } from './ArcLabel.tsx';
import type { RouteElement } from './flow-elements.ts';
import type { Trip } from './lights.ts';
import './RouteEdge.css';

const NO_MARKS: ReadonlyMap<string, ArcMark> = new Map();

export function RouteEdge({ data }: EdgeProps<RouteElement>) {
  return data ? <Route {...data} /> : null;
}

function Route({ route, origin, from, to }: NonNullable<RouteElement['data']>) {
  const { labels } = route;
  const fromOffset = usePicture(({ offsets }) => offsets.get(from.id) ?? ORIGIN);
  const toOffset = usePicture(({ offsets }) => offsets.get(to.id) ?? ORIGIN);
  // One cheap subscription serves the line and all its labels, since every route is asked at every step.
  const lit = useLights((now) => (labels.some(({ arc }) => now.arcs.has(arc)) ? now : null));
  const light = lit && ARC_LIGHTS.findLast((each) => labels.some(({ arc }) => lit.arcs.get(arc) === each));
  const trip = labels.map(({ arc }) => lit?.trips.get(arc)).find(Boolean);
  const picked = useSelection((selection) => labels.some(({ arc }) => isPicked(selection, arc)));
  const viewOnly = use(ViewOnly);
  const marks = useNetwork((network) => (viewOnly ? NO_MARKS : network.marks));
  const grade = Math.max(...labels.map(({ arc }) => marks.get(arc)?.grade ?? -1));
  const placed = useMemo(() => labels.map((label) => makeRoom(label, marks.get(label.arc))), [labels, marks]);
  const { line, head, labelAt } = useMemo(() => {
    const course = bendRoute(route, { circle: from, offset: fromOffset }, { circle: to, offset: toOffset });
    return { ...arrowPaths(course.spline), labelAt: course.labelAt };
  }, [route, from, to, fromOffset, toOffset]);
  const stack = stackSize(labels);

  return (
    <g className="route-edge" transform={`translate(${origin.x} ${origin.y})`}>
      {grade >= 0 && <ArcBand grade={grade} line={line} />}
      <g className="route-edge-arrow" data-light={light} data-picked={picked || undefined}>
        <path className="route-edge-reach" d={line} data-line-of={labels[0]?.arc} />
        <path className="route-edge-line" d={line} />
        <path className="route-edge-head" d={head} />
      </g>
      {placed.map(({ label, shift }, index) => (
        <ArcLabel
          key={label.arc}
          label={label}
          light={lit?.arcs.get(label.arc)}
          mark={marks.get(label.arc)}
          from={from.name}
          x={labelAt.x - stack.width / 2 - shift}
          y={labelAt.y - stack.height / 2 + (index + 0.5) * LABEL.height - 1.5}
        />
      ))}
      {trip && <Token key={trip.step} trip={trip} line={line} />}
    </g>
  );
}

function Token({ trip, line }: { trip: Trip; line: string }) {
  const timing: CSSProperties = {
    animationDuration: `${trip.durationMs}ms`,
    animationDelay: `${trip.delayMs}ms`,
  };
  return (
    <g className="route-edge-trip" data-trip={trip.kind}>
      {['unwind', 'rewind', 'leftwards'].includes(trip.kind) && (
        <path className="route-edge-thread" d={line} pathLength={1} style={timing} />
      )}
      <circle className="route-edge-token" r={6} style={{ ...timing, offsetPath: `path('${line}')` }} />
    </g>
  );
}
