import { notify } from '../controls/notices.ts';
import { startAutosave } from './autosave.ts';
import { followWorkspace } from './current.ts';
import { followServed } from './follow-served.ts';
import { openDefault, openGallery, openLink, openSaved } from './open.ts';
import { lastDocumentId, recallPlace } from './place.ts';
import { openServed, servedUrl } from './served.ts';
import { useDocuments } from './store.ts';

async function openFirstDocument(): Promise<void> {
  const place = recallPlace();
  if (location.hash && (await openLink(location.hash, place))) return;

  const isKept = place?.kind === 'saved' && useDocuments.getState().saved.some(({ id }) => id === place.key);
  if (isKept && (await openSaved(place.key))) {
    if (!servedUrl) return;
    const action = { label: 'Open the files', run: () => void openServed() };
    notify('This is the copy in your browser, not the files on disk.', { action });
    return;
  }
  if (servedUrl && (await openServed(place))) return;
  // The page may have come from the offline copy.
  if (!servedUrl && place?.kind === 'served')
    notify(`The atn command no longer serves "${place.key}". Run it with that file, and reload the page.`, {
      tone: 'error',
    });
  if (place?.kind === 'gallery' && (await openGallery(place.key, place))) return;
  await openDefault(lastDocumentId());
}

async function followLink({ oldURL }: HashChangeEvent): Promise<void> {
  if (!location.hash || (await openLink(location.hash))) return;
  // The address goes on naming what is on the screen.
  history.replaceState(null, '', oldURL);
}

export async function startDocuments(): Promise<void> {
  followWorkspace();
  await startAutosave();
  addEventListener('hashchange', (event) => void followLink(event));
  await openFirstDocument();
  if (servedUrl) followServed();
}
