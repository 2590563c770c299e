import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './kit/theme/tokens.css';
import './kit/theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import firstGrammar from 'virtual:first-grammar';
import { servedUrl } from './features/documents/served.ts';
import { seemsFirstVisit, startDocuments } from './features/documents/startup.ts';
import { showAddressedManual } from './features/help/open-manual.ts';
import { offerTour } from './features/help/store.ts';
import { loadNetworkPane } from './features/network/LateNetworkPane.tsx';
import { startNetwork } from './features/network/store.ts';
import { startResults } from './features/results/store.ts';
import { tellWhereEditsGo } from './features/sharing/web-page.ts';
import { bindShortcuts } from './kit/shortcuts.ts';
import { packedFragment } from './kit/single-file.ts';
import { startTheme } from './kit/theme/theme.ts';
import { startSession } from './session/start.ts';
import { requestPicture } from './session/stores/picture.ts';
import { App } from './shell/App.tsx';
import { activeCommands } from './shell/commands.ts';
import { startOffline } from './shell/offline/offline.ts';

loadNetworkPane();
startTheme();
startSession({ drawnAhead: firstGrammar });
// Graphviz can load while storage is read.
if (!seemsFirstVisit()) requestPicture();
startNetwork();
startResults();
bindShortcuts(activeCommands);
offerTour(servedUrl !== '' || packedFragment() !== '');
showAddressedManual();
void startDocuments(firstGrammar.text);
tellWhereEditsGo();
startOffline();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
