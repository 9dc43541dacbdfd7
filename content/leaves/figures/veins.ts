import { Vector2 } from 'three';
import { Leaf } from '../../../src/plants/leaf/leaf.mesh.ts';
import { leafSpecies } from '../../../src/plants/leaf/species.ts';
import { sideVeins } from '../../../src/plants/leaf/veins.ts';
import { defineFigure, sentences } from '../../../src/stage';
import { drawVoronoi } from '../parts/voronoi.ts';
import { roles } from '../roles.ts';

const base = {
  ...leafSpecies.beech,
  baseLength: 0.52,
  tipAngle: 42,
  tipLength: 0.58,
  stalk: 0,
  toothDepth: 0,
  mottle: 0,
  margin: 0,
};

export default defineFigure({
  title: 'Veins',
  params: {
    veins: { label: 'Side veins', min: 0, max: 12, value: 7, step: 1 },
    veinSpacing: { label: 'Spacing', min: 0.5, max: 2, value: 1 },
    veinSweep: { label: 'Sweep', min: 0, max: 2, value: 0.9 },
    veinJitter: { label: 'Jitter', min: 0, max: 1, value: 0.6 },
    veinWidth: { label: 'Width', min: 0.003, max: 0.02, value: 0.011 },
    net: { label: 'Net', min: 0, max: 1, value: 1, control: 'switch' },
    relief: { label: 'Relief', min: 0, max: 1.6, value: 1.6, control: 'switch' },
    sun: { label: 'Sun', min: -75, max: 75, value: -55, unit: '°' },
    ends: { label: 'Ends', min: 0, max: 1, value: 0, control: false },
    cells: { label: 'Cells', min: 0, max: 1, value: 0, control: false },
  },
  view: { target: [0.5, 0, 0], size: [1.08, 0.86], elevation: 0, fov: 10 },
  tabs: ['shaders/leaf/veins.glsl', 'shaders/leaf/high.frag.glsl', 'src/plants/leaf/veins.ts'],
  describe: ({ veins, veinSweep, net, relief }) =>
    sentences(
      `A ${relief > 0.5 ? 'quilted' : 'flat'} leaf with a midrib.`,
      veins > 0 &&
        `${veins} veins on each side ${veinSweep > 0.3 ? 'sweep toward the tip' : 'run straight across'}.`,
      net > 0.5 && 'A fine net lies between them.',
    ),

  create(stage) {
    const leaf = stage.add(new Leaf(base, { curvature: 0, grid: [2, 2] }));
    leaf.receiveShadow = leaf.castShadow = false;

    return ({ net, relief, sun, ends, cells, ...veins }) => {
      leaf.blade.species = { ...base, ...veins };
      leaf.blade.uniforms.leafDetailStrength.value = [net, relief];
      Object.assign(stage.light, { azimuth: sun, elevation: 25 });
      drawVoronoi(stage.pen, new Vector2(0.69, 0.3), 0.32, cells);

      for (const { x: start, y: endX, z: endY } of sideVeins(leaf.blade.species, 0)) {
        for (const [place, colour] of [
          [[start, 0], roles.base],
          [[endX, endY], roles.tip],
        ] as const) {
          stage.pen.dot(place, { colour: 'paper', radius: 7, opacity: ends });
          stage.pen.dot(place, { colour, radius: 5, opacity: ends });
        }
      }
    };
  },
});
