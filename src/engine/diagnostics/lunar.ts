import { spanOf, type Span } from '../text/span.ts';
import type { Diagnostic } from './diagnostic.ts';

export const arcLeadsNowhere = (span: Span, shape: string): Diagnostic => ({
  code: 'arc-leads-nowhere',
  severity: 'warning',
  span: spanOf(span),
  message: `this arc does not end in a TO or a JUMP, so it is never followed. Write ${shape}.`,
});
