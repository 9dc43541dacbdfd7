import { GrammarPlant } from '../../../src/plants/lsystem/turtle-plant.mesh.ts';
import { defineFigure, Ground, memo, percent, seedParam } from '../../../src/stage';
import { classics } from '../parts/classics.ts';
import { lookAtBox } from '../parts/framing.ts';
import { GrammarForm } from '../parts/grammar-form.ts';
import { Nursery } from '../parts/grammar-worker-client.ts';
import type { Order } from '../parts/grow-grammar.ts';

export default defineFigure({
  title: 'A grammar editor',
  params: {
    grammar: {
      label: 'Grammar',
      kind: 'text',
      value: classics.Flowers,
      file: 'grammar',
      resets: ['system', 'steps'],
    },
    system: { label: 'System in a collection', kind: 'text', value: '' },
    steps: {
      label: 'Steps, or -1 for as written',
      min: -1,
      max: 20_000,
      step: 1,
      value: -1,
      control: false,
    },
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    seed: seedParam(),
  },
  view: { elevation: 6, fov: 16 },
  tabs: ['content/l-systems/parts/grow-grammar.ts', 'content/l-systems/parts/classics.ts'],
  describe: ({ grow }) =>
    `The plant that the editor's last good grammar draws, ${percent(grow)} grown.`,

  create(stage) {
    stage.add(new Ground({ radius: 0.7 }));
    const plant = stage.add(new GrammarPlant());
    const form = new GrammarForm(stage);
    const nursery = new Nursery(stage.signal);
    let latest: Order;
    let standing: Order | undefined;
    stage.offerModel(plant);
    stage.offerDrawing(async () => {
      const { drawGrammar } = await import('../parts/draw-grammar.ts');
      return standing ? drawGrammar(standing) : [];
    });

    const growFrom = async (order: Order): Promise<void> => {
      latest = order;
      form.begin();
      const outcome = await nursery.grow(order, (news) => form.hear(news));
      if (order !== latest) return;
      form.end(outcome);
      // Any other outcome leaves the last good plant standing.
      if (outcome.kind !== 'grown') return;
      plant.setArrays(outcome.arrays);
      standing = order;
    };
    const place = memo((order: Order) => stage.waitFor(growFrom(order)));
    form.cancel.onclick = () => nursery.cancel();
    form.retry.onclick = () => stage.waitFor(growFrom({ ...latest }));

    return ({ grammar, system, steps, grow, wind, seed }, time) => {
      form.showText(grammar);
      place({ text: grammar, system, steps, seed, tubes: { sides: 5 } });
      plant.grow = grow;
      plant.wind.strength = wind;
      plant.wind.time = time;

      const isNarrow = stage.width < 600 && stage.width < 1.3 * stage.height;
      form.element.classList.toggle('below', isNarrow);
      if (plant.bounds.isEmpty()) return;
      lookAtBox(stage, plant.bounds, isNarrow ? [0, 0, 1, 0.42] : [0.5, 0, 0.5, 1]);
    };
  },
});
