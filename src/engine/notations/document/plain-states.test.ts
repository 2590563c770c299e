import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readForms } from '../../lisp/reader.ts';
import { findStates, weighStates } from './find-states.ts';
import { plainStates } from './plain-states.ts';
import { placeForms } from './surroundings.ts';

const often = (usual: string[], odd: string[]) =>
  fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...usual) },
    { weight: 1, arbitrary: fc.constantFrom(...odd) },
  );
const head = often(
  ['S/', 'S/N', 'np'],
  'defnode defnod defun defvar setq progn example start lexicon define* comment defstruct cat 7 "a"'.split(
    ' ',
  ),
);
const part = often(
  [
    '(CAT n T (TO S/N))',
    '(PUSH np T (TO S/))',
    '(POP x T)',
    '(JUMP S/ T)',
    '(JUMP np (f))',
    '(WRD a T (TO np))',
  ],
  ['(cat n)', '(cat n np)', '(up x)', '(pop x)', '(push a b)', '(CAT n <test> (TO S/))', 'np', "'np"].concat([
    '((ctgy . n))',
    '(POP (ctgy . n) T)',
    '(np (POP x T))',
    '(if a (down np np))',
    '(defnode np)',
    '(notation on-lisp)',
  ]),
);
const form = fc
  .tuple(often(['\n'], [' ', '\nsee ', '\nas we see in ']), head, fc.array(part, { maxLength: 3 }))
  .map(([before, name, parts]) => `${before}(${name} ${parts.join(' ')})`);
const texts = fc
  .tuple(often([''], ['(notation on-lisp)', '(notation woods)']), fc.array(form, { maxLength: 4 }))
  .map(([notation, forms]) => notation + forms.join(''));

const shapeNamed = (key: string | undefined) => (key === 'ON-LISP' ? 'node' : 'state');

test('the states of a plain text are those that weighing every form finds', () => {
  let plain = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const placed = placeForms(text, readForms(text, () => {}).forms);
      if (plainStates(placed, shapeNamed)?.length) plain++;
      const [quick, weighed] = [findStates, weighStates].map((find) => find(placed, new Set(), shapeNamed));
      expect({ ...quick }).toEqual(weighed);
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(plain).toBeGreaterThan(300);
});
