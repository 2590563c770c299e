import { create } from 'zustand';
import type { ChoiceView } from '../../../engine/debug/stepping/choices.ts';
import type { Landing } from '../../../engine/debug/stepping/moves.ts';
import type { GrammarOutline } from '../../../engine/grammar/outline-types.ts';
import type { LinkContent } from '../../../engine/link/link.ts';
import type { IslandView, Side } from '../../../engine/trace/island-view.ts';
import type { StepView } from '../../../engine/trace/step-view.ts';
import type { TraceProgress } from '../../../worker/messages.ts';
import type { ReadonlyStore } from '../../kit/readonly-store.ts';
import { stepsAreGuided, useWorkspace } from './workspace.ts';

/** An arc's id, null for no arc, or undefined where the answer was shown without a guess. */
export type Guess = string | null | undefined;

interface Score {
  readonly right: number;
  readonly of: number;
}

/** Where the user stands in the search. `client/moves.ts` asks the worker for the steps. */
interface StepperState {
  /** Null while there is nothing to step through. */
  readonly view: StepView | null;
  /** How the view was reached. Only a step forward is animated. */
  readonly arrival: 'forward' | 'back' | 'jump';
  readonly playing: boolean;
  /** How long a step's movement may take. The speed of play sets it. */
  readonly stepMs: number;
  /** Set while only one parse is watched: its number, and the step at which the whole search was left. */
  readonly onlyParse: { readonly number: bigint; readonly leftAt: number } | null;
  readonly progress: TraceProgress;
  /** The step that was last asked for, which `view` lags a little. */
  readonly wanted: number;
  /** The grammar being searched, which is an earlier one while the text has errors. */
  readonly outline: GrammarOutline | null;
  /** Whether Step, Back and Play pass over the arcs that fail at once. */
  readonly skipping: boolean;
  /** Set when the last move met a breakpoint, or looked for one in vain. */
  readonly stop: Landing | null;
  /** The island, by its first word, and the segment that the user chose. Each step starts from its own island. */
  readonly segment: { readonly from: number | null; readonly side: Side | null; readonly index: number };

  /** Whether moves stop at each choice, to ask what happens next. */
  readonly quizzing: boolean;
  /** By the step of the choice, in the present search. */
  readonly guesses: ReadonlyMap<number, Guess>;
  readonly score: Score;

  /** Numbers the moves, so that the answer to one that has been overtaken is known for that. */
  readonly ticket: number;
  /** Whether the worker is looking for the step to go to. */
  readonly finding: boolean;
  /** Whether `view` is of an earlier search. */
  readonly viewIsStale: boolean;
  /** The step at which the next search is to open, if not at the usual one. */
  readonly nextEntry: number | null;
}

/** `stepMs` at the usual speed. */
const USUAL_MS = 900;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64];

const NO_STEPS = {
  view: null,
  wanted: 0,
  onlyParse: null,
  progress: { lastStep: 0, complete: true, parseMarks: [] },
};
const NO_SEGMENT = { from: null, side: null, index: 0 };
const NO_GUESSES = { guesses: new Map<number, Guess>(), score: { right: 0, of: 0 } };

const store = create<StepperState>(() => ({
  ...NO_STEPS,
  ...NO_GUESSES,
  arrival: 'jump',
  playing: false,
  stepMs: USUAL_MS,
  outline: null,
  skipping: false,
  stop: null,
  segment: NO_SEGMENT,
  quizzing: false,
  ticket: 0,
  finding: false,
  viewIsStale: false,
  nextEntry: null,
}));
export const useStepper: ReadonlyStore<StepperState> = store;

export const isLastStep = (view: StepView | null): boolean =>
  view?.kind === 'end' || view?.kind === 'error' || view?.islands?.kind === 'finish';

/** Where the stepper stands, as a link says it. A link is always to the whole search. */
export const stepForLink = (): Pick<LinkContent, 'step' | 'stepOf'> => ({
  step: store.getState().onlyParse?.leftAt ?? store.getState().view?.index ?? 0,
  stepOf: stepsAreGuided(useWorkspace.getState()) ? 'guided' : undefined,
});

