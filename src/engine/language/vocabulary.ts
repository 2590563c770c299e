import type { Grammar } from '../grammar/grammar.ts';
import type { NotationName } from '../grammar/outline-types.ts';

/** Where a form may stand: at the top, in a state, as an arc's action or last item, or wherever Lisp may. */
export type Role = 'top' | 'arc' | 'command' | 'end' | 'lisp' | 'variable';

export interface Term {
  readonly key: string;
  readonly role: Role;
  /** Upper case is written as it stands; lower case is to be filled in. */
  readonly shape: string;
  readonly help: string;
}

const terms = (role: Role, helps: Record<string, string>): Term[] =>
  Object.entries(helps).map(([shape, help]) => ({ key: /[^\s()]+/.exec(shape)![0], role, shape, help }));

const COMMON = terms('top', {
  '(START state)': 'Names the place where a parse begins.',
  '(EXAMPLE "sentence" option…)':
    'A saved test. Its options are :start, :strategy, :order, :parses, :gives and :note.',
  '(DEFUN name (parameters) body)': 'Defines a function that arcs may call.',
  '(DEFPARAMETER name value)': 'Defines a global variable, which starts afresh for each sentence.',
  '(NOTATION name)': 'Reads the text as on-lisp, woods, carroll, matuszek or sneps, whatever it looks like.',
  '(MORPHOLOGY ENGLISH)': 'Recognises the regular forms of listed nouns and verbs.',
  '(CONJUNCTIONS words)': 'Lets these words join two phrases of one kind, with no arcs written for them.',
});

/** What may follow an example's sentence. */
export const EXAMPLE_OPTIONS = new Map([
  [':START', 'The place where this example begins.'],
  [':STRATEGY', 'The way to search for this example.'],
  [':ORDER', 'Each word’s turn in the island parser: (2 1 3) takes the second word first.'],
  [':PARSES', 'The number of parses that the sentence must have.'],
  [':GIVES', 'A parse that the sentence must have.'],
  [':NOTE', 'A remark on the example.'],
]);

const ON_LISP = [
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

const WOODS = [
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

const MATUSZEK = [
  ...terms('top', {
    '(DEFINE* ((states) name))': 'Defines a named network, or amends it a state at a time.',
    '(GRAMMAR name)': 'Chooses the named network to parse with.',
    '(LEXICON (entries))': 'Lists words, with their forms and features.',
  }),
  ...terms('arc', {
    '(EVPUSH form test action… (TO state))': 'Pushes to the state that the form names.',
    '(VIRT type test action… (TO state))': 'Takes an item of this type that was held on this level.',
  }),
  ...terms('end', {
    '(TO* state)': 'Moves on one word, wherever * came from, and goes to the state.',
    '(HOP state)': 'Goes to the state, and leaves * and the position as they are.',
  }),
  ...terms('lisp', { '(GETM feature)': 'A feature of the form of the last word that a CAT arc took.' }),
];

export const vocabularyOf = (notation: NotationName): Term[] => [
  ...(notation === 'on-lisp' ? ON_LISP : WOODS),
  ...(notation === 'matuszek' ? MATUSZEK : []),
  ...COMMON,
];

/** Puts a word of the notation in the case that the document's arcs use. */
export function caseOf({ arcs, options }: Grammar): (word: string) => string {
  const lower = arcs.filter(({ label }) => /^\p{Ll}/u.test(label)).length;
  const isLower = arcs.length > 0 ? lower * 2 > arcs.length : ['on-lisp', 'sneps'].includes(options.name);
  return (word) => (isLower ? word.toLowerCase() : word.toUpperCase());
}

/** As manuals show a form: the notation's words in the document's case, and the rest in the other. */
export const signatureOf = ({ shape }: Term, inCase: (word: string) => string): string =>
  inCase('a') === 'A'
    ? shape
    : shape.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
