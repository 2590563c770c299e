import { Presentation } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { quizCommand } from '../quiz/commands.ts';
import { startPresentation } from './presenting.ts';

export const teachingCommands = {
  present: {
    label: 'Present',
    group: 'Teaching',
    icon: Presentation,
    keys: ['Alt+P'],
    run: startPresentation,
  },
  quiz: quizCommand,
} satisfies Record<string, Command>;
