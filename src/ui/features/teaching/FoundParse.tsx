import { useEffect } from 'react';
import { shortCount } from '../../kit/big-numbers.ts';
import { listMoreParses, listParsesFrom } from '../../session/client/requests.ts';
import { useResults } from '../../session/stores/results.ts';
import { useStepper } from '../../session/stores/stepper.ts';
import { Reading } from '../results/parses/Reading.tsx';
import { ParseTree } from '../results/tree/ParseTree.tsx';

/** The style shrinks a tree that this would make too large. */
const ZOOM = 2.6;

/** The tree, at the step that finds it and at the end. The island parser finds all at its last step, and the first is shown. */
export function FoundParse() {
  const number = useStepper(({ view, onlyParse }) => {
    if (view?.islands) return view.islands.kind === 'finish' ? 1n : null;
    if (view?.kind !== 'parse' && (view?.kind !== 'end' || view.parsesFound === 0)) return null;
    return onlyParse?.number ?? BigInt(view.parsesFound);
  });
  const parses = useResults((results) => results.parses);
  const parse = parses.find((each) => each.number === number);
  // Only a page of the parses is listed at a time.
  useEffect(() => {
    if (number === null || parse || parses.length === 0) return;
    if (useResults.getState().numbered) listParsesFrom(number);
    else listMoreParses();
  }, [number, parse, parses]);
  if (!parse) return null;
  return (
    <section className="presentation-parse" aria-label="Parses">
      <h2 className="pane-title">Parse {shortCount(parse.number)}</h2>
      <Reading parse={parse} />
      <ParseTree tree={parse.tree} description={parse.brief} zoom={ZOOM} />
    </section>
  );
}
