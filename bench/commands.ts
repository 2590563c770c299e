// `atn graph` and `atn scope` on large grammars, from the start of the command to its end.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Benchmark, Figure } from './support/benchmark.ts';
import { grammarText } from './support/built-app.ts';
import { inTurns, OWN_DIST } from './support/in-turns.ts';

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** As `atn convert` writes the rules of a category: a tree of states, whose branches meet at the one that pops. */
function branching(name: string, arcs: number): string {
  const states = Math.ceil((2 * arcs) / 3);
  const arc = (word: number, to: number | string) => `(CAT c${word % 7} T (ADDR parts *) (TO ${name}/${to}))`;
  const written = range(states).map((at) => {
    const onward = [2 * at + 1, 2 * at + 2].filter((to) => to < states).map((to) => arc(to, to));
    return `(${name}/${at} ${onward.join(' ') || arc(at, 'end')})`;
  });
  return [...written, `(${name}/end (POP parts T))`].join('\n');
}

/** Each arc reads the register that all share, and sets one for the next. */
const chain = (arcs: number): string =>
  range(arcs)
    .map((at) => `(q${at} (CAT n T (SETR r${at + 1} (LIST r${at} head)) (TO q${at + 1})))`)
    .concat(`(q${arcs} (POP r${arcs} T))`, `(start q) (q (CAT n T (SETR head *) (SETR r0 *) (TO q0)))`)
    .join('\n');

/** A few large sub-networks and many small ones: about 9,000 arcs, as in the ATIS grammar. */
const manyNetworks = (): string =>
  range(190)
    .map((rank) => branching(`n${rank}`, Math.ceil(1600 / (rank + 1))))
    .join('\n');

function time(dist: string, command: 'graph' | 'scope', text: string): number {
  const folder = mkdtempSync(path.join(tmpdir(), 'atn-bench-'));
  try {
    const file = path.join(folder, 'large.atn');
    writeFileSync(file, text);
    const began = performance.now();
    const args = [path.join(dist, 'cli/atn.js'), command, file];
    const printed = execFileSync(process.execPath, args, { maxBuffer: Infinity, stdio: 'pipe' });
    if (!printed.includes(command === 'graph' ? '</svg>' : '(SCOPE '))
      throw new Error(`"atn ${command}" did not do its work.`);
    return performance.now() - began;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function growth(command: 'graph' | 'scope', grammarOf: (arcs: number) => string): Figure {
  const [small, large] = [2_000, 20_000].map((arcs) => time(OWN_DIST, command, grammarOf(arcs)));
  return {
    label: `${command}, from 2,000 to 20,000 arcs in one sub-network`,
    value: large! / small!,
    unit: '×',
    goal: 12,
  };
}

const commands: Benchmark = async (settings) => {
  const race = (label: string, command: 'graph' | 'scope', text: string) =>
    inTurns(settings, { label, unit: 'ms', rounds: 1, measure: (dist) => time(dist, command, text) });
  return [
    ...(await race(
      'graph, of many sub-networks',
      'graph',
      settings.grammar ? grammarText(settings.grammar) : manyNetworks(),
    )),
    growth('graph', (arcs) => branching('s', arcs)),
    ...(await race('scope, of a chain of 1,000 arcs', 'scope', chain(1_000))),
    growth('scope', chain),
  ];
};

export default commands;
