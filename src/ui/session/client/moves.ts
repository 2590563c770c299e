import type { Landing, Move } from '../../../engine/debug/stepping/moves.ts';
import type { StrategyName } from '../../../engine/search/search.ts';
import type { StepView } from '../../../engine/trace/step-view.ts';
import type { Shown } from '../../../worker/debugger/traces.ts';
import { messageOf, notify } from '../../kit/notices.ts';
import { breakpointsFor } from '../stores/debugger.ts';
import { showPane, showResults } from '../stores/page.ts';
import { beginRun, useResults } from '../stores/results.ts';
import { hidePath } from '../stores/selection.ts';
import {
  beginFinding,
  endFinding,
  endQuiz,
  isLastStep,
  leaveSearch,
  markPlaying,
  pause,
  setOnlyParse,
  setProgress,
  showStep,
  speedOf,
  useStepper,
  wantStep,
} from '../stores/stepper.ts';
import { changeWorkspace, isGuided, isIsland, setShowsGuided, useWorkspace } from '../stores/workspace.ts';
import { engine, isWorkerEnded } from './engine.ts';

/** At the usual speed: a glance at the network, about 300 words a minute, and a look at a parse's tree. */
const READING_MS = { glance: 500, letter: 40, parse: 1_500 };
/** What makes a narration longer is a test that it quotes, and nobody reads that at a run. */
const MOST_LETTERS_READ = 120;
/** A step further than this beyond those known may take long enough to need progress and Stop. */
const FAR = 20_000;

const onIslands = (): boolean => isIsland(useWorkspace.getState());

const quizzing = (): boolean => useStepper.getState().quizzing;
const answeredSteps = (): number[] => [...useStepper.getState().guesses.keys()];

function seek(index: number, stop: Landing | null = null): void {
  if (useStepper.getState().finding) void engine().stop('move');
  void engine().seek(index, wantStep(index, stop));
}

/** Acts on the worker's answer, unless another move has begun since. It is null if the user stopped the work. */
function whenFound<Answer>(
  asked: Promise<Answer | null>,
  act: (answer: Answer | null) => void,
  wanted?: number,
) {
  const ticket = beginFinding(wanted);
  const settle = (answer: Answer | null) => {
    if (ticket !== useStepper.getState().ticket) return;
    endFinding();
    act(answer);
  };
  asked.then(settle, (error: unknown) => {
    // Nobody asked for the way into a new search, and the results tell of a worker that was lost on it.
    if (useStepper.getState().viewIsStale && isWorkerEnded(error)) return;
    notify(`The debugger could not find that step: ${messageOf(error)}`, { tone: 'error' });
    settle(null);
  });
}

/** Where the stepper stays when a long move is stopped. */
function standing(): number {
  const { view, viewIsStale } = useStepper.getState();
  return viewIsStale ? 0 : (view?.index ?? 0);
}

function reach(index: number, known: number): void {
  if (index <= known + FAR || onIslands()) return seek(index);
  whenFound(engine().moves.reach(index), (found) => seek(found ?? standing()), index);
}

/** Call it before the search is replaced, for `enterSearch` to find the same place in the next. */
export function markStep(): void {
  const { view, viewIsStale } = useStepper.getState();
  if (view && !view.islands && !viewIsStale) void engine().moves.mark(view.index);
}

/** Goes to the first step to be shown of a new search. */
export function enterSearch(usual: number | 'marked'): void {
  const entry = leaveSearch() ?? usual;
  if (entry !== 'marked') return reach(entry, 0);
  if (onIslands()) return seek(useStepper.getState().wanted);
  whenFound(engine().moves.findMarked(useStepper.getState().wanted), (found) => seek(found ?? 0));
}

/** Shows a step. In play, the next follows after a while, unless there is a pause or another move first. */
export function receiveStep(view: StepView | null, ticket: number): void {
  showStep(view, ticket);
  const playsOn = () => useStepper.getState().playing && useStepper.getState().ticket === ticket;
  if (!playsOn()) return;
  setTimeout(() => playsOn() && playOn(), readingMs(view!) / speedOf(useStepper.getState()));
}

const readingMs = ({ narration, kind }: StepView): number =>
  READING_MS.glance +
  READING_MS.letter * Math.min(narration.length, MOST_LETTERS_READ) +
  (kind === 'parse' ? READING_MS.parse : 0);

/** Whether there is a search to move in. A move ends the showing of a chosen parse. */
function beginMove(): boolean {
  if (!useStepper.getState().view) return false;
  hidePath();
  return true;
}

