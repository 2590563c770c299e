// The page's side of worker/service-worker.ts.
import { autosave } from '../../features/documents/storage/autosave.ts';
import { notify } from '../../kit/notices.ts';
import { isSingleFile } from '../../kit/single-file.ts';
import { afterFirstPicture } from '../../session/stores/picture.ts';

async function saveAndReload(): Promise<void> {
  await autosave.saveNow();
  if (!autosave.hasUnsavedWork()) return location.reload();
  notify('The page was not reloaded, since your work is not saved. Download it, then reload.', {
    tone: 'error',
  });
}

/** The page never reloads by itself. */
const offerReload = (reason: string): void =>
  notify(reason, { action: { label: 'Save and reload', run: () => void saveAndReload() } });

/** Whether this page is of the worker's version. The question also lets the worker remove old files. */
function isCurrent(worker: ServiceWorker): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(document.querySelector<HTMLScriptElement>('script[type=module]')?.src, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data === true)));
}

async function keepCopy(workers: ServiceWorkerContainer): Promise<void> {
  workers.addEventListener('controllerchange', async () => {
    if (workers.controller && !(await isCurrent(workers.controller)))
      offerReload('A new version of the workbench is ready.');
  });
  // The answer may be no because the page is the newer of the two, so nothing is offered.
  if (workers.controller) void isCurrent(workers.controller);
  // Making the copy fetches the whole site.
  await afterFirstPicture();
  await workers.register('service-worker.js');
  const registration = await workers.ready;
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

export function startOffline(): void {
  if (isSingleFile) return;
  addEventListener('vite:preloadError', () =>
    offerReload('A part of the workbench did not load. The connection is down, or there is a new version.'),
  );
  if (!import.meta.env.PROD) return;
  addEventListener('load', async () => {
    try {
      await keepCopy(navigator.serviceWorker);
    } catch {
      // Over plain HTTP, or with storage blocked, the page works but needs its server.
    }
  });
}
