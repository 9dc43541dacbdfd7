import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Color, Quaternion, Vector3 } from 'three';
import { openProgram, readProgram } from '../../../scripts/lib/program.ts';
import { cutStage } from '../../../src/book/programs/stages.ts';
import { cutRegion } from '../../../src/book/regions.ts';
import { seededRandom } from '../../../src/plants/core/random.ts';
import { bendInWind, stillAir } from '../../../src/plants/core/wind.ts';
import {
  GOLDEN_ANGLE,
  growthWindowAt,
  headingFrom,
  stratifiedPlaces,
} from '../../../src/plants/plant/branchlet-places.ts';
import { randomWalk } from '../../../src/plants/plant/branchlet-walk.ts';
import { faceLight, leafMatrix } from '../../../src/plants/plant/foliage.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const tag = '@branchlets';
const near = (numbers, digits) => numbers.map((number) => expect.closeTo(number, digits));
const flatten = (list) => list.flatMap((item) => item.toArray());

test("the program's branchlets and leaves are the library's", { tag }, async ({ page }) => {
  const program = await inspectProgram(page, 'branchlets');
  const tilt = new Quaternion(0.1, 0.5, -0.3, 0.8).normalize();
  const light = new Vector3(-0.3, 0.8, 0.5);
  const walk = { length: 0.2, curvature: 0.7, levelling: 0.8 };
  const window = growthWindowAt(0.4);
  const ages = [0.3, 0.53, 0.64, 1.3];

  const found = await program.evaluate(
    ({ THREE, ...own }, { tilt, light, walk, window, ages }) => {
      const random = own.seededRandom(-7);
      const places = own.stratifiedPlaces(5, random, 0.17);
      const heading = own.headingFrom(new THREE.Quaternion(...tilt), 3 * own.GOLDEN_ANGLE, 0.95);
      const points = own.randomWalk(new THREE.Vector3(), heading, random, walk);
      const stem = own.createStem(points, 0.01, window.start, window.end);
      const angles = own.faceLight(stem.frames.at(-1), new THREE.Vector3(...light));
      return {
        places,
        points: points.flatMap((point) => point.toArray()),
        frames: stem.frames.flatMap((frame) => frame.toArray()),
        matrices: ages.flatMap((age) =>
          own.leafMatrix({ stem, size: 2, ...angles }, age).toArray(),
        ),
        windows: own.leaves.map(({ place, stem: { start, end } }) => ({ place, start, end })),
      };
    },
    { tilt: tilt.toArray(), light: light.toArray(), walk, window, ages },
  );

  const random = seededRandom(-7);
  expect(found.places).toEqual(near(stratifiedPlaces(5, random, 0.17), 12));
  const points = randomWalk(new Vector3(), headingFrom(tilt, 3 * GOLDEN_ANGLE, 0.95), random, walk);
  expect(found.points).toEqual(near(flatten(points), 12));
  const stem = createStem(points, { ...window, samples: points.length });
  expect(found.frames).toEqual(near(flatten(stem.frames), 8));

  // The program blends frames by slerp, and the library by nlerp.
  const angles = faceLight(stem.frames.at(-1), light);
  const leaf = { stem: 0, size: 2, variation: 0, tint: new Color(), ...angles };
  expect(found.matrices).toEqual(near(flatten(ages.map((age) => leafMatrix(leaf, stem, age))), 3));

  expect(found.windows.length).toBeGreaterThan(100);
  for (const { place, start, end } of found.windows) {
    expect([start, end]).toEqual(near(Object.values(growthWindowAt(place)), 12));
  }
});

test("the program's wind is the library's between gusts", { tag }, async ({ page }) => {
  const program = await inspectProgram(page, 'branchlets');
  const inputs = [
    [0.3, -0.1, 0.2],
    [0, 0.5, 0],
    [-0.4, 1, 0.3],
    [0.5, 1.2, -0.5],
  ];
  const wind = { ...stillAir, strength: 1, time: 0.4, delay: 1 };
  const job = { chunks: ['shapeGlsl'], expression: 'vec4(bendInWind(x.xyz), 0.0)', inputs };
  const bent = await evaluateGlsl(program, { ...job, values: { time: wind.time } });
  // The library rounds each frequency slightly, so that its clock can loop.
  const expected = inputs.map((point) => bendInWind(wind, new Vector3(...point), 1));
  expect(bent.flatMap((point) => point.slice(0, 3))).toEqual(near(flatten(expected), 3));
});

test(
  'the printed relaxation joins the program, and parts its leaves',
  { tag },
  async ({ page }) => {
    const printed = (file, region) => cutRegion(readFileSync(file, 'utf8'), region);
    const snippet = 'content/branchlets/snippets/relaxation.ts';
    const pieces = `const ITERATIONS = 16, FLATNESS = 1.9, { Vector3 } = THREE;
    const overlap = () => {
      const centres = leaves.map((leaf) => new Vector3(0.42, 0, 0).applyMatrix4(leafMatrix(leaf, 1.3)));
      return pairs.filter(({ a, b, contact }) => centres[a].distanceTo(centres[b]) < 0.4 * contact).length;
    };
    ${printed(snippet, 'bodies')}
    const before = overlap();
    ${printed('src/plants/plant/separate-leaves.ts', 'relax')}
    ${printed(snippet, 'bend')}
    globalThis.overlaps = [before, overlap()];`;
    await openProgram(
      page,
      cutStage(readProgram('branchlets')).replace('const SIDES', `${pieces}\n$&`),
    );
    const [before, after] = await page.evaluate('overlaps');
    expect(after).toBeLessThan(before / 2);
  },
);
