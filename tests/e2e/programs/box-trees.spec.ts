import { expect, test } from '@playwright/test';
import { Vector2, Vector3 } from 'three';
import { cover, COVER_SEED } from '../../../content/box-trees/parts/cover.ts';
import { posePoint } from '../../../src/plants/box-tree/pose.ts';
import { rigTrees } from '../../../src/plants/box-tree/rig.ts';
import { stillAir } from '../../../src/plants/core/wind.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const tag = '@box-trees';
const root = new Vector3();
const { branches } = rigTrees([
  { species: cover, seed: COVER_SEED, root, height: 1, turn: 0, start: 0 },
]);

function expectClose(actual, expected, digits) {
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}

test(
  "the program's branches are the cover tree's, vertex for vertex",
  { tag },
  async ({ page }) => {
    const program = await inspectProgram(page, 'box-trees');
    const { indices, ...attributes } = await program.evaluate(({ geometry, indices }, count) => {
      const read = ([name, { array, itemSize }]) => [name, [...array.slice(0, count * itemSize)]];
      return { indices, ...Object.fromEntries(Object.entries(geometry.attributes).map(read)) };
    }, branches.points.length);

    const { points, joints } = branches;
    const triangles = (list) =>
      Array.from(
        { length: branches.indices.length / 3 },
        (_, at) => `${list.slice(3 * at, 3 * at + 3)}`,
      ).sort();
    expect(triangles(indices)).toEqual(triangles(branches.indices));
    const expected = {
      position: points.flatMap((point) => point.toArray()),
      jointFrom: joints.flatMap(({ from }) => from.toArray()),
      jointTo: joints.flatMap(({ to }) => to.toArray()),
      timing: joints.flatMap(({ timing }) => timing),
    };
    for (const [name, values] of Object.entries(expected)) expectClose(attributes[name], values, 5);
  },
);

test('the program poses a vertex as the library does between gusts', { tag }, async ({ page }) => {
  const program = await inspectProgram(page, 'box-trees');
  const [from, to] = [new Vector3(0.2, 0.6, -0.1), new Vector3(0.4, 0.9, -0.3)];
  const axis = { root, height: 1, lean: new Vector2(0.2, 0) };
  const joint = { axis, from, to, timing: [0.3, 0.5, 0.5, 1] as const };
  const point = new Vector3(0.5, 0.8, -0.2);
  const expression = `vec4(posePoint(x.xyz, vec3(${from.toArray()}), vec3(${to.toArray()}), vec4(${joint.timing})), 0)`;

  // The library rounds its frequencies a little, so the clocks agree only at first.
  for (const values of [
    { grow: 0.4, curvature: 0, wind: 0, time: 0 },
    { grow: 0.7, curvature: -0.8, wind: 1, time: 0.2 },
    { grow: 1, curvature: 1, wind: 1.5, time: 0.9 },
  ]) {
    const job = { chunks: ['poseGlsl'], expression, inputs: [point.toArray()], values };
    const [posed] = await evaluateGlsl(program, job);
    const wind = { ...stillAir, strength: values.wind, time: values.time, delay: 2 };
    expectClose(posed.slice(0, 3), posePoint(point, joint, { ...values, wind }).toArray(), 3);
  }
});
