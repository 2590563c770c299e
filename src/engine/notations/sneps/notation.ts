// Woods's arcs as SNePS runs them. What needs its semantic network is read, and reported.
import { needsSneps, parseTreesUnset } from '../../diagnostics/woods.ts';
import type { ArcType } from '../../grammar/arc.ts';
import type { Machine } from '../../grammar/machine.ts';
import { declared, type Dialect } from '../../lisp/dialect.ts';
import { headKey, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { isFinalMark } from '../../text/punctuation.ts';
import type { DialectHost } from '../building/builder.ts';
import { faulty, type Context } from '../building/register-forms.ts';
import type { Notation } from '../notation.ts';
import { inputTest, woodsDialect } from '../woods/dialect.ts';
import { woods } from '../woods/notation.ts';
import { valuesOf } from '../woods/phrases.ts';
import { StateReader } from '../woods/states.ts';

const NETWORK_FORMS = ['GETA', 'BUILD', 'ASSERT', 'DEDUCE', 'FINDORBUILD'];

/** A sentence has ended when only its final mark is left. */
const atEnd = (m: Machine) => {
  const word = m.wordAt(m.position);
  return !word || (m.after(m.position) >= m.words.length && isFinalMark(word.text));
};

function snepsDialect(host: DialectHost): Dialect<Machine> {
  const dialect = woodsDialect(host);
  const forms = new Map(dialect.forms).set('ENDOFSENTENCE', inputTest(atEnd, 'LAST'));
  const unsupported = ({ items: [head] }: ListSyntax, context: Context) =>
    faulty(context, needsSneps(`"${host.source(head!)}"`, head!));
  for (const name of NETWORK_FORMS) forms.set(name, declared.pure(unsupported));
  return { ...dialect, forms };
}

class SnepsReader extends StateReader {
  protected override skippedInEnd(type: ArcType, end: ListSyntax, extra: Syntax[]): Syntax[] {
    if (extra.length > 0) this.builder.report(needsSneps('(to STATE FORM)', end));
    else if (headKey(end) === 'JUMP' && (type === 'push' || type === 'virtual'))
      this.builder.report(needsSneps('a push or vir arc that ends in jump', end));
    return [];
  }
}

export const sneps: Notation = {
  ...woods,
  title: 'SNePS',
  options: {
    ...woods.options,
    name: 'sneps',
    upperCase: true,
    addSplices: true,
    wordsAreStrings: true,
    levelsCountFromTop: true,
  },
  recognises: ({ entryStyles, heads }) => entryStyles.has('senses') || heads.has('^^'),
  reading: {
    ...woods.reading,
    dialect: snepsDialect,
    arcReader: (builder, definitions) => new SnepsReader(builder, definitions),
    dictionary: { morphology: true, defaults: true, exactCase: true },
    check({ text, report }, start) {
      if (!/\*parse-trees\*/i.test(text)) report(parseTreesUnset(start.nameSpan));
    },
  },
  writing: {
    ...woods.writing,
    lowerCase: true,
    keywords: { ...woods.writing.keywords, words: 'wrd' },
    // Its ADDR splices a list in, so each phrase needs one more around it.
    gather: (register, slots, spell) =>
      `(${spell('addr')} ${register} (${spell('list')} ${valuesOf(slots, spell)}))`,
    entryStyle: 'senses',
    samples: { ...woods.writing.samples, words: 'each as ("owl" ((ctgy . n)))' },
  },
};
