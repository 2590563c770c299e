// The page for a frame, and the player that is a single file.
// It neither reads nor writes the browser's storage, so it imports nothing of `documents/`.
import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import '../../kit/theme/tokens.css';
import '../../kit/theme/base.css';
import { StrictMode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { decodeLink } from '../../../engine/link/link.ts';
import { normalizeLineEnds } from '../../../engine/decode.ts';
import { networkCommands } from '../../features/network/commands.ts';
import { loadNetworkPane } from '../../features/network/LateNetworkPane.tsx';
import { startNetwork } from '../../features/network/store.ts';
import { stepperCommands } from '../../features/stepper/commands.ts';
import { messageOf } from '../../kit/notices.ts';
import { bindShortcuts } from '../../kit/shortcuts.ts';
import { isSingleFile, packedFragment } from '../../kit/single-file.ts';
import { startTheme } from '../../kit/theme/theme.ts';
import { startSession } from '../../session/start.ts';
import { chooseResults } from '../../session/stores/page.ts';
import { requestPicture } from '../../session/stores/picture.ts';
import { pause } from '../../session/stores/stepper.ts';
import { openWorkspace } from '../../session/stores/workspace.ts';
import { BadLink, Embed } from './Embed.tsx';

const { play, step, back, nextParse, restart, faster, slower } = stepperCommands;
const { zoomIn, zoomOut, fitNetwork, followParse } = networkCommands;

/** Keeps the wheel and a single finger from the network, so that they scroll the page around the frame. */
function leaveScrollingToPage(): void {
  const early = { capture: true, passive: true };
  // A pinch on a touchpad comes as the wheel with Ctrl.
  addEventListener('wheel', (event) => event.ctrlKey || event.metaKey || event.stopPropagation(), early);
  addEventListener('touchstart', (event) => event.touches.length > 1 || event.stopPropagation(), early);
}

/**
 * A sandboxed frame has no origin, and a worker's script must be of the page's own. So each worker starts
 * from one line that imports its script.
 */
function allowWorkersInSandbox(): void {
  if (window.origin !== 'null' || isSingleFile) return;
  window.Worker = class extends Worker {
    constructor(script: string | URL, options?: WorkerOptions) {
      const line = `import ${JSON.stringify(new URL(script, location.href))};`;
      super(`data:text/javascript,${encodeURIComponent(line)}`, options);
    }
  };
}

function showLink(root: Root): void {
  try {
    const { name: given, step, stepOf, text, ...settings } = decodeLink(packedFragment() || location.hash);
    const name = given.trim() || 'Shared grammar';
    openWorkspace({ ...settings, text: normalizeLineEnds(text) }, step, stepOf === 'guided');
    requestPicture();
    document.title = `${name} · ATN Workbench`;
    root.render(
      <StrictMode>
        <Embed name={name} />
      </StrictMode>,
    );
  } catch (error) {
    pause();
    root.render(<BadLink problem={messageOf(error)} />);
  }
}

loadNetworkPane();
startTheme(() => new URLSearchParams(location.search).get('theme'));
allowWorkersInSandbox();
if (!isSingleFile || window.parent !== window) leaveScrollingToPage();
startSession({ checks: isSingleFile });
startNetwork();
chooseResults('Network');
bindShortcuts(() => [
  play,
  step,
  back,
  nextParse,
  restart,
  faster,
  slower,
  zoomIn,
  zoomOut,
  fitNetwork,
  followParse,
]);

const root = createRoot(document.getElementById('root') ?? document.body);
showLink(root);
if (!packedFragment()) addEventListener('hashchange', () => showLink(root));
