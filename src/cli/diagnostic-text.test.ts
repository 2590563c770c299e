import { expect, test } from 'vitest';
import { diagnosticText } from './diagnostic-text.ts';
import { Source } from './source.ts';

function shown(text: string, marked: string): string[] {
  const start = text.indexOf(marked);
  const span = { start, end: start + marked.length };
  const source = new Source([{ path: 'a.atn', text }]);
  return diagnosticText(source, { code: 'any', severity: 'error', message: 'wrong', span }).split('\n');
}

test('carets stop at the end of the first line', () => {
  expect(shown('one\n\t(two\nthree)', '(two\nthree)')).toEqual([
    'a.atn:2:2: error: wrong',
    '    2 |  (two',
    '      |  ^^^^',
  ]);
});

test('a long line is cut down to the part around the place', () => {
  const [, line, carets] = shown(`${'a '.repeat(500)}HERE${' b'.repeat(500)}`, 'HERE');
  expect(line).toMatch(/^ +1 \| ….{100}…$/);
  expect(carets!.indexOf('^^^^')).toBe(line!.indexOf('HERE'));
});

test('carets allow for wide characters', () => {
  expect(shown('犬 猫', '猫')[2]).toBe('      |    ^^');
});
