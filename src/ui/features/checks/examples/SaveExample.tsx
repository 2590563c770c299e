import { Plus } from 'lucide-react';
import { refuseIfImported, useAnalysis } from '../../../session/stores/analysis.ts';
import { useResults } from '../../../session/stores/results.ts';
import { revealSource } from '../../../session/stores/selection.ts';
import { editText, useWorkspace } from '../../../session/stores/workspace.ts';
import { appendExample } from './example-form.ts';

/** Guided and backtrack find the same parses, so an example names only the other strategies. */
const named = (strategy?: string | null): string | null =>
  strategy === 'island' || strategy === 'no-backup' ? strategy : null;

function save(): void {
  if (refuseIfImported()) return;
  const { text, sentence, start, strategy } = useWorkspace.getState();
  const { count, outOfDate, words } = useResults.getState();
  const state = useAnalysis.getState().outline?.states.find(({ id }) => id === start);
  const fits = !outOfDate && Number.isSafeInteger(Number(count));
  const ranks = strategy === 'island' ? words.flatMap(({ rank }) => rank ?? []) : undefined;
  const edit = appendExample(text, {
    sentence,
    start: state?.name ?? null,
    strategy: named(strategy),
    ranks,
    count: fits ? count : null,
  });
  editText([edit]);
  revealSource({ start: text.length + edit.text.indexOf('('), end: text.length + edit.text.length - 1 });
}

export function SaveExample() {
  const sentence = useWorkspace((workspace) => workspace.sentence.trim());
  const start = useWorkspace((workspace) => workspace.start);
  const strategy = useWorkspace((workspace) => named(workspace.strategy));
  const saved = useAnalysis(({ outline }) =>
    outline?.examples.some(
      (example) =>
        example.sentence === sentence &&
        named(example.strategy?.toLowerCase()) === strategy &&
        (example.start ?? outline.start) === (start ?? outline.start),
    ),
  );
  const hindrance =
    sentence === '' ? 'Type a sentence first' : saved ? 'This sentence is an example already' : undefined;
  return (
    <button
      type="button"
      className="button quiet"
      disabled={hindrance !== undefined}
      aria-label="Save sentence as example"
      title={hindrance ?? 'Save the sentence as an example'}
      onClick={save}
    >
      <Plus aria-hidden />
      Save sentence
    </button>
  );
}
