import { Vector3 } from 'three';
import { HeartTree } from '../../../src/meshes/heart-tree';
import { defineFigure, Ground, memo, seedParam } from '../../../src/stage';
import { fitWidth } from '../parts/framing';
import { roles } from '../roles';

export default defineFigure({
  title: 'A spiral or a heart at each apex',
  params: {
    density: { label: 'Heart density', min: 0, max: 1, value: 0.5 },
    grow: { label: 'Grow', min: 0.6, max: 1, value: 1 },
    dressed: { label: 'Dress the apexes', value: true, control: false },
    seed: seedParam(13),
  },
  view: { target: [0, 0.52, 0], size: [1.2, 1.12], area: [0, 0, 1, 0.83], elevation: 6 },
  tabs: ['shaders/heart-spiral.vert.glsl', 'src/botany/heart-tree/shapes.ts'],
  describe: ({ density, dressed }) =>
    dressed
      ? `A young tree. Apexes that drew less than ${density.toFixed(2)} carry a heart, and the others a spiral.`
      : 'A young tree with an X at the end of every twig.',

  create(stage) {
    stage.add(new Ground({ radius: 0.7, contact: 0.1 }));
    const tree = stage.add(
      new HeartTree({ generation: 0, curvature: 1, fall: 0, barkColour: '#a07a5e' }),
    );
    const line = stage.panel({ area: [0.07, 0.84, 0.86, 0.06], x: [0, 1], y: [0, 1] });
    const replant = memo((seed: number) => {
      tree.replant({ seed, generation: 3, height: 1, stretch: 1.7, girth: 0.018 });
      fitWidth(tree, 1.15);
      tree.updateMatrixWorld();
    });

    return ({ density, grow, dressed, seed }) => {
      replant(seed);
      tree.density = density;
      tree.grow = grow;
      tree.hearts.visible = tree.spirals.visible = dressed;
      stage.report('apexes', tree.lots.length);
      stage.report('hearts', tree.hearts.geometry.instanceCount);

      if (!dressed) {
        for (const apex of tree.lots.keys()) {
          const { matrix } = tree.hearts.table.get(apex);
          const place = tree.localToWorld(new Vector3().setFromMatrixPosition(matrix));
          stage.pen.label('X', place, { colour: roles.apex, code: true, bold: true, size: 22 });
        }
        return;
      }
      const pink = { colour: roles.density };
      line.axes({ label: 'the number that each apex drew', ticks: [0, 0.5, 1] });
      line.segment([0, 0], [density, 0], { ...pink, width: 4 });
      for (const lot of tree.lots) {
        const isHeart = lot < density;
        line.dot([lot, 0.6], {
          colour: isHeart ? roles.apex : 'gold',
          radius: 5,
          hollow: !isHeart,
        });
      }
      line.label('hearts', [0, 1], { ...pink, side: [1, -1], gap: 2 });
      line.label('spirals', [1, 1], { colour: 'gold', side: [-1, -1], gap: 2 });
      line.handle([density, 0], {
        ...pink,
        label: 'Heart density',
        drag: ({ x }) => ({ density: x }),
      });
    };
  },
});
