import { Redo2, Search, Undo2 } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { useEditor } from './editor-store.ts';

const group = 'Grammar';
const action = (id: string) => () => useEditor.getState().runAction?.(id);

export const editorCommands = {
  editGrammar: {
    label: 'Edit the grammar',
    group,
    keys: ['Alt+G'],
    run: () => useEditor.getState().focus?.(),
  },
  nextProblem: {
    label: 'Go to the next problem',
    group,
    keys: ['Alt+F8'],
    run: action('editor.action.marker.next'),
  },
  quickFix: {
    label: 'Fix the problem at the cursor',
    group,
    keys: ['Mod+.'],
    run: action('editor.action.quickFix'),
  },
  find: {
    label: 'Find and replace',
    group,
    icon: Search,
    run: action('editor.action.startFindReplaceAction'),
  },
  undoEdit: { label: 'Undo edit', group, icon: Undo2, run: action('undo') },
  redoEdit: { label: 'Redo edit', group, icon: Redo2, run: action('redo') },
} satisfies Record<string, Command>;
