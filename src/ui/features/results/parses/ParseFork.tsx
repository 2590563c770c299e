import { useEffect, useMemo } from 'react';
import type { HistoryLink } from '../../../../engine/debug/history/history.ts';
import type { ParseView } from '../../../../worker/messages.ts';
import { shortNumber } from '../../../kit/big-numbers.ts';
import { goToLink } from '../../../session/client/go-to.ts';
import { useResults } from '../../../session/stores/results.ts';
import { bringIntoView, showFork, useSelection, type Fork } from '../../../session/stores/selection.ts';
import { pause } from '../../../session/stores/stepper.ts';
import { isIsland, useWorkspace } from '../../../session/stores/workspace.ts';

function pauseAtFork(fork: Fork): void {
  pause();
  showFork(fork);
}

/** The first word that a parse takes and its rival does not. */
function reads({ number, reading = [] }: ParseView, rival: ParseView) {
  const word = reading.find(({ typed }, i) => typed !== rival.reading?.[i]?.typed);
  return (
    <>
      parse {shortNumber(number)} takes {word ? <b>“{word.text}”</b> : 'no more'}
    </>
  );
}

interface Props {
  readonly earlier: ParseView;
  readonly later: ParseView;
  /** The first link in which their histories differ. */
  readonly at: number;
}

/** The choice at which two parses part: in a sentence here, and lit in the network. */
export function ParseFork({ earlier, later, at }: Props) {
  const [one, other] = [earlier.history[at]!, later.history[at]!];
  const word = useResults(({ words }) => words[one.position]?.text);
  const island = useWorkspace(isIsland);
  const fork = useMemo(
    () => ({
      shared: earlier.history.slice(0, at).map(({ arc }) => arc),
      state: one.state,
      earlier: one.arc,
      later: other.arc,
    }),
    [earlier, at, one, other],
  );
  const shown = useSelection(({ parsePath }) => parsePath === fork.shared);
  useEffect(() => pauseAtFork(fork), [fork]);
  // Each edit makes the fork anew, which must not pull the view from what is being edited.
  useEffect(() => bringIntoView(fork.state), [fork.state]);
  const showAgain = () => {
    pauseAtFork(fork);
    bringIntoView(fork.state);
  };

  const sameArc = one.arc === other.arc;
  const way = (parse: ParseView, link: HistoryLink) => (
    <>
      parse {shortNumber(parse.number)} takes{' '}
      <button
        type="button"
        className="parse-fork-way"
        data-later={parse === later || undefined}
        title={`Go to the step at which parse ${shortNumber(parse.number)} takes it`}
        onClick={() => goToLink(parse, at)}
      >
        {sameArc ? (link.chose ?? `sense ${link.choice + 1}`) : `arc ${link.priority}, ${link.label}`}
      </button>
      {!sameArc && one.label === other.label && link.reached !== null && ` to ${link.reached}`}
    </>
  );
  return (
    <>
      <p className="parse-fork" aria-live="polite">
        {earlier.lisp !== null && earlier.lisp === later.lisp && 'The same tree, by two paths. '}
        {one.position === other.position ? (
          <>
            They part in <b>{one.stateName}</b>, at{' '}
            {word === undefined ? 'the end of the sentence' : <b>“{word}”</b>}
            {sameArc && `, on arc ${one.priority}, ${one.label}`}: {way(earlier, one)}; {way(later, other)}.
          </>
        ) : (
          <>
            They part in <b>{one.stateName}</b>, over which word to read: {reads(earlier, later)};{' '}
            {reads(later, earlier)}.
          </>
        )}
      </p>
      <div className="parse-comparison-row">
        {!island && (
          <button type="button" className="button" onClick={() => goToLink(earlier, at)}>
            Go to the choice
          </button>
        )}
        {!shown && (
          <button type="button" className="button" onClick={showAgain}>
            Show it again
          </button>
        )}
      </div>
    </>
  );
}
