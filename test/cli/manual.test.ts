import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { builtCommand } from './built-command.ts';

const { atn, folder } = builtCommand();
beforeAll(() => cpSync('public/grammars', path.join(folder, 'public/grammars'), { recursive: true }));

const transcripts = ['README.md', 'docs/command-line.md', 'docs/exercises.md'].flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/```console\r?\n\$ (?:npx )?atn (.*)\r?\n([^`]*)```/g)].map(
    ([, call, output]) => ({ page, call: call!, output: output!.replaceAll('\r', '') }),
  ),
);

test.each(transcripts)('$page shows what atn $call prints', ({ call, output }) => {
  const args = [...call.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  expect(atn(args).stdout).toBe(output);
});
