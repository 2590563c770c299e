import { Handle, Position, type NodeProps } from '@xyflow/react';
import { arrowPaths, entrySpline } from '../../../../diagram/curves.ts';
import { ORIGIN, type StateShape } from '../../../../diagram/geometry.ts';
import { NAME } from '../../../../diagram/lettering.ts';
import { LOOK_WORDS } from '../../../session/stores/debugger.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { BreakpointSign } from '../../stepper/breakpoints/BreakpointSign.tsx';
import { useLights } from '../store.ts';
import { useBreakpointLook } from '../view-only.ts';
import { Badge } from './ArcLabel.tsx';
import type { StateElement } from './flow-elements.ts';
import './StateNode.css';

const describe = ({ name, entry, pops, missing }: StateShape): string =>
  [`State ${name}`, entry && 'entry', pops && 'pops', missing && 'not defined'].filter(Boolean).join(', ');

export function StateNode({ data: { state, leads, first } }: NodeProps<StateElement>) {
  const { id, radius, lines, missing } = state;
  const light = useLights((lights) => lights.states.get(id));
  const selected = useSelection((selection) => selection.state === id && selection.arc === null);
  const look = useBreakpointLook('state', id);
  const entry =
    state.entry || state.continues ? arrowPaths(entrySpline({ ...ORIGIN, radius }, !leads)) : null;
  const corner = (radius + 1) * Math.SQRT1_2;
  return (
    <div
      className="state-node nopan"
      role="button"
      tabIndex={first ? 0 : -1}
      aria-label={describe(state) + (look ? `, ${LOOK_WORDS[look]}` : '')}
      aria-current={light === 'current' ? 'step' : undefined}
      data-state={id}
      data-light={light}
      data-selected={selected || undefined}
      data-pops={state.pops || undefined}
      data-missing={missing || undefined}
    >
      <svg viewBox={`${-radius} ${-radius} ${2 * radius} ${2 * radius}`} fontSize={NAME.fontSize} aria-hidden>
        {entry && (
          <path
            className="state-node-entry"
            data-pale={!state.entry || undefined}
            d={entry.line + entry.head}
          />
        )}
        <circle className="state-node-halo" r={radius + 4} />
        <circle className="state-node-disc" r={radius} pathLength={Math.round(radius / 1.6) * 10} />
        {lines.map((line, index) => (
          <text key={index} y={(index - (lines.length - 1) / 2) * NAME.lineHeight}>
            {line}
          </text>
        ))}
        {missing && (
          <text className="state-node-note" y={radius + 7}>
            missing
          </text>
        )}
        {light === 'waiting' && <Badge light={light} x={corner} y={-corner} />}
        {look && <BreakpointSign look={look} x={-corner} y={-corner} />}
      </svg>
      <Handle type="target" position={Position.Left} isConnectable={false} />
      <Handle type="source" position={Position.Right} isConnectable={false} />
    </div>
  );
}
