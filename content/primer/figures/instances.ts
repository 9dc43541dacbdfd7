import { hash01 } from '../../../src/plants/core/hash.ts';
import { defineFigure, Ground, sentences } from '../../../src/stage';
import { Cattails } from '../parts/cattails.ts';
import row from '../parts/row.glsl?raw';
import { roles } from '../roles.ts';

const COUNT = 9;
const MIDDLE = (COUNT - 1) / 2;

export default defineFigure({
  title: 'One stalk, drawn nine times',
  params: {
    spacing: { label: 'Spacing', min: 0, max: 0.15, step: 0.005, value: 0.15 },
    variety: { label: 'Hash', min: 0, max: 1, value: 1, control: 'switch' },
    wind: { label: 'Wind', min: 0, max: 1, value: 0 },
  },
  view: { target: [0, 0.46, 0], size: [1.5, 1.4], elevation: 8, fov: 14 },
  tabs: ['content/primer/parts/row.glsl', 'content/primer/parts/instance.glsl'],
  describe: ({ spacing, variety }) =>
    sentences(
      spacing < 0.02 ? 'Nine stalks stand in one place.' : 'Nine numbered stalks stand in a row.',
      variety > 0.5 ? 'The hash of its number gives each a height.' : 'They are all alike.',
    ),

  create(stage) {
    const { pen } = stage;
    stage.add(new Ground({ radius: 1.1 }));
    const uniforms = { spacing: { value: 0 }, middle: { value: MIDDLE }, variety: { value: 0 } };
    const stalks = stage.add(
      new Cattails({ count: COUNT, thickness: 1.8, sides: 10, placement: row, uniforms }),
    );
    const drawn = stage.count(stalks);

    return ({ spacing, variety, wind }, time) => {
      stalks.setUniforms({ spacing, variety, wind, time });
      stage.report('calls', () => drawn.calls, 'Draw calls');
      stage.report('triangles', () => drawn.triangles, 'Triangles');

      const apart = Math.max(0, spacing / 0.05 - 2);
      const orange = { colour: roles.instance, code: true, side: 'below' } as const;
      const teal = { ...orange, colour: roles.hash, size: 15, opacity: variety * apart };
      for (let instance = 0; instance < COUNT; instance++) {
        const root = [spacing * (instance - MIDDLE), 0];
        pen.label(String(instance), root, { ...orange, bold: true, size: 20, opacity: apart });
        // The number that row.glsl takes for the height.
        pen.label(
          hash01(8 * instance + 2)
            .toFixed(2)
            .slice(1),
          root,
          { ...teal, gap: 40 },
        );
      }
      pen.label('0 to 8', [0, 0], { ...orange, bold: true, size: 20, opacity: 1 - spacing / 0.05 });
    };
  },
});
