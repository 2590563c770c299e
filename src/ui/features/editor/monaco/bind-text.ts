import { editor as monaco, Uri } from 'monaco-editor/editor';
import { TAB_WIDTH } from '../../../../engine/language/indentation.ts';
import { minimalEdit } from '../../../../engine/text/minimal-edit.ts';
import { showHistory } from '../../../session/stores/editor.ts';
import { changeWorkspace, useWorkspace } from '../../../session/stores/workspace.ts';
import { LANGUAGE } from './language.ts';
import { operationOf, type Binding, type Model } from './ranges.ts';

/** A model is found again by its address. It outlives the editor, so that undo survives a change of the page's layout. */
const addressOf = (opened: number): Uri => Uri.parse(`inmemory://grammar/${opened}`);

function createModel(text: string, address: Uri): Model {
  const model = monaco.createModel(text, LANGUAGE, address);
  model.setEOL(monaco.EndOfLineSequence.LF);
  model.updateOptions({ tabSize: TAB_WIDTH, indentSize: 2, insertSpaces: true });
  return model;
}

/** Keeps the editor's text and the workspace's the same, in both directions. */
export const bindText: Binding = (editor) => {
  const showModelHistory = () => {
    const model = editor.getModel();
    showHistory(model?.canUndo() ?? false, model?.canRedo() ?? false);
  };

  /** The text on its way from the editor to the workspace, which need not be compared on its way back. */
  let typed: string | null = null;

  const showWorkspace = () => {
    const { text, opened } = useWorkspace.getState();
    const address = addressOf(opened);
    const model = monaco.getModel(address) ?? createModel(text, address);
    if (text !== typed && model.getValue() !== text) {
      model.pushStackElement();
      model.pushEditOperations(
        editor.getSelections(),
        [operationOf(model, minimalEdit(model.getValue(), text))],
        () => null,
      );
      model.pushStackElement();
    }
    if (editor.getModel() !== model) editor.setModel(model);
    for (const other of monaco.getModels())
      if (other !== model && other.uri.authority === address.authority) other.dispose();
    showModelHistory();
  };

  showWorkspace();
  editor.onDidChangeModelContent(() => {
    typed = editor.getValue();
    changeWorkspace({ text: typed });
    typed = null;
    showModelHistory();
  });
  return useWorkspace.subscribe((now, before) => {
    if (now.text !== before.text || now.opened !== before.opened) showWorkspace();
  });
};
