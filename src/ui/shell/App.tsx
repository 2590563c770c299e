import { useEffect } from 'react';
import { NoticeList } from '../controls/NoticeList.tsx';
import { useMediaQuery } from '../controls/useMediaQuery.ts';
import { DropZone } from '../documents/DropZone.tsx';
import { RenameDialog } from '../documents/RenameDialog.tsx';
import { useDocuments } from '../documents/store.ts';
import { Exporter } from '../export/Exporter.tsx';
import { HelpDialog } from '../help/HelpDialog.tsx';
import { LessonBar } from '../gallery/LessonBar.tsx';
import { ManualDialog } from '../manual/ManualDialog.tsx';
import { showAddressedManual } from '../manual/store.ts';
import { Presenter } from '../present/Presenter.tsx';
import { ShareDialog } from '../share/ShareDialog.tsx';
import { useWorkspace } from '../stores/workspace.ts';
import { useTour } from '../tour/store.ts';
import { Tour } from '../tour/Tour.tsx';
import { DesktopLayout } from './DesktopLayout.tsx';
import { useDialog } from './dialogs.ts';
import { Guard } from './Guard.tsx';
import { Header } from './Header.tsx';
import { PhoneLayout } from './PhoneLayout.tsx';
import './App.css';

const dialogs = {
  share: <ShareDialog />,
  help: <HelpDialog />,
  manual: <ManualDialog />,
  rename: <RenameDialog />,
};

function ShownDialog() {
  const shown = useDialog((state) => state.shown);
  return shown && <Guard name="dialog">{dialogs[shown]}</Guard>;
}

export function App() {
  const isPhone = useMediaQuery('(max-width: 760px), (max-height: 480px)');
  const hasDocument = useWorkspace((state) => state.opened > 0);
  const name = useDocuments((state) => state.name);
  const touring = useTour((tour) => tour.touring);
  useEffect(showAddressedManual, []);
  useEffect(() => {
    if (name) document.title = `${name} · ATN Workbench`;
  }, [name]);
  return (
    <div className="app">
      <Header compact={isPhone} />
      <LessonBar />
      <main className="app-main">{hasDocument && (isPhone ? <PhoneLayout /> : <DesktopLayout />)}</main>
      {touring && <Tour />}
      <Presenter />
      <ShownDialog />
      <Exporter />
      <NoticeList />
      <DropZone />
    </div>
  );
}
