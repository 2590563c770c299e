// The page for a frame. It must import nothing that stores: not `documents/`, nor `theme/theme.ts`.
import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import '../theme/tokens.css';
import '../theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { bindShortcuts } from '../commands/shortcuts.ts';
import { networkCommands } from '../network/commands.ts';
import { connectEngine } from '../session/connect.ts';
import { stepperCommands } from '../stepper/commands.ts';
import { Embed } from './Embed.tsx';
import { followLink } from './link-store.ts';
import { leaveScrollingToPage } from './page-scrolling.ts';
import { allowWorkersInSandbox } from './sandbox.ts';
import { followTheme } from './theme.ts';

const { play, step, back, nextParse, restart } = stepperCommands;
const { zoomIn, zoomOut, fitNetwork, followParse } = networkCommands;

followTheme();
allowWorkersInSandbox();
leaveScrollingToPage();
connectEngine({ runsExamples: false });
bindShortcuts([play, step, back, nextParse, restart, zoomIn, zoomOut, fitNetwork, followParse]);
followLink();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <Embed />
  </StrictMode>,
);
