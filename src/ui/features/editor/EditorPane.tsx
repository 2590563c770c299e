import { useEffect, useState } from 'react';
import { useMediaQuery } from '../../kit/useMediaQuery.ts';
import { useAnalysis } from '../../session/stores/analysis.ts';
import { useEditor } from '../../session/stores/editor.ts';
import { afterFirstPicture } from '../../session/stores/picture.ts';
import { useWorkspace } from '../../session/stores/workspace.ts';
import { EditorMenu } from './EditorMenu.tsx';
import { isLargeText } from './large-text.ts';
import { PlainEditor } from './PlainEditor.tsx';
import './EditorPane.css';

export function EditorPane() {
  // Monaco does not support touch.
  const touch = useMediaQuery('(pointer: coarse)');
  const [host, setHost] = useState<HTMLElement | null>(null);
  const hasMonaco = useEditor((editor) => editor.monaco !== null);
  const [failed, setFailed] = useState(false);
  const large = useWorkspace(({ text }) => isLargeText(text));
  const notation = useAnalysis(
    ({ outline }) =>
      outline &&
      (outline.imported ? 'Not yet converted' : `${outline.notationTitles[outline.notation]} notation`),
  );
  const standsIn = touch || failed || !large;

  useEffect(() => {
    if (!host) return undefined;
    let wanted = true;
    let unmount: (() => void) | undefined;
    const load = async () => {
      // Monaco takes the main thread for longer than all the rest of the page, and the text area serves meanwhile.
      if (!isLargeText(useWorkspace.getState().text)) await afterFirstPicture();
      const { mountEditor } = await import('./monaco/mount-editor.ts');
      if (wanted) unmount = mountEditor(host, host.parentElement?.querySelector(':scope > textarea') ?? null);
    };
    // The page is painted before Monaco is fetched.
    requestAnimationFrame(() => setTimeout(() => void load().catch(() => setFailed(true))));
    return () => {
      wanted = false;
      unmount?.();
    };
  }, [host]);

  return (
    <section className="editor-pane" aria-label="Grammar">
      <header className="editor-pane-header">
        <h2 className="pane-title">Grammar</h2>
        <span className="hint">{failed ? 'Plain text only: the full editor did not load.' : notation}</span>
        <EditorMenu />
      </header>
      <div className="editor-pane-body">
        {/* Without `nokey`, React Flow swallows typed spaces. */}
        {!touch && <div className="editor-pane-monaco nokey" ref={setHost} />}
        {hasMonaco ? (
          <span className="editor-pane-way-out hint">Esc, then Tab, leaves</span>
        ) : (
          standsIn && <PlainEditor />
        )}
      </div>
    </section>
  );
}
