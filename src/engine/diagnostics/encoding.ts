import { counted } from '../text/phrases.ts';
import type { Diagnostic } from './diagnostic.ts';

export const guessedEncoding = (line: number, word: string): Diagnostic => ({
  code: 'guessed-encoding',
  severity: 'warning',
  message: `the text is not UTF-8, so it was read as Windows-1252: line ${line} has "${word}". If that is wrong, save the file as UTF-8.`,
  span: null,
});

export const damagedText = (encoding: string, count: number, line: number, word: string): Diagnostic => ({
  code: 'damaged-text',
  severity: 'warning',
  message: `${counted(count, 'character')} could not be read as ${encoding} and became "\uFFFD": line ${line} has "${word}". Type the right text there.`,
  span: null,
});
