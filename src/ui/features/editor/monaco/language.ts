import { languages } from 'monaco-editor/editor';

export const LANGUAGE = 'atn';

const words = (list: string): string[] => list.split(/\s+/);

/** Colours the words of every notation, and only at the head of a list, since a dictionary may hold them too. */
const tokens: languages.IMonarchLanguage = {
  ignoreCase: true,
  defaultToken: '',
  symbol: /(?:\\.|\|[^|]*\||\/[;"]|[^\s()";'`,])(?:\\.|\|[^|]*\||\/[;"]|[^\s()";])*/,
  definitions: words('defnode defun defmacro defvar defparameter defconstant defgrammar'),
  declarations: words(
    'start notation morphology conjunctions cascade example with-parses define* lexicon grammar ^^ defineg-grammar definedict definev',
  ),
  arcs: words('cat down up jump wrd mem tst push evpush pop spop vir virt to to* hop'),
  actions:
    words(`setr pushr getr setrq sendr sendrq liftr addl addr hold transmit abort verify scope buildq nullr getf getm
    checkf getroot rfeat marker suspend resume resumetag nextwrd overlap disjoint endofsentence fail features uninflected ctgy root !`),
  special: words(`quote function lambda if cond case when unless and or not progn prog1 let let* setq setf
    dolist dotimes loop do do* prog prog* tagbody go catch throw unwind-protect multiple-value-bind typecase etypecase`),
  variables: words('* *word lex *sent* pos regs + # @'),
  tokenizer: {
    root: [
      // An entry between square brackets, and a state whose name has an escaped slash, in its wrapper.
      [/^(\[)([^\s(]+)/, ['delimiter', 'name']],
      [/^( \()([^\s()]*\/\/[^\s()]*)/, ['delimiter', 'name']],
      [/^\((?=\s*(?:def|start\s|example\s))/, 'delimiter', '@head'],
      [/^\(/, 'delimiter', '@topHead'],
      [/\(/, 'delimiter', '@head'],
      [/\)/, 'delimiter'],
      [/;.*/, 'comment'],
      [/#\|/, 'comment', '@comment'],
      [/"/, 'string', '@string'],
      [/#\\.\w*/, 'string'],
      [/'@symbol/, 'constant'],
      [/#?'|`|,@?/, 'constant'],
      [/(?:[+-]?\d+\.?\d*|[:&]@symbol|t|nil)(?=[\s()]|$)/, 'constant'],
      [/@symbol/, { cases: { '@variables': 'variable', '@default': '' } }],
    ],
    // In Woods's notation and in dictionaries, a form in column 1 defines the name at its head.
    topHead: [
      [
        /@symbol/,
        {
          cases: {
            '@declarations': { token: 'keyword', next: '@pop' },
            '@default': { token: 'name', next: '@pop' },
          },
        },
      ],
      [/(?=.)/, '', '@pop'],
    ],
    head: [
      [
        /@symbol/,
        {
          cases: {
            '@definitions': { token: 'keyword', switchTo: '@name' },
            '@declarations': { token: 'keyword', next: '@pop' },
            '@special': { token: 'keyword', next: '@pop' },
            '@arcs': { token: 'arc', next: '@pop' },
            '@actions': { token: 'action', next: '@pop' },
            '@default': { token: '', next: '@pop' },
          },
        },
      ],
      [/(?=.)/, '', '@pop'],
    ],
    name: [
      [/\s+/, ''],
      [/@symbol/, 'name', '@pop'],
      [/(?=.)/, '', '@pop'],
    ],
    string: [
      [/(?:[^"\\]|\\.)+/, 'string'],
      [/"/, 'string', '@pop'],
    ],
    comment: [
      [/#\|/, 'comment', '@push'],
      [/\|#/, 'comment', '@pop'],
      [/[^#|]+|./, 'comment'],
    ],
  },
};

export function registerLanguage(): void {
  languages.register({ id: LANGUAGE });
  languages.setMonarchTokensProvider(LANGUAGE, tokens);
  languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: ';;', blockComment: ['#|', '|#'] },
    brackets: [['(', ')']],
    colorizedBracketPairs: [],
    // Monaco forgets at each new line which parentheses it added, so a listing typed in would gain extra ones.
    autoClosingPairs: [],
    surroundingPairs: [{ open: '(', close: ')' }],
    wordPattern: /[^\s()";'`,]+/,
  });
}
