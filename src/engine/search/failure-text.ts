import { listed, quoted } from '../text/phrases.ts';
import { beforeFinalMarks } from '../text/punctuation.ts';
import type { Failure } from './search.ts';

/** A sentence or two for a person: how far the parse got, what it expected there, and the unknown words. */
export function describeFailure(failure: Failure): string {
  const { written: position = failure.position, severalSentences: several } = failure;
  const unknown = failure.unknown.filter(
    (word) => !several || (word !== several.word && beforeFinalMarks(word) === word),
  );
  const cause = failure.side ? 'a test or its neighbours rule it out' : 'a test rules it out';
  const stop = `${failure.side && failure.side !== 'end' ? describeJoin(failure) : describeStop(failure)}.`;
  return [
    several &&
      `This looks like ${several.count === 2 ? 'two' : several.count} sentences: the first ends at ${quoted(several.word)} (word ${several.position + 1}). Parse one sentence at a time.`,
    position !== several?.position && stop,
    position !== several?.position &&
      (failure.refusedBy
        ? describeRefusal(failure.refusedBy)
        : failure.fits && `The word fits, but ${cause}.`),
    unknown.length > 0 && `The grammar does not know ${listed(unknown.map(quoted), 'or')}.`,
    failure.note,
  ]
    .filter(Boolean)
    .join(' ');
}

function describeStop({ position, typed, written, word, expected }: Failure): string {
  const place =
    word === null
      ? 'reached the end of the sentence'
      : `stopped at ${quoted(word)} (word ${(typed ?? written ?? position) + 1})`;
  const nothing = word === null ? ', but could not finish there' : ', where no arc takes a word';
  return `${typed === undefined ? 'The parse' : 'No reading parses. The one that got furthest'} ${place}${expected.length > 0 ? `, where it expected ${listed(expected, 'or')}` : nothing}`;
}

const describeRefusal = ({ stage, value }: NonNullable<Failure['refusedBy']>): string =>
  `There the next stage, ${stage}, ${value === null ? 'could not end with what it had been given' : `refused ${value.startsWith('(') ? value : quoted(value)}`}.`;

function describeJoin({ position, typed = position, word, expected, side }: Failure): string {
  const subject = `${quoted(word!)} (word ${typed + 1})`;
  const predicted = `, where ${listed(expected, 'or') || 'no word'} was predicted`;
  if (side === 'seed') return `No arc can take ${subject}, so it cannot seed an island`;
  if (side === 'start') return `${subject} could not be joined to the start of the grammar${predicted}`;
  if (side === 'meeting')
    return `The island that begins with ${subject} could not be joined to the right of the one before it${predicted}`;
  return `${subject} could not be joined to the ${side} of its island${predicted}`;
}
