import { useRef } from 'react';
import { asTyped } from '../../../../engine/grammar/word-slots.ts';
import { listed } from '../../../../engine/text/phrases.ts';
import { plainText } from '../../../../engine/text/typography.ts';
import { useResults } from '../../../session/stores/results.ts';
import { changeWorkspace, useWorkspace } from '../../../session/stores/workspace.ts';
import './Gaps.css';

const GAPS = /(?<=^|[\s{|}]|^\s*['`]?\s*[(（])\?(?=[.,;:!?]?(?:[\s{|}]|[)）]?$))/g;

/** Puts a word in place of one `?`, counted from 0. */
function fillGap(sentence: string, index: number, word: string): string {
  let seen = 0;
  return plainText(sentence).replace(GAPS, (gap) => (seen++ === index ? word : gap));
}

/** What would fit each `?` of the sentence. */
export function Gaps() {
  const gaps = useResults((results) => results.gaps);
  const awaited = useResults(({ words, fault }) => !fault && words.some(({ isGap }) => isGap));
  const sentence = useResults((results) => results.words);
  const panel = useRef<HTMLDivElement>(null);
  if (gaps.length === 0) return awaited && <p className="gaps hint">Looking for words that fit…</p>;
  const typedAt = (position: number) => sentence[position]?.place?.typed ?? position;
  const fill = (position: number, word: string) => {
    const index = asTyped(sentence)
      .slice(0, typedAt(position))
      .filter((each) => each.word.isGap).length;
    panel.current?.closest<HTMLElement>('[role="tabpanel"]')?.focus();
    changeWorkspace({ sentence: fillGap(useWorkspace.getState().sentence, index, word) });
  };
  return (
    <div ref={panel} className="gaps-list">
      {gaps.map(({ position, categories, words, complete }) => (
        <section key={position} className="gaps" aria-label={`Gap at word ${typedAt(position) + 1}`}>
          <span>
            <b>? (word {typedAt(position) + 1})</b>{' '}
            {categories.length > 0 && `can be ${listed(categories, 'or')}. `}
            {words.length > 0
              ? 'These give a parse:'
              : `No word ${complete ? 'in the dictionary' : 'that was tried'} gives a parse.`}
          </span>
          {words.map((word) => (
            <button key={word} type="button" className="button" onClick={() => fill(position, word)}>
              {word}
            </button>
          ))}
          {!complete && <span className="hint">Not every word was tried.</span>}
        </section>
      ))}
    </div>
  );
}
