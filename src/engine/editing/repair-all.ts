import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { readGrammar } from '../notations/read-grammar.ts';
import { applyEdits, type TextEdit } from '../text/span.ts';

const MOST_ROUNDS = 20;

/** The edits of as many whole repairs as do not touch each other. */
function compatibleEdits(text: string, diagnostics: readonly Diagnostic[]): TextEdit[] {
  const taken = new Uint8Array(text.length + 1);
  return diagnostics.flatMap(({ fixes }) => {
    const edits = fixes?.find((fix) => fix.repair)?.edits ?? [];
    if (edits.some(({ span }) => taken.subarray(span.start, span.end + 1).includes(1))) return [];
    for (const { span } of edits) taken.fill(1, span.start, span.end + 1);
    return edits;
  });
}

/** Gives the text with every repair made. Repairs can overlap or uncover others, so it goes in rounds, and yields after each. */
export function* repairAll(damaged: string): Generator<void, string> {
  let text = damaged;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const repaired = applyEdits(text, compatibleEdits(text, readGrammar(text).diagnostics));
    if (repaired === text) break;
    text = repaired;
    yield;
  }
  return text;
}
