import {
  ArrowDown,
  ArrowUp,
  CircleDashed,
  CirclePlus,
  Flag,
  Pencil,
  PenTool,
  Spline,
  Trash2,
} from 'lucide-react';
import type { Command } from '../../../kit/command.ts';
import { refuseToRewrite } from '../../../session/stores/analysis.ts';
import { startDrawing, stopDrawing, useNetwork } from '../store.ts';

const group = 'Drawing';

const isDrawing = () => useNetwork.getState().drawing;

function toggleDrawing(): void {
  if (isDrawing()) return stopDrawing();
  // There is no switch where the network is only shown.
  if (!document.querySelector('.draw-switch') || refuseToRewrite()) return;
  startDrawing();
}

/** These keys rest until drawing is switched on, so that a slip of the hand does not change the grammar. */
const whileDrawing = (run: (actions: typeof import('./actions.ts')) => void) => ({
  applies: isDrawing,
  run: () => void (isDrawing() && import('./actions.ts').then(run)),
});

export const drawingCommands = {
  draw: { label: 'Draw', group, icon: PenTool, keys: ['D'], run: toggleDrawing },
  addState: {
    label: 'Add state',
    group,
    icon: CirclePlus,
    keys: ['N'],
    ...whileDrawing(({ addState }) => addState()),
  },
  addArc: { label: 'Add arc', group, icon: Spline, keys: ['A'], ...whileDrawing(({ addArc }) => addArc()) },
  addPop: {
    label: 'Make it pop',
    group,
    icon: CircleDashed,
    keys: ['P'],
    ...whileDrawing(({ addArc }) => addArc({ type: 'pop' })),
  },
  makeStart: {
    label: 'Start here',
    group,
    icon: Flag,
    keys: ['S'],
    ...whileDrawing(({ makeStart }) => makeStart()),
  },
  editPart: {
    label: 'Edit the arc, or rename the state',
    group,
    icon: Pencil,
    keys: ['E'],
    ...whileDrawing(({ editPart }) => editPart()),
  },
  tryEarlier: {
    label: 'Try earlier',
    group,
    icon: ArrowUp,
    keys: [','],
    ...whileDrawing(({ moveArc }) => moveArc(-1)),
  },
  tryLater: {
    label: 'Try later',
    group,
    icon: ArrowDown,
    keys: ['.'],
    ...whileDrawing(({ moveArc }) => moveArc(1)),
  },
  deletePart: {
    label: 'Delete the state or arc',
    group,
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    ...whileDrawing(({ deleteByKey }) => deleteByKey()),
  },
} satisfies Record<string, Command>;
