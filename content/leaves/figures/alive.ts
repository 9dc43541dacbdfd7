import { Vector2, type Vector3 } from 'three';
import { Leaf } from '../../../src/plants/leaf/leaf.mesh.ts';
import { createLeafSpecies } from '../../../src/plants/leaf/options.ts';
import { leafBounds } from '../../../src/plants/leaf/outline.ts';
import { poseLeafBlade } from '../../../src/plants/leaf/pose.ts';
import { defineFigure, Ground, percent, sentences } from '../../../src/stage';
import { leafDrawing } from '../parts/drawing.ts';

const species = createLeafSpecies({
  baseAngle: 76,
  baseLength: 0.56,
  tipAngle: 40,
  tipLength: 0.62,
  stalk: 0.14,
  teeth: 24,
  toothDepth: 0.02,
  veinSpacing: 0.75,
  ripple: 0.35,
  colour: '#3f7a26',
});
const [COLUMNS, ROWS] = [12, 8];

export default defineFigure({
  title: 'From flat to alive',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: -1, max: 1.6, value: 0.9 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    mottle: { label: 'Mottling', min: 0, max: 1, value: 0.8 },
    gloss: { label: 'Gloss', min: 0, max: 1, value: 0.7 },
    translucency: { label: 'Light through', min: 0, max: 1.5, value: 1.2 },
    grid: { label: 'Grid', min: 0, max: 1, value: 0, control: 'switch' },
  },
  view: { target: [0.02, 0.2, 0], size: [1.28, 1.1], azimuth: 14, elevation: 52 },
  tabs: ['shaders/leaf/outline.glsl', 'shaders/leaf/paint.glsl', 'shaders/leaf/pose.vert.glsl'],
  describe: ({ grow, curvature, wind, gloss, translucency }) =>
    sentences(
      `A ${Math.abs(curvature) < 0.1 ? 'flat' : 'cupped and curled'} leaf, ${percent(grow)} unfolded, hangs above its own shadow.`,
      wind > 0.5 && 'It flutters.',
      gloss > 0.3 && 'Its upper face shines.',
      translucency > 0.3 && 'Sunlight comes through it, yellow-green.',
    ),

  create(stage) {
    Object.assign(stage.light, { azimuth: -140, elevation: 66 });
    stage.add(new Ground({ radius: 1.5 }));
    const leaf = stage.add(new Leaf(species, { grid: [2 * COLUMNS, 2 * ROWS] }));
    stage.offerModel(leaf);
    stage.offerDrawing(() => [leafDrawing(leaf.blade.species)]);
    leaf.position.set(-0.47, 0.24, -0.04);
    leaf.rotation.set(-Math.PI / 2 + 0.15, -0.3, 0);
    leaf.updateMatrixWorld();
    const { min, max } = leafBounds(species);

    return ({ grow, curvature, wind, grid, ...finish }, time) => {
      leaf.grow = grow;
      leaf.curvature = curvature;
      leaf.blade.species = { ...species, ...finish };
      Object.assign(leaf.wind, { strength: wind, time });
      if (grid === 0) return;

      // Every other line of the grid, posed on the CPU as the shader poses it.
      const pose = { unfold: grow, variation: leaf.variation, curvature, wind: leaf.wind };
      const posed = (along: number, across: number): Vector3 => {
        const flat = new Vector2(along, across).multiply(max.clone().sub(min)).add(min);
        const { point } = poseLeafBlade(flat, species.ripple, pose);
        return leaf.localToWorld(point.multiplyScalar(Math.sqrt(grow)));
      };
      const shares = (count: number): number[] =>
        Array.from({ length: count + 1 }, (_, i) => i / count);
      const lines = [
        ...shares(COLUMNS).map((along) => shares(2 * ROWS).map((across) => posed(along, across))),
        ...shares(ROWS).map((across) => shares(2 * COLUMNS).map((along) => posed(along, across))),
      ];
      for (const line of lines) stage.pen.line(line, { width: 1, opacity: 0.4 * grid });
    };
  },
});
