import { documentCommands } from '../documents/commands.ts';
import { drawingCommands } from '../drawing/commands.ts';
import { editorCommands } from '../editor/commands.ts';
import { exportCommands } from '../export/commands.ts';
import { networkCommands } from '../network/commands.ts';
import { teachingCommands } from '../present/commands.ts';
import { shellCommands } from '../shell/commands.ts';
import { stepperCommands } from '../stepper/commands.ts';
import type { Command } from './command.ts';

/** Every command, in the order of the help. */
export const commands: readonly Command[] = [
  stepperCommands,
  teachingCommands,
  networkCommands,
  drawingCommands,
  editorCommands,
  documentCommands,
  exportCommands,
  shellCommands,
].flatMap((group): Command[] => Object.values(group));
