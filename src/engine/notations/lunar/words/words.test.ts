import { describe, expect, test } from 'vitest';
import { Lexicon } from '../../../grammar/lexicon.ts';
import { Machine } from '../../../grammar/machine.ts';
import { describeWords, hasBraces, readSentence, writtenWords } from '../../../grammar/sentence.ts';
import { sentenceText } from '../../../grammar/word-slots.ts';
import { printValue } from '../../../lisp/printer.ts';
import { Cons, Sym } from '../../../lisp/values.ts';
import { featureListOf } from '../senses.ts';
import { readLunarSource } from '../source.ts';
import { LunarDictionary } from './dictionary.ts';
import { nextWordOf, remainingWords } from './input.ts';

const TEXT = `
(DEFINEV (MORPHTABLE ((N ((S) NIL N (CODE -S) (NUMBER PL)) ((V E S) (F) N (CODE -VES) (NUMBER PL)))
                      (V ((T) NIL V (OR (CODE -T) (CODE -TE)) (PAST)) ((T) (E) V (CODE -TE) (PAST) (SHORT))))))
(DEFINEDICT (OWL N MASS NPREPS (IN)))
[OWL N -S MARKERS (BIRD)] [OWLS V -T] [CALF N -VES] [MOUSE N IRR] [MICE N (MOUSE (NUMBER PL))] [MOGGY N CAT]
[BURN V -T] [BURNE V -TE] [SAW V ((SEE (PAST)) (SAW))] [DOZEN INTEGER (12)] [THE DET *] [YE DET THE] [ODD ADJ R-ST X]
[BARN N -S COMPOUNDS ((OWL BARNOWL (CHICK OWLET)) (DOOR NIL (KEY LATCHKEY)))] [BARNOWL N -S SUBSTITUTE ((TYTO))]
[BO SUBSTITUTE ((BARN OWL) (MOUSE))] [CHICK N -S SUBSTITUTE ((CALF))] [LONE SUBSTITUTE (OWL) COMPOUNDS (OWL X)]
[PING SUBSTITUTE ((PONG))] [PONG SUBSTITUTE ((PING))] [ECHO SUBSTITUTE ((THE ECHO))] [UM LEXARCS (SKIP)]
[TWICE SUBSTITUTE ((BO BO))] ['S POSS *]
`;

const dictionary = new LunarDictionary(readLunarSource(TEXT, ({ message }) => expect.fail(message)));
const options = { upperCase: true, eachSense: true };
const lexicon = new Lexicon(options);
lexicon.add(dictionary);
const grammar = { lexicon, options };
const show = (value) => printValue(value, true);

test.each([
  ['owl', 'N', '(OWL (NUMBER SG))'],
  ['owls', 'N', '(OWL (NUMBER PL))'],
  ['owls', 'V', '(OWLS (TNS PRESENT) (PNCODE X3SG) (UNTENSED))'],
  ['calves', 'N', '(CALF (NUMBER PL))'],
  ['calfs', 'N', ''],
  ['mouses', 'N', ''],
  ['mice', 'N', '(MOUSE (NUMBER PL))'],
  ['moggy', 'N', '(CAT (NUMBER SG))'],
  ['burnt', 'V', '(BURN (PAST)) (BURNE (PAST) (SHORT))'],
  ['saw', 'V', '(SEE (PAST)) (SAW)'],
  ['dozen', 'INTEGER', '(12)'],
  ['the', 'DET', '(THE)'],
  ['ye', 'DET', '(THE)'],
  ['odd', 'ADJ', '(ODD)'],
  ['2.5', 'INTEGER', '(2.5)'],
  ['17', 'NPR', '(17)'],
  ['s17', 'NPR', '(S17)'],
  ['s17b', 'NPR', ''],
  ['wide-eyed', 'ADJ', '(WIDE-EYED)'],
  ['wide-eyed/shut', 'ADJ', ''],
])('the senses of %s as %s', (word, category, expected) => {
  const senses = dictionary.sensesForCat(lexicon.valueOf(word), category);
  expect(senses.map((sense) => show(new Cons(sense.root, featureListOf(sense)))).join(' ')).toBe(expected);
});