export const pause = (): void => store.setState({ playing: false });

export const markPlaying = (): void => store.setState({ playing: true });

export const speedOf = ({ stepMs }: StepperState): number => USUAL_MS / stepMs;

export const setSpeed = (speed: number): void => store.setState({ stepMs: USUAL_MS / speed });

export const setOnlyParse = (onlyParse: StepperState['onlyParse']): void => store.setState({ onlyParse });

export const toggleSkipping = (): void => store.setState(({ skipping }) => ({ skipping: !skipping }));

export const setSearchedOutline = (outline: GrammarOutline | null): void => store.setState({ outline });

export const setProgress = (progress: TraceProgress): void => store.setState({ progress });

export const clearSteps = (): void => store.setState({ ...NO_STEPS, playing: false, segment: NO_SEGMENT });

/** Call it with a change of the sentence, for its search to open at this step. */
export const enterNextSearchAt = (nextEntry: number): void => store.setState({ nextEntry });

/** The search has been replaced. Gives the step at which the new one was asked to open, if any. */
export function leaveSearch(): number | null {
  const { nextEntry } = store.getState();
  store.setState({ nextEntry: null, viewIsStale: true, stop: null, onlyParse: null });
  return nextEntry;
}

/** Begins a move to a known step, and gives its ticket. */
export function wantStep(wanted: number, stop: Landing | null): number {
  const ticket = store.getState().ticket + 1;
  store.setState({ ticket, wanted, stop, finding: false });
  return ticket;
}

/** Begins a move whose end the worker has yet to find, and gives its ticket. */
export function beginFinding(wanted = store.getState().wanted): number {
  const ticket = store.getState().ticket + 1;
  store.setState({ ticket, wanted, finding: true });
  return ticket;
}

export const endFinding = (): void => store.setState({ finding: false });

/** Answers come in order, so one that has been overtaken is still shown: that keeps scrubbing alive. */
export function showStep(view: StepView | null, ticket: number): void {
  const before = store.getState();
  const moved = view && before.view ? view.index - before.view.index : 0;
  const latest = ticket === before.ticket;
  const stepped = moved === 1 || (moved > 1 && before.playing);
  store.setState({
    view,
    viewIsStale: false,
    playing: before.playing && view !== null && !(latest && isLastStep(view)),
    arrival: stepped ? 'forward' : moved === -1 ? 'back' : 'jump',
    wanted: latest ? (view?.index ?? 0) : before.wanted,
    segment: NO_SEGMENT,
  });
}

export const chooseSegment = (from: number, side: Side, index: number): void =>
  store.setState({ segment: { from, side, index } });

export const chosenSide = ({ segment, view }: StepperState): Side =>
  segment.side ?? view?.islands?.side ?? 'left';

export function useChosenIsland(): IslandView | undefined {
  const islands = useStepper((stepper) => stepper.view?.islands);
  const from = useStepper((stepper) => stepper.segment.from) ?? islands?.latest;
  return islands?.spans.find((span) => span.from === from) ?? islands?.spans[0];
}

export const beginQuiz = (): void => store.setState({ ...NO_GUESSES, quizzing: true });

export const endQuiz = (): void => store.setState({ quizzing: false });

export const restoreQuiz = (quizzing: boolean, score: Score): void => store.setState({ quizzing, score });

/** Another search has other steps. The score goes on. */
export const forgetGuesses = (): void => store.setState({ guesses: NO_GUESSES.guesses });

/** Only the first guess at a choice counts. */
export function makeGuess({ step, outcome }: ChoiceView, guess: Guess): void {
  const { guesses, score } = store.getState();
  if (guesses.has(step)) return;
  store.setState({
    guesses: new Map(guesses).set(step, guess),
    score:
      guess === undefined ? score : { right: score.right + Number(guess === outcome.arc), of: score.of + 1 },
  });
}
