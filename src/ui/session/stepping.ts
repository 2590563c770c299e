import type { StepView } from '../../engine/trace/step-view.ts';
import type { StepTarget } from '../../worker/step-target.ts';
import { useSelection } from '../stores/selection.ts';
import { useStepper } from '../stores/stepper.ts';
import { engineLink } from './engine-link.ts';

/** In play, a parse stays this many times longer than other steps. */
const LINGER = 2.5;

let latestTicket = 0;
let playTimer: ReturnType<typeof setTimeout> | undefined;

export const isLastStep = (view: StepView | null): boolean => view?.kind === 'end' || view?.kind === 'error';

export function seek(target: StepTarget): void {
  clearTimeout(playTimer);
  if ('index' in target) useStepper.setState({ wanted: target.index });
  void engineLink.host?.seek(target, ++latestTicket);
}

/** Answers come in order, so one that has been overtaken is still shown: that keeps scrubbing alive. */
export function receiveStep(view: StepView | null, ticket: number): void {
  const before = useStepper.getState();
  const moved = view && before.view ? view.index - before.view.index : 0;
  const latest = ticket === latestTicket;
  const playing = before.playing && view !== null && !(latest && isLastStep(view));
  useStepper.setState({
    view,
    playing,
    arrival: moved === 1 ? 'forward' : moved === -1 ? 'back' : 'jump',
    wanted: latest ? (view?.index ?? 0) : before.wanted,
  });
  if (!playing || !latest) return;
  const wait = before.stepMs * (view.kind === 'parse' ? LINGER : 1);
  playTimer = setTimeout(() => move({ index: view.index + 1 }), wait);
}

function move(target: StepTarget): void {
  if (!useStepper.getState().view) return;
  if (useSelection.getState().parsePath) useSelection.setState({ parsePath: null });
  seek(target);
}

export function pause(): void {
  clearTimeout(playTimer);
  useStepper.setState({ playing: false });
}

export function goToStep(index: number): void {
  const { lastStep, complete } = useStepper.getState().progress;
  pause();
  move({ index: Math.max(0, complete ? Math.min(index, lastStep) : index) });
}

export const stepBy = (steps: number): void => goToStep(useStepper.getState().wanted + steps);

export function goToNextParse(): void {
  pause();
  move({ parseAfter: useStepper.getState().wanted });
}

export function togglePlay(): void {
  const { view, playing, wanted } = useStepper.getState();
  if (playing || !view) return pause();
  useStepper.setState({ playing: true });
  move({ index: isLastStep(view) ? 0 : wanted + 1 });
}
