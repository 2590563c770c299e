import { editor as monaco } from 'monaco-editor/editor';
import { TAB_WIDTH } from '../../../../engine/language/indentation.ts';
import { refillComments } from '../../../../engine/language/refill-comments.ts';
import { notify } from '../../../kit/notices.ts';
import { editText, useWorkspace } from '../../../session/stores/workspace.ts';
import type { Binding } from './ranges.ts';

/** A long line breaks only at a space, so never inside a name such as `S/END`. */
export const WRAPPING = {
  wordWrap: 'on',
  wrappingIndent: 'indent',
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '',
} as const;

/** A text that is indented as far as the editor is wide would wrap to a letter on each line. */
const DEEP_INDENT = '\n\t\t\t\t\t';

export const bindWrapping: Binding = (editor) => {
  // The rest of a line hangs by one tab stop. A text with no tabs can have them close together.
  const setHang = () => {
    const { text } = useWorkspace.getState();
    editor.getModel()?.updateOptions({ tabSize: text.includes('\t') ? TAB_WIDTH : 2 });
    editor.updateOptions({ wordWrap: text.includes(DEEP_INDENT) ? 'off' : WRAPPING.wordWrap });
  };
  setHang();
  const parts = [
    editor.onDidChangeModel(setHang),
    editor.addAction({
      id: 'atn.fitComments',
      label: 'Fit the comments to the editor',
      run() {
        const { wrappingColumn } = editor.getOption(monaco.EditorOption.wrappingInfo);
        const edits = refillComments(useWorkspace.getState().text, wrappingColumn);
        if (edits.length > 0) editText(edits);
        else notify('No paragraph of comment is wider than the editor.');
      },
    }),
  ];
  const stop = useWorkspace.subscribe((now, before) => now.text !== before.text && setHang());
  return () => {
    stop();
    for (const part of parts) part.dispose();
  };
};
