import type { Completion } from '../notation.ts';
import { slotTable, terms } from '../terms.ts';

const TERMS = [
  ...terms('top', {
    '(DEFNODE name arc)': 'Defines a node. Its arcs are tried in order.',
    "(WITH-PARSES node '(words))": 'An example that starts at this node. Its body is not run.',
  }),
  ...terms('arc', {
    '(CAT category node command…)': 'Takes the next word if it has this category, and goes to the node.',
    '(DOWN network node command…)':
      'Parses a phrase with a sub-network, then goes to the node with the phrase as *.',
    '(JUMP node command…)': 'Goes to the node without taking a word.',
    '(UP value)': 'Leaves this sub-network and returns the value.',
    '(WHEN test arc)': 'Tries the arc only if the test holds.',
    '(UNLESS test arc)': 'Tries the arc only if the test does not hold.',
  }),
  ...terms('command', {
    '(SETR register value)':
      'Sets a register. All commands of an arc read the registers as they were before it.',
    '(PUSHR register value)': 'Adds a value to the front of a register.',
    '(TRANSMIT value)':
      'Hands a value to the next stage of a cascade. The arc fails if that stage cannot take it.',
    '(PROGN form)': 'Runs Lisp for its effects.',
  }),
  ...terms('lisp', {
    '(GETR register)': 'The value in a register, or a list if it holds several.',
    '(FAIL)': 'Gives up this arc.',
  }),
  ...terms('variable', {
    '*': 'The current word or, on a down arc, the phrase that came back.',
    POS: 'The position in the sentence, from 0.',
    '*SENT*': 'The whole sentence, as a list.',
    REGS: 'The registers: an association list for each level.',
  }),
];

const ARC_SLOTS = slotTable(
  ['CAT', 'category', 'state', 'command'],
  ['DOWN', 'state', 'state', 'command'],
  ['JUMP', 'state', 'command'],
  ['UP', 'lisp'],
  ['IF WHEN UNLESS', 'lisp', 'arc'],
  ['COND', 'clause'],
);

export const completion: Completion = { terms: TERMS, arcSlots: ARC_SLOTS, bareRegisters: false };
