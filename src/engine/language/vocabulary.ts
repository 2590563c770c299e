import type { Grammar } from '../grammar/grammar.ts';
import { NOTATION_NAMES, notationOf } from '../notations/registry.ts';
import { terms, type Term } from '../notations/terms.ts';

const COMMON = terms('top', {
  '(START state)': 'Names the place where a parse begins.',
  '(EXAMPLE "sentence" option…)':
    'A saved test. Its options are :start, :strategy, :order, :parses, :gives and :note.',
  '(DEFUN name (parameters) body)': 'Defines a function that arcs may call.',
  '(DEFPARAMETER name value)': 'Defines a global variable, which starts afresh for each sentence.',
  '(NOTATION name)': `Reads the text as ${NOTATION_NAMES.slice(0, -1).join(', ')} or ${NOTATION_NAMES.at(-1)}, whatever it looks like.`,
  '(MORPHOLOGY ENGLISH)': 'Recognises the regular forms of listed nouns and verbs.',
  '(CONJUNCTIONS words)': 'Lets these words join two phrases of one kind, with no arcs written for them.',
  '(CASCADE first second…)':
    'Names the start states of stages that run together. Each reads what the one before it transmits.',
});

const IN_EVERY_TEXT = new Set(['START', 'EXAMPLE', 'DEFUN', 'NOTATION']);

/** What may follow an example's sentence. */
export const EXAMPLE_OPTIONS = new Map([
  [':START', 'The place where this example begins.'],
  [':STRATEGY', 'The way to search for this example.'],
  [':ORDER', 'Each word’s turn in the island parser: (2 1 3) takes the second word first.'],
  [':PARSES', 'The number of parses that the sentence must have.'],
  [':GIVES', 'A parse that the sentence must have.'],
  [':NOTE', 'A remark on the example.'],
]);

export const vocabularyOf = (grammar: Pick<Grammar, 'options'>): Term[] => [
  ...notationOf(grammar).completion.terms,
  ...COMMON.filter(({ key }) => !notationOf(grammar).ownText || IN_EVERY_TEXT.has(key)),
];

/** Puts a word of the notation in the case that the document's arcs use. */
export function caseOf({ arcs, options }: Grammar): (word: string) => string {
  const lower = arcs.filter(({ label }) => /^\p{Ll}/u.test(label)).length;
  const isLower = arcs.length > 0 ? lower * 2 > arcs.length : notationOf({ options }).writing.lowerCase;
  return (word) => (isLower ? word.toLowerCase() : word.toUpperCase());
}

/** As manuals show a form: the notation's words in the document's case, and the rest in the other. */
export const signatureOf = ({ shape }: Term, inCase: (word: string) => string): string =>
  inCase('a') === 'A'
    ? shape
    : shape.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
