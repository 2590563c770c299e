// The notation of Woods's own LUNAR, as its Maclisp port has it.
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Notation, OwnReading, Reading } from '../notation.ts';
import { woods } from '../woods/notation.ts';
import { LunarArcReader } from './arcs.ts';
import { lunarDialect } from './lisp/dialect.ts';
import { readLunarSource, type LunarSource } from './source.ts';
import { completion } from './text/completion.ts';
import { documentOfSource, signsOf } from './text/document.ts';
import { missingFiles } from './text/missing-files.ts';
import { writeMaclispName } from './text/read-tables.ts';
import { LunarDictionary } from './words/dictionary.ts';

const MAY_BE =
  /\((?:DEFINEG-GRAMMAR|DEFINEDICT|IF-FOR-(?:LISPM|MACLISP)|NOTATION\s+'?LUNAR)[\s)]|^\[\S+\s+[A-Z]+ /im;

export const lunar: Notation = {
  ...woods,
  title: 'LUNAR',
  options: { ...woods.options, name: 'lunar', upperCase: true, postpones: true },
  recognises: () => false,
  reading: readingOf(readLunarSource('', () => {})),
  writing: {
    ...woods.writing,
    poppingState: (name) => `(${name} (POP T T))`,
    samples: { grammar: "(DEFINEG-GRAMMAR (S// (POP 'DONE T)))", words: 'each as [OWL N -S]' },
  },
  completion,
  ownText: { mayBe: (text) => MAY_BE.test(text), read, writeName: writeMaclispName },
};

function read(text: string, report: Report): OwnReading {
  const source = readLunarSource(text, report);
  const { forms, comments, balanced } = source;
  const missing = balanced ? missingFiles(source) : [];
  missing.forEach(report);
  const reading: Reading = {
    ...readingOf(source),
    // With a file missing, every word and helper that it holds would be listed too.
    excuses: ({ code }) => missing.length > 0 && !code.startsWith('malformed'),
  };
  const document = documentOfSource(source, report);
  return { forms, comments, balanced, document, reading, signs: signsOf(text, source) };
}

function readingOf(source: LunarSource): Reading {
  const words = new LunarDictionary(source);
  return {
    dialect: (host) => lunarDialect(host, source, words),
    statesInUse: ({ states }) => states,
    arcReader: (builder) => new LunarArcReader(builder),
    action: woods.reading.action,
    dictionary: woods.reading.dictionary,
    ownDictionary: () => words,
  };
}
