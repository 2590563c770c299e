import {
  ChevronsDownUp,
  ChevronsUpDown,
  CornerDownRight,
  CornerUpLeft,
  Flame,
  Focus,
  FoldVertical,
  Info,
  LocateFixed,
  Maximize,
  Network,
  RotateCcw,
  Search,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { Command } from '../../kit/command.ts';
import { toggleOverlay } from '../../session/stores/page.ts';
import { hasManyNetworks, isLargeFigure, usePicture } from '../../session/stores/picture.ts';
import {
  backToArc,
  farEndsOf,
  foldAll,
  foldOthers,
  followArc,
  selectedArc,
  toggleFold,
  unfoldAll,
} from './navigation/navigate.ts';
import { resetLayout, setFinding, setFollowing, toggleKey, toggleOverview, useNetwork } from './store.ts';

const ZOOM_STEP = 1.25;
const group = 'Network';
const camera = () => useNetwork.getState().camera;

const isShown = () => camera() !== null;
const isLarge = () => isShown() && isLargeFigure(usePicture.getState());
const folds = () => isShown() && hasManyNetworks(usePicture.getState());

export const networkCommands = {
  key: { label: 'Key to the network', group, icon: Info, applies: isShown, run: toggleKey },
  zoomIn: {
    label: 'Zoom in',
    group,
    icon: ZoomIn,
    keys: ['='],
    applies: isShown,
    run: () => camera()?.zoomBy(ZOOM_STEP),
  },
  zoomOut: {
    label: 'Zoom out',
    group,
    icon: ZoomOut,
    keys: ['-'],
    applies: isShown,
    run: () => camera()?.zoomBy(1 / ZOOM_STEP),
  },
  fitNetwork: {
    label: 'Fit the network',
    group,
    icon: Maximize,
    keys: ['0'],
    applies: isShown,
    run: () => camera()?.fit(),
  },
  followParse: {
    label: 'Follow',
    group,
    icon: LocateFixed,
    keys: ['F'],
    applies: () => isShown() && !useNetwork.getState().following,
    run: () => setFollowing(true),
  },
  find: {
    label: 'Find in the network',
    group,
    icon: Search,
    keys: ['/'],
    applies: isLarge,
    run: () => setFinding(true),
  },
  overview: {
    label: 'Overview',
    group,
    icon: Network,
    keys: ['M'],
    applies: () => hasManyNetworks(usePicture.getState()),
    run: toggleOverview,
  },
  followArc: {
    label: 'Go to where the arc leads',
    group,
    icon: CornerDownRight,
    keys: ['G'],
    applies: () => isLarge() && farEndsOf(selectedArc()).length > 0,
    run: () => followArc(),
  },
  backToArc: {
    label: 'Return to the arc',
    group,
    icon: CornerUpLeft,
    keys: ['Shift+G'],
    applies: () => isShown() && useNetwork.getState().followed.length > 0,
    run: backToArc,
  },
  fold: {
    label: 'Fold or unfold this sub-network',
    group,
    icon: FoldVertical,
    keys: ['Z'],
    applies: folds,
    run: () => toggleFold(),
  },
  foldOthers: {
    label: 'Fold all but this sub-network',
    group,
    icon: Focus,
    keys: ['Shift+Z'],
    applies: folds,
    run: () => foldOthers(),
  },
  foldAll: { label: 'Fold all', group, icon: ChevronsDownUp, keys: ['X'], applies: folds, run: foldAll },
  unfoldAll: {
    label: 'Unfold all',
    group,
    icon: ChevronsUpDown,
    keys: ['Shift+X'],
    applies: () => folds() && useNetwork.getState().folded.size > 0,
    run: unfoldAll,
  },
  heatMap: {
    label: 'Heat map',
    group,
    icon: Flame,
    keys: ['H'],
    applies: isShown,
    run: () => toggleOverlay('heat'),
  },
  resetLayout: { label: 'Reset layout', group, icon: RotateCcw, applies: isShown, run: resetLayout },
} satisfies Record<string, Command>;
