import { Box3, MathUtils, Quaternion, Vector3 } from 'three';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { defineFigure, Ground, memo, sentences } from '../../../src/stage';
import { hueOf, WordGrid } from '../parts/symbols.ts';
import { turtleModel } from '../parts/turtle-model.ts';
import { roles } from '../roles.ts';

const AXES = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };
const WORDS: Record<string, string> = { turns: 'F+F$F*+F', trunk: 'F*$'.repeat(14) };

interface Pose {
  position: Vector3;
  rotation: Quaternion;
}

/** The poses of the turtle as it reads `read` symbols, the last perhaps only in part. */
function walk(word: string, read: number, roll: number): Pose[] {
  const degrees: Record<string, number> = { '+': 48, '*': roll, $: 10 };
  const step = word.length > 10 ? 0.3 : 0.75;
  const poses = [{ position: new Vector3(), rotation: new Quaternion() }];
  for (const [index, symbol] of [...word.slice(0, Math.ceil(read))].entries()) {
    const fraction = Math.min(1, read - index);
    const [position, rotation] = [poses[index].position.clone(), poses[index].rotation.clone()];
    const angle = MathUtils.degToRad(fraction * (degrees[symbol] ?? 0));
    rotation.multiply(new Quaternion().setFromAxisAngle(symbol === '*' ? AXES.y : AXES.x, angle));
    if (symbol === 'F')
      position.addScaledVector(AXES.y.clone().applyQuaternion(rotation), fraction * step);
    poses.push({ position, rotation });
  }
  return poses;
}

export default defineFigure({
  title: 'The turtle and its three axes',
  params: {
    word: { label: 'Word', options: Object.keys(WORDS), value: 'turns' },
    grow: { label: 'Read', min: 0, max: 1, value: 0.75 },
    roll: { label: 'Roll of *', min: 0, max: 140, step: 1, value: 120, unit: '°' },
  },
  view: { azimuth: 52, elevation: 16, area: [0, 0.2, 1, 0.8] },
  tabs: ['src/plants/heart-tree/turtle.ts'],
  describe: ({ word, grow, roll }) =>
    sentences(
      `A turtle with its x, y and z axes has read ${WORDS[word].slice(0, Math.round(grow * WORDS[word].length)) || 'nothing'}.`,
      roll === 0
        ? 'With no roll, its path stays in one plane.'
        : `A roll is ${Math.round(roll)} degrees.`,
    ),

  create(stage) {
    const { pen } = stage;
    stage.add(new Ground({ radius: 1.2, contact: 0.3 }));
    const turtle = stage.add(turtleModel());
    turtle.scale.setScalar(0.7);
    const path = stage.add(new Stems([], { greenTipLength: 5 }));
    const setPath = memo((points: Vector3[]) =>
      path.setStems([createStem(points, { radius: 0.045, taper: 0, samples: 160 })]),
    );

    return ({ word: name, grow, roll }) => {
      const word = WORDS[name];
      const read = grow * word.length;
      const poses = walk(word, read, roll);
      const { position, rotation } = poses[poses.length - 1];
      const box = new Box3().setFromPoints(poses.map((pose) => pose.position));
      box
        .expandByPoint(position.clone().addScalar(0.8))
        .expandByPoint(position.clone().subScalar(0.8));
      const side = 0.5 + Math.max(...box.getSize(new Vector3()));
      stage.look({ target: box.getCenter(new Vector3()).toArray(), size: [side, side] });

      setPath(poses.map((pose) => pose.position));
      turtle.position.copy(position);
      turtle.quaternion.copy(rotation);

      const now = poses.length - 2;
      const span = Math.min(0.94, 0.07 * word.length);
      const columns = Math.min(word.length, 21);
      const grid = new WordGrid(
        stage,
        [0.5 - span / 2, 0.01, span, 0.065 * (word.length / columns)],
        columns,
        word.length / columns,
      );
      [...word].forEach((symbol, index) => grid.write(symbol, index, index <= now ? 1 : 0.35));
      if (now >= 0) grid.shade(now, hueOf(word[now]), 0.2);

      const tip = (axis: Vector3, turn: Quaternion, length = 0.9): Vector3 =>
        axis.clone().applyQuaternion(turn).multiplyScalar(length).add(position);
      for (const axis of ['x', 'y', 'z'] as const) {
        const style = { colour: roles[axis], width: 3, size: 23 };
        pen.arrow(
          tip(AXES[axis], rotation, axis === 'z' ? 0.15 : 0.3),
          tip(AXES[axis], rotation),
          style,
        );
        const end = tip(AXES[axis], rotation);
        const outward = pen.toPixel(end).sub(pen.toPixel(position)).toArray();
        const side = axis === 'y' && word[now] === '$' && name === 'turns' ? 'below' : outward;
        pen.label(`*${axis}*`, end, { ...style, side, gap: 5 });
      }
      if (name === 'trunk' || now < 0 || word[now] === 'F') return;

      // The fan that one of the moving axes has swept.
      const [swept, from] = [word[now] === '*' ? AXES.x : AXES.y, poses[now].rotation];
      // A thin fan needs to be longer, to be seen and to keep its label clear of the axis.
      const radius = word[now] === '$' ? 1.45 : 0.8;
      const fan = Array.from({ length: 25 }, (_, point) =>
        tip(swept, from.clone().slerp(rotation, point / 24), radius),
      );
      const colour = hueOf(word[now]);
      pen.fill([position, ...fan], { colour, opacity: 0.22, layer: 'behind' });
      pen.line([position, ...fan], { colour, width: 1.5, layer: 'behind' });
      const degrees = Math.round(MathUtils.radToDeg(from.angleTo(rotation)));
      pen.label(`${degrees}°`, fan[12].clone().lerp(position, -0.18 / radius), {
        colour,
        size: 20,
      });
    };
  },
});
