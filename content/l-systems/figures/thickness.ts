import { MathUtils, type Vector3 } from 'three';
import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { thickness } from '../../../src/plants/heart-tree/skeleton.ts';
import { defineFigure, Ground, memo, sentences } from '../../../src/stage';
import { roles } from '../roles.ts';

const GENERATION = 5;
const STEPS_TO_TIP = 2 ** (GENERATION + 1) - 1;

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
  tabs: ['src/plants/heart-tree/skeleton.ts', 'src/plants/heart-tree/turtle.ts'],
  describe: ({ falloff, curvature, pieces }) =>
    sentences(
      `A bare tree has ${curvature > 0.2 ? 'curved' : 'sharp'} forks.`,
      `Its radius falls with the power ${falloff.toFixed(1)} of the step count.`,
      pieces > 0.5 && 'Dots mark the pieces of its first fork.',
    ),

  create(stage) {
    const { pen } = stage;
    stage.add(new Ground({ radius: 0.7, contact: 0.1 }));
    const tree = stage.add(new HeartTree({ generation: 0, barkColour: '#94705a' }));
    tree.hearts.visible = tree.spirals.visible = false;
    const graph = stage.panel({ area: [0.12, 0.73, 0.77, 0.11], x: [0, 1], y: [0, 1.1] });
    const replant = memo((falloff: number) =>
      tree.replant({ seed: 21, generation: GENERATION, falloff, height: 1 }),
    );
    const positionOf = (node: number): Vector3 => {
      const { skeleton, curvature } = tree;
      const { sharp, curved } = skeleton.turtle;
      return skeleton.positionOf(sharp, node).lerp(skeleton.positionOf(curved, node), curvature);
    };

    return ({ falloff, curvature, along, pieces }) => {
      replant(falloff);
      tree.curvature = curvature;
      stage.look({ area: [0, 0.04, 1, MathUtils.lerp(0.67, 0.96, pieces)] });
      const { parents, apexes, sharp, curved } = tree.skeleton.turtle;

      // The ten pieces with which each limb leaves the trunk, and its first steps after them.
      const fork = 2 ** GENERATION;
      parents.forEach((parent, first) => {
        if (parent !== fork) return;
        const points = [fork, ...Array.from({ length: 16 }, (_, piece) => first + piece)].map(
          positionOf,
        );
        pen.line(points, { colour: 'paper', width: 2, opacity: pieces });
        for (const point of points.slice(0, 11)) {
          pen.dot(point, { colour: 'paper', radius: 4.5, opacity: pieces });
          pen.dot(point, { colour: roles.turn, radius: 3, opacity: pieces });
        }
      });
      if (pieces > 0.99) return;

      const blue = { colour: roles.radius, opacity: 1 - pieces };
      const ticks = [
        [0, 'root'],
        [32 / STEPS_TO_TIP, 'first fork'],
        [48 / STEPS_TO_TIP, 'second'],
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

      const stepsAt = (at: number): number =>
        MathUtils.lerp(sharp.steps[at], curved.steps[at], curvature);
      let { node } = apexes[0];
      while (node > 0 && stepsAt(node) > along * STEPS_TO_TIP) node = parents[node];
      const place = positionOf(node);
      pen.dot(place, { colour: 'paper', radius: 8, opacity: blue.opacity });
      pen.dot(place, { ...blue, radius: 6 });
      pen.segment(place, [-0.3, 0.25], { ...blue, width: 1.2 });
      pen.label(`*t* = ${along.toFixed(2)}`, [-0.3, 0.25], { ...blue, side: [-1, 0.5], gap: 4 });
    };
  },
});
