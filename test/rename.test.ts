import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fault } from '../src/engine/diagnostics/diagnostic.ts';
import { readSentence } from '../src/engine/grammar/sentence.ts';
import { completionsAt } from '../src/engine/language/completion.ts';
import { helpAt } from '../src/engine/language/hover.ts';
import { readSource, type Source } from '../src/engine/language/names.ts';
import { rename, renameTarget } from '../src/engine/language/rename.ts';
import { printValue } from '../src/engine/lisp/printer.ts';
import { startSearch } from '../src/engine/search/start-search.ts';
import { applyEdits } from '../src/engine/text/span.ts';

const files = ['test/cases', 'public/grammars'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.atn'))
    .map((name) => `${folder}/${name}`),
);

const MOST_EXAMPLES = 40;

/** A mention that a rename misses shows here, even on an arc that no example takes. */
const problemsOf = ({ grammar }: Source) => grammar.diagnostics.map(({ code }) => code);

function parsesOf({ grammar }: Source): string[][] {
  expect(grammar.error).toBeNull();
  const every = Math.ceil(grammar.examples.length / MOST_EXAMPLES);
  return grammar.examples
    .filter((_, i) => i % every === 0)
    .map(({ sentence, start }) => {
      const parses: string[] = [];
      try {
        const options = { maxSteps: 20_000, start: start ?? undefined };
        const search = startSearch(grammar, readSentence(grammar, sentence), options);
        while (search.next() === 'parse') parses.push(printValue(search.value, grammar.options.upperCase));
      } catch (error) {
        // Some cases have no end of parses.
        if (!(error instanceof Fault)) throw error;
        parses.push('stopped');
      }
      return parses;
    });
}

const renamable = files.filter((file) => !readSource(readFileSync(file, 'utf8')).grammar.options.editRefusal);

test.each(renamable)('renaming leaves the parses of %s as they were', (file) => {
  const source = readSource(readFileSync(file, 'utf8'));
  const before = parsesOf(source);
  const places = source.occurrences.map(({ span }) => span.start);
  fc.assert(
    fc.property(fc.constantFrom(...places), fc.stringMatching(/^zz[a-z/-]{0,4}$/), (offset, name) => {
      fc.pre(!('refusal' in renameTarget(source, offset)));
      const result = rename(source, offset, name);
      if ('refusal' in result) throw new Error(result.refusal);
      const renamed = readSource(applyEdits(source.grammar.text, result.edits));
      expect([parsesOf(renamed), problemsOf(renamed)]).toEqual([before, problemsOf(source)]);
    }),
    { seed: 1970, numRuns: 12 },
  );
});

test('text cut off anywhere still gets completions for the word at the cursor', () => {
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(), (text, n) => {
      const offset = n % text.length;
      const source = readSource(text.slice(0, offset));
      expect(completionsAt(source, offset).span.end).toBe(offset);
      expect(helpAt(source, offset)?.text).not.toBe('');
    }),
    { seed: 1970, numRuns: 60 },
  );
});
