import { BookOpen, CircleHelp, Contrast, Link } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { showManual } from '../manual/store.ts';
import { toggleTheme } from '../theme/theme.ts';
import { showDialog } from './dialogs.ts';

const group = 'Page';

export const shellCommands = {
  share: { label: 'Share', group, icon: Link, keys: ['Mod+Shift+S'], run: () => showDialog('share') },
  help: { label: 'Help', group, icon: CircleHelp, keys: ['?'], run: () => showDialog('help') },
  manual: { label: 'Manual', group, icon: BookOpen, run: () => showManual() },
  theme: { label: 'Light or dark', group, icon: Contrast, run: toggleTheme },
} satisfies Record<string, Command>;
