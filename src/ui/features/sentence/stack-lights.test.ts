import { expect, test } from 'vitest';
import { traceOf, viewsOf } from '../../../../test/support.ts';
import { headingOf } from '../../../diagram/figures/caption.ts';
import { describeWords } from '../../../engine/grammar/sentence.ts';
import { asTyped, slotsOf } from '../../../engine/grammar/word-slots.ts';
import { finish } from '../../../engine/search/count.ts';
import { findPath } from '../../../engine/search/one-path.ts';
import { Trace } from '../../../engine/trace/trace.ts';
import { stackLights } from './stack-lights.ts';

/** What is lit at each parse, with a dash and its slot for an empty alternative, and the caption of the last. Each is watched alone too. */
function atParses(grammar, text, strategy) {
  const trace = traceOf(grammar, text, { strategy });
  const words = describeWords(trace.grammar, trace.sentence);
  const views = viewsOf(trace).filter(({ kind }) => kind === 'parse');
  for (const [index, { taken }] of views.entries()) {
    const found = finish(findPath(trace.newWalk(), BigInt(index + 1), false));
    const alone = new Trace(trace.written, trace.sentence, trace.options, found);
    alone.extend(1_000);
    expect(alone.view(alone.parseSteps[0]!).taken).toEqual(taken);
  }
  const lit = views.map((view) => {
    const lights = stackLights(words, slotsOf(words), view);
    const texts = [...lights.words.keys()].map((typed) => asTyped(words)[typed]!.word.text);
    return [...texts, ...[...lights.empties.keys()].map((slot) => `-${slot}`)].join(' ');
  });
  return { lit, caption: headingOf({ view: views.at(-1), words }) };
}

test.each(['backtrack', 'guided'])(
  '%s lights each typed word once, though it has several positions',
  (strategy) => {
    const grammar = '(S (TST any T (SETR next (NEXTWRD)) (TO S)) (POP next T))';
    const { lit, caption } = atParses(grammar, 'a {b c|} {d|e}', strategy);
    expect(lit).toEqual(['a b c d', 'a b c e', 'a d -1', 'a e -1']);
    expect(caption).toMatch(/^“a \{b c\|\} \{d\|e\}”, step \d+: “a e” read$/);
  },
);

test('without backup, the words of a failed push stay taken', () => {
  const grammar = `(S (PUSH X T (TO S)) (WRD d T (TO END))) (END (POP T T))
    (X (WRD a T (TO X2))) (X2 (WRD (b c) T (TO X3))) (X3 (WRD z T (TO X)))`;
  expect(atParses(grammar, 'a {b|c} d', 'no-backup').lit).toEqual(['a b d', 'a c d']);
});

test('a word that went into a compound is lit with it', () => {
  const grammar = `(DEFINEG-GRAMMAR (S// (CAT N T (TO END))) (END (POP T T)))
    (DEFINEDICT (BARN COMPOUNDS ((OWL BARNOWL))) (OWL ADJ *) (BARNOWL N IRR))`;
  expect(atParses(grammar, 'barn owl', 'backtrack').lit).toEqual(['BARNOWL owl']);
});
