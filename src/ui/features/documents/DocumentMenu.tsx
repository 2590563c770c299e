import { Check, ChevronDown, FileWarning } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { timeToMinute } from '../../kit/formats.ts';
import { CommandItem } from '../../kit/PopupMenu.tsx';
import { documentCommands } from './commands.ts';
import { useDiskStatus } from './disk/status.ts';
import { KEPT_HERE, MAY_BE_CLEARED } from './history/persistence.ts';
import { downloadUnreadable } from './manage.ts';
import { openSaved } from './open.ts';
import { autosave } from './storage/autosave.ts';
import { useDocuments } from './store.ts';
import './DocumentMenu.css';

interface DocumentItemProps {
  readonly name: string;
  readonly detail: string;
  readonly isOpen: boolean;
  readonly open: () => Promise<boolean>;
}

function DocumentItem({ name, detail, isOpen, open }: DocumentItemProps) {
  return (
    <Menu.Item className="menu-list-item" aria-current={isOpen} onSelect={() => void open()}>
      <Check aria-hidden visibility={isOpen ? undefined : 'hidden'} />
      <span>
        {name} <span className="menu-list-detail">{detail}</span>
      </span>
    </Menu.Item>
  );
}

/** Only for a document that has a file. A narrow header has no room for the file's state, so it is here too. */
function SaveItem() {
  const status = useDiskStatus();
  return (
    status && (
      <Menu.Item className="menu-list-item" onSelect={documentCommands.save.run}>
        <documentCommands.save.icon aria-hidden />
        <span>
          Save <span className="menu-list-detail">{status}</span>
        </span>
      </Menu.Item>
    )
  );
}

function Items() {
  const { id, saved, unreadable, isPersistent } = useDocuments();
  const { new: create, open, openLink, gallery, rename, download, delete: remove } = documentCommands;
  const commands = [
    create,
    open,
    openLink,
    { ...gallery, label: 'Gallery and lessons' },
    rename,
    download,
    documentCommands.versions,
    remove,
  ];
  return (
    <>
      <SaveItem />
      {commands.map((command) => (
        <CommandItem key={command.label} command={command} showKeys={false} />
      ))}
      {saved.length + unreadable.length > 0 && (
        <Menu.Group className="menu-list-group" aria-label="Your grammars">
          <Menu.Label className="pane-title">Your grammars</Menu.Label>
          {saved.map((entry) => (
            <DocumentItem
              key={entry.id}
              name={entry.name}
              detail={timeToMinute(entry.savedAt)}
              isOpen={entry.id === id}
              open={() => openSaved(entry.id)}
            />
          ))}
          {unreadable.length > 0 && (
            <Menu.Item className="menu-list-item" onSelect={downloadUnreadable}>
              <FileWarning aria-hidden />
              Download {unreadable.length} that this version cannot read
            </Menu.Item>
          )}
        </Menu.Group>
      )}
      <Menu.Group className="menu-list-group document-menu-keeping">
        {saved.length > 0 && (
          <>
            <p className="menu-list-detail">{isPersistent ? KEPT_HERE : MAY_BE_CLEARED}</p>
            <CommandItem command={documentCommands.downloadAll} showKeys={false} />
          </>
        )}
        <CommandItem command={documentCommands.deleted} showKeys={false} />
      </Menu.Group>
    </>
  );
}

export function DocumentMenu() {
  const name = useDocuments((state) => state.name);

  return (
    <Menu.Root modal={false} onOpenChange={(isOpen) => isOpen && void autosave.refreshList()}>
      <Menu.Trigger className="button document-menu-button" title="Your grammars and the gallery">
        <span className="visually-hidden">Document: </span>
        <span className="document-menu-name">{name}</span>
        <ChevronDown aria-hidden />
      </Menu.Trigger>
      <Menu.Content className="menu-list" align="start" sideOffset={6} collisionPadding={8}>
        <Items />
      </Menu.Content>
    </Menu.Root>
  );
}
