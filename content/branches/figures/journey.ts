import { MathUtils, Quaternion, Vector3 } from 'three';
import { UP } from '../../../src/plants/stem/frames.ts';
import { sampleGuide } from '../../../src/plants/stem/guide.ts';
import { createStem, ringAt } from '../../../src/plants/stem/stem.ts';
import { defineFigure, percent, sentences, toVector } from '../../../src/stage';
import { CpuTube, ringOutline, type VertexTransform } from '../parts/cpu-tube.ts';
import { roles } from '../roles.ts';

const RINGS = 21;
const RADIUS = 0.36;
// prettier-ignore
const CONTROLS = [[2, 0, 0], [2.3, 1.1, 0], [1.5, 2.1, 0], [0.3, 2.1, 0], [-0.7, 2.3, 0], [-1.1, 3.1, 0]];

export default defineFigure({
  title: 'One vertex, from the cylinder to the path',
  params: {
    height: { label: 'Height h', min: 0, max: 1, step: 0.05, value: 0.6 },
    flatten: { label: 'Flatten', min: 0, max: 1, value: 1 },
    turn: { label: 'Turn', min: 0, max: 1, value: 1 },
    move: { label: 'Move', min: 0, max: 1, value: 1 },
    path: { label: 'Path', min: 0, max: 1, value: 1, control: false },
  },
  view: { target: [0.7, 1.5, 0], size: [4.4, 4], elevation: 14, azimuth: 12, fov: 18 },
  tabs: ['shaders/stem/stem.vert.glsl', 'src/plants/stem/stem.ts'],
  describe: ({ flatten, turn, move, path, height }) => {
    if (flatten < 0.5) {
      return sentences(
        `A unit cylinder of rings has a vertex marked at height ${height.toFixed(2)}.`,
        path > 0.5 && `Its ring belongs ${percent(height)} of the way along a path.`,
      );
    }
    const facing = turn > 0.5 ? 'each turned to face along the path' : 'all lying level';
    return `The rings, ${facing}, are ${move > 0.5 ? 'strung along it' : 'heaped at the origin'}.`;
  },

  create(stage) {
    const { pen } = stage;
    const stem = createStem(sampleGuide(CONTROLS.map(toVector), 80));
    const skin = stage.add(new CpuTube(RINGS, 28));
    skin.material.transparent = true;

    return ({ height, flatten, turn, move, path }) => {
      const place: VertexTransform = (vertex) => {
        const { centre, frame } = ringAt(stem, vertex.y * stem.length);
        return new Vector3(vertex.x, 0, vertex.z)
          .multiplyScalar(MathUtils.lerp(1, RADIUS, flatten))
          .setY(vertex.y * (1 - flatten))
          .applyQuaternion(new Quaternion().slerp(frame, turn))
          .addScaledVector(centre, move);
      };
      skin.pose(place);
      // While the rings share one centre, the skin between them is only a tangle.
      skin.material.opacity = 0.42 * Math.max(1 - flatten, move ** 2);

      for (let ring = 0; ring < RINGS; ring++) {
        const outline = ringOutline(place, ring / (RINGS - 1));
        pen.line(outline, { colour: roles.ring, width: 1.1, opacity: 0.45 });
      }

      const { centre, frame } = ringAt(stem, height * stem.length);
      const onPath = { colour: roles.centre, opacity: path };
      const passed = stem.centres.slice(0, 1 + Math.floor(height * (stem.centres.length - 1)));
      pen.line(stem.centres, onPath);
      pen.line([...passed, centre], { colour: roles.distance, width: 4, opacity: path });
      pen.label('*s*', passed[passed.length >> 1], {
        colour: roles.distance,
        opacity: path,
        side: [1, -0.6],
        gap: 8 + 50 * move,
        size: 22,
      });
      pen.dot(centre, { ...onPath, radius: 6 });
      pen.label('*c*', centre, { ...onPath, side: [1, 1], gap: 3 + 12 * turn, size: 22 });

      const hub = place(new Vector3(0, height, 0));
      const tangent = UP.clone().applyQuaternion(frame).multiplyScalar(0.62);
      const from = centre.clone().lerp(hub, turn);
      const orange = {
        colour: roles.tangent,
        width: 3.5,
        opacity: MathUtils.smoothstep(flatten, 0.5, 1) * Math.max(turn, move),
      };
      pen.arrow(from, from.clone().add(tangent), orange);
      pen.label('tangent', from.add(tangent), { ...orange, side: 'left', gap: 4 });

      const vertex = place(new Vector3(0.8, height, 0.6));
      const teal = { colour: roles.height, width: 3.5 };
      pen.line(ringOutline(place, height), teal);
      pen.line([hub, vertex], { colour: roles.radius, width: 3 });
      pen.label(flatten > 0.5 ? '*r*' : 'spoke', hub.clone().lerp(vertex, 0.5), {
        colour: roles.radius,
        opacity: 1 - move,
        side: [1, -1],
        gap: 2,
        size: 20,
      });
      pen.dot(vertex, { radius: 7 });
      pen.label('vertex', vertex, { side: turn > 0.5 ? [1, -1] : [1, 1], gap: 5 });

      const heaped = { colour: 'faint', opacity: flatten * (1 - move) * (1 - turn) };
      pen.label(`all ${RINGS} rings`, [-RADIUS, 0, 0], { ...heaped, side: 'left' });

      const upright = { ...teal, width: 2, opacity: 1 - flatten };
      pen.measure([-1.15, 0, 0], [-1.15, height * (1 - flatten), 0], upright);
      pen.label('*h*', [-1.15, height / 2, 0], { ...upright, side: 'left', size: 22 });
    };
  },
});
