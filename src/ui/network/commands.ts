import { Flame, LocateFixed, Maximize, RotateCcw, ZoomIn, ZoomOut } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { toggleOverlay } from '../statistics/store.ts';
import { setFollowing, useCamera } from './camera-store.ts';
import { resetOffsets } from './offsets-store.ts';

const ZOOM_STEP = 1.25;
const group = 'Network';
const camera = () => useCamera.getState().camera;

export const networkCommands = {
  zoomIn: { label: 'Zoom in', group, icon: ZoomIn, keys: ['='], run: () => camera()?.zoomBy(ZOOM_STEP) },
  zoomOut: {
    label: 'Zoom out',
    group,
    icon: ZoomOut,
    keys: ['-'],
    run: () => camera()?.zoomBy(1 / ZOOM_STEP),
  },
  fitNetwork: { label: 'Fit the network', group, icon: Maximize, keys: ['0'], run: () => camera()?.fit() },
  followParse: { label: 'Follow', group, icon: LocateFixed, keys: ['F'], run: () => setFollowing(true) },
  heatMap: { label: 'Heat map', group, icon: Flame, keys: ['H'], run: () => toggleOverlay('heat') },
  resetLayout: { label: 'Reset layout', group, icon: RotateCcw, run: resetOffsets },
} satisfies Record<string, Command>;
