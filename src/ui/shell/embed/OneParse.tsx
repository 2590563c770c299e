import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useState } from 'react';
import { sentenceCase } from '../../../engine/text/phrases.ts';
import type { ParseView } from '../../../worker/messages.ts';
import { Reading } from '../../features/results/parses/Reading.tsx';
import { FittedTree } from '../../features/results/tree/ParseTree.tsx';
import { shortCount, shortNumber } from '../../kit/big-numbers.ts';
import { CommandButton } from '../../kit/CommandButton.tsx';
import { listMoreParses, retryEngine } from '../../session/client/requests.ts';
import { hasMoreParses, useResults } from '../../session/stores/results.ts';
import { togglePath } from '../../session/stores/selection.ts';
import { pause, useStepper } from '../../session/stores/stepper.ts';
import './OneParse.css';

const group = 'Parses';

function choosePath({ arcs }: ParseView): void {
  pause();
  togglePath(arcs);
}

function NoParse() {
  const { trouble, fault, failure, searching, words } = useResults();
  if (trouble) {
    return (
      <p className="one-parse-none">
        <b>The parser was stopped.</b>{' '}
        <button type="button" className="button" onClick={retryEngine}>
          Try again
        </button>
      </p>
    );
  }
  const cause = fault?.message ?? (words.length > 0 && failure?.text);
  if (!cause) {
    return (
      <p className="one-parse-none hint">
        {searching ? 'No parse yet: the search goes on.' : 'Type a sentence, and its parses appear here.'}
      </p>
    );
  }
  return (
    <p className="one-parse-none" tabIndex={0}>
      <b>{fault ? 'The search stopped.' : 'No parse.'}</b> {sentenceCase(cause)}
    </p>
  );
}

/** The place in the list of the parse on show: the reader's choice, or the one that the stepper last found. */
function useChosen(): [number, (index: number) => void] {
  const run = useResults((results) => results.run);
  const [chosen, setChosen] = useState({ run, index: 0 });
  useEffect(
    () =>
      useStepper.subscribe(({ view }, before) => {
        if (view === before.view || (view?.kind !== 'parse' && view?.kind !== 'end')) return;
        const index = useResults
          .getState()
          .parses.findIndex(({ number }) => number === BigInt(view.parsesFound));
        if (index >= 0) setChosen({ run, index });
      }),
    [run],
  );
  return [chosen.run === run ? chosen.index : 0, (index) => setChosen({ run, index })];
}

/** The parses, one at a time. */
export function OneParse() {
  const parses = useResults((results) => results.parses);
  const count = useResults((results) => results.count);
  const more = useResults(hasMoreParses);
  const [chosen, choose] = useChosen();
  const index = Math.min(chosen, parses.length - 1);
  const parse = parses[index];
  const atEnd = index === parses.length - 1;
  const next = () => {
    if (atEnd) listMoreParses();
    choose(index + 1);
  };
  return (
    <section className="one-parse" aria-label="Parses">
      <div className="one-parse-head">
        <h2 className="pane-title">Parses</h2>
        {parse && (parses.length > 1 || more) && (
          <>
            <CommandButton
              command={{
                label: 'Show the parse before',
                group,
                icon: ChevronLeft,
                run: () => choose(index - 1),
              }}
              disabled={index === 0}
            />
            <span className="hint" aria-live="polite">
              {shortNumber(parse.number)}
              {count !== null && ` of ${shortCount(BigInt(count))}`}
            </span>
            <CommandButton
              command={{ label: 'Show the parse after', group, icon: ChevronRight, run: next }}
              disabled={atEnd && !more}
            />
          </>
        )}
      </div>
      {parse && <Reading parse={parse} />}
      {parse ? (
        <FittedTree tree={parse.tree} description={parse.brief} onClick={() => choosePath(parse)} />
      ) : (
        <NoParse />
      )}
    </section>
  );
}
