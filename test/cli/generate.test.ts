import { expect, test } from 'vitest';
import { builtCommand } from './built-command.ts';

const { atn, write } = builtCommand();

test('it prints a sentence on each line, by the seed, and atn parse accepts them', () => {
  const { stdout, stderr, status } = atn(['generate', 'dogs.atn', '-n', '6', '--seed', '4']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^(\S+ \S+\n){6}$/);
  expect(atn(['parse', 'dogs.atn'], stdout).status).toBe(0);
  expect(atn(['generate', 'dogs.atn', '-n', '6', '--seed', '4']).stdout).toBe(stdout);
  expect(atn(['generate', 'dogs.atn', '-n', '6']).stdout).not.toBe(stdout);
});

test('too few sentences is a note, and none is status 1', () => {
  const few = atn(['generate', 'dogs.atn', '--start', 's/verb']);
  expect(few.stdout.trim().split('\n').toSorted()).toEqual(['bark', 'cafés', 'dogs', 'run']);
  expect(few).toMatchObject({ status: 0, stderr: expect.stringContaining('note: Found only 4 sentences') });
  const none = atn(['generate', write('none.atn', '(S (CAT N T (TO S))) (owls (cat N))')]);
  expect(none).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('reaches a pop') });
});

test.each([
  [['--start', 'nowhere'], 'nowhere'],
  [['-n', '0'], 'whole number'],
  [['--seed', 'x'], 'whole number'],
])('%j is refused', (args, message) => {
  expect(atn(['generate', 'dogs.atn', ...args])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
