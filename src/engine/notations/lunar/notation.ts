// The notation of Woods's own LUNAR, as its Maclisp port has it.
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Notation, OwnReading, Reading } from '../notation.ts';
import { woods } from '../woods/notation.ts';
import { LunarArcReader } from './arcs.ts';
import { lunarDialect } from './lisp/dialect.ts';
import { readLunarSource, type LunarSource } from './source.ts';
import { completion } from './text/completion.ts';
import { documentOfSource, signsOf } from './text/document.ts';
import { reviewer } from './text/problems.ts';
import { writeEntry, writeName } from './text/writing.ts';
import { LunarDictionary } from './words/dictionary.ts';

const MAY_BE =
  /\((?:DEFINEG-GRAMMAR|DEFINEDICT|IF-FOR-(?:LISPM|MACLISP)|NOTATION\s+'?LUNAR)[\s)]|^\[\S+\s+[A-Z]+ /im;

const EDIT_REFUSAL =
  'In the LUNAR notation, drawing, renaming and formatting are off. Make the change in the text.';

export const lunar: Notation = {
  ...woods,
  title: 'LUNAR',
  options: { ...woods.options, name: 'lunar', upperCase: true, postpones: true, editRefusal: EDIT_REFUSAL },
  recognises: () => false,
  reading: readingOf(readLunarSource('', () => {})),
  writing: {
    ...woods.writing,
    poppingState: (name) => `(${name} (POP T T))`,
    samples: { grammar: "(DEFINEG-GRAMMAR (S// (POP 'DONE T)))", words: 'each as [OWL N -S]' },
  },
  completion,
  ownText: { mayBe: (text) => MAY_BE.test(text), read, writeName, writeEntry },
};

function read(text: string, report: Report): OwnReading {
  const source = readLunarSource(text, report);
  const { forms, comments, balanced } = source;
  const reading = { ...readingOf(source), revise: reviewer(source, report) };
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
