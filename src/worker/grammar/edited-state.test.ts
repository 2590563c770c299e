import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CASE_TEXTS, piecesOf } from '../../../test/robustness-support.ts';
import { outlineOf } from '../../engine/grammar/outline.ts';
import { readGrammar } from '../../engine/notations/read-grammar.ts';
import { networksAfterEdit } from './edited-state.ts';

const GALLERY = readdirSync('public/grammars')
  .filter((file) => file.endsWith('.atn') && file !== 'english.atn')
  .map((file) => readFileSync(`public/grammars/${file}`, 'utf8'));

const OWLS = `(S (PUSH NP T (TO S/NP)))
(S/NP (CAT verb T (TO S/END)) (JUMP GONE T))
(S/END (POP T T) (JUMP gone T))
(NP (CAT noun T (TO NP/END)))
(NP/END (POP T T))`;

const outline = (text) => outlineOf(readGrammar(text));
const early = (before, after) => networksAfterEdit(outline(before), before, after);
const full = (text) => {
  const { networks, states, balanced } = outline(text);
  return { networks, states, balanced };
};

test.each([
  ['a label', 'CAT noun', 'CAT nouns'],
  ['a new arc', '(NP (CAT', '(NP (CAT det T (TO NP)) (CAT'],
  ['an arc to a state that is missing', '(TO NP/END)', '(TO NP/EN)'],
  ['an earlier mention of a missing state', '(TO S/NP)', '(TO Gone)'],
  ['an arc that joins two sub-networks', '(TO NP/END)', '(TO S/END)'],
  ['a push that goes elsewhere', 'PUSH NP', 'PUSH NP/END'],
])('reads only the state that has %s', (_, from, to) => {
  const after = OWLS.replace(from, to);
  expect(early(OWLS, after)).toEqual(full(after));
});

test.each([
  ['renames a state', '(NP/END (POP', '(NP/ENDS (POP'],
  ['unbalances the text', 'CAT noun', 'CAT (noun'],
  ['makes two states of one', '(POP T T) (JUMP', '(POP T T)) (MORE (JUMP'],
  ['changes two states', /CAT/g, 'WRD'],
  ['comments out the end of the state', '(JUMP GONE', '; (JUMP GONE'],
  ['takes away the first of two mentions of a missing state', '(JUMP GONE T)', ''],
])('leaves to the full reading an edit that %s', (_, from, to) => {
  expect(early(OWLS, OWLS.replace(from, to))).toBeNull();
});

test('leaves to the full reading a state that uses a macro', () => {
  const plain = `(defmacro end () '(POP T T))\n${OWLS}`;
  const using = plain.replace('(NP/END (POP T T)', '(NP/END (POP T T) (end)');
  expect(early(plain, using)).toBeNull();
  expect(early(using, using.replace('(POP T T) (end)', '(POP 1 T) (end)'))).toBeNull();
});

test('gives what the full reading gives, after any edit of a state', () => {
  const texts = [...GALLERY, ...CASE_TEXTS]
    .map((text) => ({ text, known: outline(text) }))
    .filter(({ known }) => known.states.length > 0);
  const place = fc.noBias(fc.nat(100_000));
  const typed = fc.constantFrom('', 'x', ' ', '()', '(', ')', '"', ';', "'", '\n', null, null, null);
  let answered = 0;
  fc.assert(
    fc.property(fc.tuple(place, place, place, place), fc.nat(3), typed, ([a, b, c, d], cut, key) => {
      const { text, known } = texts[a % texts.length];
      const { start, end } = known.states[b % known.states.length].span;
      const at = start + (c % (end - start));
      const pieces = piecesOf(text).filter((piece) => piece.trim());
      const after = text.slice(0, at) + (key ?? ` ${pieces[d % pieces.length]} `) + text.slice(at + cut);
      const networks = networksAfterEdit(known, text, after);
      if (!networks) return;
      answered++;
      expect(networks).toEqual(full(after));
    }),
    { seed: 17, numRuns: 300 },
  );
  expect(answered).toBeGreaterThan(60);
});
