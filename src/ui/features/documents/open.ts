// The ways in which a document opens. Each gives whether it did, and tells the user why not.
import { decodeLink, type LinkContent } from '../../../engine/link/link.ts';
import { normalizeLineEnds } from '../../../engine/decode.ts';
import { messageOf, notify } from '../../kit/notices.ts';
import { addressOfFile } from '../../kit/single-file.ts';
import { openWorkspace, type Workspace } from '../../session/stores/workspace.ts';
import { isBackup } from './backup/backup.ts';
import { keepCurrent, showSaved, showVisit } from './current.ts';
import { joinFiles, readFile } from './files.ts';
import { firstSample, gallery } from './gallery/gallery.ts';
import { lastNewChoice, type NewChoice } from './new-choice.ts';
import { loadBackup } from './open-backup.ts';
import { emptyStarter, STARTERS } from './starters.ts';
import { autosave } from './storage/autosave.ts';
import { fingerprint } from './storage/patch.ts';
import { readSettings, type SavedDocument } from './storage/record.ts';
import { sameSource, type Source } from './storage/source.ts';
import { beginRequest, useDocuments } from './store.ts';

/** `load` gives the way to show what it loaded, so that a slow load cannot replace a later choice. */
export async function open(what: string, load: () => Promise<() => void> | (() => void)): Promise<boolean> {
  const request = beginRequest();
  try {
    await autosave.saveNow();
    const show = await load();
    if (request === useDocuments.getState().lastRequest) show();
    return true;
  } catch (error) {
    notify(`Could not open ${what}: ${messageOf(error).replace(/\.$/, '')}.`, { tone: 'error' });
    return false;
  }
}

export const plainWorkspace = (text: string, sentence = ''): Workspace => ({
  text,
  sentence,
  start: null,
  strategy: null,
});

/** A visit keeps its sentence over a reload. */
export const resumed = (source: Source, before?: Source | null): Source =>
  before && sameSource(before, source) ? before : source;

export async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) throw new Error('the server did not send it. Check the connection, and try again');
  return response;
}

function showNew(name: string, workspace: Workspace): void {
  openWorkspace(workspace);
  keepCurrent(name, true);
}

/** A web page opens at its own sentence and step, also when its text is that of a saved document. */
function showWithSettings(name: string, text: string, link: LinkContent, same: SavedDocument | null): void {
  const workspace = { ...readSettings(link), offsets: same?.offsets ?? link.offsets, text };
  if (same) return showSaved({ ...same, ...workspace }, link.step, link.stepOf === 'guided');
  openWorkspace(workspace, link.step, link.stepOf === 'guided');
  keepCurrent(name, true);
}

export const openNew = ({ notation, empty }: NewChoice): Promise<boolean> =>
  open('a new grammar', () => {
    const { text, sentence } = empty ? emptyStarter(notation) : STARTERS[notation]!;
    return () => showNew('Untitled', plainWorkspace(text, sentence));
  });

export const openSaved = (id: string): Promise<boolean> =>
  open('the document', async () => {
    const document = await autosave.loadDocument(id);
    if (!document) throw new Error('it is no longer in this browser');
    return () => showSaved(document);
  });

export const openFiles = (files: readonly File[]): Promise<boolean> =>
  open(files.length === 1 ? 'the file' : 'the files', async () => {
    if (isBackup(files)) return loadBackup(files);
    const { name, text, link } = joinFiles(await Promise.all(files.map(readFile)));
    const namesake = useDocuments.getState().saved.find((entry) => entry.name === name);
    const saved = namesake && (await autosave.loadDocument(namesake.id).catch(() => null));
    if (link) return () => showWithSettings(name, text, link, saved?.text === text ? saved : null);
    return saved?.text === text ? () => showSaved(saved) : () => showNew(name, plainWorkspace(text));
  });

/** Gives the way to show it. */
export async function loadFromGallery(
  file: string,
  before?: Source | null,
  knownText?: string,
): Promise<() => void> {
  const entry = gallery.find((candidate) => candidate.file === file);
  if (!entry) throw new Error(`there is no "${file}" in the gallery`);
  const text =
    knownText ?? normalizeLineEnds(await (await fetchFile(addressOfFile(`grammars/${file}`))).text());
  const source = resumed({ kind: 'gallery', key: file }, before);
  const { title, sentence, strategy = null, order } = entry;
  return () => showVisit(source, title, { ...plainWorkspace(text, sentence), strategy, order });
}

export const openGallery = (file: string, before?: Source | null, knownText?: string): Promise<boolean> =>
  open('the gallery grammar', () => loadFromGallery(file, before, knownText));

export const openLink = (fragment: string, before?: Source | null): Promise<boolean> =>
  open('the shared grammar', () => {
    const { name, step, stepOf, text, ...settings } = decodeLink(fragment);
    const source = resumed({ kind: 'link', key: fingerprint(fragment) }, before);
    const workspace = { ...settings, text: normalizeLineEnds(text) };
    return () =>
      showVisit(
        source,
        name.trim() || 'Shared grammar',
        workspace,
        source.settings ? 0 : step,
        stepOf === 'guided',
      );
  });

/** Opens the user's latest work, or on a first visit the gallery's first grammar. */
export async function openDefault(preferredId?: string | null, firstText?: string): Promise<void> {
  const { saved } = useDocuments.getState();
  const latest = saved.find(({ id }) => id === preferredId) ?? saved[0];
  if (latest && (await openSaved(latest.id))) return;
  if (await openGallery(firstSample.file, null, firstText)) return;
  await openNew(lastNewChoice());
}
