import { ChevronRight } from 'lucide-react';
import { Fragment, useEffect, useState } from 'react';
import type { NearestView, SuggestionView } from '../../../../worker/messages.ts';
import { useResults } from '../../../session/stores/results.ts';
import { pointAt, pointAway } from '../../../session/stores/selection.ts';
import { FollowButton } from '../../sentence/FollowButton.tsx';
import { clings, written } from '../../sentence/mend-sentence.ts';
import { positionsConcerned, wordsConcerned } from '../../sentence/suggestions.ts';
import { ParseTree } from '../tree/ParseTree.tsx';
import './Suggestions.css';

/** The words shown on each side of those concerned, and the height that a tree is to keep to, in pixels. */
const CONTEXT = 3;
const TREE_ROOM = 142;

/** The changes that would make the sentence parse. One is open, with its tree. Only their clashes tell tests apart. */
export function Suggestions({ nearest }: { readonly nearest: NearestView }) {
  const [chosen, setChosen] = useState(0);
  const { suggestions, words } = nearest;
  const positions = useResults((results) => results.words);
  const open = chosen < suggestions.length ? chosen : 0;
  // A row that goes from under the pointer gets no event to say so.
  useEffect(() => pointAway, []);
  return (
    <ol className="suggestions" aria-label="Suggestions">
      {suggestions.map((suggestion, index) => {
        const { change, clash, mend, tree, brief } = suggestion;
        const point = () =>
          pointAt(mend.of === 'test' ? [mend.test.arc] : [], positionsConcerned(positions, suggestion));
        return (
          <li key={index}>
            <div
              className="suggestion"
              onPointerEnter={point}
              onFocus={point}
              onPointerLeave={pointAway}
              onBlur={pointAway}
            >
              <button
                type="button"
                className="suggestion-text"
                aria-expanded={index === open}
                onClick={() => setChosen(index)}
              >
                <ChevronRight aria-hidden size={14} />
                <span>
                  <b>{change}</b> <Excerpt words={words} suggestion={suggestion} />{' '}
                  {clash && (index === open || mend.of === 'test') && (
                    <span className="suggestion-clash">{clash}</span>
                  )}
                </span>
              </button>
              <FollowButton nearest={nearest} suggestion={suggestion} />
            </div>
            {index === open && (
              <figure className="suggestion-tree" tabIndex={0}>
                <figcaption className="pane-title">
                  {mend.of === 'test' ? 'Without that test' : 'It would give'}
                </figcaption>
                <ParseTree tree={tree} description={brief} room={TREE_ROOM} />
              </figure>
            )}
          </li>
        );
      })}
    </ol>
  );
}

/** The sentence about the words concerned, which are marked. A caret marks a gap. */
function Excerpt({ words, suggestion }: { words: readonly string[]; suggestion: SuggestionView }) {
  const ranges = wordsConcerned(suggestion);
  const start = Math.max(0, ranges[0]!.from - CONTEXT);
  const end = Math.min(words.length, ranges[0]!.to + CONTEXT);
  const gapAt = (at: number) =>
    ranges.some(({ from, to }) => from === at && to === at) && <mark data-gap>^</mark>;
  return (
    <span className="suggestion-words" aria-hidden>
      {start > 0 && '…'}
      {words.slice(start, end).map((word, i) => {
        const at = start + i;
        const isMarked = ranges.some(({ from, to }) => from <= at && at < to);
        return (
          <Fragment key={at}>
            {gapAt(at)}
            {!clings(word) && !gapAt(at) && ' '}
            {isMarked ? <mark>{written(word)}</mark> : written(word)}
          </Fragment>
        );
      })}
      {end < words.length ? ' …' : gapAt(end)}
    </span>
  );
}
