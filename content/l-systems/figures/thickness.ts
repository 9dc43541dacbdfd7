import { MathUtils } from 'three';
import { thickness } from '../../../src/botany/heart-tree/skeleton';
import { HeartTree } from '../../../src/meshes/heart-tree';
import { defineFigure, Ground, memo } from '../../../src/stage';
import { roles } from '../roles';

const GENERATION = 5;
const ALL_STEPS = 2 ** (GENERATION + 1) - 1;

export default defineFigure({
  title: 'Thickness, and the shape of a fork',
  params: {
    falloff: { label: 'Power', min: 0.5, max: 30, value: 3 },
    curvature: { label: 'Curvature', min: 0, max: 1, value: 0 },
    along: { label: 'Marked place', min: 0, max: 1, value: 0.5, control: false },
    pieces: { label: 'Mark a fork', min: 0, max: 1, value: 0, control: 'switch' },
  },
  view: { target: [0, 0.5, 0], size: [1.15, 1.12], elevation: 6 },
  bleed: true,
  tabs: ['src/botany/heart-tree/skeleton.ts', 'src/botany/heart-tree/turtle.ts'],
  describe: ({ falloff, curvature }) =>
    `A bare tree with ${curvature > 0.2 ? 'curved' : 'sharp'} forks. Its radius falls with the power ${falloff.toFixed(1)} of the step count.`,

  create(stage) {
    const { pen } = stage;
    stage.add(new Ground({ radius: 0.7, contact: 0.1 }));
    const tree = stage.add(new HeartTree({ generation: 0, barkColour: '#94705a' }));
    tree.hearts.visible = tree.spirals.visible = false;
    const graph = stage.panel({ area: [0.12, 0.73, 0.77, 0.11], x: [0, 1], y: [0, 1.1] });
    const replant = memo((falloff: number, curvature: number) =>
      tree.replant({ seed: 21, generation: GENERATION, falloff, curvature, height: 1 }),
    );

    return ({ falloff, curvature, along, pieces }) => {
      replant(falloff, curvature);
      stage.look({ area: [0, 0.04, 1, MathUtils.lerp(0.67, 0.96, pieces)] });
      const { joints, apexes } = tree.skeleton;

      // The ten footprints with which each limb leaves the trunk.
      const fork = 2 ** GENERATION;
      joints.forEach(({ parent }, first) => {
        if (parent !== fork) return;
        const arc = joints.slice(first, first + (curvature > 0 ? 10 : 8));
        const points = [joints[fork], ...arc].map(({ position }) => position);
        pen.line(points, { colour: 'paper', width: 6, opacity: pieces });
        pen.line(points, { colour: roles.turn, width: 2.5, opacity: pieces });
        for (const point of curvature > 0 ? points : points.slice(0, 1)) {
          pen.dot(point, { colour: roles.turn, radius: 3.8, opacity: pieces });
        }
      });
      if (pieces > 0.99) return;

      const blue = { colour: roles.radius, opacity: 1 - pieces };
      const ticks = [
        [0, 'root'],
        [32 / ALL_STEPS, 'first fork'],
        [48 / ALL_STEPS, 'second'],
        [1, 'tip'],
      ] as const;
      graph.axes(
        { label: 'share of the steps, *t*', ticks },
        { label: 'radius *r*', colour: roles.radius, ticks: [0, [1, '*R*']] },
        blue.opacity,
      );
      graph.plot((t) => thickness(t, falloff), blue);
      graph.handle([along, thickness(along, falloff)], {
        label: 'Marked place',
        colour: roles.radius,
        drag: ({ x }) => ({ along: x }),
      });

      let joint = joints[apexes[0].footprint];
      while (joint.parent >= 0 && joint.steps > along * ALL_STEPS) joint = joints[joint.parent];
      pen.dot(joint.position, { colour: 'paper', radius: 8, opacity: blue.opacity });
      pen.dot(joint.position, { ...blue, radius: 6 });
      pen.segment(joint.position, [-0.3, 0.25], { ...blue, width: 1.2 });
      pen.label(`*t* = ${along.toFixed(2)}`, [-0.3, 0.25], { ...blue, side: [-1, 0.5], gap: 4 });
    };
  },
});
