import { Route, X } from 'lucide-react';
import type { CSSProperties } from 'react';
import { withCommas } from '../../../engine/text/phrases.ts';
import { shortCount } from '../../kit/big-numbers.ts';
import { goToStep, watchWholeSearch } from '../../session/client/moves.ts';
import { useStepper } from '../../session/stores/stepper.ts';
import './Scrubber.css';

/** More marks than this are lined up on a grid, so that neighbours do not run into a smear. */
const MOST_EXACT_MARKS = 6;

/** Says that the steps are only one parse's, and leads back to the whole search. */
function OnlyParseSign() {
  const number = useStepper((state) => state.onlyParse?.number);
  if (number === undefined) return null;
  const said = `Only parse ${shortCount(number)}`;
  return (
    <button
      type="button"
      className="scrubber-only"
      aria-label={`${said}: watch the whole search`}
      title="Watch the whole search"
      onClick={({ currentTarget }) => {
        // The button goes, and would take the focus with it.
        currentTarget.parentElement?.querySelector('input')?.focus();
        watchWholeSearch();
      }}
    >
      <Route aria-hidden size={13} />
      {said}
      <X aria-hidden size={13} />
    </button>
  );
}

export function Scrubber() {
  const index = useStepper((state) => state.view?.index);
  const wanted = useStepper((state) => state.wanted);
  const { lastStep, complete, parseMarks } = useStepper((state) => state.progress);
  const total = `${withCommas(lastStep)}${complete ? '' : '+'}`;
  const place = index === undefined ? '' : `step ${withCommas(index)} of ${total}`;
  return (
    <div className="scrubber">
      <OnlyParseSign />
      <div className="scrubber-track">
        <div
          className="scrubber-marks"
          data-many={parseMarks.length > MOST_EXACT_MARKS || undefined}
          aria-hidden
        >
          {index !== undefined &&
            parseMarks.map((mark) => (
              <i
                key={mark}
                style={{ '--place': `${(100 * mark) / lastStep}%` } as CSSProperties}
                data-found={mark <= index || undefined}
              />
            ))}
        </div>
        <input
          type="range"
          aria-label="Place in the search"
          aria-valuetext={place || undefined}
          title="Drag to any step. Diamonds mark the parses."
          max={lastStep}
          value={Math.min(wanted, lastStep)}
          disabled={index === undefined}
          onChange={(event) => goToStep(event.target.valueAsNumber)}
        />
      </div>
      {/* As wide as it will ever be, so that the track does not move under the pointer. */}
      <span className="scrubber-place" style={{ minWidth: `${7 + 2 * total.length}ch` }}>
        {place}
      </span>
    </div>
  );
}
