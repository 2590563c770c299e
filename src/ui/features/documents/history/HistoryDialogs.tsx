import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../../../engine/text/phrases.ts';
import { Dialog } from '../../../kit/Dialog.tsx';
import { timeToSecond } from '../../../kit/formats.ts';
import { messageOf, notify, withdrawNotice } from '../../../kit/notices.ts';
import { closeDialog } from '../../../session/stores/page.ts';
import { useWorkspace } from '../../../session/stores/workspace.ts';
import { downloadFile } from '../files.ts';
import type { SavedDocument } from '../storage/record.ts';
import { useDocuments } from '../store.ts';
import { differences, linesOf, type Row } from './differences.ts';
import { keeper } from './keeper.ts';
import { daysLeft, DELETED_DAYS, keyOf, type Reason, type Version } from './version.ts';
import { deletionNotice, restoreDeleted, restoreText } from './versions.ts';
import './HistoryDialogs.css';

const MOST_ROWS = 2000;
const MOST_COLUMNS = 500;

const REASONS: Record<Reason, string> = {
  editing: 'While editing',
  loss: 'Before a large change',
  restore: 'Before a restore',
  backup: 'On opening a zip',
  deletion: 'Before deleting',
};

const sizeOf = ({ bytes }: Version): string =>
  bytes < 1000
    ? counted(bytes, 'byte')
    : `${(bytes / 1000).toLocaleString('en', { maximumFractionDigits: 1 })} kB`;

export const wholeText = (text: string): Row[] => linesOf(text).map((line) => ({ kind: 'same', text: line }));

export function Lines({ rows }: { readonly rows: readonly Row[] }) {
  return (
    <div className="history-lines" role="region" aria-label="Text" tabIndex={0}>
      {rows.slice(0, MOST_ROWS).map(({ kind, text }, index) => {
        const Line = kind === 'then' ? 'ins' : kind === 'now' ? 'del' : 'span';
        return (
          <Line key={index} data-kind={kind}>
            {text.length > MOST_COLUMNS ? `${text.slice(0, MOST_COLUMNS)}…` : text}
          </Line>
        );
      })}
      {rows.length > MOST_ROWS && (
        <span data-kind="gap">{counted(rows.length - MOST_ROWS, 'more line')}</span>
      )}
    </div>
  );
}

interface BrowserProps {
  readonly label: string;
  /** Null while they are being read. */
  readonly versions: readonly Version[] | null;
  readonly none: string;
  readonly describe: (version: Version) => readonly [title: string, detail: string];
  readonly children: (document: SavedDocument) => ReactNode;
}

/** A list of versions beside the chosen one. */
function Browser({ label, versions, none, describe, children }: BrowserProps) {
  const [chosenKey, choose] = useState('');
  const chosen = versions?.find(({ key }) => key === chosenKey) ?? versions?.[0];
  const [loaded, setLoaded] = useState<{ of: Version; content: SavedDocument | string } | null>(null);
  useEffect(() => {
    let isWanted = true;
    if (chosen)
      void keeper
        .load(chosen)
        .catch((error: unknown) => `Could not read it: ${messageOf(error)}.`)
        .then((content) => isWanted && setLoaded({ of: chosen, content }));
    return () => void (isWanted = false);
  }, [chosen]);

  if (!versions) return null;
  if (!chosen) return <p className="history-none">{none}</p>;
  const content = loaded?.of === chosen ? loaded.content : '';
  return (
    <div className="history">
      <div className="history-list" role="radiogroup" aria-label={label}>
        {versions.map((version) => {
          const [title, detail] = describe(version);
          return (
            <label key={version.key}>
              <input
                type="radio"
                name="version"
                checked={version === chosen}
                autoFocus={version === chosen}
                onChange={() => choose(version.key)}
              />
              <span>
                {title} <span className="menu-list-detail">{detail}</span>
              </span>
            </label>
          );
        })}
      </div>
      <div className="history-chosen">
        {typeof content === 'string' ? <p>{content}</p> : children(content)}
      </div>
    </div>
  );
}

