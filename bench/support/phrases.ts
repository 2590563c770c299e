import { fileURLToPath } from 'node:url';

export const PHRASES_GRAMMAR = fileURLToPath(new URL('phrases.atn', import.meta.url));

const PHRASES = ['in the park', 'on the hill', 'near the dog'];

/** Each phrase multiplies the parses by about four. */
export const withPhrases = (count: number): string =>
  ['i saw the dog', ...Array.from({ length: count }, (_, i) => PHRASES[i % PHRASES.length])].join(' ');

/** It fails at its last word, so a backtracking search has to try every parse. */
export const failingWithPhrases = (count: number): string => `${withPhrases(count)} the`;

export const AGREEMENT_GRAMMAR = fileURLToPath(new URL('agreement.atn', import.meta.url));

/** For the agreement grammar. Some of the nouns between the two are plural, so either verb has one to match. */
export const subjectAndVerb = (count: number, verb: 'barks' | 'bark'): string =>
  `${withPhrases(count).replace('i saw ', '').replaceAll('hill', 'hills')} ${verb}`;
