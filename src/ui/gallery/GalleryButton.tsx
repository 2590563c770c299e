import { CommandButton } from '../controls/CommandButton.tsx';
import { useMediaQuery } from '../controls/useMediaQuery.ts';
import { documentCommands } from '../documents/commands.ts';
import { GalleryDialog } from './GalleryDialog.tsx';
import { useGallery } from './shown.ts';

export function GalleryButton() {
  const isShown = useGallery((state) => state.shown);
  const hasRoom = useMediaQuery('(min-width: 1000px)');
  return (
    <>
      <CommandButton command={documentCommands.gallery} showLabel={hasRoom} />
      {isShown && <GalleryDialog />}
    </>
  );
}
