// npm runs this before it packs, and when it installs from a git URL: the bundles, and the library's types.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { rollUpDeclarations } from './declarations.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TYPES = join(ROOT, 'dist/types');

await import('../esbuild.mjs');
const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
rmSync(TYPES, { recursive: true, force: true });
mkdirSync(TYPES, { recursive: true });
writeFileSync(join(TYPES, 'index.d.ts'), rollUpDeclarations(join(ROOT, 'src/index.ts'), options));
