import { useViewportStore, type NodeProps } from '@xyflow/react';
import type { BandElement } from './flow-elements.ts';
import { useLights } from './lights-store.ts';
import './BandNode.css';

export function BandNode({ data: { name, states } }: NodeProps<BandElement>) {
  const current = useLights((lights) => states.some(({ id }) => lights.states.get(id) === 'current'));
  // From afar the titles are all that can be read, so they do not shrink with the rest.
  const scale = useViewportStore(({ transform: [, , zoom] }) =>
    Math.min(6, Math.max(1, Math.round(0.8 / zoom))),
  );
  return (
    <div className="band-node" data-current={current || undefined}>
      <span className="band-node-title" style={{ fontSize: 12 * scale }}>
        {name}
      </span>
    </div>
  );
}
