import { useVirtualizer } from '@tanstack/react-virtual';
import { CirclePlus } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { WordView } from '../../worker/messages.ts';
import { AddWord } from '../dictionary/AddWord.tsx';
import { useResults } from '../stores/results.ts';
import { useSelection } from '../stores/selection.ts';
import { useStepper } from '../stores/stepper.ts';
import './WordStrip.css';

function Word({
  word: { text, known, categories },
  stuck,
}: {
  readonly word: WordView;
  readonly stuck: boolean;
}) {
  const face = (
    <Face text={text} caption={known ? categories.join('/') : 'unknown'} stuck={stuck} addable={!known} />
  );
  return known ? (
    face
  ) : (
    <AddWord key={text} spelling={text} stuck={stuck} className="word-strip-add">
      {face}
    </AddWord>
  );
}

interface FaceProps {
  readonly text: string;
  readonly caption?: string;
  readonly stuck: boolean;
  readonly addable?: boolean;
}

function Face({ text, caption, stuck, addable }: FaceProps) {
  return (
    <>
      <span className="word-strip-text">
        {text}
        {addable && <CirclePlus aria-hidden />}
      </span>{' '}
      <span className="word-strip-caption">
        {caption} {stuck && <b>✕ stuck here</b>}
      </span>
    </>
  );
}

/** The words with their categories, and the place that the search has reached. Only those in view are drawn. */
export function WordStrip() {
  const words = useResults((state) => state.words);
  const stuckAt = useResults((state) => state.failure?.position);
  const position = useStepper((state) => state.view?.position);
  const failing = useStepper((state) => state.view?.kind === 'fail' && !state.view.cut);
  const begun = useStepper((state) => (state.view?.index ?? 0) > 0);
  const pointed = useSelection((state) => state.pointedWords);
  const scroller = useRef<HTMLElement>(null);
  // The last item stands for the end of the sentence.
  const count = words.length === 0 ? 0 : words.length + 1;
  // oxlint-disable-next-line react/incompatible-library -- the virtualizer is handed to nothing memoized
  const virtualizer = useVirtualizer({
    horizontal: true,
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => 64,
    overscan: 12,
    scrollPaddingStart: 60,
    scrollPaddingEnd: 60,
  });

  const focus = begun ? position : (stuckAt ?? 0);
  useEffect(() => {
    if (focus !== undefined && focus < count) virtualizer.scrollToIndex(focus);
  }, [virtualizer, focus, count]);

  return (
    <section className="word-strip" ref={scroller} aria-label="Words" tabIndex={0}>
      <ol style={{ width: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const word = words[index];
          return (
            <li
              key={index}
              ref={virtualizer.measureElement}
              className="word-strip-word"
              style={{ left: start }}
              aria-current={index === position ? 'location' : undefined}
              data-index={index}
              data-end={!word || undefined}
              data-read={index < (position ?? 0) || undefined}
              data-failing={(failing && index === position) || undefined}
              data-unknown={word?.known === false || undefined}
              data-pointed={(pointed && index >= pointed.from && index < pointed.to) || undefined}
            >
              {word ? (
                <Word word={word} stuck={index === stuckAt} />
              ) : (
                <Face text="end" stuck={index === stuckAt} />
              )}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
