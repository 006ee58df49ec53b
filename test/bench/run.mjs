// Prints the figures that the docs quote: `npm run bench`, or `npm run bench -- auto jobs` for some of them.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const SUFFIX = '.bench.mjs';
const sections = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const chosen = process.argv.slice(2);
const unknown = chosen.filter((name) => !sections.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is called ${unknown.join(', ')}. There are: ${sections.join(', ')}.`);
  process.exit(2);
}

await import('../../esbuild.mjs');
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of chosen.length > 0 ? chosen : sections) {
  console.log(`\n## ${name}\n`);
  await (await import(`./${name}${SUFFIX}`)).default();
}
