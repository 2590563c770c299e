import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { repairedText, type RepairKind } from '../../diagnostics/reading.ts';
import type { TextEdit } from '../../text/span.ts';

/** Collects the edits that would make the text say what it is read as. */
export class Repairs {
  private readonly edits = new Map<RepairKind, TextEdit[]>();

  get isEmpty(): boolean {
    return this.edits.size === 0;
  }

  add(kind: RepairKind, start: number, end: number, text: string): void {
    const edit = { span: { start, end }, text };
    const earlier = this.edits.get(kind);
    if (earlier) earlier.push(edit);
    else this.edits.set(kind, [edit]);
  }

  diagnostics(): Diagnostic[] {
    return [...this.edits].map(([kind, edits]) =>
      repairedText(
        kind,
        edits.toSorted((a, b) => a.span.start - b.span.start),
      ),
    );
  }
}
