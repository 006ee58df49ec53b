// Compiles the AssemblyScript kernels into a module that holds their bytes and their types, so that no binary is kept in git.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LINALG = fileURLToPath(new URL('../src/linalg/', import.meta.url));
const SOURCES = join(LINALG, 'assembly');
const TARGET = join(LINALG, 'generated/binary.ts');
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--use', 'abort='];

/** The exported functions as JavaScript sees them, where every value is a number. */
function typeOf(binary, source) {
  const members = WebAssembly.Module.exports(new WebAssembly.Module(binary)).flatMap(({ name, kind }) => {
    if (kind !== 'function') return kind === 'global' ? `${name}: { value: unknown };` : [];
    const [signature] = new RegExp(`(?<=export function )${name}\\([^)]*\\): \\w+`).exec(source);
    return `${signature.replace(/: (?!void)\w+/g, ': number').replace(/\s+/g, ' ')};`;
  });
  return `export interface Kernels {\n  ${members.join('\n  ')}\n}\n`;
}

export default async function buildKernels() {
  const files = [
    fileURLToPath(import.meta.url),
    ...readdirSync(SOURCES)
      .sort()
      .map((name) => join(SOURCES, name)),
  ];
  const source = files.map((file) => readFileSync(file, 'utf8')).join('\n');
  const hash = createHash('sha256').update(source);
  const stamp = `// Generated from sources with the hash ${hash.digest('hex')}\n`;
  if (existsSync(TARGET) && readFileSync(TARGET, 'utf8').startsWith(stamp)) return;

  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await main(['index.ts', '--baseDir', SOURCES, '--outFile', 'kernels.wasm', ...FLAGS], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The kernels did not compile:\n${stderr}`);
  mkdirSync(dirname(TARGET), { recursive: true });
  const bytes = `export const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`;
  writeFileSync(TARGET, stamp + bytes + typeOf(binary, source));
}
