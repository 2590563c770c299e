import { useEffect, useRef } from 'react';
import type { StepView } from '../../../engine/trace/step-view.ts';
import { isUncertain, useResults } from '../../session/stores/results.ts';
import { useStepper } from '../../session/stores/stepper.ts';
import { Uncertain } from '../sentence/Uncertain.tsx';
import './LargeSentence.css';

/** The words that are taken: all those so far, or each island. */
const spansOf = (view: StepView | null): readonly { from: number; to: number }[] =>
  view?.islands?.spans ?? [{ from: 0, to: view?.position ?? 0 }];

export function LargeSentence() {
  const uncertain = useResults(isUncertain);
  return uncertain ? (
    <div className="large-stacks">
      <Uncertain viewOnly />
    </div>
  ) : (
    <LargeWords />
  );
}

function LargeWords() {
  const words = useResults((results) => results.words);
  const view = useStepper((stepper) => stepper.view);
  const position = view?.islands ? view.islands.position : view?.kind === 'end' ? null : view?.position;
  const failing = view?.islands ? view.islands.failed : view?.kind === 'fail' && !view.cut;
  const spans = spansOf(view);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.children[position ?? 0]?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [position, words]);

  return (
    <section className="large-sentence" aria-label="Words" tabIndex={0}>
      <ol ref={list} data-islands={view?.islands && true} data-long={words.length > 8 || undefined}>
        {words.map(({ text, known, categories, isGap }, index) => {
          const span = spans.find(({ from, to }) => from <= index && index < to);
          return (
            <li
              key={`${index} ${text}`}
              aria-current={index === position ? 'location' : undefined}
              data-taken={span && true}
              data-first={span?.from === index || undefined}
              data-last={span?.to === index + 1 || undefined}
              data-failing={(failing && index === position) || undefined}
            >
              <span>{text}</span> <small>{isGap ? 'gap' : known ? categories.join('/') : 'unknown'}</small>
            </li>
          );
        })}
        {!view?.islands && (
          <li data-end aria-current={position === words.length ? 'location' : undefined}>
            <span>end</span>
          </li>
        )}
      </ol>
    </section>
  );
}