function Comparison({ document: { name, text } }: { readonly document: SavedDocument }) {
  const now = useWorkspace((workspace) => workspace.text);
  const found = useMemo(() => differences(text, now), [text, now]);
  const restore = (): void => {
    restoreText(text);
    closeDialog();
    notify('Restored. The text that it replaced is in Earlier versions.');
  };
  return (
    <>
      {found ? (
        <p className="hint">
          Restoring brings back <span data-kind="then">+ {counted(found.onlyThen, 'line')}</span> and takes
          out <span data-kind="now">− {counted(found.onlyNow, 'line')}</span>
        </p>
      ) : (
        <p className="hint">Too much differs to compare, so this is the version as it was.</p>
      )}
      <Lines rows={found?.rows ?? wholeText(text)} />
      <div className="history-actions">
        <button className="button" onClick={() => downloadFile({ name: `${name} (earlier).atn`, text })}>
          Download
        </button>
        <button className="button primary" onClick={restore}>
          Restore
        </button>
      </div>
    </>
  );
}

export function VersionsDialog() {
  const { id, name } = useDocuments();
  const text = useWorkspace((workspace) => workspace.text);
  const [versions, setVersions] = useState<Version[] | null>(null);
  useEffect(() => {
    const present = keyOf(id ?? '', text);
    void keeper.versionsOf(id ?? '').then((all) => setVersions(all.filter(({ key }) => key !== present)));
  }, [id, text]);
  return (
    <Dialog
      wide
      title="Earlier versions"
      description={`How "${name}" was before. Restoring one keeps the present text here too.`}
      onClose={closeDialog}
    >
      <Browser
        label="Versions"
        versions={versions}
        none="There are none yet. One is kept every few minutes as you edit, and before any large change."
        describe={(version) => [
          timeToSecond(version.savedAt),
          `${REASONS[version.reason]} · ${sizeOf(version)}`,
        ]}
      >
        {(document) => <Comparison document={document} />}
      </Browser>
    </Dialog>
  );
}

function Deleted({ document, onGone }: { readonly document: SavedDocument; readonly onGone: () => void }) {
  const [isAsked, setIsAsked] = useState(false);
  const forget = (): Promise<void> =>
    keeper
      .forget(document.id)
      .then(onGone, () => notify('The browser did not delete it.', { tone: 'error' }));
  const restore = (): void => {
    void restoreDeleted(document);
    closeDialog();
  };
  return (
    <>
      <Lines rows={wholeText(document.text)} />
      {isAsked && <p role="alert">Its versions go too, and this cannot be undone.</p>}
      <div className="history-actions">
        <button
          className="button"
          // The second click of a double click is no answer.
          onClick={({ detail }) => (isAsked && detail < 2 ? void forget() : setIsAsked(true))}
        >
          {isAsked ? 'Yes, delete it' : 'Delete for good'}
        </button>
        <button className="button primary" onClick={restore}>
          Restore
        </button>
      </div>
    </>
  );
}

export function DeletedDialog() {
  const [deleted, setDeleted] = useState<Version[] | null>(null);
  const [now] = useState(Date.now);
  const read = (): void => void keeper.deleted().then(setDeleted);
  useEffect(read, []);
  // The list takes over from Undo, which must not outlast "Delete for good".
  useEffect(() => deleted?.forEach(({ name }) => withdrawNotice(deletionNotice(name))), [deleted]);
  return (
    <Dialog
      wide
      title="Recently deleted"
      description={`A deleted grammar is kept for ${DELETED_DAYS} days, with its earlier versions.`}
      onClose={closeDialog}
    >
      <Browser
        label="Deleted grammars"
        versions={deleted}
        none="There are none."
        describe={(version) => [
          version.name,
          `${counted(daysLeft(version, now), 'day')} left · ${sizeOf(version)}`,
        ]}
      >
        {(document) => <Deleted document={document} onGone={read} />}
      </Browser>
    </Dialog>
  );
}
