import { Color, Vector2 } from 'three';
import curve from '../../../shaders/leaf-curve.glsl?raw';
import { leafCubic, oneWayPieces } from '../../../src/botany/leaf-curve';
import { defineFigure, flatView } from '../../../src/stage';
import { controlParams, halfCurve } from '../parts/controls';
import rulesFragment from '../parts/rules.frag.glsl?raw';
import { sheet } from '../parts/sheet';
import { roles } from '../roles';

const rules = ['count crossings', 'one root', 'two roots', 'three roots'];

export default defineFigure({
  title: 'Outlines that break the simple rules',
  params: {
    rule: { label: 'Rule', options: rules, value: 'one root' },
    careless: { label: 'Careless loop', value: false },
    ...controlParams([130, 0.8, 20, 0.5], true),
  },
  view: { ...flatView, target: [0.42, 0, 0], size: [1.4, 1.2] },
  orbit: false,
  tabs: ['content/leaves/parts/rules.frag.glsl', 'shaders/leaf-curve.glsl'],
  describe: ({ rule }) => `A leaf filled by the rule "${rule}". Any wrong pixels are hatched.`,

  create(stage) {
    const uniforms = {
      leafCubic: { value: {} },
      leafPieces: { value: {} },
      cases: { value: 0 },
      careless: { value: false },
      leafTint: { value: new Color() },
      wrongTint: { value: new Color() },
    };
    stage.add(sheet([curve, rulesFragment], uniforms));

    return ({ rule, careless, ...controls }) => {
      const cubic = leafCubic(controls);
      uniforms.leafCubic.value = cubic;
      uniforms.leafPieces.value = oneWayPieces(cubic);
      uniforms.cases.value = rules.indexOf(rule);
      uniforms.careless.value = careless;
      uniforms.leafTint.value.set(stage.colour(roles.curve));
      uniforms.wrongTint.value.set(stage.colour(roles.wrong));

      const half = halfCurve(controls);
      const mirrored = half.map(({ x, y }) => new Vector2(x, -y));
      for (const side of [half, mirrored])
        stage.pen.line(side, { colour: roles.curve, width: 2.5 });
      stage.report(
        'a',
        cubic[0].x
          .toFixed(3)
          .replace(/^-(?=0.000)/, '')
          .replace('-', '−'),
        'Cubic term',
      );
    };
  },
});
