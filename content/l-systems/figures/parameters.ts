import { TurtlePlant } from '../../../src/plants/lsystem/turtle-plant.mesh.ts';
import { defineFigure, Ground, memo, sentences, toVector } from '../../../src/stage';
import { GrammarWorkerClient } from '../parts/grammar-worker-client.ts';
import { lookAtBox } from '../parts/look-at-box.ts';
import { roles } from '../roles.ts';

// #region grammar
const RULES = `
axiom: A(1)
A(l) : l >= 0.12 -> B(l) [&(42)A(l*0.68)] /(137.5) &(14)A(l*r)
A(l) : l < 0.12  -> L /(137.5) L /(137.5) L /(137.5) L
B(l) -> !(l*l/7) F(l/3) F(l/3) F(l/3)`;
// #endregion

const LEAF = "L -> G(0.05) ['(8) &(55) {+(28)f(0.1) -(56)f(0.1) -(124)f(0.1)}]";

export default defineFigure({
  title: 'A tree with parameters, pulled by a tropism',
  params: {
    ratio: { label: 'Length ratio', min: 0.6, max: 0.88, value: 0.86 },
    curvature: { label: 'Curvature', min: 0, max: 1, value: 0 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    pull: { label: 'Tropism', value: [0, -1] },
  },
  view: { elevation: 6 },
  tabs: ['src/plants/lsystem/turtle/turtle-state.ts', 'shaders/lsystem/grow.vert.glsl'],
  describe: ({ ratio, curvature, pull: [x, y] }) =>
    sentences(
      `In a leafy tree, each leading shoot is ${ratio.toFixed(2)} times as long as the last.`,
      curvature > 0.05 &&
        `Its branches bend ${Math.abs(x) > Math.abs(y) ? 'sideways' : y > 0 ? 'up' : 'down'}, along an arrow.`,
    ),

  create(stage) {
    stage.add(new Ground({ radius: 0.8, contact: 0.08 }));
    const plant = stage.add(new TurtlePlant());
    stage.offerModel(plant);
    const dial = stage.panel({ area: [0.74, 0.72, 0.2, 0.2], x: [-1, 1], y: [-1, 1] });

    const worker = new GrammarWorkerClient(stage.signal);

    // Every change is a new word or a new walk, so it is done on another thread.
    const growFrom = async (text: string): Promise<void> => {
      const result = await worker.growNext({
        text,
        tubes: { sides: 5, thickness: 1, rooted: true },
      });
      if (result.kind === 'refused') throw new Error(result.message);
      if (result.kind === 'grown') plant.setArrays(result.arrays);
    };
    const replant = memo((text: string) => stage.waitFor(growFrom(text)));

    return ({ ratio, curvature, wind, pull }, time) => {
      const [x, y, e] = [pull[0], pull[1], 0.1 * curvature].map((value) => value.toFixed(4));
      replant(`n=20, r=${ratio}\ntropism: ${x}, ${y}, 0\nelasticity: ${e}\n${RULES}\n${LEAF}`);
      plant.wind.strength = wind;
      plant.wind.time = time;
      if (!plant.bounds.isEmpty()) lookAtBox(stage, plant.bounds);
      if (curvature === 0) return;

      const blue = { colour: roles.tropism, width: 3 };
      dial.dot([0, 0], blue);
      dial.arrow([0, 0], toVector(pull).multiplyScalar(0.82), blue);
      dial.label('*T*', [0, 0], { ...blue, side: [-pull[0] || 0.01, pull[1]], size: 22 });
      dial.handle(pull, {
        ...blue,
        label: 'Tropism',
        drag: (to) => ({ pull: to.clampLength(0, 1).toArray().slice(0, 2) }),
      });
    };
  },
});
