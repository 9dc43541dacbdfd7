import { expect, test } from '@playwright/test';
import { stillAir } from '../../../src/plants/core/wind.ts';
import {
  bladeColour,
  bladePose,
  deformBladeVertex,
  grassColours,
} from '../../../src/plants/grass/blade.ts';
import { bladeStrip } from '../../../src/plants/grass/blade-geometry.ts';
import { generateBlade } from '../../../src/plants/grass/meadow.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const FIELD = { size: 32, bladesPerPatch: 208, height: 0.5, width: 0.02, seed: 0 };
const GUST = { rise: 0.45, hold: 0.15, settle: 1.5, speed: 1.6, period: 4 };

test("the grass program's blades are the library's", { tag: '@grass' }, async ({ page }) => {
  const program = await inspectProgram(page, 'grass');
  const expectClose = (found: number[], wanted: number[]): void =>
    wanted.forEach((value, at) => expect(Math.abs(found[at] - value)).toBeLessThan(2e-3));

  // The library's strip is a twentieth as wide, until it is scaled to a unit blade.
  const { positions, indices } = bladeStrip(5);
  expect(await program.evaluate(({ indices }) => indices)).toEqual([...indices]);
  expectClose(
    await program.evaluate(({ positions }) => positions),
    [...positions].map((value, at) => (at % 3 === 0 ? 20 * value : value)),
  );

  const wind = {
    ...stillAir,
    ...GUST,
    strength: 1.2,
    time: 301.3,
    direction: Math.atan2(0.6, 0.8),
  };
  const state = { grow: 0.8, curvature: 0.9, twist: 1, wind };
  const values = {
    grow: state.grow,
    curvature: state.curvature,
    windStrength: wind.strength,
    swayClock: (wind.time / 256) % 1,
    gustClock: wind.time % wind.period,
  };
  const colours = grassColours();
  colours.root.setRGB(0.008, 0.03, 0.005);
  colours.tip.setRGB(0.24, 0.36, 0.03);
  colours.straw.setRGB(0.8, 0.56, 0.13);

  // A column, a row, an index and a height. Together they meet every part of the gust.
  const inputs = Array.from({ length: 120 }, (_, n) => [
    (n % 10) - 5,
    (n % 7) - 3,
    n,
    (n % 11) / 10,
  ]);
  const wanted = inputs.map(([column, row, index, along]) => {
    const blade = generateBlade(FIELD, column, row, index);
    const pose = bladePose(blade, state);
    const colour = bladeColour(colours, blade, along, pose.gust);
    return { ...deformBladeVertex(blade, pose, state.grow, [0.4, along]), colour };
  });

  await program.evaluate((program) => {
    program.probeGlsl = `
      vec4 probe(vec4 x, int which) {
        vec3 point, normal;
        deformBladeVertex(generateBlade(x.xy, x.z), vec2(0.4, x.w), point, normal);
        return vec4(which == 0 ? point : which == 1 ? normal : vBladeColour, 1.0);
      }`;
  });
  for (const [which, name] of (['point', 'normal', 'colour'] as const).entries()) {
    const job = { chunks: ['bladeGlsl', 'probeGlsl'], expression: `probe(x, ${which})` };
    const found = await evaluateGlsl(program, { ...job, inputs, values });
    expectClose(
      found.flat(),
      wanted.flatMap((vertex) => [...vertex[name], 1]),
    );
  }
});
