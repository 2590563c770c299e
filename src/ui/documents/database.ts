import { createStore, del, entries, get, update } from 'idb-keyval';
import { fieldsOf, mergeRecord, readRecord, type SavedDocument } from './record.ts';

const store = createStore('atn-workbench', 'documents');

// Each is async, so that a browser that blocks storage gives a rejection and not a throw.

export const readAllRecords = async (): Promise<[IDBValidKey, unknown][]> => entries(store);

export const readDocument = async (id: string): Promise<SavedDocument | null> =>
  readRecord(await get(id, store));

export const removeRecord = async (id: string): Promise<void> => del(id, store);

export async function renameRecord(id: string, name: string): Promise<void> {
  await update<unknown>(id, (stored) => (readRecord(stored) ? { ...fieldsOf(stored), name } : stored), store);
}

/** Compares and writes in one transaction. False if another tab has changed the text since `base`. */
export async function writeDocument(document: SavedDocument, base: string | null): Promise<boolean> {
  let merged: object | null = null;
  await update<unknown>(
    document.id,
    (stored) => (merged = mergeRecord(stored, document, base)) ?? stored,
    store,
  );
  return merged !== null;
}
