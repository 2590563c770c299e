import type { Grammar } from '../grammar/grammar.ts';
import { spellingOf, type Word } from '../grammar/lexicon.ts';
import { POSSESSIVE, readSentence } from '../grammar/sentence.ts';

const MARK = /^[,;:.?!]$/;

const spelt = ({ value, text }: Word): string =>
  typeof value === 'number' ? text : (spellingOf(value) ?? text);

function attached(text: string, word: Word): string {
  if (text === '') return spelt(word);
  if (word.key === POSSESSIVE) return text + (/s$/i.test(text) ? "'" : "'s");
  return text + (MARK.test(word.text) && !MARK.test(text.at(-1)!) ? '' : ' ') + spelt(word);
}

/** As one would write it, with possessives and marks attached, unless that would be read as other words. */
export function sentenceText(grammar: Grammar, words: readonly Word[]): string {
  const natural = words.reduce(attached, '');
  const read = readSentence(grammar, natural).words;
  const same = read.length === words.length && read.every(({ key }, at) => key === words[at]!.key);
  return same ? natural : words.map(spelt).join(' ');
}
