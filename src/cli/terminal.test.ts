import { expect, test } from 'vitest';
import { progressLine } from './terminal.ts';

test.each([
  ['is written over and wiped in a terminal', true, '\rthree\r\rone  \r\r   \r'],
  ['is not written to a file or a pipe', undefined, ''],
])('progress %s', (_, isTTY, expected) => {
  let written = '';
  const progress = progressLine({ isTTY, write: (text) => (written += text) });
  progress.show('three');
  progress.show('one');
  progress.clear();
  expect(written).toBe(expected);
});
