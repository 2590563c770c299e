import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { printReadably } from './printer.ts';
import { read } from './reading/read-for-test.ts';
import { Char, list, Sym, type Value } from './values.ts';

describe('plain Lisp', () => {
  it.each([
    ['(a (b . c) () nil t)', '(a (b . c) NIL NIL t)'],
    ['1 -2 +3 1. .5 2.50 1e3 #x1F 1+ 1- 1/2', '1 -2 3 1 0.5 2.5 1000 31 1+ 1- 1/2'],
    [':start cl:car sb-ext::quit #:new 10:30 a:', ':start car quit new 10:30 a:'],
    [
      "'a #'car `(a ,b ,@c . ,d)",
      '(QUOTE a) (FUNCTION car) (QUASIQUOTE (a (UNQUOTE b) (UNQUOTE-SPLICING c) UNQUOTE d))',
    ],
    ['`(a,b , c)', '(QUASIQUOTE (a (UNQUOTE b) (UNQUOTE c)))'],
    ["'(a , b) '(yes, no) ',", '(QUOTE (a |,| b)) (QUOTE (|yes,| no)) (QUOTE |,|)'],
    ["(# @ don't dogs' [a] ,)", "(# @ |don't| |dogs'| [a] |,|)"],
    ['(\\? |a b| !+ ! (wow!) /; s/ |)', '(? |a b| + ! (wow!) |;| s/ |\\||)'],
    ['(#\\( #\\space #\\a)', '(#\\( #\\Space #\\a)'],
    ['(wrd . t x) (. a) (a .)', '(wrd |.| t x) (|.| a) (a |.|)'],
    ['(a #+nil b #-nil c #+(or x sbcl) d #-(and) e)', '(a c d)'],
    ['(s #(vp #) #p"x" #.(f))', '(s # (vp #) "x" (f))'],
    ['"a \\"b\\" “c”\n(d"', '"a \\"b\\" “c”\n(d"'],
    ['\uFEFF(a\t;x\rb\f#| c #| d |# ( |#)\r\n', '(a b)'],
    ['(if (\n> (f) 1)\n  > x)', '(if (|>| (f) 1) |>| x)'],
  ])('reads %j without remark', (text, printed) => {
    expect(read(text)).toMatchObject({ printed, codes: [], balanced: true });
  });

  it('gives the places of forms and comments', () => {
    const { forms, comments } = read("; hi\n(a 'b)");
    expect(comments).toEqual([{ start: 0, end: 4 }]);
    expect(forms).toMatchObject([
      {
        start: 5,
        end: 11,
        items: [
          { start: 6, end: 7 },
          { start: 8, end: 10 },
        ],
      },
    ]);
  });
});

describe('repairs', () => {
  it.each([
    ['quote-for-backquote', "'(a (b ,c) ',d)", "`(a (b ,c) ',d)"],
    ['quote-for-backquote', "‘(a ,(f '(b ,c)))", '`(a ,(f `(b ,c)))'],
    ['quote-for-backquote', "(setq net '((s (pop '(s ,x) t))))", "(setq net '((s (pop `(s ,x) t))))"],
    ['quote-for-backquote', "'('(a ,b) ,c)", "`('(a ,b) ,c)"],
    ['curly-quote', '(’a ‘(b) don’t #’f “c d”)', `('a '(b) don't #'f "c d")`],
    ['closing-quote', "(f 'imp' '(a)')", "(f 'imp '(a))"],
    ['typeset-letters', '(ﬂies "ﬁsh" \u200Bhy\u00ADphen)', '(flies "fish" hyphen)'],
    ['unusual-space', '(a\u00A0b\u3000c)', '(a b c)'],
    ['wide-parenthesis', '（a（b））', '(a(b))'],
    ['markdown-fence', '```lisp\n(a\n```\nb)\n~~~', '\n(a\n\nb)\n'],
    ['prompt', '> (a\n>   b)\nCL-USER> (c)', '(a\n  b)\n(c)'],
  ])('%s: %j', (code, text, fixed) => {
    const reading = read(text);
    expect(reading).toMatchObject({ codes: [code], fixed, balanced: true });
    expect(reading.diagnostics[0]).toMatchObject({ severity: 'warning', fixes: [{ repair: true }] });
    expect(read(fixed)).toMatchObject({ codes: [], printed: reading.printed });
  });
});

