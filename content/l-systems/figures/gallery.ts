import { Vector3 } from 'three';
import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { TurtlePlant } from '../../../src/plants/lsystem/turtle-plant.mesh.ts';
import { defineFigure, percent } from '../../../src/stage';
import { classics } from '../parts/classics.ts';
import { GrammarWorkerClient } from '../parts/grammar-worker-client.ts';

const NAMES = ['Weed', 'Signals', 'Flowers', 'Monopodial', 'Bush', 'Ternary'];
const basePosition = (index: number): Vector3 =>
  new Vector3(1.1 * ((index % 3) - 1), index < 3 ? 1.33 : 0, 0);

export default defineFigure({
  title: 'Six classic plants',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    show: { label: 'Show', options: ['All', ...NAMES], value: 'All' },
  },
  view: { target: [0, 1.36, 0], size: [3.35, 3.13], elevation: 4, fov: 10 },
  tabs: ['content/l-systems/parts/classics.ts', 'shaders/lsystem/grow.vert.glsl'],
  describe: ({ show, grow }) =>
    `${show === 'All' ? `Six plants, named ${NAMES.join(', ')}` : `The plant named ${show}`}, ${percent(grow)} grown.`,

  create(stage) {
    const air = createWind({ delay: -1 });
    const plants = NAMES.map(() => stage.add(new TurtlePlant(undefined, { wind: air })));
    stage.offerModel(...plants);
    const worker = new GrammarWorkerClient(stage.signal);

    const plantAll = async (): Promise<void> => {
      for (const [index, plant] of plants.entries()) {
        // On a phone each plant is about 130 pixels tall, and finer twigs would fade away.
        const request = {
          text: classics[NAMES[index]],
          tubes: { sides: 3 },
          minRadiusRatio: 1 / 280,
        };
        const result = await worker.grow(request);
        if (result.kind === 'refused') throw new Error(`${NAMES[index]}: ${result.message}`);
        if (result.kind === 'cancelled') return;
        plant.setArrays(result.arrays);
        // The upper row holds the slender plants, which can be drawn taller.
        plant.scale.setScalar(index < 3 ? 1.5 : 1);
        plant.position.copy(basePosition(index)).x -=
          plant.scale.x * plant.bounds.getCenter(new Vector3()).x;
      }
    };
    stage.waitFor(plantAll());

    return ({ grow, wind, show }, time) => {
      air.strength = wind;
      air.time = time;
      const alone = NAMES.indexOf(show);
      if (alone >= 0) {
        const { x, y } = basePosition(alone);
        const height = plants[alone].scale.y * plants[alone].plantHeight;
        stage.look({
          target: [x, y + 0.48 * height, 0],
          size: [1.1, 1.22 * height],
        });
      }
      plants.forEach((plant, index) => {
        plant.grow = grow;
        plant.visible = alone < 0 || alone === index;
        // Shown together, the upper row would shade the lower.
        plant.wood.castShadow = plant.leaves.castShadow = alone >= 0;
        if (!plant.visible) return;
        const { x, y } = plant.position;
        stage.pen.segment([x - 0.2, y], [x + 0.2, y], {
          colour: 'faint',
          width: 1,
          layer: 'behind',
        });
        stage.pen.label(`*${NAMES[index]}*`, [x, y], { colour: 'faint', side: 'below', gap: 5 });
      });
    };
  },
});
