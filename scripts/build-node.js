// Builds the command, the library and its types: node scripts/build-node.js [--out-dir FOLDER] [--only PART]
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';

const root = path.resolve(import.meta.dirname, '..');
const { values } = parseArgs({ options: { 'out-dir': { type: 'string' }, only: { type: 'string' } } });
const outDir = path.resolve(values['out-dir'] ?? path.join(root, 'dist'));

async function bundle(folder, type, options) {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    // With its dependencies inside, the command starts from few files and installs with none.
    ssr: { noExternal: true },
    build: { outDir: folder, emptyOutDir: true, target: 'es2023', minify: false, ...options },
  });
  // Says what kind of module the files are, wherever the folder is.
  writeFileSync(path.join(folder, 'package.json'), `{ "type": "${type}" }\n`);
}

/** The command runs once on these, so that its code cache holds the functions that a parse calls. */
const SAMPLE_RULES = "S -> NP V | NP V NP\nNP -> 'the' N | NP 'of' NP\nN -> 'dog' | 'king'\nV -> 'barks'\n";

function writeCodeCache(command) {
  const sample = path.join(path.dirname(command), 'sample.cfg');
  writeFileSync(sample, SAMPLE_RULES);
  execFileSync(process.execPath, [command, 'parse', sample, '--count', '--json'], {
    input: 'the dog of the king barks\n',
    env: { ...process.env, ATN_WRITE_CODE_CACHE: '1' },
  });
  rmSync(sample);
}

const PARTS = {
  async cli(folder) {
    // Chunks lie beside atn.js, so that the app is at ../app from each.
    const output = {
      format: 'cjs',
      strict: true,
      entryFileNames: '[name].js',
      chunkFileNames: '[name]-[hash].js',
    };
    const input = { atn: 'src/cli/launch.ts', main: 'src/cli/atn.ts' };
    await bundle(folder, 'commonjs', { ssr: true, rolldownOptions: { input, output } });
    chmodSync(path.join(folder, 'atn.js'), 0o755);
    writeCodeCache(path.join(folder, 'atn.js'));
  },
  lib: (folder) =>
    bundle(folder, 'module', { lib: { entry: 'src/engine/index.ts', formats: ['es'], fileName: 'index' } }),
  types(folder) {
    rmSync(folder, { recursive: true, force: true });
    // Type errors are for `npm run typecheck` to report.
    const args = [
      'node_modules/typescript/bin/tsc',
      '-p',
      'tsconfig.types.json',
      '--noCheck',
      '--outDir',
      folder,
    ];
    execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  },
};

if (values.only && !Object.hasOwn(PARTS, values.only)) {
  console.error(`There is no part "${values.only}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
for (const part of values.only ? [values.only] : Object.keys(PARTS))
  await PARTS[part](path.join(outDir, part));