const nested = (depth: number) => `${'('.repeat(depth)}'a${')'.repeat(depth)}`;

describe('limits', () => {
  it('reads 1,000 levels and no more, and goes on with the next form', () => {
    expect(read(nested(1000)).codes).toEqual([]);
    const reading = read(`${nested(50_000)} (b)`);
    expect(reading.codes).toEqual(['limit-nesting']);
    expect(reading.printed).toMatch(/\) \(b\)$/);
  });

  it.each(["'", '#+a ', '#-a ', '`,', "'("])('stops a long run of %j', (piece) => {
    expect(read(`${piece.repeat(20_000)}a`).codes).toContain('limit-nesting');
  });

  it('measures a document in bytes', () => {
    expect(read(`;${'é'.repeat(2_500_000)}`).codes).toEqual(['limit-document']);
    expect(read(`;${'e'.repeat(4_999_999)}`).codes).toEqual([]);
  });
});

describe('properties', () => {
  const options = { seed: 23, numRuns: 500 };
  const marks = fc.constantFrom(
    ...'()\'`,@#|\\"!/;.:+->~ \n\ra1e（）‘’“”ﬂ\u00A0\u200B\uFEFF\x1a'.split(''),
    'nil',
  );
  const anyText = fc.oneof(fc.string({ unit: marks, maxLength: 40 }), fc.string({ unit: 'binary' }));

  it('reads back what is printed readably', () => {
    const atom = fc.oneof(
      fc.constant(null),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
      anyText,
      anyText.map((name) => new Sym(name)),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).map((text) => new Char(text)),
    );
    const { value } = fc.letrec<{ value: Value }>((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        atom,
        fc.tuple(fc.array(tie('value'), { maxLength: 4 }), atom).map(([items, tail]) => list(items, tail)),
      ),
    }));
    fc.assert(
      fc.property(value, (original) => {
        const { values, codes } = read(printReadably(original));
        expect({ values, codes }).toStrictEqual({ values: [original], codes: [] });
      }),
      options,
    );
  });

  it('reads any text, with every place inside it', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const { forms, diagnostics } = read(text);
        const spans = [...forms, ...diagnostics.map((diagnostic) => diagnostic.span!)];
        expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual(
          [],
        );
      }),
      options,
    );
  });

  it('reads a repaired text the same, with nothing left to repair', () => {
    const word = fc.constantFrom(
      'a',
      'ﬂy',
      'don’t',
      "'b'",
      '‘c’',
      ',d',
      ',@e',
      ',',
      'f,g',
      '“h”',
      '\u200Bi',
      '.',
      '#’j',
    );
    const gap = fc.constantFrom(' ', '\u00A0', '\n', '\n```\n', '\n> ', ' ; note’s\n');
    const opening = fc.constantFrom('(', '（', "'(", '‘(', '’(', '`(', ',(');
    const { form } = fc.letrec<{ form: string }>((tie) => ({
      form: fc.oneof(
        { maxDepth: 4 },
        word,
        fc
          .tuple(opening, fc.array(fc.tuple(tie('form'), gap), { maxLength: 4 }), fc.constantFrom(')', '）'))
          .map(([open, items, close]) => open + items.flat().join('') + close),
      ),
    }));
    fc.assert(
      fc.property(form, (text) => {
        const { fixed, printed } = read(text);
        expect(read(fixed)).toMatchObject({ printed, codes: [] });
      }),
      options,
    );
  });
});
