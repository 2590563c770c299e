import { create } from 'zustand';
import type { Breakpoint, BreakpointKind } from '../../../engine/debug/stepping/breakpoints.ts';
import { matchOutlines } from '../../../engine/debug/stepping/match-outlines.ts';
import type { GrammarOutline } from '../../../engine/grammar/outline-types.ts';
import { keyOf } from '../../../engine/lisp/values.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';

export interface KeptBreakpoint extends Breakpoint {
  readonly enabled: boolean;
  /** The outline that `target` is an id of. It outlasts an edit that removes the target, which may be undone. */
  readonly seenIn: GrammarOutline;
}

/** What the user has asked to stop at, and to see at every step. */
interface DebuggerState {
  readonly breakpoints: readonly KeptBreakpoint[];
  /** The outline that the network is drawn from: the last whose text was balanced. */
  readonly drawn: GrammarOutline | null;
  readonly lastId: number;
  /** The expressions that the inspector shows. */
  readonly watches: readonly string[];
  /** Whether the field for a new one has been asked for, and has yet to take the focus. */
  readonly watchWanted: boolean;
}

const store = create<DebuggerState>(() => ({
  breakpoints: [],
  drawn: null,
  lastId: 0,
  watches: [],
  watchWanted: false,
}));
export const useDebugger: ReadonlyStore<DebuggerState> = store;

const matches = new WeakMap<GrammarOutline, WeakMap<GrammarOutline, Map<string, string>>>();

/** What a state or arc of one outline is called in another; null if it is not there. */
export function idIn(outline: GrammarOutline | null, id: string, seenIn: GrammarOutline): string | null {
  if (!outline) return null;
  if (outline === seenIn) return id;
  const known = matches.get(outline) ?? new WeakMap<GrammarOutline, Map<string, string>>();
  const ids = known.get(seenIn) ?? matchOutlines(seenIn, outline);
  matches.set(outline, known.set(seenIn, ids));
  return ids.get(id) ?? null;
}

export const targetIn = (outline: GrammarOutline | null, { kind, target, seenIn }: KeptBreakpoint) =>
  kind === 'word' || kind === 'register' ? target : idIn(outline, target, seenIn);

/** Those that are switched on, as the search of this outline knows them. */
export function breakpointsFor(outline: GrammarOutline | null): Breakpoint[] {
  return store.getState().breakpoints.flatMap((breakpoint) => {
    const { id, kind, condition, enabled } = breakpoint;
    const target = enabled ? targetIn(outline, breakpoint) : null;
    return target === null ? [] : [{ id, kind, condition, target }];
  });
}

export const breakpointOn = (
  { breakpoints, drawn }: DebuggerState,
  kind: BreakpointKind,
  target: string,
  outline = drawn,
): KeptBreakpoint | undefined =>
  breakpoints.find((each) => each.kind === kind && keyOf(targetIn(outline, each) ?? '') === keyOf(target));

const update = (change: (all: readonly KeptBreakpoint[]) => KeptBreakpoint[]): void =>
  store.setState(({ breakpoints }) => ({ breakpoints: change(breakpoints) }));

export const changeBreakpoint = (id: number, change: { enabled?: boolean; condition?: string }): void =>
  update((all) => all.map((each) => (each.id === id ? { ...each, ...change } : each)));

export const removeBreakpoint = (id: number): void => update((all) => all.filter((each) => each.id !== id));

export const removeAllBreakpoints = (): void => update(() => []);

export function addBreakpoint(kind: BreakpointKind, target: string, seenIn: GrammarOutline): void {
  const state = store.getState();
  const known = breakpointOn(state, kind, target, seenIn);
  if (known) return changeBreakpoint(known.id, { enabled: true });
  const id = state.lastId + 1;
  const added = { id, kind, target, condition: '', enabled: true, seenIn };
  store.setState({ lastId: id, breakpoints: [...state.breakpoints, added] });
}

export function toggleBreakpoint(kind: BreakpointKind, target: string, seenIn: GrammarOutline): void {
  const known = breakpointOn(store.getState(), kind, target, seenIn);
  if (known) removeBreakpoint(known.id);
  else addBreakpoint(kind, target, seenIn);
}

/** Another document has other states and arcs. */
export const resetBreakpoints = (drawn: GrammarOutline | null): void =>
  store.setState({ breakpoints: [], drawn });

export function restoreDebugger(
  kept: readonly Omit<KeptBreakpoint, 'id' | 'seenIn'>[],
  watches: readonly string[],
  seenIn: GrammarOutline,
): void {
  const { lastId } = store.getState();
  const breakpoints = kept.map((each, index) => ({ ...each, id: lastId + index + 1, seenIn }));
  store.setState({ breakpoints, watches, lastId: lastId + kept.length });
}

/** Each breakpoint moves on to every outline without errors that still has its target. */
export function carryBreakpoints(outline: GrammarOutline): void {
  if (outline.balanced || !store.getState().drawn?.balanced) store.setState({ drawn: outline });
  if (outline.diagnostics.some(({ severity }) => severity === 'error')) return;
  update((all) =>
    all.map((each) => {
      const target = targetIn(outline, each);
      return target === null ? each : { ...each, target, seenIn: outline };
    }),
  );
}

/** `state NP`, `arc 2 of NP (cat n)`, `word "fish"`, `register HEAD`. */
export function describeBreakpoint({ kind, target, seenIn }: KeptBreakpoint): string {
  if (kind === 'word') return `word "${target}"`;
  if (kind === 'register') return `register ${target}`;
  for (const { id, name, arcs } of seenIn.states) {
    if (kind === 'state' && id === target) return `state ${name}`;
    const arc = arcs.find((each) => each.id === target);
    if (arc) return `arc ${arc.priority} of ${name} (${arc.label})`;
  }
  return `${kind} ${target}`;
}

/** How it is drawn: solid, with a hole, or as an outline. */
export type Look = 'on' | 'conditional' | 'off';

export const lookOf = ({ enabled, condition }: KeptBreakpoint): Look =>
  enabled ? (condition.trim() ? 'conditional' : 'on') : 'off';

export const LOOK_WORDS: Record<Look, string> = {
  on: 'breakpoint',
  conditional: 'breakpoint with a condition',
  off: 'breakpoint switched off',
};

/** Adds an expression, in the place of `old` if there is one. An empty one only removes `old`. */
export function setWatch(source: string, old: string | null): void {
  const { watches } = store.getState();
  const changed =
    old !== null && watches.includes(old) ? watches.with(watches.indexOf(old), source) : [...watches, source];
  store.setState({ watches: [...new Set(changed)].filter(Boolean) });
}

export const setWatchWanted = (watchWanted: boolean): void => store.setState({ watchWanted });

export const clearWatches = (): void => store.setState({ watches: [] });
