import { Vector3 } from 'three';
import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { defineFigure, Ground, memo, seedParam } from '../../../src/stage';
import { roles } from '../roles.ts';

export default defineFigure({
  title: 'A spiral or a heart at each apex',
  params: {
    density: { label: 'Heart density', min: 0, max: 1, value: 0.5 },
    grow: { label: 'Grow', min: 0.6, max: 1, value: 1 },
    dressed: { label: 'Dress the apexes', value: true, control: false },
    draws: { label: 'Show the draws', min: 0, max: 1, value: 1, control: false },
    seed: seedParam(13),
  },
  view: { target: [0, 0.5, 0], size: [1.25, 1.15], elevation: 6 },
  tabs: [
    'src/plants/heart-tree/apexes.ts',
    'shaders/heart-tree/spiral.vert.glsl',
    'src/plants/heart-tree/shapes.ts',
  ],
  describe: ({ density, dressed }) =>
    dressed
      ? `A young tree. Apexes that drew less than ${density.toFixed(2)} carry a heart, and the others a spiral.`
      : 'A young tree with an X at the end of every twig.',

  create(stage) {
    const ground = stage.add(new Ground({ radius: 0.7, contact: 0.1 }));
    const tree = stage.add(
      new HeartTree({ generation: 0, curvature: 1, fall: 0, barkColour: '#a07a5e' }),
    );
    const line = stage.panel({ area: [0.07, 0.83, 0.86, 0.06], x: [0, 1], y: [0, 1] });
    const replant = memo((seed: number) => {
      tree.replant({ seed, generation: 3, height: 1, stretch: 1.7, girth: 0.018 });
      const { bounds } = tree.skeleton;
      tree.scale.setScalar(Math.min(1, 1.08 / (bounds.max.x - bounds.min.x)));
      tree.position.x = -tree.scale.x * bounds.getCenter(new Vector3()).x;
      ground.position.x = tree.position.x;
      tree.updateMatrixWorld();
    });

    return ({ density, grow, dressed, draws, seed }) => {
      stage.look({ area: [0, 0, 1, 1 - 0.2 * draws] });
      replant(seed);
      tree.density = density;
      tree.grow = grow;
      tree.hearts.visible = tree.spirals.visible = dressed;
      stage.report('apexes', tree.thresholds.length);
      stage.report('hearts', tree.hearts.geometry.instanceCount);

      if (!dressed) {
        for (const apex of tree.thresholds.keys()) {
          const { matrix } = tree.hearts.table.get(apex);
          const place = tree.localToWorld(new Vector3().setFromMatrixPosition(matrix));
          stage.pen.label('X', place, { colour: roles.apex, code: true, bold: true, size: 22 });
        }
      }
      if (draws === 0) return;

      const [pink, gold] = ([roles.density, 'gold'] as const).map((colour) => ({
        colour,
        opacity: draws,
      }));
      line.axes({ label: 'the number that each apex drew', ticks: [0, 0.5, 1] }, undefined, draws);
      line.segment([density, 0], [density, 1.2], { ...pink, width: 2 });
      for (const threshold of tree.thresholds) {
        const isHeart = threshold < density;
        line.dot([threshold, 0.4], { ...(isHeart ? pink : gold), radius: 5, hollow: !isHeart });
      }
      if (density > 0.2) line.label('hearts', [density, 1.3], { ...pink, side: 'left', gap: 18 });
      if (density < 0.8) line.label('spirals', [density, 1.3], { ...gold, side: 'right', gap: 18 });
      line.handle([density, 1.3], {
        ...pink,
        label: 'Heart density',
        drag: ({ x }) => ({ density: x }),
      });
    };
  },
});
