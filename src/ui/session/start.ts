import { flushSync } from 'react-dom';
import { connectEngine } from './client/connect.ts';
import { connectLayout, type DrawnAhead } from './client/layout.ts';
import { useAnalysis } from './stores/analysis.ts';
import { carryBreakpoints, clearWatches, resetBreakpoints } from './stores/debugger.ts';
import { recordEdit } from './stores/editor.ts';
import { followProblems, followStrategy, resetDrawers, showEditor } from './stores/page.ts';
import { carryOffsets, loadOffsets } from './stores/picture.ts';
import { useResults } from './stores/results.ts';
import { useSelection } from './stores/selection.ts';
import { forgetGuesses } from './stores/stepper.ts';
import { isIsland, useWorkspace } from './stores/workspace.ts';

/** An error that is mended within this time was only a word half typed. */
const ERROR_STANDS_MS = 1500;

/** The problems open for an error that stays, and close with the last of them. */
function watchProblems(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useAnalysis.subscribe(({ outline, opened }, before) => {
    if (!outline || outline === before.outline) return;
    clearTimeout(timer);
    const isNew = opened !== before.opened;
    if (outline.diagnostics.length === 0) followProblems(null);
    if (!outline.diagnostics.some(({ severity }) => severity === 'error')) return;
    if (isNew) followProblems('error');
    else timer = setTimeout(() => followProblems('error'), ERROR_STANDS_MS);
  });
}

interface Options {
  readonly checks?: boolean;
  readonly drawnAhead?: DrawnAhead;
}

/** Connects the workers, and ties the stores to each other. Everything here follows from the workspace. */
export function startSession({ checks = true, drawnAhead }: Options = {}): void {
  useWorkspace.subscribe((now, before) => {
    if (now.opened !== before.opened) {
      recordEdit(null);
      clearWatches();
      loadOffsets();
      resetDrawers(isIsland(now));
    } else if (now.text !== before.text) recordEdit(before.text);
    if (isIsland(now) !== isIsland(before)) followStrategy(isIsland(now));
  });

  useAnalysis.subscribe(({ outline, opened }, before) => {
    if (!outline || outline === before.outline) return;
    if (opened === before.opened) carryBreakpoints(outline);
    else resetBreakpoints(outline);
    if (outline.balanced && opened === useWorkspace.getState().opened) carryOffsets(outline.states);
  });

  useResults.subscribe((now, before) => now.run !== before.run && forgetGuesses());

  // An editor that is out of sight cannot take the focus.
  useSelection.subscribe(({ reveal }, before) => {
    if (reveal !== before.reveal && reveal?.focus) flushSync(showEditor);
  });

  watchProblems();
  connectLayout(drawnAhead);
  connectEngine(checks);
}
