import { memo, useEffect, useMemo, useRef, useState } from 'react';
import { slotsOf, type SlotView, type TypedWord } from '../../../engine/grammar/word-slots.ts';
import type { WordView } from '../../../worker/messages.ts';
import { useResults } from '../../session/stores/results.ts';
import { useSelection } from '../../session/stores/selection.ts';
import { useChosenIsland, useStepper } from '../../session/stores/stepper.ts';
import { wordingsOf } from './captions.ts';
import { islandPart, stackLights, type Light } from './stack-lights.ts';
import { BreakpointDot, Offer, positionOf, useStuckAt } from './WordMarks.tsx';
import './WordStacks.css';

/** In pixels: how much is kept in view beside the word that is followed. */
const MARGIN = 60;
/** A longer sentence is shown a part at a time. */
const MOST_SLOTS = 60;
const SAID = { taken: 'taken', trying: 'being tried', failing: 'being tried' };

/** Scrolls only this box. `scrollIntoView` would also move a page in which the workbench is embedded. */
function reveal(box: HTMLElement, word: Element): void {
  const [outer, inner] = [box.getBoundingClientRect(), word.getBoundingClientRect()];
  const shift = (before: number, after: number) => Math.min(before, Math.max(0, after));
  box.scrollBy(
    shift(inner.left - outer.left - MARGIN, inner.right - outer.right + MARGIN),
    shift(inner.top - outer.top - 4, inner.bottom - outer.bottom + 8),
  );
}

/** A sentence with alternatives. It is drawn from its words, which need not be those of the text. */
export function WordStacks({ viewOnly }: { readonly viewOnly: boolean }) {
  const words = useResults((results) => results.words);
  const unused = useResults((results) => results.unused);
  const view = useStepper((stepper) => stepper.view);
  // What is struck out would give a quiz's answers away.
  const quizzing = useStepper((stepper) => stepper.quizzing);
  const pointedWords = useSelection((selection) => selection.pointedWords);
  const stuckAt = useStuckAt();
  const chosenIsland = useChosenIsland();
  const slots = useMemo(() => slotsOf(words), [words]);
  const lights = useMemo(() => stackLights(words, slots, view), [words, slots, view]);
  const pointed = new Set(
    pointedWords &&
      (pointedWords.typed ??
        words.slice(pointedWords.from, pointedWords.to).map(({ place }) => place?.typed)),
  );
  const stuck = stuckAt === undefined ? undefined : (words[stuckAt]?.place?.typed ?? 'end');

  const reached = view?.index ? positionOf(view) : null;
  const position = pointedWords?.from ?? reached ?? stuckAt ?? 0;
  const followed = slots.findLastIndex(({ slot }) => slot <= (words[position]?.place?.slot ?? Infinity));
  const [turned, setTurned] = useState<{ followed: number; part: number } | null>(null);
  const lastPart = Math.ceil(slots.length / MOST_SLOTS) - 1;
  const part = Math.min(
    lastPart,
    turned?.followed === followed ? turned.part : Math.floor(followed / MOST_SLOTS),
  );
  const turn = (by: number, label: string) => (
    <li>
      <button type="button" className="link-button" onClick={() => setTurned({ followed, part: part + by })}>
        {label}
      </button>
    </li>
  );

  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const find = (selector: string) => box.current!.querySelector(selector);
    const stuckWord = view?.index ? null : find('[data-stuck]');
    const word = (pointedWords && find('[data-pointed]')) ?? stuckWord ?? find('[aria-current]');
    if (word) reveal(box.current!, word);
    else if (part !== Math.floor(followed / MOST_SLOTS)) box.current!.scrollTo(0, 0);
  }, [view, pointedWords, stuck, part, followed]);

  return (
    <section className="word-stacks" aria-label="Alternatives" tabIndex={0} ref={box}>
      <ol>
        {part > 0 && turn(-1, 'Earlier words')}
        {slots.slice(part * MOST_SLOTS, (part + 1) * MOST_SLOTS).map((slot) => (
          <Stack
            key={slot.slot}
            slot={slot}
            viewOnly={viewOnly}
            island={islandPart(slot, view?.islands?.spans, chosenIsland)}
            unused={quizzing ? undefined : unused[slot.slot]}
            empty={lights.empties.get(slot.slot)}
            marks={slot.alternatives.map((some) =>
              some.map(({ typed }) => ({
                light: lights.words.get(typed),
                pointed: pointed.has(typed),
                stuck: typed === stuck,
              })),
            )}
          />
        ))}
        {part < lastPart && turn(1, 'Later words')}
        {part === lastPart && !view?.islands && (
          <li>
            <span
              className="stacked-word"
              data-light={lights.end}
              data-stuck={stuck === 'end' || undefined}
              aria-current={lights.end ? 'location' : undefined}
            >
              <i>end</i> {stuck === 'end' && <small>✕ stuck here</small>}
            </span>
          </li>
        )}
      </ol>
    </section>
  );
}

