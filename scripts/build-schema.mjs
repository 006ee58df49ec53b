import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export default async function buildSchema() {
  const entry = fileURLToPath(new URL('../src/plan/schema.ts', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false });
  const { PLAN_SCHEMA } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  writeFileSync(new URL('../dist/plan.schema.json', import.meta.url), JSON.stringify(PLAN_SCHEMA, null, 2));
}
