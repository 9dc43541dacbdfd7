import { expect, test } from 'vitest';
import { readBlade, readGuides } from '../../../src/formats/index.ts';
import { describeWithSamples } from '../samples.ts';
import { pointsOf, refusal, round, sample } from './files.ts';

const CORNERS = { A: [0.5, -0.5, 0], B: [0.5, 0.3, 0], C: [-0.5, 0.5, 0], D: [-0.5, -0.5, 0] };

describeWithSamples('sample curves and meshes', () => {
  test.each(['01', '02', '03', '08', '09', '10'])('Mesh_PrimitiveMode_%s', async (number) => {
    const stem = `gltf/Mesh_PrimitiveMode_${number}`;
    const { paths } = await readGuides(sample(`${stem}.gltf`), [sample(`${stem}.bin`)]);
    const order = [...(number === '01' ? 'ADCBA' : 'ABCDA')];
    expect(round(paths.map((path) => path.points))).toEqual([order.map((name) => CORNERS[name])]);
    expect(paths[0].length).toBeCloseTo(3.819804, 5);
  });

  test.each(['testline', 'testmixed'])('%s.obj has six lines of three edges', async (name) => {
    const { paths } = await readGuides(sample(`obj/assimp/${name}.obj`));
    expect(paths.map((path) => [path.points.length, path.length])).toEqual(Array(6).fill([4, 3]));
    expect(paths[0].points[0]).toEqual([-0.5, 0.5, 0.5]);
  });

  test.each(['box_UTF16BE', 'box_without_lineending'])(
    '%s.obj has six quads only',
    async (name) => {
      const box = sample(`obj/assimp/${name}.obj`);
      const { positions, indices } = await readBlade(box);
      expect([positions.length / 3, indices.length / 3]).toEqual([8, 12]);
      expect(await refusal(readGuides(box))).toMatch(/no curves. In Blender/);
    },
  );

  test('grass.obj keeps its proportions, with its tip up', async () => {
    const { positions, indices } = await readBlade(sample('obj/flora/grass.obj'));
    const [xs, ys, zs] = [0, 1, 2].map((axis) => positions.filter((_, i) => i % 3 === axis));
    expect([xs.length, indices.length / 3]).toEqual([36, 34]);
    expect([Math.min(...ys), Math.max(...ys), ...new Set(zs)]).toEqual([0, 1, 0]);
    expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(0.400611 / 3.652288, 5);
    const heights = new TextDecoder()
      .decode(sample('obj/flora/grass.obj').bytes)
      .matchAll(/^v \S+ (\S+)/gm);
    [...heights].forEach(([, y], i) => expect(ys[i]).toBeCloseTo((y - 0.009585) / 3.652288, 5));
  });

  test.each([
    ['leaf', 2],
    ['sprout', 3],
    ['heart', 1],
    ['spline', 3],
    ['shell', 1],
    ['flower-2', 12],
    ['clover', 3],
  ])('%s.svg has %i paths, all on its page', async (name, count) => {
    const paths = await pointsOf(sample(`svg/${name}.svg`));
    expect(paths).toHaveLength(count);
    expect(paths.flat().filter(([x, y]) => x < 0 || x > 24 || y > 0 || y < -24)).toEqual([]);
  });

  test.each([
    ['heart', [2, -9.5, 0], [2, -9.5, 0]],
    ['spline', [5, -17, 0], [17, -5, 0]],
    ['shell', [14, -11, 0], [7.58, -6.22, 0]],
  ])('%s.svg starts and ends where it should', async (name, start, end) => {
    const ends = (await pointsOf(sample(`svg/${name}.svg`))).map((path) => [path[0], path.at(-1)]);
    expect(ends).toContainEqual([start, end]);
  });
});
