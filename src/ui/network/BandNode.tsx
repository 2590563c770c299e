import type { NodeProps } from '@xyflow/react';
import type { BandElement } from './flow-elements.ts';
import { useLights } from './lights-store.ts';
import './BandNode.css';

export function BandNode({ data: { name, states } }: NodeProps<BandElement>) {
  const current = useLights((lights) => states.some(({ id }) => lights.states.get(id) === 'current'));
  return (
    <div className="band-node" data-current={current || undefined}>
      <span className="band-node-title">{name}</span>
    </div>
  );
}
