import type { Completion } from '../notation.ts';
import { slotTable, terms } from '../terms.ts';

const TERMS = [
  ...terms('arc', {
    '(CAT category test action… (TO state))':
      'Takes the word, once for each sense that it has in this category.',
    '(WRD word test action… (TO state))': 'Takes this very word.',
    '(MEM (words) test action… (TO state))': 'Takes any one of these words.',
    '(TST label test action… (TO state))': 'Takes any word for which the test holds.',
    '(JUMP state test action…)': 'Goes to the state without taking a word.',
    '(PUSH network test action… (TO state))':
      'Parses a phrase on a new level, then goes on with the phrase as *.',
    '(VIR type test action… (TO state))':
      'Takes an item of this type from the hold list, in place of a word.',
    '(POP value test action…)': 'Leaves this level and returns the value.',
  }),
  ...terms('end', {
    '(TO state)': 'Moves past what the arc took, and goes to the state.',
    '(JUMP state)': 'Goes to the state and stays at the same word.',
  }),
  ...terms('lisp', {
    '(SETR register value)': 'Sets a register on this level.',
    '(SETRQ register constant)': 'Sets a register to a value that is not evaluated.',
    '(SENDR register value)':
      'Sets a register on the level that the next PUSH starts. With no value, sends a copy.',
    '(SENDRQ register constant)': 'Sends down a value that is not evaluated.',
    '(LIFTR register value)':
      'Sets a register on the level above, when this one pops. With no value, lifts a copy.',
    '(ADDL register value)': 'Adds a value at the left of the list in a register.',
    '(ADDR register value)': 'Adds a value at the right of the list in a register.',
    '(HOLD value)':
      'Keeps a phrase for a later VIR arc. Its type is its first element, or is given before it.',
    '(TRANSMIT value)':
      'Hands a value to the next stage of a cascade. The arc fails if that stage cannot take it.',
    '(ABORT)': 'Gives up this arc.',
    '(VERIFY test)': 'Gives up this arc unless the test holds.',
    '(SCOPE (states) action)':
      'In an island parse, the action waits until the path includes one of these states.',
    '(! action)': 'On a PUSH arc, runs the action before the descent.',
    '(GETR register)': 'The value of a register. A second argument names another level.',
    '(NULLR register)': 'Whether the register is empty.',
    '(GETF feature)': 'The value of a feature of the current word, or of a word given as a second argument.',
    '(CAT category)': 'As a test: whether the current word has this category.',
    '(WRD word)': 'As a test: whether the current word is this one.',
    '(NEXTWRD)': 'The word after the current one.',
    '(OVERLAP set other)': 'Whether two sets share a member. An atom is a set of one.',
    '(DISJOINT set other)': 'Whether two sets share no member.',
    '(ENDOFSENTENCE)': 'Whether every word has been taken.',
    '(BUILDQ (template) registers)':
      'Fills a template: + is the next register, # the next form, * is *, and (@ …) appends.',
  }),
  ...terms('variable', {
    '*': 'What the arc takes: the word or its root, a held item, or the phrase that a PUSH brought back.',
    LEX: 'The current word, as it was typed.',
    '*WORD': 'The current word, as it was typed.',
  }),
];

const ARC_SLOTS = slotTable(
  ['CAT', 'category', 'lisp', 'action'],
  ['WRD MEM', 'word', 'lisp', 'action'],
  ['TST VIR VIRT', 'data', 'lisp', 'action'],
  ['PUSH', 'state', 'lisp', 'action'],
  ['EVPUSH', 'lisp', 'lisp', 'action'],
  ['JUMP', 'state', 'lisp'],
  ['POP', 'lisp'],
  ['FEATURES', 'feature'],
);

export const completion: Completion = { terms: TERMS, arcSlots: ARC_SLOTS, bareRegisters: true };
