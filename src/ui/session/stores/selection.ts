import { create } from 'zustand';
import type { Origin } from '../../../diagram/parse-tree.ts';
import type { Stretch } from '../../../engine/debug/why/why-view.ts';
import { contains, type Span } from '../../../engine/text/span.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';
import { currentOutline } from './analysis.ts';

/** Where two parses part: the arcs that they share, the state, and the arc that each takes from it. */
export interface Fork {
  readonly shared: readonly string[];
  readonly state: string;
  readonly earlier: string;
  readonly later: string;
}

/** How the editor, the network, the words and the trees point at each other. */
interface SelectionState {
  /** What the editor's cursor is in, or what was clicked. */
  readonly state: string | null;
  readonly arc: string | null;
  /** Arcs and words that the pointer rests on, elsewhere on the page. */
  readonly pointedArcs: readonly string[];
  readonly pointedWords: Stretch | null;
  /** The part of a tree, or the link of a chain, that is pointed at. */
  readonly origin: Origin | null;
  /** The arcs of the parse that the user chose. Stepping clears it. */
  readonly parsePath: readonly string[] | null;
  /** It is shown for as long as `parsePath` is its `shared`. */
  readonly fork: Fork | null;
  /** A request to the editor to show a span. Each request is a new object. */
  readonly reveal: { readonly span: Span; readonly focus: boolean } | null;
  /** A request to the network to bring a state into view. Each is a new object too. */
  readonly sought: { readonly state: string } | null;
}

const store = create<SelectionState>(() => ({
  state: null,
  arc: null,
  pointedArcs: [],
  pointedWords: null,
  origin: null,
  parsePath: null,
  fork: null,
  reveal: null,
  sought: null,
}));
export const useSelection: ReadonlyStore<SelectionState> = store;

export const select = (state: string | null, arc: string | null): void => store.setState({ state, arc });

/** In one change, so that the network can tell this from a move of the editor's cursor. */
export const selectAndReveal = (state: string, arc: string | null, span: Span, focus = false): void =>
  store.setState({ state, arc, reveal: { span, focus } });

/** Selects the state and the arc that the cursor is in. */
export function selectAt(offset: number): void {
  const outline = currentOutline();
  if (!outline) return;
  const state = outline.states.findLast(({ missing, span }) => !missing && contains(span, offset));
  const arc = state?.arcs.findLast(({ span }) => contains(span, offset));
  select(state?.id ?? null, arc?.id ?? null);
}

export const revealSource = (span: Span, focus = false): void => store.setState({ reveal: { span, focus } });

export const bringIntoView = (state: string): void => store.setState({ sought: { state } });

export const pointAt = (pointedArcs: readonly string[], pointedWords: Stretch | null = null): void =>
  store.setState({ pointedArcs, pointedWords });

export function pointAway(): void {
  const { pointedArcs, pointedWords } = store.getState();
  if (pointedArcs.length > 0 || pointedWords) pointAt([]);
}

/** Lights its words and its arc, and returns the way to put them out. */
export function pointAtOrigin(origin: Origin): () => void {
  store.setState({ origin, pointedArcs: [origin.arc], pointedWords: origin.words });
  return () => {
    if (store.getState().origin === origin)
      store.setState({ origin: null, pointedArcs: [], pointedWords: null });
  };
}

export const showPath = (parsePath: readonly string[]): void => store.setState({ parsePath });

/** Shows a path, or hides it if it is the one on show. */
export const togglePath = (path: readonly string[]): void =>
  store.setState(({ parsePath }) => ({ parsePath: parsePath === path ? null : path }));

export const showFork = (fork: Fork): void => store.setState({ fork, parsePath: fork.shared });

export function hidePath(): void {
  if (store.getState().parsePath) store.setState({ parsePath: null, fork: null });
}
