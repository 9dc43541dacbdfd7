import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Vector2 } from 'three';
import { openProgram, readProgram } from '../../../scripts/lib/program.ts';
import { cutStage } from '../../../src/book/programs/stages.ts';
import { cutRegion } from '../../../src/book/regions.ts';
import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { leafCubic, monotonicPieces } from '../../../src/plants/leaf/curve.ts';
import { createLeafSpecies } from '../../../src/plants/leaf/options.ts';
import { leafOutline } from '../../../src/plants/leaf/outline.ts';
import { poseLeafBlade } from '../../../src/plants/leaf/pose.ts';
import { leafSpecies } from '../../../src/plants/leaf/species.ts';
import { sideVeins } from '../../../src/plants/leaf/veins.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const tag = '@leaves';
const read = (file: string) => readFileSync(file, 'utf8');
const near = (rows: number[][], digits: number) =>
  rows.map((row) => row.map((value) => expect.closeTo(value, digits)));

test("the leaf program's formulas are the library's", { tag }, async ({ page }) => {
  const program = await inspectProgram(page, 'leaves');
  const cubics = Object.values(leafSpecies).map((leaf) => leafCubic(leaf).map(({ x }) => x));
  cubics.push([0, 1.5, -0.5], [0, 0, 1]);
  const made = await program.evaluate(
    (p, cubics) => ({
      options: { ...p.outline, ...p.veins, veinJitter: 0 },
      vectors: [p.a, p.b, p.c, ...p.sideVeins].map((vector) => vector.toArray()),
      pieces: cubics.map((cubic) => p.monotonicPieces(...cubic)),
    }),
    cubics,
  );
  const species = createLeafSpecies(made.options);
  const vectors = [...leafCubic(species), ...sideVeins(species, 0)].map((v) => v.toArray());
  expect(made.vectors).toEqual(near(vectors, 9));
  expect(made.pieces).toEqual(cubics.map((xs) => monotonicPieces(xs.map((x) => new Vector2(x)))));

  const inputs = [-0.015, 0.1, 0.4, 0.7, 0.98].flatMap((x) =>
    [0.02, 0.14, 0.33].map((y) => [x, y]),
  );
  const library = ['curve', 'outline', 'veins'].map((name) => read(`shaders/leaf/${name}.glsl`));
  // The library reads the bumps' height from a Surface, and perturbNormal comes before any light.
  const [bumps] = read('shaders/core/surface-light.glsl').split('void addTransmission');
  const chunks = [...library, read('shaders/core/surface.glsl'), bumps]
    .join('\n')
    .replace('varying', '');
  await program.evaluate((p, library) => Object.assign(p, { library }), chunks);
  const inPixel = (chunk: string, expression: string) =>
    evaluateGlsl(program, { chunks: [chunk], expression, inputs, shader: 'fragment' });
  const shared = `signedDistanceAt(x.xy), nearestT(x.xy), distanceToVein(x.xy, vec3(0.2, 0.5, 0.3))`;
  const [tilted, height] = ['vec3(0.0, 0.0, 1.0), vec3(gl_FragCoord.xy, 0.0)', 'gl_FragCoord.x'];
  for (const [ours, theirs] of [
    [
      `vec4(${shared}, lineCoverage(x.y, 0.1, x.x + 0.1))`,
      `(leaf.pixelSize = x.x + 0.1, vec4(${shared}, lineCoverage(x.y, 0.1)))`,
    ],
    [
      `vec4(perturbNormal(${tilted}, ${height}), 0.0)`,
      `(surface.bump = ${height}, vec4(perturbNormal(${tilted}), 0.0))`,
    ],
  ]) {
    expect(await inPixel('fragmentGlsl', ours)).toEqual(near(await inPixel('library', theirs), 4));
  }

  // With no variation the library bends by 0.7 of its curvature, and the program's is 0.8.
  const wind = { ...createWind(), strength: 0 };
  const pose = { unfold: 0.6, variation: 0, curvature: 0.8 / 0.7, wind };
  const flat = inputs.map(([x, y], index) => [x, index % 2 ? y : -y]);
  const posed = await evaluateGlsl(program, {
    chunks: ['vertexGlsl'],
    expression: 'vec4(pose(x.xyz), 0.0)',
    inputs: flat,
    values: { grow: 0.6, sway: 0 },
  });
  const expected = flat.map(([x, y]) => [...poseLeafBlade(new Vector2(x, y), 0.4, pose).point, 0]);
  expect(posed).toEqual(near(expected, 3));

  // The chapter says that the program's grid holds every species.
  const outlines = Object.values(leafSpecies).flatMap((leaf) => leafOutline(leaf));
  expect(outlines.filter(({ x, y }) => x < 0 || x > 1.1 || y > 0.55)).toEqual([]);
});

test('each addition that the chapter prints changes the leaf', { tag }, async ({ page }) => {
  const region = (file: string, name: string) => cutRegion(read(file), name);
  const addition = (name: string) => region('content/leaves/additions.glsl', name);
  const [fanSettings, fold, thin] = addition('fan').split('\n\n');
  const functions = [
    /uint hash32.*?16777216\.0;\s*}/s.exec(read('content/primer/example.ts'))[0],
    addition('hash'),
    region('shaders/core/noise.glsl', 'noise'),
    region('shaders/leaf/high.frag.glsl', 'voronoi'),
    fanSettings,
    region('shaders/leaf/outline.glsl', 'fan'),
  ].join('\n');
  const glow = `.replace('#include <emissivemap_fragment>', \`${addition('translucency')}\`)`;
  const edits = [
    (code) => code.replace('uniform vec4 leafTeeth;', `${functions}\n$&`),
    (code) => code.replace(/.*0\.75 \* vein.*/, `${addition('finish')}\n$&`),
    (code) => code.replace(/\.replace\(.*, bump\)/, `$&${glow}`),
    (code) =>
      code.replace('vec2 point = vLeafPoint;', fold).replace(/float outward.*/, `$&\n${thin}`),
  ];

  await page.setViewportSize({ width: 160, height: 160 });
  let code = cutStage(readProgram('leaves'), 6).replace('(0, 0, 2.4)', '(0, 0, -2.4)');
  const pictures = new Set();
  for (const edit of edits) {
    code = edit(code);
    pictures.add((await (await openProgram(page, code))(8)).toString('base64'));
  }
  expect(pictures.size).toBe(edits.length);
});
