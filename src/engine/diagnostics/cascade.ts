import type { Span } from '../text/span.ts';
import { diagnostic } from './grammar.ts';

export const stageTwice = (name: string, span: Span) =>
  diagnostic(
    'error',
    'stage-twice',
    span,
    `the cascade names the stage "${name}" twice. To run a network again, give it a second start state that jumps to the first.`,
  );

export const transmitWithoutCascade = (places: readonly Span[]) =>
  diagnostic(
    // Only a warning, since a grammar may call a function of that name which it never reaches.
    'warning',
    'no-next-stage',
    places,
    'TRANSMIT has no next stage to hand its value to. Name the start states of the stages with (cascade FIRST SECOND).',
  );

export const transmitFromLastStage = (name: string, places: readonly Span[]) =>
  diagnostic(
    'error',
    'no-next-stage',
    places,
    `TRANSMIT has no next stage to hand its value to, since "${name}" is the last. Add a stage to the cascade, or keep the value in a register.`,
  );

export const transmitInCondition = (span: Span) =>
  diagnostic(
    'error',
    'transmit-in-condition',
    span,
    'a condition around an arc cannot transmit. Make it a command of the arc.',
  );
