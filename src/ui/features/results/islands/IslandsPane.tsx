import { counted, listed } from '../../../../engine/text/phrases.ts';
import { outcomeOf } from '../../../../engine/trace/island-narration.ts';
import type { IslandsView, IslandView, SavedRunView, Side } from '../../../../engine/trace/island-view.ts';
import { useResults } from '../../../session/stores/results.ts';
import { hidePath } from '../../../session/stores/selection.ts';
import { chooseSegment, useChosenIsland, useStepper } from '../../../session/stores/stepper.ts';
import { Gaps } from '../parses/Gaps.tsx';
import { SegmentList } from './SegmentList.tsx';
import './islands.css';

export function IslandsPane() {
  const step = useStepper((state) => state.view?.index ?? 0);
  const islands = useStepper((state) => state.view?.islands);
  const chosen = useChosenIsland();
  const failure = useResults((state) => (state.words.length > 0 ? state.failure : null));
  if (!islands) return <p className="islands hint">There is no search to watch yet.</p>;
  return (
    <div className="islands">
      <Gaps />
      <Spans islands={islands} chosen={chosen} />
      {failure && <p>{failure.text}</p>}
      {step === 0 && <p className="hint">Press Step or Play to see islands seed, grow and meet.</p>}
      {chosen && (
        <div className="islands-edges" key={`${step} ${chosen.from}`}>
          <Edge step={step} island={chosen} side="left" />
          <Edge step={step} island={chosen} side="right" />
        </div>
      )}
      <Ran runs={islands.ran} />
    </div>
  );
}

function chooseIsland(from: number): void {
  chooseSegment(from, 'left', 0);
  hidePath();
}

/** The islands are drawn on the sentence. Here one is chosen, by its first and last words. */
function Spans({ islands, chosen }: { islands: IslandsView; chosen: IslandView | undefined }) {
  if (islands.spans.length === 0) return null;
  return (
    <div className="islands-spans" role="group" aria-label="Islands">
      {islands.spans.map(({ from, label, segments }) => (
        <button
          key={from}
          type="button"
          aria-pressed={from === chosen?.from}
          onClick={() => chooseIsland(from)}
        >
          <b>{label}</b>: {counted(segments, 'segment')}
        </button>
      ))}
    </div>
  );
}

function Edge({ step, island, side }: { step: number; island: IslandView; side: Side }) {
  const title = side === 'left' ? 'Left edge' : 'Right edge';
  const predicted = island[side];
  return (
    <section aria-label={title}>
      <header>
        <h2 className="pane-title">{title}</h2>
        {predicted
          ? `predicts ${listed(predicted, 'or') || 'nothing'}`
          : `is the ${side === 'left' ? 'start' : 'end'} of the sentence`}
      </header>
      <SegmentList step={step} island={island} side={side} />
    </section>
  );
}

function Ran({ runs }: { runs: readonly SavedRunView[] }) {
  if (runs.length === 0) return null;
  return (
    <section aria-label="Just ran">
      <h2 className="pane-title">Just ran</h2>
      <ul className="islands-rows">
        {runs.map((run, index) => (
          <li key={`${index} ${run.source}`}>
            <code>{run.source}</code>{' '}
            <small>
              at {run.state}, this saved {run.isTest ? 'test' : 'action'} {outcomeOf(run)}
            </small>
          </li>
        ))}
      </ul>
    </section>
  );
}
