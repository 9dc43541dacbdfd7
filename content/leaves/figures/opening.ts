import { Leaf } from '../../../src/plants/leaf/leaf.mesh.ts';
import { leafBounds } from '../../../src/plants/leaf/outline.ts';
import { leafSpecies } from '../../../src/plants/leaf/species.ts';
import { defineFigure, memo } from '../../../src/stage';
import { blendSpecies } from '../parts/blend-species.ts';
import { leafDrawing } from '../parts/drawing.ts';

const { lime: linden, willow, oak, ivy, maple } = leafSpecies;
const shown = { linden, willow, oak, ivy, maple };
const names = Object.keys(shown);
const sequence = Object.values(shown).map((leaf) => ({ ...leaf, translucency: 1.3, mottle: 0.7 }));

export default defineFigure({
  title: 'A leaf against the sun',
  params: {
    species: { label: 'Species', min: 0, max: 4, value: 0 },
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1.5, value: 0.8 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
  },
  view: { target: [0, 0.48, 0], size: [1.08, 1.08], elevation: 0 },
  tabs: [
    'src/plants/leaf/species.ts',
    'shaders/leaf/curve.glsl',
    'shaders/leaf/outline.glsl',
    'shaders/leaf/paint.glsl',
  ],
  describe: ({ species }) =>
    `One large leaf of ${names[Math.round(species)]}, glowing with the sun behind it.`,

  create(stage) {
    Object.assign(stage.light, { azimuth: -140, elevation: 30 });
    const leaf = stage.add(new Leaf(sequence[0]));
    stage.offerModel(leaf);
    stage.offerDrawing(() => [leafDrawing(leaf.blade.species)]);
    leaf.rotation.set(0.3, 0.1, Math.PI / 2 - 0.16);
    leaf.position.x = -0.08;
    leaf.receiveShadow = leaf.castShadow = false;

    const morph = memo((species: number) => {
      const from = Math.min(Math.floor(species), sequence.length - 2);
      leaf.setSpecies(blendSpecies(sequence[from], sequence[from + 1], species - from));
      // The broad ones shrink to fit.
      leaf.scale.setScalar(Math.min(1, 0.49 / leafBounds(leaf.blade.species).max.y));
    });

    return ({ species, grow, curvature, wind }, time) => {
      morph(species);
      leaf.grow = grow;
      leaf.curvature = curvature;
      Object.assign(leaf.wind, { strength: wind, time });

      const nearest = Math.round(species);
      const opacity = 1 - 4 * Math.abs(species - nearest);
      stage.pen.label(`*${names[nearest]}*`, [0.4, 0.9], { size: 24, opacity });
    };
  },
});
