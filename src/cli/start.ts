#!/usr/bin/env node
// Starts the command with the bytecode that the build saved, since compiling is much of a small file's time.
// Another version of Node refuses that bytecode, and compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

// A short run waits for the optimiser, which with V8's usual 920 spends most of its time on what it has inlined.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');

const filename = join(__dirname, 'command.js');
export const cacheFile = join(__dirname, 'command.cache');

export const script = new Script(`(function (exports, require, module) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});
(script.runInThisContext() as (...given: unknown[]) => void)({}, module.require.bind(module), { exports: {} });
