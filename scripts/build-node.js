// Builds the command, the library and its types: node scripts/build-node.js [--out-dir FOLDER] [--only PART]
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';

const root = path.resolve(import.meta.dirname, '..');
const { values } = parseArgs({ options: { 'out-dir': { type: 'string' }, only: { type: 'string' } } });
const outDir = path.resolve(values['out-dir'] ?? path.join(root, 'dist'));

async function bundle(folder, options) {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    // With its dependencies inside, the command starts from few files and installs with none.
    ssr: { noExternal: true },
    build: { outDir: folder, emptyOutDir: true, target: 'es2023', minify: false, ...options },
  });
  // Marks the files as modules wherever the folder is.
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }\n');
}

const PARTS = {
  async cli(folder) {
    // Chunks lie beside atn.js, so that the app is at ../app from each.
    const output = { entryFileNames: 'atn.js', chunkFileNames: '[name]-[hash].js' };
    await bundle(folder, { ssr: 'src/cli/atn.ts', rolldownOptions: { output } });
    chmodSync(path.join(folder, 'atn.js'), 0o755);
  },
  lib: (folder) =>
    bundle(folder, { lib: { entry: 'src/engine/index.ts', formats: ['es'], fileName: 'index' } }),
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
