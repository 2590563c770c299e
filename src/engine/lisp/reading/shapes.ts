// What a form looks like from its first tokens: all that is known of it while the text does not balance.
import { keyOfToken, type Token } from './token.ts';

const setOf = (names: string) => new Set(names.split(' '));

const ARCS = setOf('CAT WRD MEM TST JUMP PUSH EVPUSH VIR VIRT POP DOWN UP');
const ENDS = setOf('TO TO* HOP');
const ENTRY_PARTS = setOf('CAT FEATURES UNINFLECTED');
const TESTS = setOf('AND OR NOT IF WHEN UNLESS COND VERIFY');
const FUNCTIONS = setOf('DEFUN DEFMACRO ^^');
const DIRECTIVES = setOf(
  'START NOTATION MORPHOLOGY CONJUNCTIONS EXAMPLE WITH-PARSES GRAMMAR IN-PACKAGE LOAD DECLARE EVAL-WHEN',
);

/**
 * A `member` is a state, a node or a word, which a wrapper may hold. A `container` may be a wrapper.
 * A `statement` is any other definition. An `end` is an arc's last action.
 */
export type Shape = 'member' | 'container' | 'statement' | 'arc' | 'end' | 'other';

export function shapeAt(tokens: readonly Token[], at: number): Shape {
  if (tokens[at]?.kind !== 'open') return 'other';
  const name = tokens[at + 1];
  if (name?.kind !== 'atom') return 'other';
  const head = keyOfToken(name) ?? '';
  const holdsList = tokens[at + 2]?.kind === 'open';
  const inner = (holdsList && keyOfToken(tokens[at + 3])) || '';
  if (head === 'DEFNODE' || (typeof name.value === 'string' && holdsList)) return 'member';
  if ((ARCS.has(inner) || ENTRY_PARTS.has(inner)) && !TESTS.has(head)) return 'member';
  if (ARCS.has(head)) return 'arc';
  if (ENDS.has(head)) return 'end';
  if (FUNCTIONS.has(head) || DIRECTIVES.has(head)) return 'statement';
  return head.startsWith('DEF') || head === 'LEXICON' || head === 'SETQ' || head === 'SETF'
    ? 'container'
    : 'other';
}

export const isDefinition = (shape: Shape): boolean =>
  shape === 'member' || shape === 'container' || shape === 'statement';
