import { Fault } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Listing } from '../grammar/lexicon.ts';
import { keyOf } from '../lisp/values.ts';
import type { Occurrence } from './names.ts';

/** A `types` function that faults, as a half-written one may, lists nothing. */
export function listingsOf({ lexicon }: Grammar, word: string): Listing[] {
  try {
    return lexicon.listings(word).filter(({ senses }) => senses.length > 0);
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
}

/** The words that have a category or a feature. */
export const listingsWith = (grammar: Grammar, { kind, key }: Occurrence): Listing[] =>
  grammar.lexicon
    .spellings()
    .flatMap((word) => listingsOf(grammar, word))
    .filter(({ senses }) =>
      senses.some(({ category, features }) =>
        kind === 'category' ? keyOf(category) === key : features.has(key),
      ),
    );
