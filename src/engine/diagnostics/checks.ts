import { counted, listed, quoted } from '../text/phrases.ts';
import type { Span } from '../text/span.ts';
import type { Fix } from './diagnostic.ts';
import { diagnostic } from './grammar.ts';
import { route } from './search.ts';
import { didYouMean, respell } from './suggest.ts';

export const unreachableState = (noun: string, name: string, places: readonly Span[]) =>
  diagnostic(
    'warning',
    'unreachable-state',
    places,
    `no arc leads from the start to the ${noun} "${name}"${places.length > 1 ? `, or to the ${places.length === 2 ? noun : counted(places.length - 1, noun)} after it` : ''}. Add one, or an example that starts there.`,
  );

export const cannotPop = (name: string, span: Span) =>
  diagnostic(
    'warning',
    'cannot-pop',
    span,
    `the network "${name}" can never pop, so it finds nothing. Give it a path to an arc that pops.`,
  );

export const registerNeverSet = (name: string, places: readonly Span[], guess: string | undefined) =>
  diagnostic(
    'warning',
    'register-never-set',
    places,
    `the register "${name}" is read but never set, so it is always NIL.${didYouMean(guess) || ' Set it on an arc, or quote the name if you mean a symbol.'}`,
    respell(guess, ...places),
  );

export const registerNeverRead = (name: string, places: readonly Span[], fixes: readonly Fix[]) =>
  diagnostic(
    'warning',
    'register-never-read',
    places,
    `the register "${name}" is set but never read, so what it holds is lost. Put it in the result, test it, or do not set it.`,
    fixes,
  );

export const unknownCategory = (name: string, places: readonly Span[], guess: string | undefined) =>
  diagnostic(
    'warning',
    'unknown-category',
    places,
    `no word has the category "${name}".${didYouMean(guess) || ' Add such a word to the dictionary.'}`,
    respell(guess, ...places),
  );

export const unknownFeature = (name: string, places: readonly Span[], guess: string) =>
  diagnostic(
    'warning',
    'unknown-feature',
    places,
    `no word has the feature "${name}".${didYouMean(guess)}`,
    respell(guess, ...places),
  );

export const noDictionary = (categories: readonly string[], span: Span) =>
  diagnostic(
    'warning',
    'no-dictionary',
    span,
    `there is no dictionary, so no word has the category ${listed(categories.map(quoted), 'or')}. Add the words, or open their file together with this one.`,
  );

export const emptyCycle = (states: readonly string[], span: Span) =>
  diagnostic(
    'warning',
    'empty-cycle',
    span,
    `the cycle ${route(states)} consumes no word, so a search may go round it for ever. Make one of its arcs take a word, or test a register that it sets.`,
  );

export const leftRecursion = (states: readonly string[], span: Span, inCascade = false) =>
  diagnostic(
    'warning',
    'left-recursion',
    span,
    `left recursion: ${route(states)} pushes to itself before it consumes a word, ${inCascade ? 'so the search of a cascade may not end. Take' : 'which the guided strategy parses and backtracking may not. To try every arc, take'} a word first, or use a loop.`,
  );
