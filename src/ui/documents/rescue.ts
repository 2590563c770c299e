// A closing page cannot wait for the database, so it leaves its unsaved work in localStorage, which is synchronous.
import { readDocument } from './database.ts';
import { applyPatch, fingerprint, makePatch, type Patch } from './patch.ts';
import { fieldsOf, formatVersion, newId, readRecord, type SavedDocument } from './record.ts';

const prefix = 'atn:rescue:';
const tabId = newId();

export const rescueKey = (id: string): string => `${prefix}${id}:${tabId}`;

function tryToStore(key: string, note: object): boolean {
  try {
    localStorage.setItem(key, JSON.stringify({ ...note, version: formatVersion }));
    return true;
  } catch {
    return false;
  }
}

/** `bases` are the texts that the database may hold: the last one saved, then one that is being written. */
export function writeRescue(document: SavedDocument, bases: readonly string[]): boolean {
  const key = rescueKey(document.id);
  if (tryToStore(key, { ...document, bases: bases.map(fingerprint) })) return true;
  // A text of megabytes does not fit, but the change to it does.
  const patches = bases.map((base) => makePatch(base, document.text));
  return patches.length > 0 && tryToStore(key, { ...document, text: '', patches });
}

export function rescueKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

export function removeRescue(key: string): void {
  if (rescueKeys().includes(key)) localStorage.removeItem(key);
}

function isPatch(value: unknown): value is Patch {
  const { from, to, insert } = fieldsOf(value);
  return typeof from === 'number' && typeof to === 'number' && typeof insert === 'string';
}

/** Null for a note that cannot be used. It stays where it is. */
export async function readRescue(
  key: string,
): Promise<{ document: SavedDocument; base: string | null } | null> {
  let note: unknown;
  try {
    note = JSON.parse(localStorage.getItem(key) ?? '');
  } catch {
    return null;
  }
  const document = readRecord(note);
  if (!document) return null;
  const stored = (await readDocument(document.id).catch(() => null))?.text ?? null;
  const storedPrint = stored === null ? null : fingerprint(stored);
  const { bases, patches } = fieldsOf(note);
  if (Array.isArray(patches)) {
    const patch = patches.filter(isPatch).find(({ base }) => base === storedPrint);
    if (!patch || stored === null) return null;
    return { document: { ...document, text: applyPatch(stored, patch) }, base: stored };
  }
  if (!Array.isArray(bases)) return null;
  if (bases.includes(storedPrint)) return { document, base: stored };
  return { document, base: bases[0] === fingerprint(document.text) ? document.text : null };
}
