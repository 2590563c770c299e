import { describe, expect, it } from 'vitest';
import { prettyPrint } from './pretty.ts';
import { princValue, printBrief, printValue } from './printer.ts';
import { read } from './reading/read-for-test.ts';
import { list, Sym, type Value } from './values.ts';

const valueOf = (text: string) => read(text).values[0]!;

function grow(times: number, step: (value: Value) => Value): Value {
  let value: Value = new Sym('a');
  for (let i = 0; i < times; i++) value = step(value);
  return value;
}

const deep = grow(20_000, (value) => list([new Sym('s'), value]));
const huge = grow(80, (value) => list([value, value]));

describe('printing', () => {
  const mixed = valueOf(`(Dog , don't "a\\"b" #\\x () 'q . 1.5)`);

  it('quotes strings but never escapes a symbol', () => {
    expect(printValue(mixed, false)).toBe(`(Dog , don't "a\\"b" #\\x NIL (QUOTE q) . 1.5)`);
    expect(princValue(mixed, true)).toBe(`(DOG , DON'T a"b x NIL (QUOTE Q) . 1.5)`);
  });

  it('prints a value of any depth', () => {
    expect(printValue(deep, false)).toBe(`${'(s '.repeat(20_000)}a${')'.repeat(20_000)}`);
  });

  it('refuses a value past the limit', () => {
    expect(() => printValue(huge, true)).toThrow(/limit/);
  }, 30_000);

  it('cuts a brief value short', () => {
    expect(printBrief(huge, true, 5)).toBe('((((…');
    expect(printBrief(valueOf('(a b)'), false, 5)).toBe('(a b)');
    expect(printBrief('😀😀😀', false, 5)).toBe('"😀…');
  });
});

describe('pretty printing', () => {
  it('puts branches one under another', () => {
    const tree = [
      '(ORDER (SIZE (VERY LARGE))',
      '       (DRINK (KIND TEA)',
      '              (MILK NIL)))',
    ].join('\n');
    expect(prettyPrint(valueOf(tree), true)).toBe(tree);
  });

  it('fills lines with words', () => {
    expect(prettyPrint(valueOf('(w one two three four)'), false, 12)).toBe('(w one two\n   three\n   four)');
  });

  it('changes only white space, at any depth', () => {
    for (const value of [deep, valueOf('((a b) c (d (e) . f) . g)')]) {
      expect(prettyPrint(value, true).replace(/\s+/g, ' ')).toBe(printValue(value, true));
    }
  });

  it('refuses a value past the limit', () => {
    expect(() => prettyPrint(huge, true)).toThrow(/limit/);
  }, 30_000);
});
