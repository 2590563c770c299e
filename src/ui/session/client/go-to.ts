import type { Turn } from '../../../engine/debug/history/history.ts';
import type { Store } from '../../../engine/debug/history/step-that-set.ts';
import type { FailedTest } from '../../../engine/nearest/suggestion.ts';
import type { ParseView } from '../../../worker/messages.ts';
import { messageOf, notify } from '../../kit/notices.ts';
import { currentOutline, startStateOf } from '../stores/analysis.ts';
import { revealSource } from '../stores/selection.ts';
import { enterNextSearchAt, pause, useStepper } from '../stores/stepper.ts';
import {
  changeWorkspace,
  isGuided,
  isIsland,
  setShowsGuided,
  useWorkspace,
  type ExampleSettings,
} from '../stores/workspace.ts';
import { engine } from './engine.ts';
import { goToStep, showSearch, watchWholeSearch } from './moves.ts';

/** A parse that was had by its number may lie further on than any search could step. */
const STEPS_SOUGHT = 3_000_000;

async function goToPath(path: readonly Turn[]): Promise<void> {
  const workspace = useWorkspace.getState();
  if (isIsland(workspace))
    return notify(
      'Islands follow every arc at once, so no one step takes this one. Choose another search in Options to step to it.',
    );
  const guided = isGuided(workspace);
  const found = await engine().parses.stepOf(path, guided ? STEPS_SOUGHT : Infinity, false);
  if (!found) return;
  if (found.step !== null) return goToStep(found.step);
  if (useStepper.getState().onlyParse) {
    watchWholeSearch();
    return goToPath(path);
  }
  if (!guided) return notify('The search that is stepped through ends before it takes this arc.');

  const other = workspace.showsGuided ? found : await engine().parses.stepOf(path, STEPS_SOUGHT, true);
  if (!other) return;
  const within = `within ${STEPS_SOUGHT.toLocaleString('en')} steps`;
  if (other.step === null) return notify(`Even the guided search does not take this arc ${within}.`);
  showSearch(true);
  goToStep(other.step);
  notify(`Trying every arc does not reach this one ${within}, so this is the guided search.`);
}

/** Goes to the step at which a parse takes one link of its history. */
export function goToLink({ history }: ParseView, index: number): void {
  const path = history.slice(0, index + 1).map(({ arc, choice, position }) => ({ arc, choice, position }));
  goToPath(path).catch((error: unknown) => notify(messageOf(error), { tone: 'error' }));
}

/** Shows a test in the editor, and goes to the step at which it fails on the typed sentence, or else on an example. */
export async function goToFailedTest(test: FailedTest, example?: ExampleSettings): Promise<void> {
  const outline = currentOutline();
  if (!outline) throw new Error('The grammar has just changed. Try again.');
  const before = useWorkspace.getState();
  const { sentence, start, strategy: chosen } = example ?? before;
  const strategy = chosen === 'island' ? null : chosen;
  // The span of a test is one of the conversion, where the text is imported.
  const arcs = outline.imported ? outline.states.flatMap((state) => state.arcs) : [];
  revealSource(arcs.find(({ id }) => id === test.arc)?.span ?? test.span, true);
  pause();
  const options = { start: startStateOf(outline, start) ?? undefined, strategy: strategy ?? undefined };
  const found = await engine().why.stepOfFailure(test, sentence, options, STEPS_SOUGHT);
  if (!found || useWorkspace.getState() !== before) return;
  if (found.step === null) {
    if (example) changeWorkspace(example);
    return notify(
      `The editor shows the test, but there is no step to go to: trying every arc does not reach this failure within ${STEPS_SOUGHT.toLocaleString('en')} steps.`,
    );
  }
  if (sentence === before.sentence && start === before.start && strategy === before.strategy) {
    showSearch(false);
    return goToStep(found.step);
  }
  if (chosen === 'island')
    notify('Islands follow every arc at once, so this is the search from left to right.');
  setShowsGuided(false);
  enterNextSearchAt(found.step);
  changeWorkspace({ sentence, start, strategy });
}

/** Goes to the step that gave a register its present value. The top level has depth 0. */
export async function goToSetting(depth: number, store: Store, name: string): Promise<void> {
  const { view } = useStepper.getState();
  if (!view) return;
  pause();
  try {
    const step = await engine().inspect.stepThatSet(view.index, depth, store, name);
    if (step === view.index) notify(`${name} got its value at this very step.`);
    else if (typeof step === 'number') goToStep(step);
  } catch (error) {
    notify(`The step that set ${name} could not be found: ${messageOf(error)}`, { tone: 'error' });
  }
}
