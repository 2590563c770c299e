import { describe, expect, it } from 'vitest';
import { decodeText, normalizeLineEnds } from './decode.ts';
import { plainText } from './typography.ts';

const TEXT = '(café (cat 名詞))';

describe('decodeText', () => {
  it.each(['', '\uFEFF'])('reads UTF-8 and UTF-16 that start with %j', (mark) => {
    expect(decodeText(Buffer.from(mark + TEXT))).toBe(TEXT);
    expect(decodeText(Buffer.from(mark + TEXT, 'utf16le'))).toBe(TEXT);
    expect(decodeText(Buffer.from(mark + TEXT, 'utf16le').swap16())).toBe(TEXT);
  });

  it('reads Windows-1252', () => {
    expect(decodeText(Uint8Array.of(0x80, 0x92, 0x93, 0x9c, 0x9f, 0xe9))).toBe('€’“œŸé');
  });

  it('reads an empty file', () => {
    expect(decodeText(new Uint8Array())).toBe('');
  });

  it('refuses binary data and a file past the limit', () => {
    expect(() => decodeText(Uint8Array.from({ length: 512 }, (_, i) => i))).toThrow(/not plain text/);
    expect(() => decodeText(Buffer.from('%PDF-1.7\n'))).toThrow(/not plain text/);
    expect(() => decodeText(Buffer.alloc(5_000_001, 'a'))).toThrow(/limit of 5 MB/);
  });
});

it('ends every line with a line feed', () => {
  expect(normalizeLineEnds('a\r\nb\rc\n')).toBe('a\nb\nc\n');
});

it('undoes typesetting, but keeps the joiners that a script needs', () => {
  expect(plainText('oﬃ\u00ADce’s\u200B cafe\u0301')).toBe("office's café");
  expect(plainText('می\u200Cروم')).toBe('می\u200Cروم');
});
