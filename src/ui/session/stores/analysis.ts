import { create } from 'zustand';
import type { Diagnostic } from '../../../engine/diagnostics/diagnostic.ts';
import type { GrammarOutline } from '../../../engine/grammar/outline-types.ts';
import { CONVERT_FIRST, type ExampleResult } from '../../../worker/messages.ts';
import { notify } from '../../kit/notices.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';
import { useWorkspace } from './workspace.ts';

/** What the engine makes of the text. It lags the text a little. */
interface AnalysisState {
  readonly outline: GrammarOutline | null;
  /** The text that the outline's spans refer to. */
  readonly text: string;
  /** The value of the workspace's `opened` that the outline belongs to. */
  readonly opened: number;
  /** By index in `outline.examples`; missing while an example is still running. */
  readonly exampleResults: readonly (ExampleResult | undefined)[];
}

const store = create<AnalysisState>(() => ({
  outline: null,
  text: '',
  opened: 0,
  exampleResults: [],
}));
export const useAnalysis: ReadonlyStore<AnalysisState> = store;

export const setAnalysis = (analysis: AnalysisState): void => store.setState(analysis);

export const setExampleResults = (exampleResults: AnalysisState['exampleResults']): void =>
  store.setState({ exampleResults });

/** Null while the analysis lags the text, since its spans would then point at the wrong places. */
export function currentOutline(): GrammarOutline | null {
  const { outline, text } = store.getState();
  return text === useWorkspace.getState().text ? outline : null;
}

export function useOutlineIsCurrent(): boolean {
  const analysed = useAnalysis((analysis) => analysis.text);
  return useWorkspace((workspace) => workspace.text === analysed);
}

export const isImported = (): boolean => store.getState().outline?.imported !== undefined;

/** For what would write Lisp into an imported text. Says whether it was refused, and tells the user why. */
export function refuseIfImported(): boolean {
  if (isImported()) notify(CONVERT_FIRST);
  return isImported();
}

/** The same, for what would rewrite the forms that the text has. */
export function refuseToRewrite(): boolean {
  const refusal = store.getState().outline?.editRefusal;
  if (refusal) notify(refusal);
  return !!refusal || refuseIfImported();
}

const NO_TITLES = {};

export const useNotationTitles = (): GrammarOutline['notationTitles'] =>
  useAnalysis(({ outline }) => outline?.notationTitles ?? NO_TITLES);

/** The chosen start while the grammar has it, else the grammar's own. The choice is kept, for it may come back. */
export function startStateOf(outline: GrammarOutline | null, chosen: string | null): string | null {
  const id = chosen?.toUpperCase();
  return outline?.states.find((state) => state.id === id && !state.missing)?.id ?? outline?.start ?? null;
}

const RANK = { error: 0, warning: 1, note: 2 };

/** Errors first, and then in the order of the text. */
export const bySeverity = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.toSorted(
    (a, b) => RANK[a.severity] - RANK[b.severity] || (a.span?.start ?? 0) - (b.span?.start ?? 0),
  );
