// Reads texts as one grammar, whether they are in a notation or need importing.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { isTooLarge } from '../limits.ts';
import { readConverted, readGrammar } from '../notations/read-grammar.ts';
import type { Span } from '../text/span.ts';
import { failedConversion, type Conversion } from './import.ts';
import { importerFor } from './registry.ts';

/** The "original" is the texts with a line break between each two. */
export interface AnyGrammar {
  /** Its text is the converted one, and so its spans are in that. */
  readonly grammar: Grammar;
  /** The importers' and the grammar's, with their spans in the original. */
  readonly diagnostics: readonly Diagnostic[];
  readonly inOriginal: (span: Span) => Span;
}

/**
 * Null if no text needs importing. The texts of one importer are converted together, as rules in one file may use
 * words in another. The other texts are copied.
 */
export function convertTexts(texts: readonly string[]): Conversion | null {
  if (isTooLarge(texts.join('\n'))) return null;
  const recognised = texts.map(importerFor);
  const present = [...new Set(recognised)].filter((importer) => importer !== null);
  if (present.length === 0) return null;
  const importers = texts.map((text, i) => recognised[i] ?? present.find((each) => each.claims?.(text)));
  const parts: { length: number; originOf: (offset: number) => number }[] = [];
  const pieces: (string | null)[] = [];
  let diagnostics: Diagnostic[] = [];
  let next = 0;
  for (const [i, text] of texts.entries()) {
    const [importer, start] = [importers[i], next];
    next += text.length + 1;
    if (importer && importers.indexOf(importer) < i) continue;
    // Blanks stand for the other texts, so that offsets stay those of the original.
    const part = importer?.convert(
      texts.map((each, j) => (importers[j] === importer ? each : ' '.repeat(each.length))).join('\n'),
    ) ?? { text, diagnostics: [], originOf: (offset: number) => start + offset };
    pieces.push(part.text);
    parts.push({ length: part.text?.length ?? 0, originOf: part.originOf });
    diagnostics = diagnostics.concat(part.diagnostics);
  }
  if (pieces.includes(null)) return failedConversion(diagnostics);
  const originOf = (offset: number): number => {
    let at = 0;
    while (at < parts.length - 1 && offset > parts[at]!.length) offset -= parts[at++]!.length + 1;
    return parts[at]!.originOf(offset);
  };
  return { text: pieces.join('\n'), diagnostics, originOf };
}

/** A fix is dropped, since it would edit the converted text. */
export function diagnosticInOriginal(
  { inOriginal }: Pick<AnyGrammar, 'inOriginal'>,
  { code, severity, message, span, others = [] }: Diagnostic,
): Diagnostic {
  const first = span && inOriginal(span);
  const rest = new Map(others.map(inOriginal).map((each) => [each.start, each]));
  if (first) rest.delete(first.start);
  return { code, severity, message, span: first, others: [...rest.values()] };
}

const warnedPlaces = (diagnostics: readonly Diagnostic[]) =>
  new Set(
    diagnostics.flatMap(({ severity, span, others = [] }) =>
      severity === 'warning' ? [span, ...others].map((each) => each?.start) : [],
    ),
  );

/** The limit on a document's size applies to the original. */
export function readAnyGrammar(texts: readonly string[]): AnyGrammar {
  const conversion = convertTexts(texts);
  if (conversion) return readConversion(conversion);
  const grammar = readGrammar(texts.join('\n'));
  return {
    grammar,
    get diagnostics() {
      return grammar.diagnostics;
    },
    inOriginal: (span) => span,
  };
}

export function readConversion({ text, diagnostics: own, originOf }: Conversion): AnyGrammar {
  if (text === null) {
    const error = own.find(({ severity }) => severity === 'error')!;
    return {
      grammar: { ...readGrammar('(notation woods)'), error },
      diagnostics: own,
      inOriginal: (span) => span,
    };
  }

  const inOriginal = ({ start, end }: Span): Span => {
    const from = originOf(start);
    const isCopied = originOf(end) - from === end - start;
    return { start: from, end: isCopied ? from + end - start : from + 1 };
  };
  const grammar = readConverted(text);
  let diagnostics: Diagnostic[] | undefined;
  return {
    grammar,
    get diagnostics() {
      return (diagnostics ??= merged(
        own,
        grammar.diagnostics.map((each) => diagnosticInOriginal({ inOriginal }, each)),
      ));
    },
    inOriginal,
  };
}

/** What the importers said, and what was `found` in the grammar that they wrote, with no cause given twice. */
function merged(own: readonly Diagnostic[], found: readonly Diagnostic[]): Diagnostic[] {
  const [warned, foundAt] = [warnedPlaces(own), warnedPlaces(found)];
  // A dictionary beside the rules may give the words of a name that they leave undefined.
  const hasWords = !found.some(({ code }) => code === 'no-dictionary');
  const standing = own.filter(
    ({ code, span, others = [] }) =>
      code !== 'undefined-name' || !hasWords || [span, ...others].some((each) => foundAt.has(each?.start)),
  );
  const later = found
    .filter(({ severity, span }) => severity !== 'warning' || !warned.has(span?.start))
    // It is usual in rules, and their writer can do nothing about the network.
    .map((each): Diagnostic => (each.code === 'left-recursion' ? { ...each, severity: 'note' } : each));
  return [...standing, ...later].toSorted((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
}
