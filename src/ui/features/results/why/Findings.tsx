import { Check } from 'lucide-react';
import type { WhyView } from '../../../../engine/debug/why/why-view.ts';
import { counted } from '../../../../engine/text/phrases.ts';
import { useResults } from '../../../session/stores/results.ts';
import { FailureList } from './FailureList.tsx';
import { WhyRow } from './WhyRow.tsx';
import { placeOf, quoteWords } from './wording.ts';

export function Findings({ why }: { why: WhyView }) {
  const words = useResults((results) => results.words);
  const { position, step, stack, levelsAbove, telling, ordinary, unlisted, pieces } = why;
  const place = placeOf(words, position);
  const others = telling.some((failure) => failure.position === position);
  return (
    <div className="why-findings">
      <div>
        <FailureList title="Likely causes" failures={telling} telling />
        <FailureList title={`${others ? 'Other arcs' : 'Arcs'} tried ${place}`} failures={ordinary} />
        {!others && ordinary.length === 0 && <p className="hint">No arc failed {place}.</p>}
        {unlisted > 0 && <p className="hint">Not listed: {counted(unlisted, 'more failure')}.</p>}
      </div>
      <div>
        <div className="why-part">
          <h3 className="pane-title">Stack on arriving {place}</h3>
          <WhyRow
            step={step}
            arcs={stack.flatMap(({ waitingOn }) => waitingOn ?? [])}
            words={{ from: position, to: position + 1 }}
          >
            <span>
              {levelsAbove > 0 && `${counted(levelsAbove, 'more level')} › `}
              {stack.map(({ state, waitingOn, ...taken }, index) => (
                <span key={index}>
                  <b data-waiting={waitingOn !== null || undefined}>{state}</b>
                  {taken.from < taken.to && ` ${quoteWords(words, taken)}`}
                  {waitingOn !== null && ' › '}
                </span>
              ))}
            </span>
          </WhyRow>
        </div>
        {pieces.length > 0 && (
          <div className="why-part why-pieces">
            <h3 className="pane-title">Longest pieces that parsed</h3>
            <ul aria-label="Longest pieces that parsed">
              {pieces.map((piece) => (
                <li key={piece.step}>
                  <WhyRow step={piece.step} arcs={[piece.arc]} words={piece}>
                    <Check aria-hidden size={14} />
                    <span>
                      <b>{piece.network}</b> {quoteWords(words, piece)}{' '}
                      {piece.value === null ? (
                        'could end there, but words are left'
                      ) : (
                        <code>{piece.value}</code>
                      )}
                    </span>
                  </WhyRow>
                </li>
              ))}
            </ul>
          </div>
        )}
      </div>
    </div>
  );
}