interface Marks {
  readonly light: Light | undefined;
  readonly pointed: boolean;
  readonly stuck: boolean;
}

interface StackProps {
  readonly slot: SlotView<WordView>;
  readonly viewOnly: boolean;
  readonly unused: readonly number[] | undefined;
  readonly island: string | undefined;
  readonly empty: Light | undefined;
  /** By alternative, then by word. */
  readonly marks: readonly (readonly Marks[])[];
}

/** A step changes few stacks of a long sentence. */
const looksTheSame = ({ slot, ...looks }: StackProps, { slot: other, ...otherLooks }: StackProps) =>
  slot === other && JSON.stringify(looks) === JSON.stringify(otherLooks);

const Stack = memo(function Stack({
  slot: { alternatives },
  viewOnly,
  unused,
  island,
  empty,
  marks,
}: StackProps) {
  const wordsOf = (at: number) =>
    alternatives[at]!.map((word, i) => (
      <StackedWord key={word.typed} {...word} {...marks[at]![i]!} viewOnly={viewOnly} />
    ));
  if (alternatives.length === 1) return <li data-island={island}>{wordsOf(0)}</li>;
  const supplied = alternatives.flat()[0]!.word.place?.supplied ?? 0;
  return (
    <li data-stack data-island={island} data-reread={supplied > 0 || undefined}>
      <ul aria-label="One of these">
        {alternatives.map(({ length }, at) => {
          const isUnused = unused?.includes(at) || undefined;
          const source = at < supplied ? 'A reading that the dictionary gives' : undefined;
          return (
            <li
              key={at}
              data-unused={isUnused}
              data-supplied={at < supplied || undefined}
              title={isUnused ? 'No parse uses this' : source}
            >
              {length > 0 ? (
                wordsOf(at)
              ) : (
                <span className="stacked-word" data-light={empty}>
                  <i>no word</i> {empty && <span className="visually-hidden">{SAID[empty]}</span>}
                </span>
              )}
              {isUnused && <span className="visually-hidden">in no parse</span>}
            </li>
          );
        })}
      </ul>
    </li>
  );
}, looksTheSame);

function StackedWord(props: TypedWord<WordView> & Marks & { readonly viewOnly: boolean }) {
  const { word, position, light, pointed, stuck, viewOnly } = props;
  return (
    <span
      className="stacked-word"
      aria-current={light && light !== 'taken' ? 'location' : undefined}
      data-light={light}
      data-pointed={pointed || undefined}
      data-stuck={stuck || undefined}
      data-unknown={!word.known || undefined}
    >
      <b>{word.text}</b> <BreakpointDot word={word.text} />
      <small>
        <Offer word={viewOnly ? undefined : word} position={position} stuck={stuck}>
          {word.rank !== undefined && <span className="word-rank">{word.rank}</span>}
          {wordingsOf(word)[0]}
          {stuck && ' ✕ stuck here'}
        </Offer>
      </small>{' '}
      {light === 'taken' && <span className="visually-hidden">{SAID.taken} </span>}
    </span>
  );
}
