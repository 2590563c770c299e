import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { applyEdits } from '../../text/span.ts';
import { printReadably } from '../printer.ts';
import { readForms } from '../reader.ts';
import { toValue } from '../syntax.ts';

/** What a text reads as, what is said of it, and the text once every fix is made. */
export function read(text: string) {
  const diagnostics: Diagnostic[] = [];
  const reading = readForms(text, (diagnostic) => diagnostics.push(diagnostic));
  const values = reading.forms.map(toValue);
  const edits = diagnostics.flatMap((diagnostic) => diagnostic.fixes?.[0]?.edits ?? []);
  return {
    ...reading,
    values,
    diagnostics,
    codes: diagnostics.map((diagnostic) => diagnostic.code),
    printed: values.map(printReadably).join(' '),
    fixed: applyEdits(text, edits),
  };
}
