import { build } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundles } from '../../scripts/bundles.mjs';
import { WorkerClient } from '../../src/worker/client';

const folder = mkdtempSync(join(tmpdir(), 'glb-worker-'));
const task = { type: 'analyze', key: 'first', content: '1,0.5,0.5\n0.5,1,0.5\n0.5,0.5,1\n', options: {} };

function clientOf(name, script) {
  if (script) writeFileSync(join(folder, name), script);
  const client = new WorkerClient({ path: join(folder, name) });
  onTestFinished(() => client.dispose());
  return client;
}

beforeAll(() => build({ ...bundles.find(({ entryPoints }) => entryPoints.worker), outdir: folder, minify: false }));
afterAll(() => rmSync(folder, { recursive: true }));

describe('WorkerClient', () => {
  it('gives the GLB in a partial Report, and then the whole one', async () => {
    const onPartialReport = vi.fn();
    const report = await clientOf('worker.js').run(task, { onPartialReport });
    expect(onPartialReport.mock.calls[0][0].solution.glb).toBeCloseTo(0.75, 8);
    expect(onPartialReport.mock.calls[0][0].pending).not.toEqual([]);
    expect(report.pending).toEqual([]);
  });

  it('passes on a refusal with its place', async () => {
    const refused = clientOf('worker.js').run({ ...task, content: `a,b\n${'1,2\n2,1\n3,3\n'.repeat(5)}4,x5\n` });
    await expect(refused).rejects.toMatchObject({ name: 'GlbError', line: 17, column: 'b' });
  });

  it('is silent after a cancellation, and takes the next task', async () => {
    const [client, controller] = [clientOf('worker.js'), new AbortController()];
    const onPartialReport = vi.fn(() => controller.abort());
    await expect(client.run(task, { signal: controller.signal, onPartialReport })).rejects.toMatchObject({
      code: 'cancelled',
    });
    expect((await client.run(task)).solution.glb).toBeCloseTo(0.75, 8);
    expect(onPartialReport).toHaveBeenCalledOnce();
  });

  it('keeps the last file, also through a cancellation, and says when it has not', async () => {
    const [client, controller] = [clientOf('worker.js'), new AbortController()];
    const again = { type: 'analyze', key: 'first', options: { exclude: [3] } };
    await client.run(task, { signal: controller.signal, onPartialReport: () => controller.abort() }).catch(() => {});
    expect((await client.run(again)).solution.glb).toBeCloseTo(2 / 3, 8);
    await expect(client.run({ ...again, key: 'second' })).rejects.toMatchObject({ code: 'not-kept' });
  });

  it('ends a thread that does not heed a cancellation', async () => {
    const script = `const { parentPort } = require('node:worker_threads');
      parentPort.on('message', () => { parentPort.postMessage({ listener: 'onProgress' }); for (;;); });`;
    const [client, controller] = [clientOf('stuck.cjs', script), new AbortController()];
    const exited = new Promise((resolve) => process.once('worker', (worker) => worker.once('exit', resolve)));
    await expect(client.run(task, { signal: controller.signal, onProgress: () => controller.abort() })).rejects.toThrow(
      'cancelled',
    );
    expect(await exited).toBe(1);
  });

  it('turns a thread that dies into a plain error', async () => {
    const dead = clientOf('dead.cjs', "throw new Error('out of memory');").run(task);
    await expect(dead).rejects.toThrow('The analysis stopped: out of memory.');
  });
});
