import type { Report } from '../diagnostics/diagnostic.ts';
import { documentTooLarge, nestedTooDeeply } from '../diagnostics/reading.ts';
import { isTooLarge } from '../limits.ts';
import type { Span } from '../text/span.ts';
import { restoreBackquotes } from './reading/backquotes.ts';
import { FormBuilder } from './reading/form-builder.ts';
import { rebalance } from './reading/recovery.ts';
import { markSharpForms } from './reading/sharp-forms.ts';
import { readSuperBrackets } from './reading/super-brackets.ts';
import { imbalance, isBalanced } from './reading/token.ts';
import { Tokenizer } from './reading/tokenizer.ts';
import type { Syntax } from './syntax.ts';

export interface Reading {
  forms: Syntax[];
  comments: Span[];
  /** False if the reader had to guess where a list, a string or a comment ends. */
  balanced: boolean;
}

/** More errors than this tell nobody anything: the text is not a grammar. */
const MOST_ERRORS = 100;

function faultsOf({ tokens }: Tokenizer): number {
  const { extra, missing } = imbalance(tokens);
  return extra + missing;
}

const isSound = (scan: Tokenizer) => !scan.hasUnclosedString && isBalanced(scan.tokens);

function tokenize(text: string): Tokenizer {
  const quick = new Tokenizer(text, { wholeLists: true });
  if (isSound(quick)) return quick;
  let trusting = new Tokenizer(text);
  if (trusting.hasOddProse) {
    const literal = new Tokenizer(text, { literal: true });
    if (!literal.hasUnclosedString && faultsOf(literal) < faultsOf(trusting)) trusting = literal;
    if (isSound(literal)) return literal;
  }
  const bracketed = readSuperBrackets(text, trusting);
  if (bracketed && !bracketed.hasUnclosedString && faultsOf(bracketed) < faultsOf(trusting)) return bracketed;
  // Two unclosed strings close each other, and show only as parentheses that do not balance.
  const wary = new Tokenizer(text, { wary: true });
  return trusting.hasUnclosedString || isBalanced(wary.tokens) ? wary : trusting;
}

/** Reads all that can be read of any text. It reports faults and repairs, and never throws. */
export function readForms(text: string, report: Report, anySize = false): Reading {
  if (!anySize && isTooLarge(text)) {
    report(documentTooLarge());
    return { forms: [], comments: [], balanced: true };
  }
  const scan = tokenize(text);
  const mended = isBalanced(scan.tokens) ? { tokens: scan.tokens, errors: [] } : rebalance(text, scan.tokens);
  restoreBackquotes(text, mended.tokens, scan.repairs);
  const { forms, skipped, tooDeep } = new FormBuilder(text, mended.tokens);

  const errors = scan.errors.concat(mended.errors).slice(0, MOST_ERRORS);
  if (tooDeep) report(nestedTooDeeply(tooDeep));
  for (const diagnostic of [...errors, ...scan.repairs.diagnostics()]) report(diagnostic);
  const comments = scan.comments.concat(skipped).toSorted((a, b) => a.start - b.start);
  return { forms: markSharpForms(text, forms), comments, balanced: errors.length === 0 };
}
