import { BoxTree } from '../../../src/plants/box-tree/box-tree.mesh.ts';
import { poseCentre, posePoint } from '../../../src/plants/box-tree/pose.ts';
import { oak } from '../../../src/plants/box-tree/species.ts';
import { defineFigure, memo, percent, seedParam } from '../../../src/stage';
import { fitHeight } from '../parts/fit.ts';
import { sapling } from '../parts/sapling.ts';
import { setUpStudio } from '../parts/studio.ts';
import { roles } from '../roles.ts';

const species = {
  ...oak,
  style: sapling,
  foliage: () => [],
  bark: ['#c9a273', '#e3c596'] as const,
};

export default defineFigure({
  title: 'Rings on the move',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: -1, max: 1, value: 0 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    seed: seedParam(),
  },
  view: { target: [0.1, 0.48, 0], size: [1.55, 1.2], elevation: 16 },
  tabs: ['shaders/box-tree/pose.vert.glsl', 'src/plants/box-tree/rig.ts'],
  describe: ({ grow, curvature }) =>
    `A bare tree with its rings outlined, ${percent(grow)} grown, ` +
    `at a curvature of ${curvature.toFixed(1)}. Every ring is level.`,

  create(stage) {
    const { pen } = stage;
    setUpStudio(stage, 0.7);
    const tree = stage.add(new BoxTree());
    tree.branches.receiveShadow = false;
    const regrow = memo((seed: number) =>
      tree.replant({ species, seed, height: fitHeight(sapling, seed, 1, 0.55) }),
    );

    return ({ grow, curvature, wind, seed }, time) => {
      regrow(seed);
      // The marks are pale on dark paper, so there the wood under them is dark.
      tree.branches.material.color.setScalar(stage.dark ? 0.25 : 1);
      Object.assign(tree, { grow, curvature });
      // A second into the first gust, so that a still picture shows the wind too.
      Object.assign(tree.wind, { strength: wind, time: time + 1 });

      const { points, joints } = tree.rigs.branches;
      [...new Set(joints)].forEach((joint, ring) => {
        pen.line([joint.from, joint.to], {
          colour: 'faint',
          dashed: true,
          width: 1.2,
          layer: 'behind',
        });
        if (grow < joint.timing[0]) return;
        const centre = poseCentre(joint, tree);
        const corners = points
          .slice(4 * ring, 4 * ring + 4)
          .map((point) => posePoint(point, joint, tree));
        pen.line(corners, { colour: roles.spoke, closed: true, width: 1.5 });
        pen.dot(centre, { colour: roles.centre, radius: 3.5 });
        if (ring > 0) return;
        pen.arrow(centre, corners[1], { colour: roles.spoke, width: 2.5 });
        pen.label('spoke *s*', corners[1], { colour: roles.spoke, side: 'right' });
        const aside = centre.clone().setX(-0.17);
        pen.line([centre, aside], { colour: roles.centre, width: 1 });
        pen.label('centre *c*', aside, { colour: roles.centre, side: 'left' });
      });
    };
  },
});
