// npm run bench -- [NAME…] [--grammar FILE] [--sentence TEXT] [--dist FOLDER]
// Each .ts file in this folder is a benchmark: its default export is a `Benchmark`.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { runnerImport } from 'vite';

const here = import.meta.dirname;
const known = readdirSync(here).flatMap((file) => (file.endsWith('.ts') ? [path.parse(file).name] : []));

function row({ label, value, unit, goal }) {
  const verdict = goal === undefined ? '' : `goal: under ${goal}, ${value < goal ? 'met' : 'MISSED'}`;
  return `  ${label.padEnd(56)}${value.toFixed(Math.abs(value) < 10 ? 2 : 1).padStart(8)} ${unit.padEnd(4)}${verdict}`.trimEnd();
}

async function main() {
  const { values: settings, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      grammar: { type: 'string' },
      sentence: { type: 'string', default: 'time flies like an arrow' },
      dist: { type: 'string', default: path.join(here, '../dist') },
    },
  });
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`there is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}; Node ${process.version}`);
  for (const name of names.length > 0 ? names : known) {
    console.log(`\n${name}`);
    const { module } = await runnerImport(path.join(here, `${name}.ts`));
    for (const figure of await module.default(settings)) console.log(row(figure));
  }
}

await main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
