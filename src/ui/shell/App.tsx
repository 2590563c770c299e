import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { DropZone } from '../features/documents/DropZone.tsx';
import { GalleryDialog } from '../features/documents/gallery/GalleryDialog.tsx';
import { NewDialog } from '../features/documents/NewDialog.tsx';
import { OpenLinkDialog } from '../features/documents/OpenLinkDialog.tsx';
import { RenameDialog } from '../features/documents/RenameDialog.tsx';
import { useDocuments } from '../features/documents/store.ts';
import { ManualDialog } from '../features/help/manual/ManualDialog.tsx';
import { useHelp } from '../features/help/store.ts';
import { Tour } from '../features/help/tour/Tour.tsx';
import { ShareDialog } from '../features/sharing/ShareDialog.tsx';
import { isPresenting, usePresentation } from '../features/teaching/store.ts';
import { NoticeList } from '../kit/NoticeList.tsx';
import { Palette } from '../kit/Palette.tsx';
import { useIsPhone } from '../kit/useMediaQuery.ts';
import { Guard } from '../session/Guard.tsx';
import { closeDialog, usePage, type DialogName } from '../session/stores/page.ts';
import { useWorkspace } from '../session/stores/workspace.ts';
import { allCommands } from './commands.ts';
import { Header } from './Header.tsx';
import { DesktopLayout, PhoneLayout } from './Layout.tsx';
import './App.css';

const BreakpointList = lazy(async () => ({
  default: (await import('../features/stepper/breakpoints/BreakpointList.tsx')).BreakpointList,
}));

const ConflictDialog = lazy(async () => ({
  default: (await import('../features/documents/disk/ConflictDialog.tsx')).ConflictDialog,
}));
const historyDialogs = () => import('../features/documents/history/HistoryDialogs.tsx');
const VersionsDialog = lazy(async () => ({ default: (await historyDialogs()).VersionsDialog }));
const DeletedDialog = lazy(async () => ({ default: (await historyDialogs()).DeletedDialog }));

function ShownDialog({ name }: { readonly name: string }) {
  const shown = usePage((page) => page.dialog);
  const dialogs: Record<DialogName, ReactNode> = {
    new: <NewDialog />,
    openLink: <OpenLinkDialog />,
    gallery: <GalleryDialog />,
    rename: <RenameDialog />,
    conflict: <ConflictDialog />,
    versions: <VersionsDialog />,
    deleted: <DeletedDialog />,
    share: <ShareDialog name={name} />,
    breakpoints: <BreakpointList />,
    help: <ManualDialog />,
    commands: <Palette commands={allCommands()} onClose={closeDialog} />,
  };
  return (
    shown && (
      <Guard name="dialog">
        <Suspense>{dialogs[shown]}</Suspense>
      </Guard>
    )
  );
}

const Presentation = lazy(async () => ({
  default: (await import('../features/teaching/Presentation.tsx')).Presentation,
}));

function Presenter() {
  const presenting = usePresentation(isPresenting);
  return (
    presenting && (
      <Guard name="presentation">
        <Presentation />
      </Guard>
    )
  );
}

export function App() {
  const isPhone = useIsPhone();
  const hasDocument = useWorkspace((state) => state.opened > 0);
  const name = useDocuments((state) => state.name);
  const touring = useHelp((help) => help.touring);

  useEffect(() => {
    if (name) document.title = `${name} · ATN Workbench`;
  }, [name]);
  return (
    <div className="app">
      <Header compact={isPhone} />
      <main className="app-main">{hasDocument && (isPhone ? <PhoneLayout /> : <DesktopLayout />)}</main>
      {touring && <Tour />}
      <Presenter />
      <ShownDialog name={name} />
      <NoticeList />
      <DropZone />
    </div>
  );
}
