import { CirclePlus } from 'lucide-react';
import { memo, useMemo, type CSSProperties, type ReactNode } from 'react';
import type { StepView } from '../../../engine/trace/step-view.ts';
import type { WordView } from '../../../worker/messages.ts';
import { breakpointOn, lookOf, LOOK_WORDS, useDebugger } from '../../session/stores/debugger.ts';
import { useResults } from '../../session/stores/results.ts';
import { useSelection } from '../../session/stores/selection.ts';
import { useChosenIsland, useStepper } from '../../session/stores/stepper.ts';
import { useWorkspace } from '../../session/stores/workspace.ts';
import { AddWord } from './AddWord.tsx';
import { placeCaptions, wordingsOf, type Extent } from './captions.ts';
import { clickedOf, clickWord } from './word-order.ts';
import './WordMarks.css';

const STUCK = {
  seed: 'no arc takes it',
  left: 'not joined on the left',
  right: 'not joined on the right',
  meeting: 'islands do not meet',
  start: 'not joined to the start',
  end: 'not joined to the end',
};

/** In pixels: the sign for adding a word, the badge of its rank, and where the end stands after the text. */
const ADD_SIGN = 15;
const rankSign = (rank: number) => 12 + 6.6 * String(rank).length;
const END = { left: 24, right: 40 };

/** The word that the search is at. When it is over, it is at none. */
export const positionOf = ({ islands, kind, position }: StepView): number | null =>
  islands ? islands.position : kind === 'end' ? null : position;

/** In a quiz, where the search gets stuck would give an answer away. */
export function useStuckAt(): number | undefined {
  const quizzing = useStepper((stepper) => stepper.quizzing);
  return useResults(({ failure }) => (quizzing ? undefined : failure?.position));
}

function wordsRead(view: StepView | null): number {
  if (!view || view.islands) return 0;
  return view.kind === 'end' ? (view.parsesFound > 0 ? Infinity : 0) : view.position;
}

/** An unknown word is red as it is, so it is the cross that gives way. */
function stuckWordings(plain: readonly string[], why: string, unknown: boolean): string[] {
  const shorter = unknown ? plain : [`${plain[0]} ✕ stuck`, ...plain.map((text) => `${text} ✕`)];
  return [`${plain[0]} ✕ ${why}`, ...shorter].map((text) => text.trim());
}

const across = ({ left, right }: Extent): CSSProperties => ({ left, width: right - left });

interface Props {
  /** The places of the words from `first` on, and where the text ends. */
  readonly first: number;
  readonly extents: readonly Extent[];
  readonly end: number;
  readonly viewOnly: boolean;
}

/** The light behind each word of the text box, and the caption under it. */
export function WordMarks({ first, extents, end, viewOnly }: Props) {
  const words = useResults((state) => state.words);
  const view = useStepper((state) => state.view);
  const stuckAt = useStuckAt();
  const why = useResults(({ failure }) => (failure?.side ? STUCK[failure.side] : 'stuck here'));
  const pointed = useSelection((state) => state.pointedWords);
  const position = view && positionOf(view);
  const failing = view?.islands ? view.islands.failed : view?.kind === 'fail' && !view.cut;

  const { labels, captions } = useMemo(() => {
    const shown = extents.slice(0, Math.max(0, words.length - first));
    const endsInView = shown.length > 0 && first + shown.length === words.length;
    const places = endsInView ? [...shown, { left: end + END.left, right: end + END.right }] : shown;
    const all = places.map(({ left, right }, i) => {
      const word = words[first + i];
      const plain = word ? wordingsOf(word) : ['end', ''];
      const wordings = first + i === stuckAt ? stuckWordings(plain, why, word?.known === false) : plain;
      const sign =
        (word?.rank ? rankSign(word.rank) : 0) + (word?.known === false && !viewOnly ? ADD_SIGN : 0);
      return { left, right, wordings, sign };
    });
    return { labels: all, captions: placeCaptions(all) };
  }, [extents, first, end, words, stuckAt, why, viewOnly]);

  return (
    <>
      <Islands first={first} extents={extents} />
      <ol className="word-marks">
        {labels.map((label, i) => {
          const index = first + i;
          const [word, caption, whole] = [words[index], captions[i]!, label.wordings[0]!];
          if (!word && index !== position && index !== stuckAt) return null;
          return (
            <li
              key={index}
              style={across(label)}
              aria-current={index === position ? 'location' : undefined}
              data-end={!word || undefined}
              data-read={(word && index < wordsRead(view)) || undefined}
              data-failing={(failing && index === position) || undefined}
              data-stuck={index === stuckAt || undefined}
              data-unknown={word?.known === false || undefined}
              data-pointed={(pointed && index >= pointed.from && index < pointed.to) || undefined}
            >
              <Caption
                word={word}
                position={index}
                whole={whole}
                text={caption.text}
                left={caption.left - label.left}
                width={caption.width}
                stuck={index === stuckAt}
                viewOnly={viewOnly}
              />
            </li>
          );
        })}
      </ol>
    </>
  );
}

