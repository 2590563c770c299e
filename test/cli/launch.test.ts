import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand } from './built-command.ts';

const { atn, folder } = builtCommand();

test('the command answers alike with its code cache, with part of it, and with none', () => {
  const parse = () => {
    const { status, stdout, stderr } = atn(['parse', 'dogs.atn', '-s', 'dogs run']);
    return { status, stdout, stderr };
  };
  const usual = parse();
  expect(usual).toEqual({ status: 0, stdout: expect.stringContaining('1 parse'), stderr: '' });
  const name = readdirSync(path.join(folder, 'cli')).find((each) => each.endsWith('.cache'))!;
  const cache = path.join(folder, 'cli', name);
  writeFileSync(cache, readFileSync(cache).subarray(0, 5000));
  expect(parse()).toEqual(usual);
  rmSync(cache);
  expect(parse()).toEqual(usual);
});
