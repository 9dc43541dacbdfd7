import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectValid } from '../formats/glb.ts';
import { describeWithSamples, samplePath } from '../samples.ts';
import { complaintOf, folderWith, run, summaryOf } from './run.ts';

describeWithSamples('the samples, through the command', () => {
  test.each([
    ['fractint.l', 71, 'Koch1', 'Lace'],
    ['tiling.l', 8, 'Penrose1Color', 'Vertigo2'],
  ])('every system of %s draws', async (name, count, first, last) => {
    const [input, out] = [samplePath('fractint', name), folderWith()('a.svg')];
    const { systems, system: chosen } = await summaryOf(input);
    expect([systems.length, chosen, systems.at(-1)]).toEqual([count, first, last]);
    for (const system of systems) {
      await summaryOf(input, '--system', system, '--out', out);
      expect(readFileSync(out, 'utf8').split('L').length, system).toBeGreaterThan(50);
    }
  });

  test('each .ls file derives or names the construct it lacks', async () => {
    const files = globSync(samplePath('cpfg-style/*/*.ls'));
    const results = await Promise.all(files.map((file) => run('grow', file)));
    const refused = results.filter(({ status }) => status > 0);
    expect(files).toHaveLength(60);
    expect(refused.length).toBeLessThanOrEqual(7);
    for (const { stderr } of refused) expect(stderr).toMatch(/^.*: Line \d+: .* not supported.*$/);
  });

  test.each([6910, 19199, 2926, 5789, 2428].map((modules, index) => [index + 1, modules]))(
    'context-21%i.ls ends at %i modules',
    async (number, modules) => {
      const summary = await summaryOf(samplePath(`cpfg-style/context/context-21${number}.ls`));
      expect(summary.modules).toBe(modules);
    },
  );

  test.each(['01', '02', '03', '08', '09', '10'])('glTF %s is one closed outline', async (mode) => {
    const { paths } = await summaryOf(samplePath(`gltf/Mesh_PrimitiveMode_${mode}.gltf`));
    expect(paths).toMatchObject([{ points: 5, length: expect.closeTo(3.819804, 5) }]);
  });

  test('the OBJ files have six lines, or none', async () => {
    for (const name of ['testline', 'testmixed']) {
      const { paths } = await summaryOf(samplePath(`obj/assimp/${name}.obj`));
      expect(paths).toMatchObject(Array(6).fill({ points: 4, length: 3 }));
    }
    for (const name of ['assimp/box_UTF16BE', 'assimp/box_without_lineending', 'flora/grass']) {
      expect(await complaintOf('grow', samplePath(`obj/${name}.obj`))).toMatch(/no curves/);
    }
  });

  const icons = { leaf: 2, sprout: 3, heart: 1, spline: 3, shell: 1, 'flower-2': 12, clover: 3 };
  test.each(Object.entries(icons))('%s.svg grows along %i paths', async (name, count) => {
    const out = folderWith()('a.glb');
    const { paths, triangles } = await summaryOf(samplePath(`svg/${name}.svg`), '--out', out);
    expect(paths).toHaveLength(count);
    expect((await expectValid(readFileSync(out))).totalTriangleCount).toBe(triangles);
  });
});