interface CaptionProps {
  readonly word: WordView | undefined;
  readonly position: number;
  /** All that there is to say, and what fits. */
  readonly whole: string;
  readonly text: string;
  readonly left: number;
  readonly width: number;
  readonly stuck: boolean;
  readonly viewOnly: boolean;
}

/** No step changes it. */
const Caption = memo(function Caption(props: CaptionProps) {
  const { word, position, whole, text, left, width, stuck, viewOnly } = props;
  return (
    <>
      {word && <BreakpointDot word={word.text} />}
      <span className="word-caption" style={{ left, width }} title={whole}>
        <Offer word={viewOnly ? undefined : word} position={position} stuck={stuck}>
          {word?.rank !== undefined && <span className="word-rank">{word.rank}</span>}
          <span className="visually-hidden">
            {word?.text} {whole}
          </span>
          <span aria-hidden>{text}</span>
        </Offer>
      </span>
    </>
  );
});

function Islands({ first, extents }: Pick<Props, 'first' | 'extents'>) {
  const spans = useStepper(({ view }) => view?.islands?.spans);
  const chosen = useChosenIsland();
  return spans?.map(({ from, to }) => {
    const covered = extents.slice(Math.max(0, from - first), Math.max(0, to - first));
    if (covered.length === 0) return null;
    const left = Math.min(...covered.map((extent) => extent.left));
    const right = Math.max(...covered.map((extent) => extent.right));
    return (
      <span
        key={from}
        className="word-island"
        style={across({ left, right })}
        data-chosen={from === chosen?.from || undefined}
      />
    );
  });
}

export function BreakpointDot({ word }: { readonly word: string }) {
  const breakpoint = useDebugger((state) => breakpointOn(state, 'word', word));
  if (!breakpoint?.enabled) return null;
  return <span className="word-breakpoint" role="img" aria-label={LOOK_WORDS[lookOf(breakpoint)]} />;
}

interface OfferProps {
  readonly word: WordView | undefined;
  readonly position: number;
  readonly stuck: boolean;
  readonly children: ReactNode;
}

/** A caption is a button where the word can be added to the dictionary, or be taken next by the island parser. */
export function Offer({ word, position, stuck, children }: OfferProps) {
  const clicked = useWorkspace(({ order }) => clickedOf(order).includes(position));
  if (word?.known === false) {
    return (
      <AddWord key={word.text} spelling={word.text} stuck={stuck} className="word-offer">
        {children}
        <CirclePlus aria-hidden />
      </AddWord>
    );
  }
  if (word?.rank === undefined) return children;
  return (
    <button
      type="button"
      className="word-offer"
      aria-pressed={clicked}
      title={clicked ? 'Leave this word until those chosen are taken' : 'Take this word next'}
      onClick={() => clickWord(position)}
    >
      {children}
    </button>
  );
}
