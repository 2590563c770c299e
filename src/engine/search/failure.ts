import type { Arc, Grammar } from '../grammar/grammar.ts';
import { spellingOf } from '../grammar/lexicon.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { Failure } from './search.ts';

export function failureAt(
  grammar: Grammar,
  { words }: Sentence,
  position: number,
  expecting: Iterable<Arc>,
): Failure {
  const expected = new Set<string>();
  const word = words[position];
  let fits = false;
  for (const arc of expecting) {
    if (word) fits ||= arc.category ? !!word.byCategory[arc.category.index] : arc.wordKeys.includes(word.key);
    if (arc.category)
      expected.add(grammar.options.upperCase ? arc.category.name.toUpperCase() : arc.category.name);
    for (const listed of arc.words) expected.add(spellingOf(listed) ?? 'NIL');
  }
  const unknown = new Set(words.filter(({ known }) => !known).map(({ text }) => text));
  return {
    position,
    word: word?.text ?? null,
    expected: [...expected],
    unknown: [...unknown],
    ...(fits && { fits }),
  };
}
