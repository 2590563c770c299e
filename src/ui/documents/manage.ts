import { notify } from '../controls/notices.ts';
import { discardDraft, loadDocument, refreshList, renameDraft, saveNow, saveSoon } from './autosave.ts';
import { currentWorkspace, keepCurrent, showSaved } from './current.ts';
import { removeRecord, renameRecord } from './database.ts';
import { downloadFile } from './files.ts';
import { openDefault } from './open.ts';
import { newId } from './record.ts';
import { useDocuments } from './store.ts';

/** While storage fails the user has been told so, and documents are only in memory. */
function reportUnlessKnown(message: string): void {
  if (!useDocuments.getState().saveFailed) notify(message, { tone: 'error' });
}

export async function renameCurrent(name: string): Promise<void> {
  const { id } = useDocuments.getState();
  if (id === null) return keepCurrent(name);
  useDocuments.setState({ name });
  renameDraft(id, name);
  await renameRecord(id, name).catch(() => reportUnlessKnown('The browser did not save the new name.'));
  await refreshList();
}

export async function deleteCurrent(): Promise<void> {
  await saveNow();
  const { id, name } = useDocuments.getState();
  if (id === null) return;
  // The stored text may be newer than this tab's, and undo must bring that back.
  const deleted = (await loadDocument(id)) ?? { ...currentWorkspace(), name, savedAt: Date.now() };
  useDocuments.setState({ id: null });
  discardDraft(id);
  await removeRecord(id).catch(() => reportUnlessKnown('The browser did not delete the document.'));
  await refreshList();
  await openDefault();
  const undo = (): void => {
    const restored = { ...deleted, id: newId() };
    saveSoon(restored, null);
    showSaved(restored);
  };
  notify(`Deleted "${name}".`, { action: { label: 'Undo', run: undo } });
}

export const downloadCurrent = (): void =>
  downloadFile({ name: `${useDocuments.getState().name}.atn`, text: currentWorkspace().text });

export const downloadUnreadable = (): void =>
  downloadFile({
    name: 'unreadable-documents.json',
    text: JSON.stringify(useDocuments.getState().unreadable),
  });
