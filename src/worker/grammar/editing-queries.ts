import { proxy } from 'comlink';
import {
  actionsAfter,
  arcChoices,
  arcFieldsOf,
  editNetwork,
  type NetworkEdit,
} from '../../engine/editing/network/edit.ts';
import { keepAction } from '../../engine/editing/network/keeping.ts';
import type { ArcFields } from '../../engine/editing/network/types.ts';
import { completionsAt } from '../../engine/language/completion.ts';
import { formatDocument } from '../../engine/language/format.ts';
import { helpAt } from '../../engine/language/hover.ts';
import { sourceOf, type Source } from '../../engine/language/names.ts';
import { definitionsAt, foldsOf, headingsOf, referencesAt } from '../../engine/language/navigation.ts';
import { rename, renameTarget } from '../../engine/language/rename.ts';
import { scopeHints } from '../../engine/language/scope-marks.ts';
import { readGrammar } from '../../engine/notations/read-grammar.ts';
import { CONVERT_FIRST } from '../messages.ts';
import { grammarOf, readText } from './grammar-of.ts';

const NOTHING = { ...readGrammar(''), balanced: false };

/** An imported text has none of the names and forms that the editor asks about. */
const editable = (text: string) => (readText(text).imported ? NOTHING : grammarOf(text));

/** The editor's questions. Each brings its own text, which may be newer than the last analysis. */
export function languageQueries() {
  let last: Source | undefined;
  const read = (text: string): Source => {
    const grammar = editable(text);
    return last?.grammar === grammar ? last : (last = sourceOf(grammar));
  };
  const ofText =
    <Rest extends unknown[], Answer>(query: (source: Source, ...rest: Rest) => Answer) =>
    (text: string, ...rest: Rest) =>
      query(read(text), ...rest);
  return proxy({
    completions: ofText(completionsAt),
    help: ofText(helpAt),
    definitions: ofText(definitionsAt),
    references: ofText(referencesAt),
    renameTarget: ofText(renameTarget),
    rename: ofText(rename),
    headings: ofText(headingsOf),
    folds: ofText(foldsOf),
    scopes: (text: string) => scopeHints(editable(text)),
    /** Null if the text does not balance, or must be left as it is. */
    format: ofText(({ grammar }) =>
      grammar.balanced && !grammar.options.editRefusal ? formatDocument(grammar.text) : null,
    ),
  });
}

/** What drawing on the network asks. Each question brings the text that it is about. */
export const drawingQueries = () =>
  proxy({
    edit: (text: string, edit: NetworkEdit): ReturnType<typeof editNetwork> =>
      readText(text).imported ? { refusal: CONVERT_FIRST } : editNetwork(grammarOf(text), edit),
    fields: (text: string, arc: string) => arcFieldsOf(grammarOf(text), arc),
    keeps: (text: string, from: string, arc: Pick<ArcFields, 'type' | 'label' | 'to'>, id?: string) =>
      id ? actionsAfter(grammarOf(text), id, arc) : keepAction(grammarOf(text), from, arc),
    choices: (text: string, from: string) => arcChoices(grammarOf(text), from),
  });
