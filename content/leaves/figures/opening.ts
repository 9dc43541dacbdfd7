import { leafSpecies } from '../../../src/botany/leaf-species';
import { blendLeaves } from '../../../src/botany/leaf-style';
import { Leaf } from '../../../src/meshes/leaf';
import { defineFigure, memo } from '../../../src/stage';

const names = ['lime', 'willow', 'oak', 'ivy', 'maple'] as const;
const styles = names.map((name) => ({ ...leafSpecies[name], translucency: 1.25, stalk: 0.24 }));

export default defineFigure({
  title: 'A leaf against the sun',
  params: {
    species: { label: 'Species', min: 0, max: 4, value: 0 },
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1.5, value: 0.55 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
  },
  view: { target: [0, 0.48, 0], size: [1.06, 1.04], elevation: 0 },
  tabs: ['src/botany/leaf-species.ts', 'shaders/leaf-outline.glsl', 'shaders/leaf-paint.glsl'],
  describe: ({ species }) =>
    `One large leaf of ${names[Math.round(species)]}, glowing with the sun behind it.`,

  create(stage) {
    Object.assign(stage.light, { azimuth: -152, elevation: 32 });
    const leaf = stage.add(new Leaf(styles[0]));
    leaf.rotation.set(0.15, 0.12, Math.PI / 2 - 0.16);
    leaf.position.x = -0.08;
    leaf.receiveShadow = leaf.castShadow = false;

    const become = memo((species: number) => {
      const from = Math.min(Math.floor(species), styles.length - 2);
      leaf.setStyle(blendLeaves(styles[from], styles[from + 1], species - from));
    });

    return ({ species, grow, curvature, wind }, time) => {
      become(species);
      leaf.grow = grow;
      leaf.blade.curvature = curvature;
      Object.assign(leaf.wind, { strength: wind, time });

      const nearest = Math.round(species);
      const opacity = 1 - 4 * Math.abs(species - nearest);
      stage.pen.label(`*${names[nearest]}*`, [0, 0.03], { side: 'right', size: 22, opacity });
    };
  },
});
