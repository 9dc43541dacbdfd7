import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Quaternion, Vector3 } from 'three';
import { bendInWind, stillAir, sway } from '../../../src/plants/core/wind.ts';
import { parallelTransportFrames, tangentsOf } from '../../../src/plants/stem/frames.ts';
import { curl } from '../../../src/plants/stem/guide.ts';
import { createStem, shapeStemVertex } from '../../../src/plants/stem/stem.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const tag = '@branches';
const flatten = (rows) => rows.flatMap((row) => [...row]);
const expectClose = (actual, expected) =>
  expect(flatten(actual)).toEqual(flatten(expected).map((value) => expect.closeTo(value, 4)));

test("the climber's curl and frames are the library's", { tag }, async ({ page }) => {
  const helix = Array.from({ length: 30 }, (_, i) => [Math.cos(i / 4), i / 5, Math.sin(i / 4)]);
  const program = await inspectProgram(page, 'branches');
  const actual = await program.evaluate(({ THREE, curl, parallelTransportFrames }, helix) => {
    const points = helix.map((point) => new THREE.Vector3(...point));
    const curled = curl(points, 7, new THREE.Vector3(0.6, 0, 0.8), 0.3);
    return [...curled, ...parallelTransportFrames(curled)].map((one) => one.toArray());
  }, helix);

  const points = helix.map((point) => new Vector3(...point));
  const curled = curl(points, 7, new Vector3(0.6, 0, 0.8), 0.3);
  expectClose(actual, [...curled, ...parallelTransportFrames(tangentsOf(curled))]);
});

test(
  "the climber's shaders shape, sway and age a stem as the library's do",
  { tag },
  async ({ page }) => {
    const program = await inspectProgram(page, 'branches');
    const libraryBark = readFileSync('shaders/stem/bark.frag.glsl', 'utf8');
    const texels = await program.evaluate(
      (program, ageAndScar) => {
        program.probe = `
      vec4 shaped() {
        vec3 point, normal;
        shapeVertex(point, normal);
        return vec4(point, 0.0);
      }`;
        program.barkProbe = `
      vec4 barkError(vec4 x) {
        vBark = x;
        vec2 around = x.xy;
        float along = x.z, vBehindTip = x.w, greenTipLength = 0.75;
        ${ageAndScar}
        vec3 colour = mix(vec3(0.3, 0.52, 0.05), vec3(0.22, 0.1, 0.045), age);
        return vec4(barkColour() - colour * (1.0 + 0.7 * scar), 0.0);
      }`;
        return [...program.texels];
      },
      libraryBark.match(/float (age|fromScar|scar) = .*/g).join('\n'),
    );

    // The program's first stem, as the library would hold it.
    const [first, samples, length, radius] = texels;
    const starts = Array.from({ length: samples }, (_, i) => 4 * (first + 2 * i));
    const centres = starts.map((at) => new Vector3().fromArray(texels, at));
    const frames = starts.map((at) => new Quaternion().fromArray(texels, at + 4));
    const stem = {
      ...createStem(centres, { radius, endRadiusRatio: 0.45 }),
      centres,
      frames,
      length,
    };
    // The program has no gusts, so the library's is kept away.
    const wind = { ...stillAir, strength: 1, delay: 1 };

    const chunks = ['pathGlsl', 'shapeGlsl', 'probe'];
    const run = (expression, inputs, values) =>
      evaluateGlsl(program, { chunks, expression, inputs, values });

    const vertices = [0, 0.31, 0.77, 0.95, 1].map((h) => [0.6, h, -0.8]);
    for (const grow of [0.6, 1]) {
      const points = vertices.map((one) => shapeStemVertex(stem, new Vector3(...one), grow).point);
      expectClose(
        await run('shaped()', vertices, { grow, time: 0 }),
        points.map((point) => [...bendInWind(wind, point, 1), 0]),
      );
    }
    const high = [0.4, 1.9, -0.3];
    expectClose(await run('vec4(bendInWind(x.xyz, 2.0), 0.0)', [high], { time: 0 }), [
      [...bendInWind(wind, new Vector3(...high), 2), 0],
    ]);
    expectClose(await run('vec4(sway(x.x, x.y), 0, 0, 0)', [[0.5, 1]], { time: 0.7 }), [
      [sway({ ...wind, time: 0.7 }, 0.5, 1), 0, 0, 0],
    ]);
    expectClose(await run('nlerp(vec4(0, 0, 0, 1), x, 0.5)', [[0, -1, 0, -1e-6]]), [
      [0, Math.SQRT1_2, 0, Math.SQRT1_2],
    ]);

    // The ridges are the program's own, so these points lie where they are zero.
    const inputs = [0, 2.9, 3.1, 9].map((along) => [0.3, -along / 15, along, along / 10]);
    const job = { chunks: ['barkGlsl', 'barkProbe'], expression: 'barkError(x)', inputs };
    expectClose(await evaluateGlsl(program, job), Array(4).fill([0, 0, 0, 0]));
  },
);
