import { spanOf, type Span } from '../text/span.ts';
import type { Diagnostic } from './diagnostic.ts';

export const arcLeadsNowhere = (span: Span, shape: string): Diagnostic => ({
  code: 'arc-leads-nowhere',
  severity: 'warning',
  span: spanOf(span),
  message: `this arc does not end in a TO or a JUMP, so it is never followed. Write ${shape}.`,
});

export const unclosedBracket = (
  opening: string,
  span: Span,
  parentheses: number,
  at: number,
): Diagnostic => ({
  code: 'unclosed-form',
  severity: 'error',
  span: spanOf(span),
  message: `the entry "${opening}" is never closed. ${parentheses > 0 ? 'Close its lists, and end' : 'End'} it with "]"`,
  fixes: [
    {
      title: 'Close the entry',
      edits: [{ span: { start: at, end: at }, text: `${')'.repeat(parentheses)}]` }],
    },
  ],
});

export const malformedLunarState = (span: Span): Diagnostic => ({
  code: 'malformed-state',
  severity: 'error',
  span: spanOf(span),
  message: 'each part of DEFINEG-GRAMMAR is a state. Write (NAME ARC…)',
});

export const missingLunarFile = (name: string, holds: string): Diagnostic => ({
  code: 'missing-file',
  severity: 'error',
  span: null,
  message: `LUNAR's file with ${holds} is missing. It is called ${name}. Give it together with the others.`,
});
