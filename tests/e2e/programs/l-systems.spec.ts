import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Quaternion, Vector3 } from 'three';
import { openProgram, readProgram } from '../../../scripts/lib/program.ts';
import { cutStage } from '../../../src/book/programs/stages.ts';
import { cutRegion } from '../../../src/book/regions.ts';
import { bendInWind, stillAir } from '../../../src/plants/core/wind.ts';
import { dropAt, sizeAt } from '../../../src/plants/heart-tree/falling.ts';
import { openingOf } from '../../../src/plants/heart-tree/instances.ts';
import { poseSegment, SegmentInstance } from '../../../src/plants/heart-tree/segment.ts';
import { heartOutline } from '../../../src/plants/heart-tree/shapes.ts';
import { HeartSkeleton, heartWord } from '../../../src/plants/heart-tree/skeleton.ts';
import { poseSpiral, SpiralInstance } from '../../../src/plants/heart-tree/spiral.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const tag = '@l-systems';

function expectClose(actual, expected, tolerance) {
  const errors = expected.flat().map((value, index) => Math.abs(value - actual.flat()[index]));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

test("the heart tree's program has the library's formulas", { tag }, async ({ page }) => {
  const program = await inspectProgram(page, 'l-systems');
  const skeleton = new HeartSkeleton({ seed: 13, shrink: 1 });
  const { curved } = skeleton.turtle;
  const angles = [0, 1, 2.5, 4];
  const ours = await program.evaluate(
    ({ word, nodes, maxDistance, radiusOf, birthOf, heartOutline }, angles) => ({
      word,

      nodes: nodes
        .filter((_, index) => index % 97 === 0)
        .map((node) => ({ ...node, position: [...node.position], rotation: null })),
      radii: [0, 20, 128, 255].map((steps) => radiusOf({ steps }) / maxDistance),
      births: [0, 0.3, 1].map((share) => birthOf({ distance: share * maxDistance })),
      outline: angles.map((angle) => [...heartOutline(angle)]),
    }),
    angles,
  );

  expect(ours.word).toBe(heartWord(7, 13));
  for (const { distance, steps, position } of ours.nodes) {
    const node = curved.distances.findIndex((other) => Math.abs(other - distance) < 1e-9);
    expect(curved.steps[node]).toBeCloseTo(steps, 9);
    // Limbs that leave one fork are as far from the root as each other.
    const gaps = [...curved.distances.keys()]
      .filter((other) => Math.abs(curved.distances[other] - distance) < 1e-9)
      .map((other) => skeleton.positionOf(curved, other).distanceTo(new Vector3(...position)));
    expect(Math.min(...gaps)).toBeLessThan(1e-9);
  }
  const [steps, distances] = [
    [0, 20, 128, 255],
    [0, 0.3, 1].map((share) => share * skeleton.maxDistance),
  ];
  const radii = steps.map((_, node) => skeleton.radiusOf({ steps }, node) / skeleton.pathLength);
  expectClose(ours.radii, radii, 1e-9);
  expectClose(
    ours.births,
    distances.map((_, node) => skeleton.birthOf({ distances }, node)),
    1e-9,
  );
  expectClose(ours.outline, angles.map(heartOutline), 1e-9);

  // The shaders' attributes become constants, which describe one segment and one heart.
  const segment = new SegmentInstance();
  const rotation = new Quaternion().setFromAxisAngle(new Vector3(0.6, 0, 0.8), 0.5);
  segment.matrix.compose(new Vector3(1, 2, 3), rotation, new Vector3(0.5, 2, 0.5));
  segment.births.set(0.3, 0.5);
  segment.parentHeading.set(0, 1, 0);
  segment.taper = 0.8;
  const constants = {
    births: 'vec2(0.3, 0.5)',
    birth: '0.35',
    taper: '0.8',
    parentHeading: 'vec3(0, 1, 0)',
  };
  await program.evaluate(
    (program, { constants, matrix }) => {
      for (const name of ['woodGlsl', 'heartGlsl']) {
        program[name] = program[name]
          .replace(
            /attribute (\w+ (\w+))/g,
            (_, declared, key) => `const ${declared} = ${constants[key]}`,
          )
          .replace('shapeVertex()', 'shapeVertex(vec3 position)')
          .replace(/^/, `const mat4 instanceMatrix = mat4(${matrix});`);
      }
    },
    { constants, matrix: segment.matrix.elements },
  );
  const inputs = [
    [1, 0, 0],
    [0, 0, 1],
    [0.6, 1, 0.8],
  ];
  const points = inputs.map((input) => new Vector3(...input));
  const evaluate = async (chunk, call, values) => {
    const job = {
      chunks: ['commonGlsl', ...chunk],
      expression: `vec4(${call}(x.xyz), 0)`,
      inputs,
      values,
    };
    return (await evaluateGlsl(program, job)).map((result) => result.slice(0, 3));
  };
  const pose = { grow: 0.42, curvature: 1, wind: stillAir, plantHeight: 1 };
  expectClose(
    await evaluate(['woodGlsl'], 'shapeVertex', { grow: 0.42 }),
    points.map((point) => [...poseSegment({ point }, segment, pose).point]),
    1e-4,
  );
  expectClose(
    await evaluate(['heartGlsl'], 'shapeVertex', { grow: 0.42 }),
    points.map((point) => [
      ...point.clone().multiplyScalar(openingOf(0.35, pose)).applyMatrix4(segment.matrix),
    ]),
    1e-4,
  );
  // Between gusts. The program leaves out the slight dip of a leaning stem.
  const wind = { ...stillAir, strength: 0.5, time: 0.5, delay: 1 };
  expectClose(
    await evaluate([], 'bendInWind', { time: 0.5, height: 1 }),
    points.map((point) => [...bendInWind(wind, point.clone(), 1)]),
    4e-4,
  );
});

test(
  'the spirals and the falling hearts join the program as printed',
  { tag },
  async ({ page }) => {
    const snippet = (file, region) =>
      cutRegion(readFileSync(`content/l-systems/snippets/${file}`, 'utf8'), region);
    const [hashGlsl] = /const hashGlsl[^;`]*`[^`]*`;/.exec(cutStage(readProgram('primer')));
    const falling = snippet('falling.glsl', 'falling');
    const code = [
      cutStage(readProgram('l-systems')).replace(
        /const heartGlsl[^`]*`[^`]*`;/,
        `${hashGlsl}\nconst heartGlsl = hashGlsl + \`${falling}\`;`,
      ),
      snippet('spirals.ts', 'spirals'),
      `globalThis.program = { THREE, points, cycleGlsl: \`${/float dropAt[^]*(?=vec3 shapeVertex)/.exec(falling)}\` };`,
    ].join('\n');
    await page.setViewportSize({ width: 64, height: 64 });
    const pictureAt = await openProgram(page, code);
    await pictureAt(8);
    const program = await page.evaluateHandle('program');

    const inputs = [0.05, 0.3, 0.6, 0.95];
    const expression = 'vec4(dropAt(x.x), sizeAt(x.x), 0, 0)';
    expectClose(
      await evaluateGlsl(program, { chunks: ['cycleGlsl'], expression, inputs }),
      inputs.map((age) => [dropAt(age), sizeAt(age, { easing: 1 }), 0, 0]),
      1e-5,
    );

    const spiral = Object.assign(new SpiralInstance(), { curl: (12 * Math.PI) / 180 });
    const pose = { grow: 1, curvature: 1, wind: stillAir, plantHeight: 1 };
    const points = await program.evaluate(({ points }) => points.map((point) => [...point]));
    const centreOf = (_, k) => [
      ...poseSpiral({ point: new Vector3(0, k / 50, 0) }, spiral, pose).point,
    ];
    expectClose(points, points.map(centreOf), 1e-9);
  },
);
