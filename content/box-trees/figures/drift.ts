import { publishedBranching } from '../../../src/plants/box-tree/options.ts';
import { growBoxSkeleton } from '../../../src/plants/box-tree/skeleton.ts';
import { seededRandom } from '../../../src/plants/core/random.ts';
import { defineFigure, flatView } from '../../../src/stage';
import { roles } from '../roles.ts';

const [TREES, DRAWN] = [400, 50];

export default defineFigure({
  title: 'A drift that only a crowd shows',
  params: {
    corner: { label: 'Measure from the corner', min: 0, max: 1, value: 1, control: 'switch' },
  },
  view: { ...flatView, target: [40, 560, 0], size: [1500, 1400] },
  orbit: false,
  describe: ({ corner }) =>
    `${DRAWN} trees drawn over each other. Their average ${corner > 0.5 ? 'leans to the right' : 'stands upright'}.`,

  create(stage) {
    const { pen } = stage;
    const trees = Array.from({ length: TREES }, (_, seed) =>
      growBoxSkeleton(publishedBranching, seededRandom(seed)),
    );

    return ({ corner }) => {
      const sums = Array.from({ length: publishedBranching.depth + 1 }, () => ({
        x: 0,
        y: 0,
        rings: 0,
      }));
      trees.forEach((rings, tree) => {
        const drifts = [0, 0];
        const at = (ring: number): number[] => [
          rings[ring].centre.x + drifts[ring],
          rings[ring].centre.y,
        ];
        for (let ring = 1; ring < rings.length; ring++) {
          const { parent, level, width } = rings[ring];
          if (level > 0) drifts[ring] = drifts[parent] + (corner * rings[parent].width) / 2;
          const [x, y] = at(ring);
          sums[level] = {
            x: sums[level].x + x,
            y: sums[level].y + y,
            rings: sums[level].rings + 1,
          };
          if (tree < DRAWN)
            pen.line([at(parent), at(ring)], {
              colour: 'green',
              width: width / 30 + 0.5,
              opacity: 0.17,
            });
        }
      });

      const mean = sums.map(({ x, y, rings }) => [x / rings, y / rings]);
      const top = mean[mean.length - 1];
      pen.line(
        [
          [0, 0],
          [0, 1250],
        ],
        { colour: 'ink', dashed: true, width: 1.3 },
      );
      pen.line([[0, 0], ...mean], { colour: roles.centre, width: 3.5 });
      for (const centre of mean) pen.dot(centre, { colour: roles.centre, radius: 5 });
      pen.label(`mean of ${TREES} trees: *x* = ${Math.round(top[0])}`.replace('-', '−'), top, {
        colour: roles.centre,
        side: [1, -1],
      });
      stage.report('drift', Math.round(top[0]));
    };
  },
});