function travel(move: Move): void {
  if (!beginMove()) return;
  if (onIslands() && ['into', 'over', 'out'].includes(move.type))
    return notify('That move follows a search from left to right. Choose one in Options to use it.');
  const { wanted, outline } = useStepper.getState();
  const breakpoints = breakpointsFor(outline);
  const asked =
    quizzing() && !onIslands()
      ? engine().choices.move(wanted, move, breakpoints, answeredSteps())
      : engine().moves.make(wanted, move, breakpoints);
  whenFound(asked, (landing) => {
    if (!landing || landing.hits.length > 0 || landing.index === wanted) pause();
    if (!landing) return seek(standing());
    // On a phone, the questions are behind a tab.
    if (quizzing() && landing.index === wanted) showResults();
    if (move.type === 'state' && !landing.found) {
      notify(`The search does not enter ${move.state} after this step.`);
      return seek(standing());
    }
    seek(landing.index, landing.hits.length > 0 || move.type === 'continue' ? landing : null);
  });
}

function playOn(): void {
  const { wanted, skipping, outline } = useStepper.getState();
  if (skipping || quizzing() || breakpointsFor(outline).length > 0) travel({ type: 'step', skipping });
  else if (beginMove()) seek(wanted + 1);
}

export function goToStep(index: number): void {
  const { lastStep, complete } = useStepper.getState().progress;
  pause();
  if (beginMove()) reach(Math.max(0, complete ? Math.min(index, lastStep) : index), lastStep);
}

export function makeMove(move: Move): void {
  pause();
  travel(move);
}

export function stepBy(steps: 1 | -1): void {
  const { wanted, skipping } = useStepper.getState();
  if (skipping || (quizzing() && steps > 0)) makeMove({ type: 'step', skipping, backwards: steps < 0 });
  else goToStep(wanted + steps);
}

export const goToNextParse = (): void => makeMove({ type: 'parse' });

/** Goes to the first choice from this step on that has not been answered. */
export function goToNextChoice(from = useStepper.getState().wanted): void {
  pause();
  if (onIslands() || !beginMove()) return;
  whenFound(engine().choices.next(from, answeredSteps()), (found) => seek(found ?? standing()));
}

export function togglePlay(): void {
  const { view, playing } = useStepper.getState();
  if (playing || !view) return pause();
  markPlaying();
  if (!isLastStep(view)) playOn();
  else if (beginMove()) seek(0);
}

function turnTo(shown: Shown, step: number): void {
  pause();
  void engine().showSearch(shown);
  hidePath();
  setProgress({ lastStep: 0, complete: false, parseMarks: [] });
  enterSearch(step);
  beginRun();
}

/** Turns the debugger to the start of the guided search, or of the book's. */
export function showSearch(guided: boolean): void {
  if (useWorkspace.getState().showsGuided === guided) return watchWholeSearch();
  setShowsGuided(guided);
  turnTo(guided ? 'guided' : 'plain', 0);
}

/** Chooses the search to watch. While that is `backtrack`, the parses still come from `guided`, which is faster. */
export function chooseSearch(search: StrategyName): void {
  const workspace = useWorkspace.getState();
  const strategy = search === 'guided' || search === 'backtrack' ? null : search;
  if (strategy === null && isGuided(workspace)) return showSearch(search === 'guided');
  if (search === workspace.strategy) return watchWholeSearch();
  setShowsGuided(search === 'guided');
  changeWorkspace({ strategy });
}

/** Makes the steps those of one parse's path, with no dead ends. The first parse is number 1. */
export function watchOnlyParse(number: bigint): void {
  if (onIslands())
    return notify('Islands follow every arc at once. To watch one parse, choose another search in Options.');
  pause();
  if (!beginMove()) return;
  const leftAt = useStepper.getState().onlyParse?.leftAt ?? standing();
  whenFound(engine().parses.findPath(number, useResults.getState().numbered), (found) => {
    if (found === false) notify(`The search ends before parse ${number.toLocaleString('en')}.`);
    if (!found) return seek(standing());
    endQuiz();
    turnTo('path', 0);
    setOnlyParse({ number, leftAt });
    // On a phone, it was chosen behind another tab.
    showPane('Network');
  });
}

/** Goes back from one parse's path to where the whole search was left. */
export function watchWholeSearch(): void {
  const { onlyParse } = useStepper.getState();
  if (onlyParse) turnTo(useWorkspace.getState().showsGuided ? 'guided' : 'plain', onlyParse.leftAt);
}
