import { LIMITS } from '../limits.ts';
import { counted, listed } from '../text/phrases.ts';
import { spanOf, type Span } from '../text/span.ts';
import { Fault } from './diagnostic.ts';
import { didYouMean, nearest } from './suggest.ts';

const stop = (kind: Fault['kind'], code: string, span: Span | null, message: string): Fault =>
  new Fault(kind, { code, severity: 'error', span: span && spanOf(span), message });

export const route = (states: readonly string[]): string =>
  (states.length > 12 ? [...states.slice(0, 6), '…', ...states.slice(-5)] : states).join(' → ');

export const endlessCycle = (states: readonly string[], span: Span) =>
  stop(
    'limit',
    'endless-cycle',
    span,
    `the cycle ${route(states)} consumes no word and changes nothing, so it would never end. Make one of its arcs take a word, or give it a test.`,
  );

export const endlessLeftRecursion = (states: readonly string[], span: Span) =>
  stop(
    'limit',
    'endless-left-recursion',
    span,
    `left recursion without end: ${route(states)} pushes to itself before it consumes a word. Take a word first, or use a loop in place of the push.`,
  );

export const tooManyIdleArcs = (states: readonly string[], span: Span) =>
  stop(
    'limit',
    'limit-idle-arcs',
    span,
    `the search passed the limit of ${counted(LIMITS.arcsWithoutWord, 'arc')} with no word consumed, going round ${route(states)}. Make one of those arcs take a word, or give it a test.`,
  );

export const tooManySteps = (limit: number, states: readonly string[], span: Span | null) =>
  stop(
    'limit',
    'limit-search-steps',
    span,
    `the search passed the limit of ${counted(limit, 'step')}${states.length > 0 ? `, and was busiest in ${route(states)}` : ''}. Make the grammar less ambiguous there, or raise the limit (--max-steps).`,
  );

export const stackTooDeep = (span: Span | null) =>
  stop(
    'limit',
    'limit-stack',
    span,
    'the Lisp of this arc is nested past the limit of the stack. Flatten it, or move part of it to a helper.',
  );

export const sentenceTooLong = (words: number) =>
  stop(
    'limit',
    'limit-sentence',
    null,
    `the sentence has ${counted(words, 'word')}, past the limit of ${LIMITS.sentenceWords.toLocaleString('en')}. Give one sentence at a time.`,
  );

export const noSuchStart = (noun: string, name: string, known: readonly string[]) =>
  stop(
    'fault',
    'unknown-start',
    null,
    `there is no ${noun} "${name}" to start from.${didYouMean(nearest(name, known)) || ` Choose ${listed(known, 'or')}.`}`,
  );

export const noSuchStrategy = (name: string, known: readonly string[]) =>
  stop('fault', 'unknown-strategy', null, `there is no strategy "${name}". Choose ${listed(known, 'or')}.`);

export const noStateToPush = (value: string, span: Span) =>
  stop(
    'fault',
    'unknown-push-target',
    span,
    `this form gave ${value}, which is not the name of a state to push to.`,
  );

export const tooManySegments = (state: string, span: Span) =>
  stop(
    'limit',
    'limit-segments',
    span,
    `the island parser passed the limit of ${counted(LIMITS.segments, 'segment')}, at ${state}. It builds every reading at once: use guided for a sentence as ambiguous as this.`,
  );

export const islandRefuses = (obstacle: string) =>
  stop(
    'fault',
    'island-refuses',
    null,
    `island cannot run this grammar, because it ${obstacle}, which only has a meaning from left to right. Use another strategy.`,
  );

export const gapAmongAlternatives = (obstacle: string) =>
  stop(
    'fault',
    'island-refuses',
    null,
    `only island can fill a "?", and it cannot take this sentence, because ${obstacle}. Put a word in its place, or give one reading.`,
  );

export const gapNeedsIslands = (obstacle: string) =>
  stop(
    'fault',
    'island-refuses',
    null,
    `only island can fill a "?", and it cannot run this grammar, because the grammar ${obstacle}. Put a word in its place.`,
  );

export const ranksDoNotFit = (ranks: readonly number[], words: number) =>
  stop(
    'fault',
    'bad-order',
    null,
    `the order "${ranks.slice(0, 40).join(' ')}" does not fit this sentence. Give each of its ${counted(words, 'word')} a different rank, from 1 to ${words}.`,
  );

export const tooManyReadings = () =>
  stop(
    'limit',
    'limit-alternatives',
    null,
    'the alternatives of this sentence combine in too many ways. Offer fewer, or fewer that are empty.',
  );

const BRACE_FAULTS = {
  unclosed: 'is never closed. End the alternatives with }',
  unopened: 'closes nothing. Begin the alternatives with {',
  nested: 'is inside other braces. Close those first, since alternatives cannot be nested',
};

export const strayBrace = (fault: keyof typeof BRACE_FAULTS, sentence: string, at: number) =>
  stop(
    'fault',
    'unbalanced-braces',
    null,
    `the ${sentence[at]} at character ${at + 1} of the sentence ${BRACE_FAULTS[fault]}, as in {flies|fries}.`,
  );
