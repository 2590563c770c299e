import type { Arc } from '../grammar/arc.ts';
import { shownName, type Grammar } from '../grammar/grammar.ts';
import { spellingOf, type Lexicon, type Word } from '../grammar/lexicon.ts';
import { hasBraces, typedPosition, writtenWords, type Sentence } from '../grammar/sentence.ts';
import { FINAL } from '../text/punctuation.ts';
import type { Failure } from './search.ts';

const AROUND_STOP = new RegExp(`^([^${FINAL}]*)([${FINAL}]+)([^${FINAL}]*)$`, 'u');

/** Whether a sentence ends with this word, or within it where the space was left out, and another follows. */
function endsSentence(lexicon: Lexicon, word: Word, next: Word | undefined): boolean {
  const [, before = '', stop, after = ''] = AROUND_STOP.exec(word.text) ?? [];
  if (!stop || word.isGap || /^(\.\.+|…)$/.test(stop)) return false;
  if (after) return !word.known && lexicon.lists(before) && lexicon.lists(after) && /^\p{L}/u.test(after);
  if (!next || !/[\p{L}\p{N}]/u.test(next.text) || (before && lexicon.lists(word.text))) return false;
  if (!before || stop !== '.') return true;
  // Otherwise the stop may be that of an initial or an abbreviation.
  if (lexicon.lists(before)) return before === 'I' || !/^\p{Lu}$/u.test(before);
  return /^(\p{Ll}{4,}|\p{L}{5,}|\d+)$/u.test(before) && /^\p{Lu}/u.test(next.text);
}

function severalSentences(lexicon: Lexicon, words: readonly Word[], furthest: number): Partial<Failure> {
  const ends = words.flatMap((word, at) => (endsSentence(lexicon, word, words[at + 1]) ? [at] : []));
  const [position] = ends;
  // A parse that got into the second sentence is of a grammar that takes several.
  if (position === undefined || furthest > position + 1) return {};
  return { severalSentences: { count: ends.length + 1, position, word: words[position]!.text } };
}

export function failureAt(
  grammar: Grammar,
  sentence: Sentence,
  position: number,
  expecting: Iterable<Arc>,
): Failure {
  const { words, written } = sentence;
  const expected = new Set<string>();
  const word = words[position];
  let fits = false;
  for (const arc of expecting) {
    if (arc.type === 'cat') {
      fits ||= !!word?.byCategory[arc.category!.index];
      expected.add(shownName(grammar.options, arc.category!.name));
    } else if (arc.type === 'word') {
      fits ||= !!word && arc.wordKeys.includes(word.key);
      for (const listed of arc.words) expected.add(spellingOf(listed) ?? 'NIL');
    }
  }
  const unknown = new Set(
    writtenWords(sentence)
      .filter(({ known }) => !known)
      .map(({ text }) => text),
  );
  const own = written?.positions[position] ?? position;
  const note = grammar.lexicon.rereader?.noteOnFailure?.(words.slice(0, position + 1));
  return {
    position,
    word: word?.text ?? null,
    expected: [...expected],
    unknown: [...unknown],
    ...(fits && { fits }),
    ...(note && { note }),
    ...(written && { written: own }),
    ...(hasBraces(sentence)
      ? { typed: typedPosition(sentence, position) }
      : severalSentences(grammar.lexicon, writtenWords(sentence), own)),
  };
}
