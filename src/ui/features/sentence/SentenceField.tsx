import { Pencil } from 'lucide-react';
import {
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { hasUnspacedScript } from '../../../engine/text/punctuation.ts';
import { isUncertain, useNearest, useResults } from '../../session/stores/results.ts';
import { useSelection } from '../../session/stores/selection.ts';
import { useStepper } from '../../session/stores/stepper.ts';
import { changeWorkspace, useWorkspace } from '../../session/stores/workspace.ts';
import { BestSuggestion } from './BestSuggestion.tsx';
import { locateWords } from './locate-words.ts';
import { Uncertain } from './Uncertain.tsx';
import { useWordPlaces } from './use-word-places.ts';
import { positionOf, useStuckAt, WordMarks } from './WordMarks.tsx';
import './SentenceField.css';

/**
 * The sentence, which is both typed in and lit. It is a plain text box, as wide as its text, and the marks lie
 * behind it and under it.
 */
export function SentenceField({ viewOnly = false }: { readonly viewOnly?: boolean }) {
  const sentence = useWorkspace((state) => state.sentence);
  const words = useResults((state) => state.words);
  const stacked = useResults(isUncertain);
  const spans = useMemo(
    () => locateWords(sentence, stacked ? [] : words.map(({ text }) => text)),
    [sentence, words, stacked],
  );
  const { scroller, ruler, places, reveal } = useWordPlaces(spans);
  const box = useRef<HTMLInputElement>(null);
  const [typing, setTyping] = useState(false);

  const stuckAt = useStuckAt();
  // Following it lays out the page, which is kept out of the task that draws the step.
  const reached = useDeferredValue(
    useStepper(({ view }) => (view && view.index > 0 ? positionOf(view) : null)),
  );
  const pointed = useSelection(({ pointedWords }) => pointedWords?.from);
  const suggested = useNearest()?.suggestions[0]?.position;
  const followed = pointed ?? reached ?? (stuckAt === undefined ? 0 : (suggested ?? stuckAt));
  const follow = useEffectEvent((word: number) => {
    const isTyping = document.activeElement === box.current && reached === null && pointed === undefined;
    const span = spans[word] ?? spans.at(-1);
    if (span && !isTyping) reveal(span);
  });
  useEffect(() => follow(followed), [followed, reached, words.length]);

  // A paste widens the box only after the browser has looked for the caret.
  useLayoutEffect(() => {
    const caret = box.current?.selectionEnd ?? sentence.length;
    if (document.activeElement === box.current) reveal({ start: Math.max(0, caret - 1), end: caret });
  }, [sentence, reveal]);

  const field = (
    <section
      className="sentence-field"
      ref={scroller}
      aria-label="Words"
      tabIndex={-1}
      data-stacked={stacked || undefined}
    >
      <div className="sentence-line" data-unspaced={hasUnspacedScript(sentence) || undefined}>
        <span className="sentence-ruler" ref={ruler} aria-hidden>
          {sentence}
        </span>
        <input
          ref={box}
          type="text"
          aria-label="Sentence"
          value={sentence}
          placeholder="Type a sentence"
          autoCapitalize="none"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={(event) => {
            setTyping(true);
            changeWorkspace({ sentence: event.target.value });
          }}
          onKeyDown={({ key }) => key === 'Enter' && setTyping(false)}
          onBlur={() => setTyping(false)}
        />
        <span className="sentence-invitation hint" aria-hidden>
          <span>
            <Pencil size={13} /> Type any sentence
          </span>
        </span>
        {!stacked && <WordMarks {...places} viewOnly={viewOnly} />}
      </div>
    </section>
  );
  return (
    <div className="sentence-place" tabIndex={-1}>
      {field}
      <Uncertain viewOnly={viewOnly} />
      {!viewOnly && (
        <BestSuggestion first={places.first} extents={places.extents} scroller={scroller} typing={typing} />
      )}
    </div>
  );
}
