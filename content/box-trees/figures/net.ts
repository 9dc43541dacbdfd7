import { MathUtils, Vector3 } from 'three';
import { defineFigure, percent } from '../../../src/stage';
import { isFrontFacing } from '../parts/facing.ts';
import { OutlinedMesh } from '../parts/outlined-mesh.ts';
import { setUpStudio } from '../parts/studio.ts';
import { drawTile, tileTexture } from '../parts/tile.ts';
import { roles } from '../roles.ts';

const square = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The feet of the five upright edges. At `fold` 1 the last comes to rest on the first. */
function hinges(fold: number): Vector3[] {
  const feet = [new Vector3()];
  for (let side = 0; side < 4; side++) {
    const angle = ((side - 1.5) * fold * Math.PI) / 2;
    feet.push(new Vector3(Math.cos(angle), 0, -Math.sin(angle)).add(feet[side]));
  }
  const middle = feet[0].clone().add(feet[4]).multiplyScalar(0.25).addScaledVector(feet[2], 0.5);
  return feet.map((foot) => foot.sub(middle));
}

export default defineFigure({
  title: 'An open box folds up from a strip',
  params: {
    fold: { label: 'Fold', min: 0, max: 1, value: 0 },
    height: { label: 'Height', min: 0.5, max: 1.5, value: 1 },
    textured: { label: 'Texture', value: true },
    sample: { label: 'A point of the texture', value: [0.86, 0.5] },
  },
  view: { target: [0, 0.5, 0], size: [4.4, 2], area: [0, 0, 1, 0.62], elevation: 12, fov: 12 },
  describe: ({ fold, textured }) =>
    `A strip of four sides${textured ? ', each showing the same arrow' : ''}, ` +
    `${percent(fold)} folded into a box with no top or bottom.`,

  create(stage) {
    setUpStudio(stage, 2);
    const [plain, mapped] = [
      stage.add(new OutlinedMesh()),
      stage.add(new OutlinedMesh(tileTexture())),
    ];

    return ({ fold, height, textured, sample }) => {
      stage.look({ target: [0, height / 2, 0] });
      const feet = hinges(fold);
      const onSide = (side: number, [u, v]: readonly number[]): Vector3 =>
        feet[side]
          .clone()
          .lerp(feet[side + 1], u)
          .setY(v * height);
      const sides = [0, 1, 2, 3];
      const points = sides.flatMap((side) => square.map((uv) => onSide(side, uv)));
      const uvs = sides.flatMap(() => square);
      const indices = sides.flatMap((side) => [0, 1, 2, 0, 2, 3].map((k) => 4 * side + k));
      plain.visible = !textured;
      mapped.visible = textured;
      if (textured) mapped.show({ points, indices }, { uvs, colour: () => 'white' });
      else plain.show({ points, indices });
      stage.report('vertices', points.length, 'vertices');
      stage.report('triangles', indices.length / 3, 'triangles');
      if (!textured) return;

      const colour = roles.texture;
      const down = 0.24;
      const across = (down * stage.height) / stage.width;
      const tile = stage.panel({
        area: [0.5 - across / 2, 0.68, across, down],
        x: [0, 1],
        y: [0, 1],
      });
      drawTile(tile);
      tile.axes({ label: '*u*', colour }, { label: '*v*', colour });
      for (const [u, v] of square)
        tile.label(`(${u}, ${v})`, [u, v], { colour, side: u ? 'right' : 'left' });
      tile.handle(sample, {
        label: 'A point of the texture',
        colour,
        drag: ({ x, y }) => ({ sample: [x, y].map((part) => MathUtils.clamp(part, 0, 1)) }),
      });
      for (const side of sides) {
        if (!isFrontFacing(stage.pen, points.slice(4 * side, 4 * side + 3))) continue;
        for (const u of [0, 1]) {
          const inset = onSide(side, [0.1 + 0.8 * u, 0]);
          stage.pen.label(String(u), inset, { colour, side: 'below', gap: 6 });
        }
        stage.pen.dot(onSide(side, sample), { colour: 'paper', radius: 7.5 });
        stage.pen.dot(onSide(side, sample), { colour, radius: 5.5 });
      }
    };
  },
});
