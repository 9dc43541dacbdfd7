import { MathUtils } from 'three';
import { leafDrawing } from '../../../src/botany/leaf-drawing';
import { leafSpecies } from '../../../src/botany/leaf-species';
import { Leaf } from '../../../src/meshes/leaf';
import { defineFigure, flatView, memo } from '../../../src/stage';
import { roles } from '../roles';

export default defineFigure({
  title: 'One blade, fanned into five',
  params: {
    fanAngle: { label: 'Angle α', min: 0, max: 70, value: 58, unit: '°' },
    fanShrink: { label: 'Shrink', min: 0, max: 0.8, value: 0.64 },
    baseLength: { label: 'Width', min: 0.2, max: 1, value: 0.7 },
    wedges: { label: 'Wedges', min: 0, max: 1, value: 1, control: 'switch' },
  },
  view: { ...flatView, target: [0, 0.2, 0], size: [2.1, 1.9] },
  orbit: false,
  tabs: ['shaders/leaf-outline.glsl'],
  describe: ({ fanAngle }) => `Five blades from one stalk, ${Math.round(fanAngle)} degrees apart.`,

  create(stage) {
    const style = { ...leafSpecies.ivy, colour: '#3d7434', stalk: 0.35 };
    const leaf = stage.add(new Leaf(style, { curvature: 0, grid: [2, 2] }));
    stage.offerModel(leaf);
    stage.offerDrawing(() => [leafDrawing(leaf.blade.style)]);
    leaf.receiveShadow = leaf.castShadow = false;
    // Upright, with the top of the stalk at the origin and a blade 1 long.
    leaf.rotation.z = Math.PI / 2;
    leaf.scale.setScalar(1 / (1 - style.stalk));
    leaf.position.y = -style.stalk * leaf.scale.x;
    const reshape = memo((changes: object) => leaf.setStyle({ ...style, ...changes }));

    return ({ wedges, ...fan }) => {
      reshape(fan);
      const toward = (blades: number, reach: number): number[] => {
        const angle = MathUtils.degToRad(blades * fan.fanAngle);
        return [-reach * Math.sin(angle), reach * Math.cos(angle)];
      };
      const opacity = wedges * MathUtils.smoothstep(fan.fanAngle, 5, 20);
      const ink = { colour: roles.base, opacity };
      for (const border of [-1.5, -0.5, 0.5, 1.5]) {
        const ray = [[0, 0], toward(border, 0.85)];
        stage.pen.line(ray, { colour: 'paper', width: 4, opacity: 0.8 * opacity });
        stage.pen.line(ray, { ...ink, dashed: true });
      }
      for (const blade of [-2, -1, 0, 1, 2]) {
        const size =
          1 - fan.fanShrink * Math.sin(MathUtils.degToRad(blade * fan.fanAngle) / 2) ** 2;
        const name = `*k* = ${String(blade).replace('-', '−')}`;
        const [x, y] = toward(blade, size);
        stage.pen.label(name, [x, y], { ...ink, side: y > 0 ? 'above' : 'below' });
      }
    };
  },
});
