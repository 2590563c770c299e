export interface Size {
  readonly states: number;
  readonly words: number;
  /** Entries in Woods's notation, or a `types` function in the book's. */
  readonly dictionary: 'entries' | 'types';
}

const STATES_IN_A_NETWORK = 10;
const CATEGORIES = 9;
const WORDS_IN_A_CLAUSE = 10;

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
const wordOf = (index: number): string => `w${(36 ** 3 + index).toString(36)}`;
const categoryOf = (word: number): number => Math.floor(word / WORDS_IN_A_CLAUSE) % CATEGORIES;

/** Each sub-network is a chain of words. It may push to two others, so that all of them can be reached. */
function stateOf(index: number, { states, dictionary }: Size): string {
  const [network, place] = [Math.floor(index / STATES_IN_A_NETWORK), index % STATES_IN_A_NETWORK];
  const [name, next] = [`n${network}/${place}`, `n${network}/${place + 1}`];
  const child = 2 * network + place;
  const below = (place === 1 || place === 2) && child * STATES_IN_A_NETWORK < states ? [`n${child}/0`] : [];
  const last = place === STATES_IN_A_NETWORK - 1;
  if (dictionary === 'types') {
    const arcs = [
      ...below.map((target) => `(down ${target} ${next} (pushr parts *))`),
      last ? '(up (getr parts))' : `(cat c${place} ${next} (pushr parts *))`,
    ];
    return `(defnode ${name}\n  ${arcs.join('\n  ')})`;
  }
  const arcs = [
    ...below.map((target) => `(PUSH ${target} T (ADDR parts *) (TO ${next}))`),
    last ? '(POP (GETR parts) T)' : `(CAT c${place} T (ADDR parts *) (TO ${next}))`,
  ];
  return `(${name}\n  ${arcs.join('\n  ')})`;
}

function dictionaryOf({ words, dictionary }: Size): string {
  if (dictionary === 'entries')
    return ['(notation woods)', ...range(words).map((i) => `(${wordOf(i)} (cat c${categoryOf(i)}))`)].join(
      '\n',
    );
  const clauses = range(words / WORDS_IN_A_CLAUSE).map((clause) => {
    const first = clause * WORDS_IN_A_CLAUSE;
    const keys = range(WORDS_IN_A_CLAUSE).map((i) => wordOf(first + i));
    return `    ((${keys.join(' ')}) '(c${categoryOf(first)}))`;
  });
  return `(defun types (word)\n  (case word\n${clauses.join('\n')}))`;
}

/** A grammar of any size, with its states first. */
export const largeGrammar = (size: Size): string =>
  `${[...range(size.states).map((index) => stateOf(index, size)), dictionaryOf(size)].join('\n')}\n`;

/** It has one parse, and its words are among the dictionary's last. */
export const sentenceFor = ({ words }: Size): string =>
  range(CATEGORIES)
    .map((category) => wordOf(range(words).findLast((word) => categoryOf(word) === category)!))
    .join(' ');