test('the second dictionary replaces single properties of the first', () => {
  const values = ['N', 'NPREPS', 'MARKERS', 'V'].map((name) =>
    show(dictionary.property(new Sym('owl'), name)),
  );
  expect(values).toEqual(['-S', '(IN)', '(BIRD)', 'NIL']);
  expect(dictionary.property(17, 'NPR')).toBeNull();
});

test('an entry says what it has besides senses', () => {
  expect(['barn', 'bo', 'owl'].map((word) => lexicon.listings(word)[0].note)).toEqual([
    'BARN OWL is BARNOWL; BARN OWL CHICK is OWLET; BARN DOOR KEY is LATCHKEY',
    'stands for BARN OWL; stands for MOUSE',
    'markers BIRD; npreps IN',
  ]);
});

describe('readings', () => {
  function readings(text) {
    const { words, lattice } = readSentence(grammar, text);
    if (!lattice) return [words.map((word) => word.text).join(' ')];
    for (const [at, next] of lattice.next.entries()) expect(Math.min(...next)).toBeGreaterThan(at);
    const from = (at) =>
      at >= words.length ? [[]] : lattice.next[at].flatMap(from).map((rest) => [words[at].text, ...rest]);
    return lattice.first.flatMap(from).map((reading) => reading.join(' '));
  }

  test.each([
    ['barn owl chick', ['OWLET', 'BARNOWL CALF', 'BARNOWL chick', 'barn owl CALF', 'barn owl chick']],
    ['barn door', ['barn door']],
    ['bo saw', ['BARNOWL saw', 'BARN OWL saw', 'MOUSE saw', 'bo saw']],
    ['lone owl', ['OWL owl', 'lone owl']],
    ['ping', ['PONG', 'ping']],
    ['echo', ['THE ECHO', 'echo']],
    ['um the um um owl um', ['the owl']],
    ['barn um owl', ['barn owl']],
    ['barn {owl|mouse|}', ['BARNOWL', 'barn owl', 'barn mouse', 'barn']],
    ["the owl's mice", ["the owl 's mice"]],
  ])('of %s', (text, expected) => expect(readings(text)).toEqual(expected));

  test('a substitute runs on into a compound', () => expect(readings('bo chick')[0]).toBe('OWLET'));

  test.each(['twice um barn door key', 'um', '{bo|the} owl'])('%s is shown as it was typed', (text) => {
    const sentence = readSentence(grammar, text);
    expect(sentenceText(describeWords(grammar, sentence))).toBe(text);
    expect(hasBraces(sentence)).toBe(text.includes('{'));
  });

  test('a word that only leads to others is known', () => {
    const words = writtenWords(readSentence(grammar, 'bo barn door key door'));
    expect(words.map(({ known }) => known)).toEqual([true, true, true, true, false]);
  });

  test('an arc sees the later words as they were typed', () => {
    const { words, lattice } = readSentence(grammar, 'bo um chick');
    const machine = Object.assign(new Machine(grammar, words, 1_000), { lattice });
    const seen = lattice.first.map((position) => {
      machine.position = position;
      return `${show(nextWordOf(machine))} ${show(remainingWords(machine))}`;
    });
    expect(seen).toEqual([
      'UM (BARNOWL UM CHICK)',
      'OWL (BARN OWL UM CHICK)',
      'UM (MOUSE UM CHICK)',
      'UM (BO UM CHICK)',
    ]);
  });

  test('substitutes that double at each turn are refused', () => {
    const entries = Array.from({ length: 40 }, (_, i) => `[W${i} SUBSTITUTE ((W${i + 1} W${i + 1}))]`);
    const doubling = new Lexicon(options);
    doubling.add(new LunarDictionary(readLunarSource(entries.join('\n'), () => {})));
    expect(() => readSentence({ lexicon: doubling }, 'w0')).toThrow(/readings|alternatives/);
  });
});
