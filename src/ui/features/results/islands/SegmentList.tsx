import { useState } from 'react';
import { counted } from '../../../../engine/text/phrases.ts';
import type { IslandView, Side } from '../../../../engine/trace/island-view.ts';
import { useSegments } from '../../../session/client/answers.ts';
import { useResults } from '../../../session/stores/results.ts';
import { chooseSegment, chosenSide, useStepper } from '../../../session/stores/stepper.ts';

const PAGE = 20;

/** An island may have thousands of segments, so only a page of them is asked for and drawn. */
export function SegmentList({ step, island, side }: { step: number; island: IslandView; side: Side }) {
  const [first, setFirst] = useState(0);
  const chosen = useStepper((stepper) => (chosenSide(stepper) === side ? stepper.segment.index : null));
  const words = useResults((results) => results.words);
  const total = side === 'left' ? island.leftSegments : island.segments;
  const { answer } = useSegments(step, island.from, side, first, PAGE);
  return (
    <>
      <ol className="islands-rows" aria-label={`Segments on the ${side}`}>
        {answer?.map(({ index, firstState, lastState, from, begun, waiting }) => (
          <li key={index}>
            <button
              type="button"
              aria-pressed={index === chosen}
              onClick={() => chooseSegment(island.from, side, index)}
            >
              <code>
                {!begun && '… '}
                {firstState} → {lastState}
              </code>{' '}
              {from > island.from && (
                <small>{from < island.to ? `from “${words[from]?.text}”` : 'no word yet'}</small>
              )}{' '}
              {waiting.length > 0 && <small className="islands-waiting">{waiting.length} waiting</small>}
            </button>
          </li>
        ))}
      </ol>
      {total > PAGE && (
        <p className="islands-pages">
          <button
            type="button"
            className="button"
            disabled={first === 0}
            onClick={() => setFirst(first - PAGE)}
          >
            Earlier
          </button>
          {first + 1}–{Math.min(first + PAGE, total)} of {counted(total, 'segment')}
          <button
            type="button"
            className="button"
            disabled={first + PAGE >= total}
            onClick={() => setFirst(first + PAGE)}
          >
            Later
          </button>
        </p>
      )}
    </>
  );
}
