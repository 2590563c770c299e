import { spawnSync } from 'node:child_process';
import { closeSync, cpSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { PAGES, pagesWith } from '../docs/pages.ts';
import { builtCommand } from './built-command.ts';

const { atn, folder, write } = builtCommand();
beforeAll(() => cpSync('public/grammars', path.join(folder, 'public/grammars'), { recursive: true }));

/** Blank lines part the hunks of a diff. Each must fit the text in one place. */
function patched(text: string, diff: string): string {
  return diff.split(/(?<=\n)\n/).reduce((result, hunk) => {
    const without = (marked: RegExp) => hunk.replaceAll(marked, '').replaceAll(/^./gm, '');
    const parts = result.split(without(/^\+.*\n/gm));
    expect(parts, hunk).toHaveLength(2);
    return parts.join(without(/^-.*\n/gm));
  }, text);
}

/** Standard output and standard error, in the order in which a terminal shows them. */
function onScreen(args: string[]): string {
  const file = path.join(folder, 'screen.txt');
  const screen = openSync(file, 'w');
  spawnSync(process.execPath, ['cli/atn.js', ...args], { cwd: folder, stdio: ['ignore', screen, screen] });
  closeSync(screen);
  return readFileSync(file, 'utf8');
}

/** The transcript, with what each of its commands prints now. */
function replayed(transcript: string): string {
  return [...transcript.matchAll(/^\$ (?:npx )?atn (.*)\n/gm)]
    .map(([line, call]) => {
      const args = [...call!.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
      return line + onScreen(args);
    })
    .join('');
}

// A block that begins ";;; NAME.atn" is a file for the commands after it, and a diff edits the last such file.
test.each(pagesWith('console'))('$file shows what its commands print', ({ blocks }) => {
  let name = '';
  let text = '';
  for (const { language, code } of blocks) {
    const named = /^;;; (\S+\.atn)\n/.exec(code)?.[1];
    if (named) write((name = named), (text = code));
    else if (language === 'diff') write(name, (text = patched(text, code)));
    else if (language === 'console') expect(replayed(code)).toBe(code);
  }
});

test('each command has a section of the manual, which names its options', () => {
  const sections = PAGES.find(({ file }) => file === 'docs/command-line.md')!.prose.split(/^## /m);
  const commands = [...atn(['--help']).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => [
    name!,
  ]);
  expect(commands).toContainEqual(['parse']);
  for (const command of [[], ...commands]) {
    const title = ['atn', ...command].join(' ');
    const section = sections.find((text) => text.startsWith(`${title}\n`)) ?? '';
    const options = atn([...command, '--help']).stdout.match(/(?<=^ {2}(?:-\w, )?)--(?!help)[\w-]+/gm) ?? [];
    expect(
      options.filter((option) => !section.includes(option)),
      title,
    ).toEqual([]);
  }
});
