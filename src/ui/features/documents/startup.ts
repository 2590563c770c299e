import { notify } from '../../kit/notices.ts';
import { packedFragment } from '../../kit/single-file.ts';
import { useWorkspace } from '../../session/stores/workspace.ts';
import { followWorkspace } from './current.ts';
import { followDisk } from './disk/save.ts';
import { followServed } from './follow-served.ts';
import { keeper } from './history/keeper.ts';
import { checkPersistence } from './history/persistence.ts';
import { followEdits } from './history/versions.ts';
import { followDeletions } from './manage.ts';
import { openDefault, openGallery, openLink, openSaved } from './open.ts';
import { openServed, servedUrl } from './served.ts';
import { autosave } from './storage/autosave.ts';
import { rememberDebugging, restoreDebugging } from './storage/debugging.ts';
import { finishesInTime, storageAnswers } from './storage/in-time.ts';
import {
  lastDocumentId,
  recallSource,
  rememberSource,
  sourceOfEntry,
  type Source,
} from './storage/source.ts';
import { useDocuments } from './store.ts';

/** Files that one tab opens in turn may share its storage, so in a single file only a reload goes back. */
const sourceBefore = (): Source | null => (packedFragment() ? sourceOfEntry() : recallSource());

/** Opens the grammar of a single file, and offers what an edit of it has left in this browser. */
async function openPacked(source: Source | null): Promise<boolean> {
  if (!(await openLink(packedFragment(), source))) return false;
  const { name, saved } = useDocuments.getState();
  const edited = saved.find((entry) => entry.name === name || entry.name.replace(/ \d+$/, '') === name);
  if (edited)
    notify('This is the grammar in the file. Your browser has an edited one of the same name.', {
      action: { label: `Open "${edited.name}"`, run: () => void openSaved(edited.id) },
    });
  return true;
}

async function openFirstDocument(firstText: string): Promise<void> {
  const source = sourceBefore();
  if (location.hash && (await openLink(location.hash, source))) return;

  const isKept =
    source?.kind === 'saved' && useDocuments.getState().saved.some(({ id }) => id === source.key);
  if (isKept && (await openSaved(source.key))) {
    if (packedFragment())
      notify('This is the copy in your browser, not the grammar in the file.', {
        action: { label: "Open the file's", run: () => void openLink(packedFragment()) },
      });
    if (!servedUrl) return;
    const action = { label: 'Open the files', run: () => void openServed() };
    notify('This is the copy in your browser, not the files on disk.', { action });
    return;
  }
  if (servedUrl && (await openServed(source))) return;
  // The page may have come from the offline copy.
  if (!servedUrl && source?.kind === 'served')
    notify(`The atn command no longer serves "${source.key}". Run it with that file, and reload the page.`, {
      tone: 'error',
    });
  if (source?.kind === 'gallery' && (await openGallery(source.key, source))) return;
  if (packedFragment() && (await openPacked(source))) return;
  await openDefault(lastDocumentId(), firstText);
}

async function followLink({ oldURL }: HashChangeEvent): Promise<void> {
  if (!location.hash || (await openLink(location.hash, sourceOfEntry()))) return;
  // The address goes on naming what is on the screen.
  history.replaceState(recallSource(), '', oldURL);
}

/** The browser's Back and Forward. An entry with a link is opened by the change of its address. */
async function followHistory(): Promise<void> {
  const source = sourceOfEntry();
  if (!source || location.hash) return;
  const isOpen =
    source.kind === 'saved'
      ? await openSaved(source.key)
      : source.kind === 'gallery'
        ? await openGallery(source.key, source)
        : packedFragment()
          ? await openLink(packedFragment(), source)
          : servedUrl !== '' && (await openServed(source));
  if (!isOpen) history.replaceState(recallSource(), '');
}

/** The saved document that the page opens with, unless it opens a link, a gallery grammar or served files. */
function awaitedDocument(): string | null {
  const source = sourceBefore();
  if (location.hash) return null;
  if (source) return source.kind === 'saved' ? source.key : null;
  return servedUrl || packedFragment() ? null : lastDocumentId();
}

/** When storage answers late, the awaited document replaces what opened in its place, unless that has been used. */
async function openWhenLoaded(id: string): Promise<void> {
  const standIn = useWorkspace.getState();
  // A reload should look for it again.
  if (useDocuments.getState().id === null) rememberSource({ kind: 'saved', key: id }, true);
  await storageAnswers();
  const { id: shown, saved } = useDocuments.getState();
  const entry = saved.find((each) => each.id === id);
  if (!entry || shown === id) return;
  if (shown === null && useWorkspace.getState() === standIn) await openSaved(id);
  else
    notify("The browser's storage answers again.", {
      action: { label: `Open "${entry.name}"`, run: () => void openSaved(id) },
    });
}

/** Whether the gallery's first grammar is likely to open. Only storage, which is slow, can say for sure. */
export const seemsFirstVisit = (): boolean =>
  !(location.hash || servedUrl || packedFragment() || sourceBefore() || lastDocumentId());

/** `firstText` is that of the gallery's first grammar, which comes with the page. */
export async function startDocuments(firstText: string): Promise<void> {
  followWorkspace();
  followEdits();
  followDeletions();
  followDisk();
  addEventListener('hashchange', (event) => void followLink(event));
  addEventListener('popstate', () => void followHistory());
  const awaited = awaitedDocument();
  const loading = autosave.start(() => keeper.makeRoom());
  keeper.start(loading);
  void checkPersistence();
  const isLoaded = await finishesInTime(loading);
  // The user may have opened something during the wait.
  if (useWorkspace.getState().opened === 0) {
    await openFirstDocument(firstText);
    restoreDebugging();
    if (!isLoaded && awaited) void openWhenLoaded(awaited);
  }
  addEventListener('pagehide', rememberDebugging);
  if (servedUrl) followServed();
}
