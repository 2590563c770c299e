import { create } from 'zustand';
import type { Point } from '../../diagram/geometry.ts';
import { useWorkspace } from '../stores/workspace.ts';

export type Offsets = ReadonlyMap<string, Point>;

/** How far each dragged state lies from the place that the layout gave it, by state id. */
export const useOffsets = create<{ readonly offsets: Offsets }>(() => ({ offsets: new Map() }));

export const setOffset = (state: string, offset: Point): void =>
  useOffsets.setState(({ offsets }) => ({ offsets: new Map(offsets).set(state, offset) }));

export const resetOffsets = (): void => useOffsets.setState({ offsets: new Map() });

useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) resetOffsets();
});
