import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './theme/tokens.css';
import './theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { bindShortcuts } from './commands/shortcuts.ts';
import { commands } from './commands/table.ts';
import { startDocuments } from './documents/startup.ts';
import { startOffline } from './offline/offline.ts';
import { connectEngine } from './session/connect.ts';
import { App } from './shell/App.tsx';
import { startTheme } from './theme/theme.ts';

startTheme();
connectEngine();
bindShortcuts(commands);
void startDocuments();
startOffline();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
