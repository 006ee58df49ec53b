// The kernels' speed beside their peak, and their share of a solve.
import { Session } from 'node:inspector/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { typicalCovariance } from '../support/simulate.mjs';
import { figure, printTable, timeOf } from './measure.mjs';

/** The library does not export its kernels. */
async function loadInternals() {
  const contents = ['linalg/workspace', 'solvers/solve'].map((file) => `export * from './${file}';`).join('');
  const stdin = { contents, resolveDir: join(import.meta.dirname, '../../src') };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

const gigaflops = (flops, work) => figure(flops / timeOf(work, 300) / 1e6);

async function shareInKernels(work) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  timeOf(work, 1000);
  const { nodes } = (await session.post('Profiler.stop')).profile;
  session.disconnect();
  const hits = (list) => list.reduce((sum, node) => sum + node.hitCount, 0);
  return hits(nodes.filter((node) => node.callFrame.url.startsWith('wasm'))) / hits(nodes);
}

export default async function run() {
  const { solve, withWorkspace } = await loadInternals();
  withWorkspace(1e4, (space) => {
    const [strip, tile] = [space.take(4 * 256).fill(1), space.take(16)];
    const repeat = () => {
      for (let i = 0; i < 1000; i++)
        space.kernels.multiplyTile(256, strip.byteOffset, strip.byteOffset, 1, tile.byteOffset, 32, 0);
    };
    console.log(`Peak, of one tile within the first-level cache: ${gigaflops(1000 * 32 * 256, repeat)} GFlop/s\n`);
  });
  const rows = [];
  for (const size of [50, 200, 500, 1000]) {
    const covariance = typicalCovariance(1, size);
    const speeds = withWorkspace(4 * size * size, (space) => {
      const [a, b, c] = [space.copy(covariance.flat()), space.take(size * size), space.take(size * size)];
      const factor = () => (b.set(a), space.cholesky(b, size));
      return [
        gigaflops(2 * size ** 3, () => space.multiply(a, a, c, { rows: size, columns: size, depth: size })),
        gigaflops(size ** 3 / 3, factor),
        gigaflops(size ** 3, () => factor() && space.invertFromFactor(b, size)),
      ];
    });
    rows.push([size, ...speeds, `${Math.round(100 * (await shareInKernels(() => solve(covariance))))}%`]);
  }
  printTable(['Items', 'Product', 'Cholesky', 'With inverse', 'Share of a solve'], rows);
}
