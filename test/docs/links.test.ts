import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { expect, test } from 'vitest';
import { PAGES, type Page } from './pages.ts';

function linksOf({ file, prose }: Page) {
  return [...prose.replaceAll(/`[^`\n]*`/g, 'code').matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(
    ([, target, anchor]) => ({ file: target ? posix.join(posix.dirname(file), target) : file, anchor }),
  );
}

function anchorsOf(file: string): string[] {
  const slugger = new GithubSlugger();
  const prose = PAGES.find((page) => page.file === file)?.prose ?? '';
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) => slugger.slug(heading!));
}

test.each(PAGES)('each link of $file leads to a file and a heading', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('each page is listed by the README, or by the README of its folder', () => {
  const indexes = PAGES.filter(({ file }) => posix.basename(file) === 'README.md');
  const listed = new Set(indexes.flatMap(linksOf).map(({ file }) => file));
  expect(PAGES.map(({ file }) => file).filter((file) => !listed.has(file))).toEqual(['README.md']);
});
