// The language and the trees of phrases.atn. Its loops are left recursive, which suits an Earley parser best.
import nearley from 'nearley';

const category = (...words) => ({ test: (word) => words.includes(word) });
const [PRON, V, DET] = [category('i'), category('saw'), category('the')];
const [N, PREP] = [category('dog', 'hill', 'park'), category('in', 'near', 'on')];
const rule = (name, symbols, postprocess) => ({ name, symbols, postprocess });

const grammar = nearley.Grammar.fromCompiled({
  ParserStart: 'S',
  ParserRules: [
    rule('S', ['NP', V, 'NP', 'PPS'], ([subject, verb, object, places]) => [
      'S',
      subject,
      verb,
      object,
      ...places,
    ]),
    rule('NP', [PRON], ([head]) => ['NP', head]),
    rule('NP', [DET, N, 'PPS'], ([, head, places]) => ['NP', head, ...places]),
    rule('PPS', [], () => []),
    rule('PPS', ['PPS', 'PP'], ([places, place]) => [...places, place]),
    rule('PP', [PREP, 'NP'], ([preposition, object]) => ['PP', preposition, object]),
  ],
});

/** All the parses, since nearley cannot stop at the first. */
export function nearleyParses(sentence) {
  const parser = new nearley.Parser(grammar);
  // Its report of an unexpected word is costly, and is no part of parsing.
  parser.reportError = () => 'no parse';
  try {
    return parser.feed(sentence.split(' ')).results;
  } catch (error) {
    if (error.message === 'no parse') return [];
    throw error;
  }
}
