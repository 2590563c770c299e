/** Each limit is in docs/limits.md, and passing one gives a diagnostic that names it. */
export const LIMITS = {
  /** Of the text in UTF-8, whatever the encoding of its file. */
  documentBytes: 5_000_000,
  /** Of the fragment. Chromium opens no address of over 2 MiB, and Firefox none of over 1 MiB. */
  linkCharacters: 1_000_000,
  /** Of one name or word in context-free rules. */
  ruleSymbol: 500,
  /** The combinations of the optional parts in one choice of a rule. */
  ruleChoices: 1_024,
  convertedArcs: 200_000,
  convertedCharacters: 40_000_000,
  nesting: 1_000,
  latticeLinks: 200_000,
  sentenceWords: 10_000,
  steps: 100_000_000,
  arcsWithoutWord: 100_000,
  /** Of the island parser, with every eight conses of their registers counted as one more. */
  segments: 500_000,
  callDepth: 1_000,
  /** Of Lisp while a grammar is read: this many to expand its macros, and as many to fill its tables. */
  loadSteps: 10_000_000,
  /** Lists and atoms that all the macros of a grammar make. */
  macroSize: 1_000_000,
  macroDepth: 200,
  /** Conses in a list that one function builds, and characters in a string, a printed value or the output. */
  valueSize: 10_000_000,
} as const;

const MOST_BYTES_IN_A_UNIT = 3;

export function isTooLarge(document: string): boolean {
  const { length } = document;
  if (length * MOST_BYTES_IN_A_UNIT <= LIMITS.documentBytes) return false;
  return length > LIMITS.documentBytes || new TextEncoder().encode(document).length > LIMITS.documentBytes;
}
