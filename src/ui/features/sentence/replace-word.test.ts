import { expect, test } from 'vitest';
import { replaceWord } from './replace-word.ts';

test.each([
  ['ow owls ow', 'ow', 'owl owls owl'],
  ["'(the olw)", 'olw', "'(the owl)"],
  ['the olw’s nest, olw, olw?', 'olw', "the owl's nest, owl, owl?"],
  ['“olw” «olw», "olw."', 'olw', '“owl” «owl», "owl."'],
  ['我有枭。', '枭', '我有owl。'],
  ['{olw|a olw|olws} {b|olw}', 'olw', '{owl|a owl|olws} {b|owl}'],
  ['o.l oil', 'o.l', 'owl oil'],
  ['barn-olw olw', 'olw', 'barn-olw owl'],
])('in %s, replaces only the whole word %s', (sentence, word, expected) => {
  expect(replaceWord(sentence, word, 'owl')).toBe(expected);
});
