import type { Completion } from '../../notation.ts';
import { slotTable, terms } from '../../terms.ts';
import { completion as woods } from '../../woods/completion.ts';

const OWN_TERMS = [
  ...terms('arc', {
    '(CAT category test action… (TO state))':
      'Takes the word in its first sense of this category. Its other senses are tried after the arcs below.',
    '(VIR type test action… (TO state))':
      'Takes the newest held item of this type that passes the test, in place of a word.',
    '(POP value test)': 'Leaves this level and returns the value.',
    '(SPOP value test)': 'The same as POP.',
    '(DO action… (TO state))': 'Takes any word.',
  }),
  ...terms('lisp', {
    '(GETR register level)': 'The value of a register. With a level of NIL it is that of this level.',
    '(NULLR register level)': 'Whether the register is empty.',
    '(LIFTR register value level)':
      'Sets a register on a level above: NIL is the parent, and 2 the grandparent.',
    '(HOLD value features)': 'Keeps a phrase for a later VIR arc. Its type is its first element.',
    '(GETF feature)': 'The value of a feature of the sense, or of the held item, that the arc takes.',
    '(CHECKF category feature)': 'Whether any sense of * in this category has the feature.',
    '(GETROOT place category)': "The root of a word's first sense in this category.",
    '(RFEAT feature place)': "Whether the feature is among a word's FEATURES.",
    '(MARKER marker place)': "Whether the marker is among a word's MARKERS.",
    '(WRD word place)':
      'As a test: whether the place, which is * or a register, has this word or one of a list.',
    '(NOR test…)': 'Whether none of the tests holds.',
    '(SUSPEND weight)': 'Puts off the rest of this arc until all else has failed.',
    '(RESUMETAG state)': 'A feature for HOLD, which lets the held phrase be taken up again at this state.',
    '(RESUME register…)':
      'Takes up the held phrase again, if it has a RESUMETAG, and sends it these registers.',
  }),
  ...terms('variable', {
    LEX: 'The current word, after any substitution.',
    STRING: 'The words that are left.',
    STACK: 'The levels above this one. It is NIL at the top.',
    HOLD: 'The hold list.',
    FEATURES: 'The features of the sense, or of the held item, that the arc takes.',
  }),
];

const ONLY_WOODS = new Set('TRANSMIT VERIFY SCOPE OVERLAP DISJOINT ENDOFSENTENCE *WORD'.split(' '));

const shared = woods.terms.filter(
  ({ key, role }) => !ONLY_WOODS.has(key) && !OWN_TERMS.some((own) => own.key === key && own.role === role),
);

export const completion: Completion = {
  terms: [...shared, ...OWN_TERMS],
  arcSlots: new Map([...woods.arcSlots, ...slotTable(['SPOP', 'lisp'], ['DO', 'action'])]),
  bareRegisters: false,
};
