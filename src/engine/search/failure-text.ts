import { listed, quoted } from '../text/phrases.ts';
import type { Failure } from './search.ts';

/** A sentence or two for a person: how far the parse got, what it expected there, and the unknown words. */
export function describeFailure({ position, word, expected, unknown }: Failure): string {
  const place =
    word === null ? 'reached the end of the sentence' : `stopped at ${quoted(word)} (word ${position + 1})`;
  const nothing = word === null ? ', but could not finish there' : ', where no arc takes a word';
  const wanted = expected.length > 0 ? `, where it expected ${listed(expected, 'or')}` : nothing;
  const strangers =
    unknown.length > 0 ? ` The grammar does not know ${listed(unknown.map(quoted), 'or')}.` : '';
  return `The parse ${place}${wanted}.${strangers}`;
}
