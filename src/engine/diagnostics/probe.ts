import type { Span } from '../text/span.ts';
import { Fault, type Diagnostic } from './diagnostic.ts';
import { didYouMean } from './suggest.ts';

const error = (code: string, message: string, span: Span | null = null): Diagnostic => ({
  code,
  severity: 'error',
  message,
  span,
});

export const notOneExpression = (count: number): Diagnostic =>
  error(
    'not-one-expression',
    count === 0
      ? 'there is no expression here. Write one, such as (getr subj).'
      : `there are ${count} expressions here, and one is wanted. A call goes in parentheses, as in (getr subj).`,
  );

export const noSuchRegister = (name: string, span: Span, guess: string | undefined): Diagnostic =>
  error('no-such-register', `the grammar has no register "${name}".${didYouMean(guess)}`, span);

export const expressionTooSlow = (maxSteps: number): Fault =>
  new Fault(
    'limit',
    error(
      'expression-too-slow',
      `the expression did not end within ${maxSteps.toLocaleString('en-US')} steps. Look for a loop that does not end.`,
    ),
  );
