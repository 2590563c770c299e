import { ChevronLeft, ChevronRight, Play, RotateCcw, SkipForward } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { goToNextParse, goToStep, stepBy, togglePlay } from '../session/stepping.ts';

const group = 'Watching a parse';

/** Each has an F key too, which works while typing. */
export const stepperCommands = {
  play: { label: 'Play', group, icon: Play, keys: ['Space', 'F8'], run: togglePlay },
  step: { label: 'Step', group, icon: ChevronRight, keys: ['ArrowRight', 'F10'], run: () => stepBy(1) },
  back: { label: 'Back', group, icon: ChevronLeft, keys: ['ArrowLeft', 'F9'], run: () => stepBy(-1) },
  nextParse: {
    label: 'Next parse',
    group,
    icon: SkipForward,
    keys: ['Shift+ArrowRight', 'Shift+F8'],
    run: goToNextParse,
  },
  restart: {
    label: 'Restart',
    group,
    icon: RotateCcw,
    keys: ['Shift+ArrowLeft', 'Shift+F9'],
    run: () => goToStep(0),
  },
} satisfies Record<string, Command>;
