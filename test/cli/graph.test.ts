import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand } from './built-command.ts';

const { atn, write, folder } = builtCommand();
const graph = (...args: string[]) => atn(['graph', 'dogs.atn', ...args]);

test.each([
  [[], /^<svg [^]*>cat noun<[^]*<\/svg>\n$/],
  [['--format', 'dot'], /^digraph [^]*"cat noun[^]*\}\n$/],
  [['--format', 'tikz'], /\\documentclass[^]*\{cat noun\}[^]*\\end\{document\}\n$/],
])('%j prints a whole file, with no package installed', (args, pattern) => {
  expect(graph(...args)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(pattern) });
});

test('Graphviz is in a file that only this command loads', () => {
  const read = (name: string) => readFileSync(path.join(folder, 'cli', name), 'utf8');
  const holders = readdirSync(path.join(folder, 'cli')).filter((name) => read(name).includes('WebAssembly'));
  expect(holders).toEqual([expect.stringMatching(/^print-figure/)]);
  expect(read('main.js')).not.toMatch(/^\S.*require\(.*print-figure/m);
});

test('one sub-network is chosen by name, in either case', () => {
  write('two.atn', '(defnode s (down np s/end)) (defnode s/end (up 1)) (defnode np (up 2))');
  const { stdout } = atn(['graph', 'two.atn', '--network', 'nP']);
  expect(stdout).toContain('>NP<');
  expect(stdout).not.toContain('S/END');
});

test('a step is numbered and narrated as in the trace', () => {
  const { trace } = JSON.parse(atn(['parse', 'dogs.atn', '-s', 'dogs bark', '--trace', '--json']).stdout);
  expect(graph('-s', 'dogs bark', '--step', '2').stdout).toContain(
    `step 2: 2 of 2 words read. ${trace[2].text.replaceAll('"', '&quot;')}</desc>`,
  );
  expect(graph('-s', 'dogs bark').stdout).toContain('this is parse 1');
  expect(graph('-s', 'run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No choice is left'),
  });
  expect(graph('-s', 'dogs run', '--order', '2 1', '--step', '1').stdout).toContain('“dogs run”, event 1');
});

test('a grammar with an error is drawn, but not run', () => {
  write('gap.atn', '(defnode s (jump nowhere))');
  expect(atn(['graph', 'gap.atn'])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('>missing<'),
    stderr: expect.stringContaining('gap.atn:1:'),
  });
  expect(atn(['graph', 'gap.atn', '-s', 'a'])).toMatchObject({ status: 2, stdout: '' });
  expect(atn(['graph', write('empty.atn', '')])).toMatchObject({ status: 2, stdout: '' });
});

test('a search that meets a limit is drawn where it stopped', () => {
  expect(graph('-s', 'dogs bark', '--max-steps', '1')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('</svg>'),
  });
});

test.each([
  [['--format', 'png'], /svg, dot, tikz/],
  [['--network', 'vp'], /there is no network "vp". Choose "S"/],
  [['--step', '1'], /--step needs a sentence/],
  [['-s', 'dogs run', '--step', '99'], /there is no step 99. This search has steps 0 to \d/],
  [['-s', 'dogs run', '--start', 'vp'], /error: .*vp/i],
])('%j is refused', (args, message) => {
  expect(graph(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
