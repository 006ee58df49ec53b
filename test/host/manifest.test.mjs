import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json';
import { bundles } from '../../scripts/bundles.mjs';
import { inputFormats } from '../../src/common/file-formats';
import { OPTIONS } from '../../src/options/table';

const { configuration, menus } = manifest.contributes;

describe('the extension', () => {
  it('has the settings that the table of options declares, with their defaults and limits', () => {
    const declared = Object.entries(OPTIONS).filter(([, { setting }]) => setting);
    const names = [...declared.map(([name]) => name), 'codeLens', 'recomputeOnEdit'];
    expect(Object.keys(configuration.properties).sort()).toEqual(names.map((name) => `glb.${name}`).sort());
    const finite = (limit) => (Number.isFinite(limit) ? limit : undefined);
    for (const [name, { type, default: byDefault = null }] of declared) {
      const setting = configuration.properties[`glb.${name}`];
      expect([name, setting.enum, setting.minimum, setting.maximum]).toEqual([
        name,
        type.choices && Object.keys(type.choices),
        finite(type.least),
        finite(type.most),
      ]);
      // Null leaves it to the library.
      expect([byDefault, null]).toContain(setting.default);
    }
  });

  it.each(['explorer/context', 'editor/title/context', 'editor/title'])('offers every format in %s', (menu) => {
    const endings = inputFormats().flatMap(({ endings }) => endings);
    expect(/\((.*?)\)/.exec(menus[menu][0].when)[1].split('|').sort()).toEqual(endings.sort());
  });

  it('loads no solver or reader when it is activated, and only the package that edits of a plan need', async () => {
    const options = bundles.find(({ entryPoints }) => entryPoints.extension);
    const { metafile } = await build({ ...options, entryPoints: ['src/extension.ts'], write: false, metafile: true });
    const heavy = Object.keys(metafile.inputs).filter((path) =>
      /node_modules|src\/(linalg|solvers|input|scoring|analysis)\//.test(path),
    );
    expect(heavy).toEqual(['node_modules/fastest-levenshtein/esm/mod.js']);
  });
});
