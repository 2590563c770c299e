#!/usr/bin/env node
// Starts the command's bundle, main.js, from the bytecode that the build kept of it. The bundle is CommonJS, since
// Node 20 takes a code cache only for a script. Without a cache that fits, V8 compiles the text as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

const folder = import.meta.dirname;
const filename = path.join(folder, 'main.js');
const cache = path.join(folder, `main-${process.version}-${process.platform}-${process.arch}.cache`);

const text = readFileSync(filename, 'utf8');
const script = new Script(`(function (exports, require, module, __filename, __dirname) {${text}\n})`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

// The chunks that load later require main.js, and must not start it again.
const load = createRequire(filename);
const main = (load.cache[filename] = new Module(filename));
script.runInThisContext()(main.exports, load, main, filename, folder);
main.loaded = true;

if (process.env['ATN_WRITE_CODE_CACHE']) {
  process.on('exit', () => writeFileSync(cache, script.createCachedData()));
} else if (process.versions.v8.startsWith('11.3.') && availableParallelism() <= 2) {
  // In a short run Node 20 spends as long on optimising as on the work, and here there is no idle core for that.
  // This makes it wait for hotter code. It comes last, since a change of flags makes V8 refuse every code cache.
  setFlagsFromString('--interrupt-budget=500000');
}
